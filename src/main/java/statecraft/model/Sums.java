package statecraft.model;

import statecraft.math.Matrix;
import statecraft.math.internal.Checks;

/** Sums and multiples of Hamiltonians of any classes, in the most specific form that both have. */
final class Sums {
  private Sums() {}

  static Hamiltonian plus(Hamiltonian a, Hamiltonian b) {
    if (a instanceof QubitHamiltonian first && b instanceof QubitHamiltonian second) {
      return plus(first, second);
    }
    Hamiltonian left = padded(a, b.space());
    Hamiltonian right = padded(b, a.space());
    Checks.require(
        left.space().equals(right.space()),
        "a Hamiltonian on %s cannot be added to one on %s",
        b.space(),
        a.space());
    if (a instanceof BosonHamiltonian first && b instanceof BosonHamiltonian second) {
      return first.plus(second.toBosonSum());
    }
    return new MatrixHamiltonian(left.space(), left.toMatrix().plus(right.toMatrix()));
  }

  static QubitHamiltonian plus(QubitHamiltonian a, QubitHamiltonian b) {
    Electrons ours = electrons(a);
    Electrons theirs = electrons(b);
    Checks.require(
        ours == null || theirs == null || ours.equals(theirs),
        "a Hamiltonian of %s cannot be added to one of %s",
        theirs,
        ours);
    Electrons kept = ours == null ? theirs : ours;
    FermionSum first = fermions(a);
    FermionSum second = fermions(b);
    if (first != null && second != null) {
      return kept == null ? first.plus(second) : first.plus(second).on(kept);
    }
    return keeping(kept, a.toPauliSum().plus(b.toPauliSum()));
  }

  static Hamiltonian plus(Hamiltonian h, double constant) {
    Matrix matrix = h.toMatrix();
    Matrix shift = Matrix.identity(matrix.rows()).times(Checks.finite("the constant", constant));
    return new MatrixHamiltonian(h.space(), matrix.plus(shift));
  }

  static QubitHamiltonian times(QubitHamiltonian h, double factor) {
    return keeping(electrons(h), h.toPauliSum().times(factor));
  }

  private static QubitHamiltonian keeping(Electrons electrons, PauliSum sum) {
    if (electrons == null) {
      return sum;
    }
    Checks.require(
        sum.qubits() == electrons.modes(), "%s reaches past the last mode of %s", sum, electrons);
    return new WithElectrons(sum, electrons);
  }

  private static Hamiltonian padded(Hamiltonian h, Space space) {
    return h instanceof QubitHamiltonian qubits
            && space instanceof Qubits
            && h.space().sites() < space.sites()
        ? qubits.toPauliSum().withQubits(space.sites())
        : h;
  }

  private static Electrons electrons(QubitHamiltonian h) {
    if (h instanceof FermionHamiltonian fermions) {
      return fermions.electrons();
    }
    return h instanceof WithElectrons sum ? sum.electrons : null;
  }

  private static FermionSum fermions(QubitHamiltonian h) {
    if (h instanceof FermionHamiltonian fermions) {
      return fermions.toFermionSum();
    }
    return h instanceof FermionSum sum ? sum : null;
  }

  /**
   * Fermions plus Pauli strings. The numbers of electrons are part of the problem, so they stay.
   */
  private record WithElectrons(PauliSum toPauliSum, Electrons electrons)
      implements QubitHamiltonian {
    @Override
    public Sector groundSector() {
      return electrons.sector();
    }

    @Override
    public String toString() {
      return toPauliSum + ", for " + electrons;
    }
  }
}
