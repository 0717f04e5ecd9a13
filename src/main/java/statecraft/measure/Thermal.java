package statecraft.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import statecraft.circuit.Circuit;
import statecraft.engine.DensityMatrix;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.engine.internal.fermion.FermionState;
import statecraft.engine.internal.fermion.Quadratic;
import statecraft.engine.internal.fermion.ThermalModes;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Eigenpairs;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Numbers;
import statecraft.math.internal.Reals;
import statecraft.math.internal.SplitOperator;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * The exact Gibbs state σ = e^(−βH) / Z, for any β from 0 to infinity. Weights are taken relative
 * to the lowest level, so nothing overflows. At β = ∞ it is the even mixture of the ground states.
 *
 * <p>Past 10 qubits, a quadratic chain or ring is solved as free fermions. Only the {@link
 * #spectrum}, the {@link #populations} and the states that are written out then need dense
 * matrices.
 */
public final class Thermal implements State {
  private final Space space;
  private final Supplier<DenseLevels> levels;
  private final Optional<Quadratic> chain;
  private final double beta;

  /** The level that energies are counted from, E₀, less the constant of a chain. */
  private final double lowest;

  private final double logShiftedSum;
  private final transient Optional<FermionState> fermions;
  private transient DensityMatrix density;

  /**
   * The levels of H, and E_k − E₀, which is found without the constant of H and is 0 where it is
   * only rounding.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record DenseLevels(Spectrum spectrum, double[] excitations) {
    static DenseLevels of(Hamiltonian hamiltonian) {
      SplitOperator split = Exact.forDiagonalising(hamiltonian);
      Spectrum centred = Spectrum.of(split.centred().toMatrix());
      double lowest = centred.value(0);
      double rounding = split.rounding() + Eigenpairs.ACCURACY * Reals.maxAbs(centred.values());
      double[] excitations =
          Arrays.stream(centred.values())
              .map(e -> e - lowest <= rounding ? 0 : e - lowest)
              .toArray();
      return new DenseLevels(centred.plus(split.offset()), excitations);
    }
  }

  private Thermal(
      Space space, Supplier<DenseLevels> levels, Optional<Quadratic> chain, double beta) {
    this.space = space;
    this.levels = levels;
    this.chain = chain;
    this.beta = beta;
    Optional<ThermalModes> modes = chain.map(h -> h.thermal(beta));
    lowest = modes.isPresent() ? modes.get().lowest() : spectrum().value(0);
    logShiftedSum =
        modes.isPresent()
            ? modes.get().logShiftedSum()
            : Math.log(exponents().map(Math::exp).sum());
    fermions =
        modes.map(m -> new FermionState(space, chain.get().state(m), false, this::toDensityMatrix));
  }

  /** Diagonalises H. For further temperatures use {@link #at}, which does not. */
  public static Thermal of(Hamiltonian hamiltonian, double beta) {
    requireBeta(beta);
    Space space = hamiltonian.space();
    Optional<Quadratic> chain =
        space.sites() > Exact.SMALL ? Exact.asFreeFermions(hamiltonian) : Optional.empty();
    if (chain.isPresent()) {
      PauliSum sum = ((QubitHamiltonian) hamiltonian).toPauliSum();
      return new Thermal(space, new Once<>(() -> DenseLevels.of(sum)), chain, beta);
    }
    DenseLevels levels = DenseLevels.of(hamiltonian);
    return new Thermal(space, () -> levels, chain, beta);
  }

  /** The same model at another inverse temperature. */
  public Thermal at(double newBeta) {
    return new Thermal(space, levels, chain, requireBeta(newBeta));
  }

  /** The inverse temperature. */
  public double beta() {
    return beta;
  }

  /** The levels and eigenvectors of H. */
  public Spectrum spectrum() {
    return levels.get().spectrum;
  }

  /** e^(−βE_k) / Z, in the order of the levels. */
  public double[] populations() {
    return Arrays.stream(logPopulations()).map(Math::exp).toArray();
  }

  /** ln Z, which is infinite at β = ∞ unless the lowest level is 0. */
  public double logPartition() {
    return groundEnergy() == 0 ? logShiftedSum : logShiftedSum - beta * groundEnergy();
  }

  /** −ln Z / β, which is the lowest level at β = ∞, and −∞ at β = 0. */
  public double freeEnergy() {
    return groundEnergy() - (logShiftedSum == 0 ? 0 : logShiftedSum / beta);
  }

  /** Tr σH. */
  public double energy() {
    if (fermions.isPresent()) {
      return chain.get().constant() + fermions.get().expectation(chain.get().varying());
    }
    double[] populations = populations();
    double energy = 0;
    for (int k = 0; k < populations.length; k++) {
      energy += populations[k] * levels.get().excitations[k];
    }
    return lowest + energy;
  }

  /** −Tr σ ln σ. */
  public double entropy() {
    return fermions.isPresent() ? fermions.get().entropy() : Metrics.entropy(populations());
  }

  /**
   * The thermofield double Σ_k √p_k |E_k⟩|E_k⟩* of a state of n qubits. Its matrix of amplitudes is
   * √σ, with the system on qubits 0 … n − 1 and its mirror image on the rest.
   */
  public StateVector thermofieldDouble() {
    Checks.require(space instanceof Qubits, "a thermofield double needs qubits, not %s", space);
    Qubits doubled = new Qubits(2 * space.sites());
    Memory.require(64 * doubled.size(), "A thermofield double on " + doubled);
    Matrix root = toDensityMatrix().factor().times(spectrum().vectors().adjoint());
    int n = root.rows();
    double[] re = new double[doubled.dimension()];
    double[] im = new double[re.length];
    Arrays.setAll(re, i -> root.re(i % n, i / n));
    Arrays.setAll(im, i -> root.im(i % n, i / n));
    return StateVector.normalized(doubled, re, im);
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public double expectation(Hamiltonian observable) {
    return fermions.isPresent()
        ? fermions.get().expectation(observable)
        : toDensityMatrix().expectation(observable);
  }

  /** For an open chain of free fermions, this is a mixed start for each qubit and matchgates. */
  @Override
  public Circuit toCircuit() {
    return fermions.isPresent() ? fermions.get().toCircuit() : State.super.toCircuit();
  }

  @Override
  public double[] probabilities() {
    return toDensityMatrix().probabilities();
  }

  @Override
  public StateVector toVector() {
    throw new IllegalArgumentException(
        "a thermal state has no amplitudes: use its density matrix or its thermofield double");
  }

  @Override
  public synchronized DensityMatrix toDensityMatrix() {
    if (density == null) {
      double[] roots = Arrays.stream(logPopulations()).map(l -> Math.exp(l / 2)).toArray();
      Matrix vectors = spectrum().vectors();
      int n = roots.length;
      density =
          DensityMatrix.ofFactor(
              space,
              vectors.isReal()
                  ? Matrix.real(n, n, (i, k) -> vectors.re(i, k) * roots[k])
                  : Matrix.of(n, n, (i, k) -> vectors.get(i, k).times(roots[k])));
    }
    return density;
  }

  double[] logPopulations() {
    return exponents().map(e -> e - logShiftedSum).toArray();
  }

  Optional<FermionState> fermions() {
    return fermions;
  }

  /** −Tr ρ ln σ = β(⟨H⟩ − E₀) + ln Z + βE₀, for free fermions at a finite β. */
  OptionalDouble crossEntropy(State rho) {
    return chain.isPresent() && Double.isFinite(beta)
        ? OptionalDouble.of(
            beta * (rho.expectation(chain.get().varying()) - lowest) + logShiftedSum)
        : OptionalDouble.empty();
  }

  private double groundEnergy() {
    return chain.isPresent() ? chain.get().constant() + lowest : lowest;
  }

  private DoubleStream exponents() {
    return Arrays.stream(levels.get().excitations).map(e -> e == 0 ? 0 : -beta * e);
  }

  private static double requireBeta(double beta) {
    Checks.require(beta >= 0, "the inverse temperature must be at least 0, but is %s", beta);
    return beta;
  }

  @Override
  public String toString() {
    return "thermal state on " + space + " at β = " + Numbers.format(beta);
  }
}
