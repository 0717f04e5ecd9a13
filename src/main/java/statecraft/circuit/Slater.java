package statecraft.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.Electrons;
import statecraft.model.FermionHamiltonian;
import statecraft.model.PauliString;

/**
 * Circuits that prepare a Slater determinant, up to a global phase. For k fermions in n modes they
 * take at most k(n − k) Givens rotations of neighbouring qubits.
 */
public final class Slater {
  private static final double ORTHONORMALITY = 1e-8;
  private static final double NEGLIGIBLE = 1e-14;

  private Slater() {}

  /** Π_j (Σ_p Q_pj a†_p)|0⟩, for a Q with a row for each mode and orthonormal columns. */
  public static Circuit of(Matrix orbitals) {
    double defect =
        orbitals.adjoint().times(orbitals).distance(Matrix.identity(orbitals.columns()));
    Checks.require(
        defect <= ORTHONORMALITY,
        "the %d columns of the orbitals are not orthonormal: ‖Q†Q − 1‖ = %.3g",
        orbitals.columns(),
        defect);
    Circuit.Builder circuit = Circuit.on(orbitals.rows());
    fill(circuit, 0, ComplexArray.columns(orbitals));
    return circuit.build();
  }

  /**
   * The ground state of the terms a†_p a_q alone, with the Hamiltonian's numbers of electrons: for
   * a Hubbard model, that at u = 0. Of a partly filled level it takes the solver's first orbitals.
   */
  public static Circuit ofOneBodyPart(FermionHamiltonian hamiltonian) {
    Electrons electrons = hamiltonian.electrons();
    int n = electrons.orbitals();
    Memory.requireMatrix(2 * n, 2 * n);
    double[][][] re = new double[2][n][n];
    double[][][] im = new double[2][n][n];
    hamiltonian
        .toFermionSum()
        .terms()
        .forEach(
            (string, c) -> {
              if (string.creations().length == 1) {
                int p = string.creations()[0];
                int q = string.annihilations()[0];
                re[p / n][p % n][q % n] = c.re();
                im[p / n][p % n][q % n] = c.im();
              }
            });
    Circuit.Builder circuit = Circuit.on(electrons.modes());
    for (int spin = 0; spin < 2; spin++) {
      Matrix orbitals = Spectrum.of(Matrix.of(re[spin], im[spin])).vectors();
      int count = spin == 0 ? electrons.up() : electrons.down();
      fill(circuit, spin * n, ComplexArray.columns(orbitals).subList(0, count));
    }
    return circuit.build();
  }

  /** Finds the rotations that take the orbitals to the first modes, and appends their inverse. */
  private static void fill(Circuit.Builder circuit, int first, List<ComplexArray> orbitals) {
    int k = orbitals.size();
    int spare = k == 0 ? 0 : orbitals.get(0).re.length - k;
    for (int last = k - 1; last > 0; last--) {
      Interrupts.poll();
      for (int j = 0; j < last; j++) {
        clear(orbitals.get(j), orbitals.get(j + 1), spare + last);
      }
    }
    List<Operation> undo = new ArrayList<>();
    for (int j = 0; j < k; j++) {
      Interrupts.poll();
      for (int row = spare + j; row > j; row--) {
        raise(orbitals.subList(j, k), row, first + row, undo);
      }
    }
    IntStream.range(first, first + k).forEach(circuit::x);
    for (int step = undo.size() - 1; step >= 0; step--) {
      circuit.add(undo.get(step));
    }
  }

  /** Mixes two orbitals, which leaves the determinant alone, so that the first lacks a mode. */
  private static void clear(ComplexArray left, ComplexArray right, int row) {
    double norm = Math.hypot(entry(left, row).abs(), entry(right, row).abs());
    if (norm > NEGLIGIBLE) {
      Complex a = entry(left, row).times(1 / norm);
      Complex b = entry(right, row).times(1 / norm);
      for (int p = 0; p < left.re.length; p++) {
        Complex u = entry(left, p);
        Complex v = entry(right, p);
        set(left, p, u.times(b).minus(v.times(a)));
        set(right, p, u.times(a.conjugate()).plus(v.times(b.conjugate())));
      }
    }
  }

  /** Turns two modes so that the first orbital's weight on a row moves to the row before. */
  private static void raise(List<ComplexArray> orbitals, int row, int qubit, List<Operation> undo) {
    Complex above = entry(orbitals.get(0), row - 1);
    Complex below = entry(orbitals.get(0), row);
    if (below.abs() <= NEGLIGIBLE) {
      return;
    }
    double shift = below.arg() - above.arg();
    double phase = Math.IEEEremainder(shift, Math.PI);
    double turn = Math.atan2(below.abs() * Math.cos(shift - phase), above.abs());
    if (Math.abs(phase) > NEGLIGIBLE) {
      undo.add(new Rotation(PauliString.of("Z", qubit), phase));
    }
    undo.add(Excitation.givens(qubit - 1, qubit, Angle.of(2 * turn)));
    for (ComplexArray orbital : orbitals) {
      Complex u = entry(orbital, row - 1);
      Complex v = entry(orbital, row).times(Complex.phase(-phase));
      set(orbital, row - 1, u.times(Math.cos(turn)).plus(v.times(Math.sin(turn))));
      set(orbital, row, v.times(Math.cos(turn)).minus(u.times(Math.sin(turn))));
    }
  }

  private static Complex entry(ComplexArray orbital, int row) {
    return new Complex(orbital.re[row], orbital.im[row]);
  }

  private static void set(ComplexArray orbital, int row, Complex value) {
    orbital.re[row] = value.re();
    orbital.im[row] = value.im();
  }
}
