package statecraft.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Eigenpairs;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SplitOperator;
import statecraft.math.internal.Sums;
import statecraft.model.internal.FlipTerms;
import statecraft.model.internal.symmetry.BosonBlocks;
import statecraft.model.internal.symmetry.Filling;
import statecraft.model.internal.symmetry.Move;
import statecraft.model.internal.symmetry.Phases;
import statecraft.model.internal.symmetry.QubitBlocks;

/**
 * A symmetry sector: the states made of allowed basis states, on which some permutations of the
 * basis have given eigenvalues. Sectors combine with {@link #and}, and are equal if they were made
 * by the same calls.
 */
public final class Sector {
  private static final Sector ALL = new Sector("the whole space", List.of());
  private static final int MOST_LISTED = 12;

  private final String name;
  private final List<Condition> conditions;

  private Sector(String name, List<Condition> conditions) {
    this.name = name;
    this.conditions = conditions;
  }

  /** No restriction. */
  public static Sector all() {
    return ALL;
  }

  /** The qubit states with ΠX_i = parity. */
  public static Sector spinFlip(int parity) {
    return new Sector(
        "ΠX = " + (parity > 0 ? "+" : "") + parity,
        List.of(new Condition.SpinFlip(requireSign(parity))));
  }

  /** The qubit states with ΣZ_i = total. */
  public static Sector magnetization(int total) {
    return new Sector("ΣZ = " + total, List.of(new Condition.Magnetization(total)));
  }

  /** The qubit states in which exactly {@code count} of the listed qubits are |1⟩. */
  public static Sector particles(int count, int... qubits) {
    List<Integer> sorted = Arrays.stream(qubits).sorted().distinct().boxed().toList();
    String listed =
        qubits.length > MOST_LISTED ? qubits.length + " qubits" : "the qubits " + sorted;
    Checks.require(
        sorted.size() == qubits.length && qubits.length > 0 && sorted.get(0) >= 0,
        "list at least one qubit, and each only once, not %s",
        Arrays.toString(qubits));
    return new Sector(
        count + " of " + listed + " in |1⟩", List.of(new Condition.Particles(count, sorted)));
  }

  /** The boson states with Σn_p = total. */
  public static Sector bosons(int total) {
    return new Sector("Σn = " + total, List.of(new Condition.Bosons(total)));
  }

  /**
   * The states of qubits or bosons that are even (+1) or odd (−1) under moving each site p to
   * {@code image[p]}.
   */
  public static Sector sitePermutation(int eigenvalue, int... image) {
    return new Sector(
        (eigenvalue > 0 ? "even" : "odd") + " parity under " + Arrays.toString(image),
        List.of(Condition.SiteMove.of(image, requireSign(eigenvalue) > 0 ? 0 : 0.5)));
  }

  /**
   * The states with the momentum 2πk/L under the translation T that moves each site p to {@code
   * image[p]}: Tψ = e^(−2πik/L) ψ, where L is the period of T.
   */
  public static Sector momentum(int k, int... image) {
    long period = Condition.SiteMove.of(image, 0).period();
    return new Sector(
        "momentum 2π · " + Math.floorMod(k, period) + "/" + period,
        List.of(Condition.SiteMove.of(image, (double) Math.floorMod(-(long) k, period) / period)));
  }

  /** The span of the basis states whose indices pass a test. */
  public static Sector where(String name, Function<Space, IntPredicate> allowed) {
    return new Sector(name, List.of(new Condition.Filter(allowed)));
  }

  /** The states on which a permutation of the basis indices has the eigenvalue +1 or −1. */
  public static Sector symmetric(
      String name, int eigenvalue, Function<Space, IntUnaryOperator> permutation) {
    return new Sector(
        name, List.of(new Condition.Permutation(permutation, requireSign(eigenvalue))));
  }

  private static int requireSign(int eigenvalue) {
    Checks.require(
        Math.abs(eigenvalue) == 1, "the eigenvalue must be +1 or -1, but is %d", eigenvalue);
    return eigenvalue;
  }

  /** The states that lie in both sectors. */
  public Sector and(Sector other) {
    if (conditions.isEmpty() || other.conditions.isEmpty()) {
      return conditions.isEmpty() ? other : this;
    }
    return new Sector(
        name + ", " + other.name,
        Stream.concat(conditions.stream(), other.conditions.stream()).distinct().toList());
  }

  /**
   * The numbers that define this sector: for each group of sites, the sum of their levels. One that
   * no state has may be negative. It is empty if the sector has a condition of another kind.
   */
  public Optional<Map<List<Integer>, Integer>> numbers(Space space) {
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    for (Condition condition : conditions) {
      if (!(condition instanceof Condition.Total total)) {
        return Optional.empty();
      }
      numbers.merge(total.sites(space), total.sum(space), (a, b) -> a.equals(b) ? a : -1);
    }
    return Optional.of(Collections.unmodifiableMap(numbers));
  }

  Sector named(String newName) {
    return new Sector(newName, conditions);
  }

  /** The blocks of a Pauli sum in this sector, unless only a test of every state can find it. */
  Optional<QubitBlocks> blocksOf(FlipTerms terms) {
    Qubits space = new Qubits(terms.qubits());
    Optional<Filling> filling = Optional.of(new Filling(space.sites(), List.of(), List.of()));
    Optional<Phases> phases = Optional.of(Phases.none(space.sites()));
    for (Condition condition : conditions) {
      if (condition instanceof Condition.Count count) {
        filling = filling.flatMap(f -> f.with(count.group(space), count.ones(space)));
      } else if (condition instanceof Condition.QubitMove move) {
        phases = phases.flatMap(p -> p.with(move.on(space), move.turn()));
      } else {
        return Optional.empty();
      }
    }
    return filling.isPresent()
            && phases.isPresent()
            && QubitBlocks.keep(phases.get(), filling.get())
        ? Optional.of(new QubitBlocks(terms, filling.get(), phases.get(), name, QubitBlocks.SMALL))
        : Optional.empty();
  }

  /** The same for a sum of boson operators. */
  Optional<BosonBlocks> blocksOf(BosonSum sum, BosonSpace space) {
    OptionalInt total = OptionalInt.empty();
    Optional<Phases> phases = Optional.of(Phases.none(space.sites()));
    for (Condition condition : conditions) {
      if (condition instanceof Condition.Bosons bosons && total.isEmpty()) {
        total = OptionalInt.of(bosons.total());
      } else if (condition instanceof Condition.SiteMove move) {
        phases = phases.flatMap(p -> p.with(new Move(move.sites(space), 0), move.turn()));
      } else {
        return Optional.empty();
      }
    }
    return phases.isPresent()
        ? Optional.of(new BosonBlocks(sum, space, total, phases.get(), name))
        : Optional.empty();
  }

  /**
   * The sector's orthonormal basis: one signed, normalised sum over each orbit. It has a table as
   * large as the space, and refuses a momentum whose amplitudes are not real.
   */
  public Basis basisIn(Space space) {
    Memory.require(16 * space.size(), "A sector of " + space);
    return new Basis(space);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sector that
        && Set.copyOf(conditions).equals(Set.copyOf(that.conditions));
  }

  @Override
  public int hashCode() {
    return Set.copyOf(conditions).hashCode();
  }

  @Override
  public String toString() {
    return name;
  }

  /** The isometry W from a sector into its space. Each row has at most one entry. */
  public final class Basis {
    private static final int OUTSIDE = -1;

    /** The share of the hops that may lead out of a sector, as in a file of ten digits. */
    private static final double LEAK = 1e-10;

    private final int[] columns;
    private final double[] weights;
    private final int[] representatives;
    private int dimension;

    private Basis(Space space) {
      columns = new int[space.dimension()];
      weights = new double[columns.length];
      Arrays.fill(columns, OUTSIDE);
      IntPredicate test =
          conditions.stream()
              .flatMap(condition -> condition.test(space).stream())
              .reduce(IntPredicate::and)
              .orElse(index -> true);
      List<Condition.Symmetry> symmetries =
          conditions.stream()
              .filter(Condition.Symmetry.class::isInstance)
              .map(Condition.Symmetry.class::cast)
              .toList();
      Checks.require(
          symmetries.stream().allMatch(symmetry -> 2 * symmetry.turn() % 1 == 0),
          "the states with %s are complex: Exact finds them, together with particle"
              + " numbers and other momenta and parities that commute, but there is no real basis",
          name);
      Memory.require(4 * space.size() * (2 + symmetries.size()), "A sector of " + space);
      IntUnaryOperator[] moves =
          symmetries.stream().map(s -> s.permutation(space)).toArray(IntUnaryOperator[]::new);
      int[] eigenvalues = symmetries.stream().mapToInt(s -> s.turn() == 0 ? 1 : -1).toArray();
      int[] found = new int[columns.length];
      for (int index = 0; index < columns.length; index++) {
        if (index % 65536 == 0) {
          Interrupts.poll();
        }
        if (weights[index] == 0 && test.test(index)) {
          found[dimension] = index;
          addOrbit(found, test, moves, eigenvalues);
        }
      }
      Checks.require(dimension > 0, "no state of %s has %s", space, name);
      representatives = dimension == found.length ? found : Arrays.copyOf(found, dimension);
    }

    /**
     * Marks an orbit as visited, and gives it a column unless its signs or members conflict. The
     * orbit grows from the newest entry of {@code found}, in the unused space behind it.
     */
    private void addOrbit(
        int[] found, IntPredicate test, IntUnaryOperator[] moves, int[] eigenvalues) {
      int end = dimension + 1;
      weights[found[dimension]] = 1;
      boolean survives = true;
      for (int k = dimension; k < end; k++) {
        int index = found[k];
        survives &= test.test(index);
        for (int m = 0; m < moves.length; m++) {
          int image = moves[m].applyAsInt(index);
          double sign = weights[index] * eigenvalues[m];
          if (weights[image] == 0) {
            weights[image] = sign;
            found[end++] = image;
          }
          survives &= weights[image] == sign;
        }
      }
      if (survives) {
        double scale = 1 / Math.sqrt(end - dimension);
        for (int k = dimension; k < end; k++) {
          columns[found[k]] = dimension;
          weights[found[k]] *= scale;
        }
        dimension++;
      }
    }

    /** The sector that this is a basis of. */
    Sector sector() {
      return Sector.this;
    }

    /** The first basis state that a sector state holds. */
    int representative(int column) {
      return representatives[column];
    }

    /** The number of states in the sector. */
    public int dimension() {
      return dimension;
    }

    /** The sector state that holds a basis state, or −1 if none does. */
    public int column(int index) {
      return columns[index];
    }

    /** The amplitude of a basis state in the sector state that holds it. */
    public double weight(int index) {
      return columns[index] == OUTSIDE ? 0 : weights[index];
    }

    /** W · amplitudes. An empty array, the imaginary part of a real vector, stays empty. */
    public double[] expand(double[] amplitudes) {
      double[] full = new double[amplitudes.length == 0 ? 0 : columns.length];
      for (int i = 0; i < full.length; i++) {
        full[i] = columns[i] == OUTSIDE ? 0 : weights[i] * amplitudes[columns[i]];
      }
      return full;
    }

    private ComplexArray expand(ComplexArray inner) {
      return new ComplexArray(expand(inner.re), expand(inner.im));
    }

    private void contract(double[] full, double[] amplitudes) {
      Arrays.fill(amplitudes, 0);
      for (int i = 0; i < full.length; i++) {
        if (columns[i] != OUTSIDE) {
          amplitudes[columns[i]] += weights[i] * full[i];
        }
      }
    }

    /** WᵀAW, once a random state of the sector has shown that A keeps it there. */
    LinearOperator restrict(LinearOperator operator) {
      if (conditions.isEmpty()) {
        return operator;
      }
      SplitOperator whole = operator.split();
      Memory.require((whole.isReal() ? 24.0 : 48.0) * columns.length, "Keeping to " + name);
      requireConserved(whole);
      Sums diagonal = new Sums(dimension);
      for (int column = 0; column < dimension; column++) {
        diagonal.add(column, whole.offset());
        diagonal.add(column, whole.diagonal()[representatives[column]]);
      }
      for (int i = 0; i < columns.length; i++) {
        if (columns[i] != OUTSIDE) {
          double excess = whole.diagonal()[i] - whole.diagonal()[representatives[columns[i]]];
          diagonal.add(columns[i], weights[i] * weights[i] * excess);
        }
      }
      return SplitOperator.of(diagonal, within(whole.hops()), whole.coupling(), whole.rounding());
    }

    private void requireConserved(SplitOperator whole) {
      ComplexArray inner = ComplexArray.zeros(dimension, whole.isReal());
      RandomStream random = RandomStream.of(0);
      Arrays.setAll(inner.re, i -> random.uniform(-1, 1));
      inner.scale(1 / inner.norm());
      ComplexArray probe = expand(inner);
      ComplexArray image = ComplexArray.zeros(columns.length, whole.isReal());
      whole.hops().apply(probe, image);
      image.projectOut(probe);
      double allowed = LEAK * image.norm() + whole.rounding();
      whole.centred().apply(probe, image);
      allowed += Eigenpairs.ACCURACY * image.norm();
      contract(image.re, inner.re);
      contract(image.im, inner.im);
      image.add(-1, 0, expand(inner));
      Checks.require(image.norm() <= allowed, "the Hamiltonian does not conserve %s", name);
    }

    private LinearOperator within(LinearOperator hops) {
      return new LinearOperator() {
        @Override
        public int dimension() {
          return dimension;
        }

        @Override
        public boolean isReal() {
          return hops.isReal();
        }

        @Override
        public void apply(ComplexArray in, ComplexArray out) {
          Memory.require((in.isReal() ? 16.0 : 32.0) * columns.length, "Keeping to " + name);
          ComplexArray image = ComplexArray.zeros(columns.length, in.isReal());
          hops.apply(expand(in), image);
          contract(image.re, out.re);
          contract(image.im, out.im);
        }
      };
    }
  }
}
