package statecraft.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Eigenpairs;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Lanczos;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SparseMatrix;
import statecraft.math.internal.SplitOperator;
import statecraft.math.internal.StiffLanczos;
import statecraft.model.internal.symmetry.Block;

/**
 * Gathers the lowest levels of many blocks. It keeps a ceiling above which nothing matters, and
 * leaves each block as soon as that block has no more to offer under it.
 */
final class LevelSearch implements Block.Solver {
  private static final int LARGEST_DENSE = 48;

  /** Up to this size, a block that is too much for Lanczos is left to the dense solver. */
  private static final int LARGEST_FALLBACK = 4096;

  private static final int MOST_LANCZOS_STATES = 64;

  /** A block this many times its hops below the origin would lose digits if measured from there. */
  private static final double FAR_BELOW = 16;

  /** What is wanted. */
  enum Goal {
    /** The lowest energy. */
    ENERGY,
    /** Every state of the lowest level, and the energy of the next. */
    GROUND,
    /** Some number of the lowest states. */
    STATES
  }

  /** An eigenvalue of a block, measured from the origin, with its vector if that is wanted. */
  static final class Found {
    double height;
    final int copies;
    final Block.Embedding embedding;
    ComplexArray vector;

    Found(double height, int copies, Block.Embedding embedding) {
      this.height = height;
      this.copies = copies;
      this.embedding = embedding;
    }
  }

  private final Goal goal;
  private final int count;
  private final Exact.Solver solver;

  /** Ascending, but for the order within the ground level when that is the goal. */
  private final List<Found> found = new ArrayList<>();

  /** A low block's offset. Heights are kept apart from it, as it may be far larger. */
  private double origin = Double.NaN;

  private double tolerance;
  private double ceiling = Double.POSITIVE_INFINITY;
  private double lowest = Double.POSITIVE_INFINITY;
  private double nextLevel = Double.POSITIVE_INFINITY;

  /** Levels within the tolerance count as one. It grows to the rounding of the blocks. */
  LevelSearch(Goal goal, int count, Exact.Solver solver, double tolerance) {
    this.goal = goal;
    this.count = count;
    this.solver = solver;
    this.tolerance = tolerance;
  }

  List<Found> found() {
    return found;
  }

  double energy(Found level) {
    return origin + level.height;
  }

  double lowestEnergy() {
    return origin + lowest;
  }

  double gap() {
    return nextLevel - lowest;
  }

  double tolerance() {
    return tolerance;
  }

  @Override
  public boolean wantsEnergyOnly() {
    return goal == Goal.ENERGY;
  }

  @Override
  public boolean wantsAnyLevel() {
    return ceiling == Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean reaches(SplitOperator operator) {
    double room = ceiling - shift(operator);
    return floor(operator) < ceiling
        && (operator.coupling() == 0 || iterative(operator).value(room) < room);
  }

  @Override
  public boolean solve(Block block) {
    SplitOperator whole = block.operator();
    origin = Double.isNaN(origin) ? whole.offset() : origin;
    if (shift(whole) < -FAR_BELOW * whole.coupling()) {
      moveOrigin(whole.offset());
    }
    tolerance = Math.max(tolerance, whole.rounding());
    if (floor(whole) >= ceiling) {
      return false;
    }
    List<int[]> parts = whole.hops() instanceof SparseMatrix sparse ? sparse.parts() : List.of();
    if (parts.isEmpty()) {
      return solveConnected(block) < ceiling;
    }
    int[] places = new int[whole.dimension()];
    int first = 0;
    for (int p = 0; p < parts.size(); p++) {
      for (int i = 0; i < parts.get(p).length; i++) {
        places[parts.get(p)[i]] = i;
      }
      first = least(whole, parts.get(p)) < least(whole, parts.get(first)) ? p : first;
    }
    double best = Double.POSITIVE_INFINITY;
    for (int k = 0; k < parts.size(); k++) {
      Interrupts.poll();
      int[] rows = parts.get((first + k) % parts.size());
      if (shift(whole) + least(whole, rows) - whole.coupling() < ceiling) {
        best = Math.min(best, solveConnected(part(block, rows, places)));
      }
    }
    return best < ceiling;
  }

  private void moveOrigin(double lower) {
    double rise = origin - lower;
    origin = lower;
    ceiling += rise;
    lowest += rise;
    nextLevel += rise;
    found.forEach(level -> level.height += rise);
  }

  private static double least(SplitOperator operator, int[] rows) {
    double least = Double.POSITIVE_INFINITY;
    for (int row : rows) {
      least = Math.min(least, operator.diagonal()[row]);
    }
    return least;
  }

  private static Block part(Block block, int[] rows, int[] places) {
    SparseMatrix hops = ((SparseMatrix) block.operator().hops()).part(rows, row -> places[row]);
    int size = places.length;
    Block.Embedding outer = block.embedding();
    return new Block(
        block.operator().part(rows, hops, hops.norm()),
        block.copies(),
        (vector, copy) -> {
          ComplexArray wide = ComplexArray.zeros(size, vector.isReal());
          for (int i = 0; i < rows.length; i++) {
            wide.re[rows[i]] = vector.re[i];
            if (!vector.isReal()) {
              wide.im[rows[i]] = vector.im[i];
            }
          }
          return outer.expand(wide, copy);
        });
  }

  /** Returns the height of the block's lowest level, or infinity if that is of no interest. */
  private double solveConnected(Block block) {
    SplitOperator operator = block.operator();
    int size = operator.dimension();
    boolean automatic = solver == Exact.Solver.AUTOMATIC;
    boolean small = size <= Math.min(LARGEST_FALLBACK, Math.max(LARGEST_DENSE, 16L * count));
    if (floor(operator) >= ceiling) {
      return Double.POSITIVE_INFINITY;
    }
    if (solver == Exact.Solver.DENSE || (automatic && small && !StiffLanczos.suits(operator))) {
      return collect(block, Eigenpairs.dense(operator.centred()), size);
    }
    try {
      return collect(block, iterative(operator), Math.max(count, MOST_LANCZOS_STATES));
    } catch (Lanczos.Stalled | TooDegenerate failure) {
      if (!automatic || size > LARGEST_FALLBACK) {
        throw failure;
      }
      found.removeIf(level -> level.embedding == block.embedding());
      ceiling = Double.POSITIVE_INFINITY;
      return collect(block, Eigenpairs.dense(operator.centred()), size);
    }
  }

  private static Eigenpairs iterative(SplitOperator operator) {
    return StiffLanczos.suits(operator)
        ? new StiffLanczos(operator)
        : new Lanczos(operator.centred());
  }

  private double collect(Block block, Eigenpairs pairs, int most) {
    double shift = shift(block.operator());
    double best = Double.POSITIVE_INFINITY;
    for (int taken = 0; taken < block.operator().dimension(); taken++) {
      double height = shift + pairs.value(ceiling - shift);
      if (height >= ceiling) {
        break;
      }
      best = Math.min(best, height);
      double error = block.operator().rounding() + Eigenpairs.ACCURACY * pairs.scale();
      tolerance = height <= lowest + error ? Math.max(tolerance, error) : tolerance;
      Found level = new Found(height, block.copies(), block.embedding());
      add(level);
      if (goal == Goal.STATES || height < ceiling) {
        if (goal == Goal.GROUND && taken == most) {
          throw new TooDegenerate();
        }
        level.vector = pairs.take();
        if (found.size() % 16 == 0) {
          // Room for the next ones, which are each too small to be checked.
          Memory.require(
              found.size() * 100.0 + 256.0 * level.vector.re.length,
              "A level of more than " + found.size() + " states");
        }
      }
      if (height >= ceiling) {
        break;
      }
    }
    return best;
  }

  /** Files a level, drops those that it puts out of the running, and lowers the ceiling. */
  private void add(Found level) {
    boolean lower = level.height < lowest;
    lowest = Math.min(lowest, level.height);
    found.add(level);
    switch (goal) {
      case ENERGY -> {
        found.clear();
        ceiling = lowest;
      }
      case GROUND -> {
        List<Found> doubtful = lower ? found : found.subList(found.size() - 1, found.size());
        for (Found other : doubtful) {
          nextLevel = isExcited(other.height) ? Math.min(nextLevel, other.height) : nextLevel;
        }
        doubtful.removeIf(f -> isExcited(f.height));
        ceiling = Math.max(Math.nextUp(lowest + tolerance), nextLevel - tolerance);
      }
      case STATES -> {
        found.sort(Comparator.comparingDouble(f -> f.height));
        long states = 0;
        for (int k = 0; k < found.size(); k++) {
          states += found.get(k).copies;
          if (states >= count) {
            found.subList(k + 1, found.size()).clear();
            ceiling = found.get(k).height - tolerance;
          }
        }
      }
    }
  }

  private boolean isExcited(double height) {
    return height > lowest + tolerance;
  }

  private double shift(SplitOperator operator) {
    return operator.offset() - origin;
  }

  /** No level lies lower, by Weyl's inequality. */
  private double floor(SplitOperator operator) {
    return shift(operator)
        + Arrays.stream(operator.diagonal()).min().orElseThrow()
        - operator.coupling();
  }

  private static final class TooDegenerate extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TooDegenerate() {
      super(
          "the ground level is more than "
              + MOST_LANCZOS_STATES
              + "-fold degenerate within one symmetry sector: choose a smaller sector, or Solver.DENSE");
    }
  }
}
