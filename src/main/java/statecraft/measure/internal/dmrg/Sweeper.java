package statecraft.measure.internal.dmrg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.internal.Memory;
import statecraft.math.internal.dense.Block;
import statecraft.model.internal.mpo.Charges;

/**
 * Lowers the energy of one state of one total charge. A sweep goes once along the chain, and the
 * next one back. Energies are in the units of the operator, without its constant.
 */
final class Sweeper {
  private static final int MOST_ROUGH_SWEEPS = 8;
  private static final int MOST_SWEEPS = 100;

  /** A sweep that gains less than this share of what truncation costs ends the search. */
  private static final double SETTLED = 0.05;

  private static final double ROUNDING = 1e-13;
  private static final double MOST_NOISE = 1e-3;
  private static final double LEAST_NOISE = 1e-9;

  /** Up to this bond, a sweep with noise fills the room that the state leaves. */
  private static final int MOST_FILLED = 64;

  final Charges charges;
  final long total;
  private final RandomStream random = RandomStream.of(0);
  private final double[] occupations;
  private Stack near;
  private Stack far;
  private Pair pair;
  private Wave wave;
  private Block[] centre;

  private double energy = Double.POSITIVE_INFINITY;
  private double gain = Double.POSITIVE_INFINITY;
  private double loss;
  private double discarded;
  private double mostDiscarded = 1;
  private boolean converged;

  /** Starts from a guide without charges, or if that is null from a seeded random state. */
  Sweeper(Half.Both operator, Charges charges, long total, int bond, Sweeper guide) {
    this.charges = charges;
    this.total = total;
    occupations = new double[operator.left().mpo.sites()];
    boolean fromLeft = guide == null || guide.near.half.fromLeft;
    near = new Stack(fromLeft ? operator.left() : operator.right(), charges, total);
    far = new Stack(fromLeft ? operator.right() : operator.left(), charges, total);
    far.fill(bond, guide == null ? null : guide.far, random);
    pair = pairAt(0);
    wave = pair.zeros().randomise(random);
  }

  /** ⟨H⟩ in the state as it stands. */
  double energy() {
    return energy;
  }

  /** What the last sweep's truncations cost and what it still gained: the scale of the error. */
  double doubt() {
    return loss + Math.abs(gain) + rounding();
  }

  /** The sum of the weights that the last sweep dropped. */
  double discardedWeight() {
    return discarded;
  }

  boolean converged() {
    return converged;
  }

  /** The mean sum of the levels of some sites, in a state without charges. */
  double number(List<Integer> sites) {
    return sites.stream().mapToDouble(site -> occupations[site]).sum();
  }

  /** Sweeps with noise until a wider bond would gain more than another sweep. */
  void roughen(int bond) {
    for (int sweep = 0; sweep < MOST_ROUGH_SWEEPS && (sweep < 2 || gains(1)); sweep++) {
      sweep(bond, true, false);
    }
  }

  /** Sweeps until the energy has settled, with noise only while it falls fast. */
  void finish(int bond) {
    for (int sweep = 0; sweep < MOST_SWEEPS && !converged; sweep++) {
      boolean noisy = sweep == 0 || (sweep < MOST_SWEEPS / 2 && gains(30));
      sweep(bond, noisy, sweep >= MOST_ROUGH_SWEEPS);
      converged = !noisy && Math.abs(gain) <= SETTLED * loss + rounding();
    }
  }

  /** For each site and level, the matrix from the bond on its left to that on its right. */
  Supplier<List<List<Matrix>>> tensors() {
    List<SiteTensor> sites = new ArrayList<>();
    for (int depth = 1; depth < occupations.length; depth++) {
      sites.add(far.sides[depth].tensor());
    }
    Basis last = far.sides[occupations.length - 1].basis();
    Block[] turned = new Block[centre.length];
    for (int k = 0; k < turned.length; k++) {
      turned[k] = centre[k].columns == 0 ? null : centre[k].transpose();
    }
    long[] rest = LongStream.of(last.charges()).map(far::rest).toArray();
    SiteTensor end = new SiteTensor(pair.near.layout, last, turned, rest);
    boolean fromLeft = far.half.fromLeft;
    return () -> {
      List<List<Matrix>> tensors = new ArrayList<>();
      sites.forEach(site -> tensors.add(oriented(site, fromLeft)));
      tensors.add(oriented(end, !fromLeft));
      if (!fromLeft) {
        Collections.reverse(tensors);
      }
      return tensors;
    };
  }

  /** The widest bond of the state. */
  int bond() {
    return Stream.of(far.sides).mapToInt(side -> side.basis().size()).max().orElseThrow();
  }

  private static List<Matrix> oriented(SiteTensor site, boolean fromLeft) {
    return site.matrices().stream().map(matrix -> fromLeft ? matrix : matrix.transpose()).toList();
  }

  private boolean gains(double timesLoss) {
    return gain > timesLoss * loss + 1000 * rounding();
  }

  private double rounding() {
    return ROUNDING * (Math.abs(energy) + 1);
  }

  private Pair pairAt(int depth) {
    return new Pair(near.enlarge(depth), far.enlarge(occupations.length - 2 - depth), near::rest);
  }

  /** A search that is slow has a level close above, which takes one thorough step to remove. */
  private void sweep(int bond, boolean noisy, boolean slow) {
    double before = energy;
    double noise = noisy ? Math.max(LEAST_NOISE, Math.min(MOST_NOISE, mostDiscarded)) : 0;
    boolean truncating = mostDiscarded > 100 * Density.CUTOFF;
    loss = 0;
    discarded = 0;
    mostDiscarded = 0;
    int last = occupations.length - 2;
    for (int depth = 0; depth <= last; depth++) {
      Memory.require(Problem.WORKING_COPIES * wave.bytes(), "DMRG at bond " + bond);
      Davidson solver = new Davidson(pair, wave);
      loss += depth == 0 ? 0 : solver.startEnergy() - energy;
      solver.lower(truncating ? 0.1 : 1e-3, truncating ? 8 : 24);
      if (slow && depth == last / 2) {
        solver.lower(1e-8, 400);
      }
      if (noisy && depth == last / 2 && bond <= MOST_FILLED) {
        // A symmetry that is not in the charges could hold the state in the wrong sector for good.
        Davidson fresh = new Davidson(pair, pair.zeros().randomise(random)).lower(1e-6, 60);
        solver = fresh.energy() < solver.energy() - 1e3 * ROUNDING ? fresh : solver;
      }
      energy = solver.energy();
      wave = solver.wave();
      truncate(depth, bond, noise);
      if (depth < last) {
        Pair previous = pair;
        pair = pairAt(depth + 1);
        wave = pair.advance(centre, previous, far.sides[last - depth]);
        far.sides[last - depth] = null;
      }
    }
    turn();
    loss = Math.max(0, loss);
    gain = before - energy;
  }

  /** Keeps the near side's best states, and leaves the amplitudes in them as the centre. */
  private void truncate(int depth, int bond, double noise) {
    Density density = new Density(pair.near);
    for (int k = 0; k < wave.blocks().length; k++) {
      density.add(k, 1, wave.blocks()[k]);
    }
    if (noise > 0) {
      density.addNoise(noise, wave);
      if (bond <= MOST_FILLED && noise < 1e3 * LEAST_NOISE) {
        density.addFloor(1e-3 * LEAST_NOISE);
      }
    }
    Side kept = density.truncate(bond);
    near.sides[depth + 1] = kept;
    centre = kept.project(wave.blocks());
    double dropped = wave.dot(wave) - new Wave(centre).dot(new Wave(centre));
    dropped = dropped > Density.CUTOFF / 10 ? dropped : 0;
    discarded += dropped;
    mostDiscarded = Math.max(mostDiscarded, dropped);
    if (charges.size() == 0) {
      noteOccupation(depth);
    }
  }

  /** Without charges there is one block, whose rows are in the order of the site's levels. */
  private void noteOccupation(int depth) {
    Block x = wave.blocks()[0];
    int states = pair.near.layout.inner.size();
    double mean = 0;
    for (int i = 0; i < x.re.length; i++) {
      int level = i / x.stride / states;
      mean += level * (x.re[i] * x.re[i] + (x.isReal() ? 0 : x.im[i] * x.im[i]));
    }
    occupations[near.half.site(depth)] = mean;
  }

  /** At the end of the chain: takes the energy of the truncated state, and faces the other way. */
  private void turn() {
    Side kept = near.sides[occupations.length - 1];
    Wave truncated = wave.zeros();
    for (int k = 0; k < centre.length; k++) {
      truncated.blocks()[kept.origin(k)] = kept.isometries()[k].times(centre[k]);
    }
    double exact = truncated.normalise().dot(pair.times(truncated));
    loss += exact - energy;
    energy = exact;
    Stack finished = near;
    near = far;
    far = finished;
    pair = new Pair(/* near= */ pair.far, /* far= */ pair.near, near::rest);
    wave = pair.mirror(truncated);
  }
}
