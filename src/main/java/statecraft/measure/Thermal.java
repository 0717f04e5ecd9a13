package statecraft.measure;

import java.util.Arrays;
import statecraft.engine.DensityMatrix;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Eigenpairs;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Numbers;
import statecraft.math.internal.Reals;
import statecraft.math.internal.SplitOperator;
import statecraft.model.Hamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * The exact Gibbs state σ = e^(−βH) / Z, for any β from 0 to infinity. Weights are taken relative
 * to the lowest level, so nothing overflows. At β = ∞ it is the even mixture of the ground states.
 */
public final class Thermal implements State {
  private final Space space;
  private final Spectrum spectrum;

  /** E_k − E₀, found without the constant of H, and 0 where that is only rounding. */
  private final double[] excitations;

  private final double beta;
  private final double[] logPopulations;
  private final double logShiftedSum;
  private transient DensityMatrix density;

  private Thermal(Space space, Spectrum spectrum, double[] excitations, double beta) {
    this.space = space;
    this.spectrum = spectrum;
    this.excitations = excitations;
    this.beta = beta;
    double[] exponents = Arrays.stream(excitations).map(e -> e == 0 ? 0 : -beta * e).toArray();
    logShiftedSum = Math.log(Arrays.stream(exponents).map(Math::exp).sum());
    logPopulations = Arrays.stream(exponents).map(e -> e - logShiftedSum).toArray();
  }

  /** Diagonalises H densely. For further temperatures use {@link #at}, which does not. */
  public static Thermal of(Hamiltonian hamiltonian, double beta) {
    requireBeta(beta);
    SplitOperator split = Exact.forDiagonalising(hamiltonian);
    Spectrum centred = Spectrum.of(split.centred().toMatrix());
    double lowest = centred.value(0);
    double rounding = split.rounding() + Eigenpairs.ACCURACY * Reals.maxAbs(centred.values());
    double[] excitations =
        Arrays.stream(centred.values()).map(e -> e - lowest <= rounding ? 0 : e - lowest).toArray();
    return new Thermal(hamiltonian.space(), centred.plus(split.offset()), excitations, beta);
  }

  /** The same model at another inverse temperature. */
  public Thermal at(double newBeta) {
    return new Thermal(space, spectrum, excitations, requireBeta(newBeta));
  }

  /** The inverse temperature. */
  public double beta() {
    return beta;
  }

  /** The levels and eigenvectors of H. */
  public Spectrum spectrum() {
    return spectrum;
  }

  /** e^(−βE_k) / Z, in the order of the levels. */
  public double[] populations() {
    return Arrays.stream(logPopulations).map(Math::exp).toArray();
  }

  /** ln Z, which is infinite at β = ∞ unless the lowest level is 0. */
  public double logPartition() {
    return spectrum.value(0) == 0 ? logShiftedSum : logShiftedSum - beta * spectrum.value(0);
  }

  /** −ln Z / β, which is the lowest level at β = ∞, and −∞ at β = 0. */
  public double freeEnergy() {
    return spectrum.value(0) - (logShiftedSum == 0 ? 0 : logShiftedSum / beta);
  }

  /** Tr σH. */
  public double energy() {
    double energy = 0;
    for (int k = 0; k < logPopulations.length; k++) {
      energy += Math.exp(logPopulations[k]) * excitations[k];
    }
    return spectrum.value(0) + energy;
  }

  /** −Tr σ ln σ. */
  public double entropy() {
    return Metrics.entropy(populations());
  }

  /**
   * The thermofield double Σ_k √p_k |E_k⟩|E_k⟩* of a state of n qubits. Its matrix of amplitudes is
   * √σ, with the system on qubits 0 … n − 1 and its mirror image on the rest.
   */
  public StateVector thermofieldDouble() {
    Checks.require(space instanceof Qubits, "a thermofield double needs qubits, not %s", space);
    Qubits doubled = new Qubits(2 * space.sites());
    Memory.require(64 * doubled.size(), "A thermofield double on " + doubled);
    Matrix root = toDensityMatrix().factor().times(spectrum.vectors().adjoint());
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
    return toDensityMatrix().expectation(observable);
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
      double[] roots = Arrays.stream(logPopulations).map(l -> Math.exp(l / 2)).toArray();
      Matrix vectors = spectrum.vectors();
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
    return logPopulations;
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
