package statecraft.model;

/**
 * A Hamiltonian of fixed numbers of up and down electrons, to which the exact solvers keep. {@link
 * FermionSum#on} makes one from a sum of your own.
 */
public interface FermionHamiltonian extends QubitHamiltonian {
  /** The expansion in products of a and a†. */
  FermionSum toFermionSum();

  /** The orbitals, and the electrons in them. */
  Electrons electrons();

  /**
   * H = constant + Σ h_pq a†_pσ a_qσ + ½ Σ (pq|rs) a†_pσ a†_rτ a_sτ a_qσ, summed over both spins σ
   * and τ, from the integrals over real orbitals.
   *
   * @param oneElectron h_pq
   * @param twoElectron (pq|rs) in chemists' order, as PySCF gives it, with every entry filled
   */
  static FermionHamiltonian ofIntegrals(
      Electrons electrons, double constant, double[][] oneElectron, double[][][][] twoElectron) {
    return Integrals.sum(electrons, constant, oneElectron, twoElectron).on(electrons);
  }

  /** The sum with further terms, which must conserve both numbers. */
  default FermionHamiltonian plus(FermionSum other) {
    return toFermionSum().plus(other).on(electrons());
  }

  /** The difference. */
  default FermionHamiltonian minus(FermionSum other) {
    return plus(other.times(-1));
  }

  /** The sum with a Hamiltonian of the same electrons. */
  default FermionHamiltonian plus(FermionHamiltonian other) {
    return (FermionHamiltonian) Sums.plus(this, other);
  }

  /** The difference. */
  default FermionHamiltonian minus(FermionHamiltonian other) {
    return plus(other.times(-1));
  }

  @Override
  default FermionHamiltonian plus(double constant) {
    return toFermionSum().plus(constant).on(electrons());
  }

  @Override
  default FermionHamiltonian times(double factor) {
    return toFermionSum().times(factor).on(electrons());
  }

  @Override
  default PauliSum toPauliSum() {
    return toFermionSum().toPauliSum().withQubits(electrons().modes());
  }

  @Override
  default Qubits space() {
    return new Qubits(electrons().modes());
  }

  @Override
  default Sector groundSector() {
    return electrons().sector();
  }
}
