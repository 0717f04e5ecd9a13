package statecraft.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Flips;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;
import statecraft.math.internal.SplitOperator;
import statecraft.math.internal.Sums;
import statecraft.model.internal.FlipTerms;
import statecraft.model.internal.FlipTerms.Group;
import statecraft.model.internal.symmetry.Block;

/**
 * A Pauli sum with no stored matrix. The result is made tile by tile, with one pass for all the
 * terms that flip the same bits. Their signs within a tile are tabulated, and the rest is one sign
 * for the whole tile.
 */
final class PauliOperator implements LinearOperator, Block.Source {
  private static final int LARGEST_TILE = 256;

  /** Tiles shrink until the tables of a long sum hold no more entries than this. */
  private static final int MOST_ENTRIES = 1 << 20;

  private final FlipTerms terms;
  private final List<Group> groups;
  private final boolean real;
  private final int tile;
  private final ThreadLocal<double[]> scratch;
  private volatile Pass[] passes;

  PauliOperator(PauliSum sum) {
    this(new FlipTerms(sum), true);
  }

  private PauliOperator(FlipTerms terms, boolean withDiagonal) {
    this.terms = terms;
    groups = new ArrayList<>(terms.hops());
    if (withDiagonal) {
      groups.add(terms.diagonal());
    }
    real = terms.isReal();
    int affordable = Integer.highestOneBit(Math.max(4, MOST_ENTRIES / (terms.terms().size() + 1)));
    int size = (int) Math.min(1L << terms.qubits(), Math.min(LARGEST_TILE, affordable));
    tile = size;
    scratch = ThreadLocal.withInitial(() -> new double[size]);
  }

  @Override
  public int dimension() {
    return new Qubits(terms.qubits()).dimension();
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public void apply(ComplexArray in, ComplexArray out) {
    Pass[] all = passes();
    double[] sum = scratch.get();
    out.clear();
    for (int at = 0; at < in.re.length; at += tile) {
      Interrupts.poll();
      for (Pass pass : all) {
        pass.add(in, out, at, sum);
      }
    }
  }

  @Override
  public void writeTo(double[] re, double[] im) {
    int n = dimension();
    for (Group group : groups) {
      Interrupts.poll();
      for (int row = 0; row < n; row++) {
        int entry = row * n + (row ^ (int) group.flips());
        re[entry] = group.sum(group.re(), row);
        im[entry] = group.sum(group.im(), row);
      }
    }
  }

  @Override
  public SplitOperator split() {
    int n = dimension();
    Sums diagonal = new Sums(n);
    for (int state = 0; state < n; state++) {
      if (state % 4096 == 0) {
        Interrupts.poll();
      }
      terms.addDiagonal(state, diagonal, state);
    }
    return SplitOperator.of(
        diagonal, new PauliOperator(terms, false), terms.coupling(), terms.rounding());
  }

  @Override
  public boolean search(Sector sector, Block.Solver solver) {
    return sector.blocksOf(terms).map(blocks -> blocks.search(solver)).orElse(false);
  }

  /** Made at the first product, as a solver that works in sectors needs none. */
  private Pass[] passes() {
    Pass[] known = passes;
    if (known == null) {
      Memory.require((8.0 * tile + 200) * terms.terms().size(), "Applying a Pauli sum");
      double[] ones = new double[tile];
      Arrays.fill(ones, 1);
      List<Pass> made = new ArrayList<>();
      for (Group group : groups) {
        for (double[] parts : List.of(group.re(), group.im())) {
          if (Reals.maxAbs(parts) > 0) {
            made.add(new Pass(group, parts, ones));
          }
        }
      }
      known = made.toArray(Pass[]::new);
      passes = known;
    }
    return known;
  }

  /** The real or the imaginary parts of one group, by the signs that they take outside a tile. */
  private static final class Pass {
    private final int flips;
    private final boolean imaginary;
    private final double[] ones;
    private final int[] outerSigns;
    private final double[][] tables;

    /** Whether each table is one number throughout. */
    private final boolean flat;

    Pass(Group group, double[] parts, double[] ones) {
      this.ones = ones;
      flips = (int) group.flips();
      imaginary = parts == group.im();
      int inner = ones.length - 1;
      flat = Arrays.stream(group.signs()).allMatch(signs -> (signs & inner) == 0);
      Map<Integer, double[]> byOuter = new LinkedHashMap<>();
      for (int t = 0; t < parts.length; t++) {
        int signs = (int) group.signs()[t];
        if (parts[t] != 0) {
          double[] table =
              byOuter.computeIfAbsent(signs & ~inner, key -> new double[flat ? 1 : ones.length]);
          for (int i = 0; i < table.length; i++) {
            table[i] += FlipTerms.signed(parts[t], i & signs);
          }
        }
      }
      outerSigns = byOuter.keySet().stream().mapToInt(Integer::intValue).toArray();
      tables = byOuter.values().toArray(double[][]::new);
    }

    void add(ComplexArray in, ComplexArray out, int at, double[] sum) {
      if (flat) {
        double factor = 0;
        for (int k = 0; k < tables.length; k++) {
          factor += FlipTerms.signed(tables[k][0], at & outerSigns[k]);
        }
        if (factor != 0) {
          add(in, out, at, factor, ones);
        }
      } else if (tables.length == 1) {
        add(in, out, at, FlipTerms.signed(1, at & outerSigns[0]), tables[0]);
      } else {
        Arrays.fill(sum, 0);
        for (int k = 0; k < tables.length; k++) {
          Reals.addScaled(sum, FlipTerms.signed(1, at & outerSigns[k]), tables[k]);
        }
        add(in, out, at, 1, sum);
      }
    }

    private void add(ComplexArray in, ComplexArray out, int at, double factor, double[] weights) {
      Flips loop = Flips.fastest();
      loop.add(imaginary ? out.im : out.re, at, factor, weights, in.re, flips);
      if (!in.isReal()) {
        loop.add(
            imaginary ? out.re : out.im, at, imaginary ? -factor : factor, weights, in.im, flips);
      }
    }
  }
}
