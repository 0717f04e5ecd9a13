package statecraft.engine.internal.mps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.math.Complex;
import statecraft.math.RandomStream;
import statecraft.math.internal.Components;

/**
 * The product of a group of factors on neighbouring sites. It reads the times of those that vary
 * from its own stretch of one long array.
 */
final class FusedGate {
  /** An entry of a unitary below this is rounding. */
  private static final double ZERO = 1e-13;

  final int first;
  final int last;

  /** The time of each factor that varies. */
  final List<Angle> times = new ArrayList<>();

  /**
   * An arbitrary change of the times, of about a radian. Times that are multiples of each other
   * change in step, so that it breaks no conservation law.
   */
  final double[] direction;

  /** Where its times start in the array. */
  final int offset;

  private final List<Generator> generators = new ArrayList<>();

  /** The fixed matrix before each factor that varies, and after the last; or null. */
  private final List<Tile> fixed = new ArrayList<>();

  /** The entries that can be nonzero, as row · size + column. */
  private final int[] entries;

  private final int size;

  /** The matrices of factors within their groups, which many gates share. */
  static final class Library {
    private final int levels;
    private final Map<List<Object>, Tile> matrices = new HashMap<>();
    private final Map<List<Object>, Generator> generators = new HashMap<>();

    Library(int levels) {
      this.levels = levels;
    }

    private Tile matrix(Factor factor, int width) {
      return matrices.computeIfAbsent(
          List.of(factor.matrix(), factor.sites(), width),
          key -> Tile.of(factor.embedded(levels, width)));
    }

    private Generator generator(Factor factor, int width) {
      return generators.computeIfAbsent(
          List.of(factor.matrix(), factor.sites(), width),
          key -> new Generator(factor.embedded(levels, width)));
    }
  }

  FusedGate(Schedule.Group group, int offset, Library library, RandomStream random) {
    first = group.first;
    last = group.last;
    this.offset = offset;
    int width = last - first + 1;
    size = (int) Math.pow(library.levels, width);
    Tile run = null;
    for (Factor placed : group.factors) {
      Factor factor = placed.on(placed.sites().stream().map(site -> site - first).toList());
      if (factor.time().isEmpty()) {
        run = after(library.matrix(factor, width), run);
      } else if (factor.time().get().isConstant()) {
        run = after(library.generator(factor, width).after(factor.time().get().offset()), run);
      } else {
        fixed.add(run);
        run = null;
        generators.add(library.generator(factor, width));
        times.add(factor.time().get());
      }
    }
    fixed.add(run);
    direction = direction(random);
    entries = entries();
  }

  /**
   * Entries at arbitrary times join rows and columns into blocks. A block counts as full, since an
   * entry of high order in the times may be tiny here and large elsewhere.
   */
  private int[] entries() {
    Components blocks = new Components(2 * size);
    for (Tile sample : List.of(arbitrary(1.3), arbitrary(3.1))) {
      for (int k = 0; k < size * size; k++) {
        if (Math.abs(sample.re(k / size, k % size)) + Math.abs(sample.im(k / size, k % size))
            > ZERO) {
          blocks.join(k / size, size + k % size);
        }
      }
    }
    return IntStream.range(0, size * size)
        .filter(k -> blocks.lowest(k / size) == blocks.lowest(size + k % size))
        .toArray();
  }

  private static Tile after(Tile later, Tile earlier) {
    return earlier == null ? later : later == null ? earlier : later.times(earlier);
  }

  private double[] direction(RandomStream random) {
    Map<List<Integer>, Double> rates = new HashMap<>();
    for (int k = 0; k < times.size(); k++) {
      rates.merge(
          product(times.get(k)),
          Math.abs(times.get(k).scale()) * generators.get(k).width,
          Math::max);
    }
    rates.replaceAll((product, rate) -> rate > 0 ? random.uniform(0.5, 1) / rate : 0);
    double sign = random.nextBoolean() ? 1 : -1;
    return times.stream().mapToDouble(t -> sign * t.scale() * rates.get(product(t))).toArray();
  }

  private static List<Integer> product(Angle time) {
    return List.of(Math.min(time.first(), time.second()), Math.max(time.first(), time.second()));
  }

  private Tile arbitrary(double distance) {
    double[] values = new double[times.size()];
    Arrays.setAll(values, k -> times.get(k).offset() + distance * direction[k]);
    return matrix(values, 0, new Tile[values.length], new Tile[values.length]);
  }

  /** The product. It also gives each factor that varies, and the product up to and with it. */
  private Tile matrix(double[] values, int from, Tile[] factors, Tile[] partial) {
    Tile product = fixed.get(0);
    for (int k = 0; k < factors.length; k++) {
      factors[k] = generators.get(k).after(values[from + k]);
      partial[k] = after(factors[k], product);
      product = after(fixed.get(k + 1), partial[k]);
    }
    return product;
  }

  /** The gate times a tensor. Rewinding the tape writes the slope of each time. */
  BlockMatrix[] apply(BlockMatrix[] tensor, double[] values, double[] slopes, Tape tape) {
    Tile[] factors = new Tile[times.size()];
    Tile[] partial = new Tile[times.size()];
    Tile gate = matrix(values, offset, factors, partial);
    BlockMatrix[] result = new BlockMatrix[size];
    Arrays.setAll(result, s -> new BlockMatrix(tensor[0].rows, tensor[0].columns));
    for (int entry : entries) {
      int s = entry / size;
      int t = entry % size;
      result[s].add(gate.re(s, t), gate.im(s, t), tensor[t]);
    }
    tape.record(
        (2.0 * factors.length + 1) * gate.bytes(),
        () -> {
          Tile back = pullBack(gate, tensor, result);
          for (int k = factors.length - 1; k >= 0; k--) {
            back = fixed.get(k + 1) == null ? back : fixed.get(k + 1).adjoint().times(back);
            slopes[offset + k] = back.dot(generators.get(k).matrix.times(partial[k])).im();
            back = factors[k].adjoint().times(back);
          }
        });
    return result;
  }

  /** Carries the slope of the result to the tensor, and returns that of the gate. */
  private Tile pullBack(Tile gate, BlockMatrix[] tensor, BlockMatrix[] result) {
    Tile gateSlope = new Tile(size, size);
    for (int entry : entries) {
      int s = entry / size;
      int t = entry % size;
      tensor[t].forEach(
          (i, j, tile) -> {
            Tile slope = result[s].blocks[i][j].slope;
            if (slope != null) {
              tile.slope().add(gate.re(s, t), -gate.im(s, t), slope);
              Complex overlap = tile.dot(slope);
              gateSlope.add(s, t, overlap.re(), overlap.im());
            }
          });
    }
    return gateSlope;
  }
}
