package statecraft.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.model.internal.Numbering;

/**
 * A symmetry sector: the states made of allowed basis states, on which some permutations of the
 * basis have the eigenvalue +1 or −1. Sectors combine with {@link #and}.
 */
public final class Sector {
  private record Symmetry(Function<Space, IntUnaryOperator> permutation, int eigenvalue) {}

  private static final Sector ALL =
      new Sector("the whole space", space -> index -> true, List.of());

  private static final Sector EVEN_FLIP = newSpinFlip(1);
  private static final Sector ODD_FLIP = newSpinFlip(-1);

  private final String name;
  private final Function<Space, IntPredicate> allowed;
  private final List<Symmetry> symmetries;

  private Sector(String name, Function<Space, IntPredicate> allowed, List<Symmetry> symmetries) {
    this.name = name;
    this.allowed = allowed;
    this.symmetries = symmetries;
  }

  /** No restriction. */
  public static Sector all() {
    return ALL;
  }

  /** The qubit states with ΠX_i = parity. Equal parities give equal sectors. */
  public static Sector spinFlip(int parity) {
    return requireSign(parity) > 0 ? EVEN_FLIP : ODD_FLIP;
  }

  private static Sector newSpinFlip(int parity) {
    return symmetric(
        "ΠX = " + (parity > 0 ? "+" : "") + parity,
        parity,
        space -> {
          int ones = qubits(space).dimension() - 1;
          return index -> index ^ ones;
        });
  }

  /** The qubit states with ΣZ_i = total. */
  public static Sector magnetization(int total) {
    return where(
        "ΣZ = " + total,
        space -> {
          int sites = qubits(space).sites();
          return index -> sites - 2 * Integer.bitCount(index) == total;
        });
  }

  /** The qubit states in which exactly {@code count} of the listed qubits are |1⟩. */
  public static Sector particles(int count, int... qubits) {
    int mask = Arrays.stream(qubits).map(q -> 1 << q).sum();
    return where(
        count + " of the qubits " + Arrays.toString(qubits) + " in |1⟩",
        space -> index -> Integer.bitCount(index & mask) == count);
  }

  /** The boson states with Σn_p = total. */
  public static Sector bosons(int total) {
    return where(
        "Σn = " + total,
        space -> {
          Numbering numbering = Numbering.of(bosonic(space));
          int[] occupations = new int[space.sites()];
          return index -> {
            numbering.decode(index, occupations);
            return Arrays.stream(occupations).sum() == total;
          };
        });
  }

  /**
   * The boson states that are even (+1) or odd (−1) under moving each site p to {@code image[p]}.
   */
  public static Sector sitePermutation(int eigenvalue, int... image) {
    int[] copy = image.clone();
    String sites = Arrays.toString(copy);
    Checks.require(
        Arrays.equals(
            Arrays.stream(copy).sorted().toArray(), IntStream.range(0, copy.length).toArray()),
        "%s is not a permutation of sites",
        sites);
    return symmetric(
        (eigenvalue > 0 ? "even" : "odd") + " parity under " + sites,
        eigenvalue,
        space -> {
          Checks.require(copy.length == space.sites(), "%s does not permute %s", sites, space);
          int[] table = permutedIndices(bosonic(space), copy);
          return index -> table[index];
        });
  }

  private static int[] permutedIndices(BosonSpace space, int[] image) {
    Memory.require(4 * space.size(), "A symmetry of " + space);
    Interrupts.poll();
    Numbering numbering = Numbering.of(space);
    int[] occupations = space.occupations(0);
    int[] moved = new int[image.length];
    int[] table = new int[space.dimension()];
    for (int index = 0; index < table.length; index++) {
      for (int p = 0; p < image.length; p++) {
        moved[image[p]] = occupations[p];
      }
      table[index] = numbering.indexOf(moved);
      numbering.advance(occupations);
    }
    return table;
  }

  /** The span of the basis states whose indices pass a test. */
  public static Sector where(String name, Function<Space, IntPredicate> allowed) {
    return new Sector(name, allowed, List.of());
  }

  /** The states on which a permutation of the basis indices has the eigenvalue +1 or −1. */
  public static Sector symmetric(
      String name, int eigenvalue, Function<Space, IntUnaryOperator> permutation) {
    return new Sector(
        name, ALL.allowed, List.of(new Symmetry(permutation, requireSign(eigenvalue))));
  }

  private static int requireSign(int eigenvalue) {
    Checks.require(
        Math.abs(eigenvalue) == 1, "the eigenvalue must be +1 or -1, but is %d", eigenvalue);
    return eigenvalue;
  }

  /** The states that lie in both sectors. */
  public Sector and(Sector other) {
    if (this == ALL || other == ALL) {
      return this == ALL ? other : this;
    }
    return new Sector(
        name + ", " + other.name,
        allowed == ALL.allowed
            ? other.allowed
            : space -> allowed.apply(space).and(other.allowed.apply(space)),
        Stream.concat(symmetries.stream(), other.symmetries.stream()).toList());
  }

  Sector named(String newName) {
    return new Sector(newName, allowed, symmetries);
  }

  /** The sector's orthonormal basis: one signed, normalised sum over each orbit. */
  public Basis basisIn(Space space) {
    Memory.require(16 * space.size(), "A sector of " + space);
    return new Basis(space);
  }

  private static Qubits qubits(Space space) {
    Checks.require(space instanceof Qubits, "this sector is one of qubits, not of %s", space);
    return (Qubits) space;
  }

  private static BosonSpace bosonic(Space space) {
    Checks.require(space instanceof BosonSpace, "this sector is one of bosons, not of %s", space);
    return (BosonSpace) space;
  }

  @Override
  public String toString() {
    return name;
  }

  /** The isometry W from a sector into its space. Each row has at most one entry. */
  public final class Basis {
    private static final int OUTSIDE = -1;

    private final int[] columns;
    private final double[] weights;
    private final int[] representatives;
    private int dimension;

    private Basis(Space space) {
      columns = new int[space.dimension()];
      weights = new double[columns.length];
      Arrays.fill(columns, OUTSIDE);
      IntPredicate test = allowed.apply(space);
      IntUnaryOperator[] moves =
          symmetries.stream().map(s -> s.permutation.apply(space)).toArray(IntUnaryOperator[]::new);
      int[] eigenvalues = symmetries.stream().mapToInt(Symmetry::eigenvalue).toArray();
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
    LinearOperator restrict(LinearOperator whole) {
      if (symmetries.isEmpty() && dimension == columns.length) {
        return whole;
      }
      ComplexArray probe = ComplexArray.zeros(dimension, whole.isReal());
      RandomStream random = RandomStream.of(0);
      Arrays.setAll(probe.re, i -> random.uniform(-1, 1));
      ComplexArray leak = applyWithin(whole, probe, probe);
      double norm = leak.norm();
      leak.add(-1, 0, expand(probe));
      Checks.require(
          leak.norm() <= 1e-10 * Math.max(1, norm), "the Hamiltonian does not conserve %s", name);
      return new LinearOperator() {
        @Override
        public int dimension() {
          return dimension;
        }

        @Override
        public boolean isReal() {
          return whole.isReal();
        }

        @Override
        public void apply(ComplexArray in, ComplexArray out) {
          applyWithin(whole, in, out);
        }
      };
    }

    /** Sets out = WᵀAW · in, and returns AW · in. */
    private ComplexArray applyWithin(LinearOperator whole, ComplexArray in, ComplexArray out) {
      ComplexArray image = ComplexArray.zeros(columns.length, in.isReal());
      whole.apply(expand(in), image);
      contract(image.re, out.re);
      contract(image.im, out.im);
      return image;
    }
  }
}
