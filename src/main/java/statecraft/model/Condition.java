package statecraft.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.model.internal.Numbering;
import statecraft.model.internal.symmetry.Move;

/** One of the conditions that make up a {@link Sector}. */
interface Condition {
  /** The test that it puts to the index of a basis state, if it is of that kind. */
  default Optional<IntPredicate> test(Space space) {
    return Optional.empty();
  }

  /** A fixed sum of the levels of some sites, in a space of any size. */
  interface Total extends Condition {
    default List<Integer> sites(Space space) {
      return IntStream.range(0, space.sites()).boxed().toList();
    }

    int sum(Space space);
  }

  /** A fixed number of ones in a group of qubits. */
  interface Count extends Total {
    long group(Qubits space);

    /** That number, which is negative if no state can have it. */
    int ones(Qubits space);

    @Override
    default int sum(Space space) {
      return ones(asQubits(space));
    }

    @Override
    default Optional<IntPredicate> test(Space space) {
      long group = group(asQubits(space));
      int ones = ones(asQubits(space));
      return Optional.of(index -> Long.bitCount(index & group) == ones);
    }
  }

  /** A permutation of the basis with a given eigenvalue. */
  interface Symmetry extends Condition {
    IntUnaryOperator permutation(Space space);

    /** The eigenvalue as a fraction of a turn. */
    double turn();
  }

  /** A symmetry that needs no table on qubits. */
  interface QubitMove extends Symmetry {
    Move on(Qubits space);
  }

  record Magnetization(int total) implements Count {
    @Override
    public long group(Qubits space) {
      return (1L << space.sites()) - 1;
    }

    @Override
    public int ones(Qubits space) {
      return (space.sites() - total) % 2 == 0 ? (space.sites() - total) / 2 : -1;
    }
  }

  record Particles(int count, List<Integer> qubits) implements Count {
    @Override
    public List<Integer> sites(Space space) {
      qubits.forEach(q -> Checks.index("qubit", q, space.sites()));
      return qubits;
    }

    @Override
    public long group(Qubits space) {
      return qubits.stream().mapToLong(q -> 1L << Checks.index("qubit", q, space.sites())).sum();
    }

    @Override
    public int ones(Qubits space) {
      return count;
    }
  }

  record Bosons(int total) implements Total {
    @Override
    public int sum(Space space) {
      asBosons(space);
      return total;
    }

    @Override
    public Optional<IntPredicate> test(Space space) {
      Numbering numbering = Numbering.of(asBosons(space));
      int[] occupations = new int[space.sites()];
      return Optional.of(
          index -> {
            numbering.decode(index, occupations);
            return Arrays.stream(occupations).sum() == total;
          });
    }
  }

  record Filter(Function<Space, IntPredicate> allowed) implements Condition {
    @Override
    public Optional<IntPredicate> test(Space space) {
      return Optional.of(allowed.apply(space));
    }
  }

  record Permutation(Function<Space, IntUnaryOperator> rule, int sign) implements Symmetry {
    @Override
    public IntUnaryOperator permutation(Space space) {
      return rule.apply(space);
    }

    @Override
    public double turn() {
      return sign > 0 ? 0 : 0.5;
    }
  }

  record SpinFlip(int parity) implements QubitMove {
    @Override
    public Move on(Qubits space) {
      return Move.flipping(space.sites(), (1L << space.sites()) - 1);
    }

    @Override
    public IntUnaryOperator permutation(Space space) {
      int ones = asQubits(space).dimension() - 1;
      return index -> index ^ ones;
    }

    @Override
    public double turn() {
      return parity > 0 ? 0 : 0.5;
    }
  }

  /** Each site p goes to its entry in the list. */
  record SiteMove(List<Integer> image, double turn) implements QubitMove {
    static SiteMove of(int[] image, double turn) {
      Checks.require(
          Arrays.equals(
              Arrays.stream(image).sorted().toArray(), IntStream.range(0, image.length).toArray()),
          "%s is not a permutation of sites",
          Arrays.toString(image));
      return new SiteMove(Arrays.stream(image).boxed().toList(), turn);
    }

    /** How often it must be repeated to bring every site back. */
    long period() {
      BigInteger period = BigInteger.ONE;
      boolean[] seen = new boolean[image.size()];
      for (int start = 0; start < seen.length; start++) {
        int length = 0;
        for (int p = start; !seen[p]; p = image.get(p)) {
          seen[p] = true;
          length++;
        }
        BigInteger cycle = BigInteger.valueOf(Math.max(1, length));
        period = period.multiply(cycle).divide(period.gcd(cycle));
      }
      return period.longValueExact();
    }

    @Override
    public Move on(Qubits space) {
      return new Move(sites(space), 0);
    }

    @Override
    public IntUnaryOperator permutation(Space space) {
      if (space instanceof Qubits qubits) {
        Move move = on(qubits);
        return index -> (int) move.apply(index);
      }
      int[] to = sites(space);
      Interrupts.poll();
      Numbering numbering = Numbering.of(asBosons(space));
      int[] occupations = asBosons(space).occupations(0);
      int[] moved = new int[to.length];
      int[] table = new int[space.dimension()];
      for (int index = 0; index < table.length; index++) {
        for (int p = 0; p < to.length; p++) {
          moved[to[p]] = occupations[p];
        }
        table[index] = numbering.indexOf(moved);
        numbering.advance(occupations);
      }
      return index -> table[index];
    }

    int[] sites(Space space) {
      Checks.require(image.size() == space.sites(), "%s does not permute %s", image, space);
      return image.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  private static Qubits asQubits(Space space) {
    Checks.require(space instanceof Qubits, "this sector is one of qubits, not of %s", space);
    return (Qubits) space;
  }

  private static BosonSpace asBosons(Space space) {
    Checks.require(space instanceof BosonSpace, "this sector is one of bosons, not of %s", space);
    return (BosonSpace) space;
  }
}
