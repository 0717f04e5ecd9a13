package statecraft.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;

/**
 * A symmetry sector: the states made of allowed basis states, on which some permutations of the
 * basis have the eigenvalue +1 or −1. Sectors combine with {@link #and}.
 */
public final class Sector {
  private record Symmetry(Function<Space, IntUnaryOperator> permutation, int eigenvalue) {}

  private static final Sector ALL =
      new Sector("the whole space", space -> index -> true, List.of());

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

  /** The qubit states with ΠX_i = parity. */
  public static Sector spinFlip(int parity) {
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

  /** The span of the basis states whose indices pass a test. */
  public static Sector where(String name, Function<Space, IntPredicate> allowed) {
    return new Sector(name, allowed, List.of());
  }

  /** The states on which a permutation of the basis indices has the eigenvalue +1 or −1. */
  public static Sector symmetric(
      String name, int eigenvalue, Function<Space, IntUnaryOperator> permutation) {
    Checks.require(
        Math.abs(eigenvalue) == 1, "the eigenvalue must be +1 or -1, but is %d", eigenvalue);
    return new Sector(name, ALL.allowed, List.of(new Symmetry(permutation, eigenvalue)));
  }

  /** The states that lie in both sectors. */
  public Sector and(Sector other) {
    return new Sector(
        name + ", " + other.name,
        space -> allowed.apply(space).and(other.allowed.apply(space)),
        Stream.concat(symmetries.stream(), other.symmetries.stream()).toList());
  }

  /** The sector's orthonormal basis: one signed, normalised sum over each orbit. */
  public Basis basisIn(Space space) {
    Memory.require(12 * space.size(), "A sector of " + space);
    return new Basis(space);
  }

  private static Qubits qubits(Space space) {
    Checks.require(space instanceof Qubits, "this sector is one of qubits, not of %s", space);
    return (Qubits) space;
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
    private int dimension;

    private Basis(Space space) {
      columns = new int[space.dimension()];
      weights = new double[columns.length];
      Arrays.fill(columns, OUTSIDE);
      IntPredicate test = allowed.apply(space);
      List<IntUnaryOperator> moves =
          symmetries.stream().map(s -> s.permutation.apply(space)).toList();
      for (int index = 0; index < columns.length; index++) {
        if (weights[index] == 0 && test.test(index)) {
          addOrbit(index, test, moves);
        }
      }
      Checks.require(dimension > 0, "no state of %s has %s", space, name);
    }

    /** Marks an orbit as visited, and gives it a column unless its signs or members conflict. */
    private void addOrbit(int first, IntPredicate test, List<IntUnaryOperator> moves) {
      List<Integer> orbit = new ArrayList<>(List.of(first));
      weights[first] = 1;
      boolean survives = true;
      for (int k = 0; k < orbit.size(); k++) {
        int index = orbit.get(k);
        survives &= test.test(index);
        for (int m = 0; m < moves.size(); m++) {
          int image = moves.get(m).applyAsInt(index);
          double sign = weights[index] * symmetries.get(m).eigenvalue;
          if (weights[image] == 0) {
            weights[image] = sign;
            orbit.add(image);
          }
          survives &= weights[image] == sign;
        }
      }
      if (survives) {
        for (int index : orbit) {
          columns[index] = dimension;
          weights[index] /= Math.sqrt(orbit.size());
        }
        dimension++;
      }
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
