package statecraft.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import statecraft.engine.DensityMatrix;
import statecraft.engine.MatrixProductState;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.engine.Target;
import statecraft.engine.internal.fermion.FermionState;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SingularValues;

/**
 * Distances, entropies and partial traces of any states, pure or mixed. Entropies are in nats.
 * States of free fermions give them from their covariance, with no amplitudes.
 */
public final class Metrics {
  /** A weight up to this, outside the support of another state, is taken for rounding. */
  private static final double STRAY_WEIGHT = 1e-12;

  private Metrics() {}

  /**
   * F = (Tr √(√σ ρ √σ))², in [0, 1]. It is computed as the squared sum of the singular values of
   * A†B, where ρ = AA† and σ = BB†, so states of low rank lose no digits.
   */
  public static double fidelity(State rho, State sigma) {
    requireOneSpace(rho, sigma);
    OptionalDouble gaussian = ofFermions(rho, sigma, FermionState::fidelity);
    double value;
    if (gaussian.isPresent()) {
      value = gaussian.getAsDouble();
    } else if (chain(rho).isPresent() && chain(sigma).isPresent()) {
      value = Math.pow(chain(rho).get().overlap(chain(sigma).get()).abs(), 2);
    } else if (rho.hasAmplitudes() && sigma.hasAmplitudes()) {
      value = Math.pow(rho.toVector().overlap(sigma.toVector()).abs(), 2);
    } else if (rho.hasAmplitudes() || sigma.hasAmplitudes()) {
      Matrix psi = factor(rho.hasAmplitudes() ? rho : sigma);
      Matrix mixed = (rho.hasAmplitudes() ? sigma : rho).toDensityMatrix().matrix();
      value = psi.adjoint().times(mixed).times(psi).re(0, 0);
    } else {
      Matrix product = factor(rho).adjoint().times(factor(sigma));
      value = Math.pow(Arrays.stream(SingularValues.of(product)).sum(), 2);
    }
    return Math.max(0, Math.min(1, value));
  }

  /** ½ Tr |ρ − σ|, in [0, 1]. */
  public static double traceDistance(State rho, State sigma) {
    requireOneSpace(rho, sigma);
    OptionalDouble gaussian = ofFermions(rho, sigma, FermionState::traceDistance);
    if (gaussian.isPresent()) {
      return Math.min(1, gaussian.getAsDouble());
    } else if (chain(rho).isPresent() && chain(sigma).isPresent()) {
      return Math.sqrt(1 - fidelity(rho, sigma));
    }
    if (rho.hasAmplitudes() && sigma.hasAmplitudes()) {
      return Math.min(1, orthogonalPart(rho.toVector(), sigma.toVector()));
    }
    Matrix difference = rho.toDensityMatrix().matrix().minus(sigma.toDensityMatrix().matrix());
    return Math.min(1, Arrays.stream(SingularValues.of(difference)).sum() / 2);
  }

  /** The von Neumann entropy, −Tr ρ ln ρ. */
  public static double entropy(State rho) {
    if (rho instanceof Thermal thermal) {
      return thermal.entropy();
    } else if (rho instanceof FermionState fermions) {
      return fermions.entropy();
    }
    return rho.hasAmplitudes() ? 0 : entropyOfFactor(factor(rho));
  }

  /** The Shannon entropy −Σ p ln p of a distribution, with 0 ln 0 = 0. */
  public static double entropy(double... probabilities) {
    double total = 0;
    double entropy = 0;
    for (double p : probabilities) {
      if (p < 0 || Double.isNaN(p)) {
        throw new IllegalArgumentException("a probability cannot be " + p);
      }
      total += p;
      entropy -= p > 0 ? p * Math.log(p) : 0;
    }
    Checks.require(Math.abs(total - 1) <= 1e-6, "the probabilities sum to %s, not 1", total);
    return Math.max(0, entropy);
  }

  /**
   * D(ρ‖σ) = Tr ρ (ln ρ − ln σ), which is infinite if ρ reaches outside the support of σ. A {@link
   * Thermal} σ supplies its exact logarithm, so that populations far below rounding still count.
   */
  public static double relativeEntropy(State rho, State sigma) {
    requireOneSpace(rho, sigma);
    if (sigma instanceof Thermal thermal) {
      OptionalDouble cross = thermal.crossEntropy(rho);
      if (cross.isPresent()) {
        return Math.max(0, cross.getAsDouble() - entropy(rho));
      }
    }
    OptionalDouble gaussian = ofFermions(rho, sigma, FermionState::relativeEntropy);
    if (gaussian.isPresent()) {
      return Math.max(0, gaussian.getAsDouble());
    }
    Matrix basis;
    double[] logarithms;
    if (sigma instanceof Thermal thermal) {
      basis = thermal.spectrum().vectors();
      logarithms = thermal.logPopulations();
    } else {
      Spectrum spectrum = Spectrum.of(sigma.toDensityMatrix().matrix());
      double rounding = 4 * Math.sqrt(sigma.space().size()) * Math.ulp(1.0);
      basis = spectrum.vectors();
      logarithms =
          Arrays.stream(spectrum.values()).map(s -> Math.log(s > rounding ? s : 0)).toArray();
    }
    Matrix rotated = basis.adjoint().times(factor(rho));
    double cross = 0;
    for (int k = 0; k < logarithms.length; k++) {
      double weight = 0;
      for (int j = 0; j < rotated.columns(); j++) {
        weight += rotated.re(k, j) * rotated.re(k, j) + rotated.im(k, j) * rotated.im(k, j);
      }
      if (Double.isFinite(logarithms[k]) || weight > STRAY_WEIGHT) {
        cross -= weight * logarithms[k];
      }
    }
    return Math.max(0, cross - entropy(rho));
  }

  /**
   * The state of the listed sites alone, on qubits or on {@link statecraft.model.Levels}. The first
   * site listed becomes site 0.
   */
  public static DensityMatrix partialTrace(State state, int... keep) {
    if (chain(state).isPresent()) {
      return chain(state).get().reducedTo(keep);
    }
    if (fermions(state).filter(f -> f.reducesTo(keep)).isPresent()) {
      return fermions(state).get().reducedTo(keep);
    }
    Bipartition split = new Bipartition(state.space(), keep);
    Memory.requireMatrix(split.part().dimension(), split.part().dimension());
    return state.hasAmplitudes()
        ? DensityMatrix.ofFactor(split.part(), split.reshape(state.toVector()))
        : DensityMatrix.of(split.part(), split.trace(state.toDensityMatrix().matrix()));
  }

  /** The von Neumann entropy of the listed sites: for a pure state, their entanglement. */
  public static double entanglementEntropy(State state, int... sites) {
    Optional<FermionState> fermions = fermions(state);
    OptionalDouble gaussian = fermions.map(f -> f.entropyOf(sites)).orElse(OptionalDouble.empty());
    if (gaussian.isPresent()) {
      return gaussian.getAsDouble();
    }
    return state.hasAmplitudes() && fermions.filter(f -> f.reducesTo(sites)).isEmpty()
        ? entropy(Arrays.stream(schmidtCoefficients(state, sites)).map(s -> s * s).toArray())
        : entropy(partialTrace(state, sites));
  }

  /** The Schmidt coefficients of a pure state across a cut, descending. Their squares sum to 1. */
  public static double[] schmidtCoefficients(State state, int... sites) {
    if (chain(state).isPresent()) {
      return chain(state).get().schmidtCoefficients(sites);
    }
    double[] ascending =
        SingularValues.of(new Bipartition(state.space(), sites).reshape(state.toVector()));
    double[] descending = new double[ascending.length];
    Arrays.setAll(descending, k -> ascending[ascending.length - 1 - k]);
    return descending;
  }

  /** The state as a matrix product, if it is kept as one. */
  static Optional<MatrixProductState> chain(State state) {
    return state instanceof Target target ? target.matrixProduct() : Optional.empty();
  }

  private static Optional<FermionState> fermions(State state) {
    if (state instanceof FermionState fermions) {
      return Optional.of(fermions);
    }
    return state instanceof Thermal thermal ? thermal.fermions() : Optional.empty();
  }

  private static OptionalDouble ofFermions(
      State rho, State sigma, BiFunction<FermionState, FermionState, OptionalDouble> measure) {
    return fermions(rho)
        .flatMap(first -> fermions(sigma).map(second -> measure.apply(first, second)))
        .orElse(OptionalDouble.empty());
  }

  private static double entropyOfFactor(Matrix factor) {
    return entropy(Arrays.stream(SingularValues.of(factor)).map(s -> s * s).toArray());
  }

  /** ‖φ − ⟨ψ|φ⟩ψ‖, which is √(1 − F) without the cancellation. */
  private static double orthogonalPart(StateVector psi, StateVector phi) {
    var overlap = psi.overlap(phi);
    double sum = 0;
    for (int i = 0; i < psi.space().dimension(); i++) {
      var rest = phi.amplitude(i).minus(overlap.times(psi.amplitude(i)));
      sum += rest.re() * rest.re() + rest.im() * rest.im();
    }
    return Math.sqrt(sum);
  }

  private static Matrix factor(State state) {
    if (!state.hasAmplitudes()) {
      return state.toDensityMatrix().factor();
    }
    StateVector vector = state.toVector();
    return Matrix.of(state.space().dimension(), 1, (i, j) -> vector.amplitude(i));
  }

  private static void requireOneSpace(State rho, State sigma) {
    Checks.require(
        rho.space().equals(sigma.space()),
        "a state on %s cannot be compared with one on %s",
        rho.space(),
        sigma.space());
  }
}
