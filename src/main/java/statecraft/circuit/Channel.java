package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.circuit.Gate.Standard;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;

/**
 * ρ → Σ K ρ K†, with Σ K†K = 1. As for a {@link Gate}, the first site is the lowest bit of each
 * matrix's index, and the name is only a label.
 */
public record Channel(String name, List<Matrix> kraus, List<Integer> sites) implements Operation {
  /** The most qubits of one channel. */
  public static final int MOST_QUBITS = 4;

  private static final double COMPLETENESS = 1e-9;
  private static final List<Matrix> PAULIS =
      List.of(
          Matrix.identity(2),
          Standard.X.on(0).matrix(),
          Standard.Y.on(0).matrix(),
          Standard.Z.on(0).matrix());

  /** Refuses operators of the wrong size or that do not keep the trace, and repeated qubits. */
  public Channel {
    kraus = List.copyOf(kraus);
    sites = List.copyOf(sites);
    requireQubitCount(name, sites.size());
    Checks.require(
        sites.stream().distinct().count() == sites.size(),
        "channel %s repeats a qubit: %s",
        name,
        sites);
    int size = 1 << sites.size();
    Matrix defect = Matrix.identity(size);
    for (Matrix k : kraus) {
      Checks.require(
          k.rows() == size && k.columns() == size,
          "channel %s on the qubits %s needs %d × %d Kraus operators, not %d × %d",
          name,
          sites,
          size,
          size,
          k.rows(),
          k.columns());
      defect = defect.minus(k.adjoint().times(k));
    }
    Checks.require(
        defect.norm() <= COMPLETENESS,
        "channel %s does not keep the trace: ‖Σ K†K − 1‖ = %.3g",
        name,
        defect.norm());
  }

  /** A channel from Kraus operators of your own. */
  public static Channel kraus(String name, List<Matrix> operators, int... qubits) {
    return new Channel(name, operators, Arrays.stream(qubits).boxed().toList());
  }

  /**
   * ρ → (1 − λ) ρ + λ (1/d) ⊗ Tr ρ, with the trace over these qubits and d their dimension. One of
   * the d² − 1 Pauli errors then occurs with probability λ (d² − 1)/d².
   */
  public static Channel depolarizing(double lambda, int... qubits) {
    requireQubitCount("depolarize", qubits.length);
    int strings = 1 << (2 * qubits.length);
    requireWithin("the depolarising strength", lambda, strings / (strings - 1.0));
    List<Matrix> operators = new ArrayList<>();
    for (int string = 0; string < strings; string++) {
      double weight = lambda / strings + (string == 0 ? 1 - lambda : 0);
      Matrix operator = Matrix.diagonal(Math.sqrt(Math.max(0, weight)));
      for (int k = 0; k < qubits.length; k++) {
        operator = operator.kron(PAULIS.get((string >> (2 * k)) & 3));
      }
      operators.add(operator);
    }
    return kraus("depolarize", operators, qubits);
  }

  /** |1⟩ decays to |0⟩ with that probability. */
  public static Channel amplitudeDamping(double probability, int qubit) {
    requireWithin("the decay probability", probability, 1);
    return decay("damp", probability, Math.sqrt(1 - probability), qubit);
  }

  /** ρ₀₁ → √(1 − λ) ρ₀₁, with the populations unchanged. */
  public static Channel phaseDamping(double lambda, int qubit) {
    requireWithin("the dephasing strength", lambda, 1);
    return decay("dephase", 0, Math.sqrt(1 - lambda), qubit);
  }

  /**
   * Relaxation at zero temperature: ρ₁₁ → e^(−t/T₁) ρ₁₁ and ρ₀₁ → e^(−t/T₂) ρ₀₁. The three times
   * share any unit, and T₁ and T₂ may be infinite.
   */
  public static Channel thermalRelaxation(double t1, double t2, double time, int qubit) {
    Checks.require(t1 > 0 && t2 > 0, "T1 and T2 must be positive, but are %s and %s", t1, t2);
    Checks.require(t2 <= 2 * t1, "T2 = %s is past the physical limit 2 T1 = %s", t2, 2 * t1);
    Checks.require(
        Checks.finite("the time", time) >= 0, "the time must not be negative, but is %s", time);
    return decay("relax", -Math.expm1(-time / t1), Math.exp(-time / t2), qubit);
  }

  /** Returns a qubit to |0⟩, whatever its state. */
  public static Channel reset(int qubit) {
    return decay("reset", 1, 0, qubit);
  }

  /** The mean of ⟨ψ|E(|ψ⟩⟨ψ|)|ψ⟩ over pure states: (d + Σ |Tr K|²)/(d² + d). */
  public double averageFidelity() {
    double d = 1 << sites.size();
    return (d + kraus.stream().mapToDouble(k -> Math.pow(k.trace().abs(), 2)).sum()) / (d * d + d);
  }

  /** Moves the share {@code lost} of ρ₁₁ to ρ₀₀, and multiplies ρ₀₁ by {@code coherence}. */
  private static Channel decay(String name, double lost, double coherence, int qubit) {
    double dephased = Math.max(0, 1 - lost - coherence * coherence);
    return kraus(
        name,
        List.of(
            Matrix.diagonal(1, coherence),
            Matrix.real(new double[][] {{0, Math.sqrt(lost)}, {0, 0}}),
            Matrix.diagonal(0, Math.sqrt(dephased))),
        qubit);
  }

  private static void requireWithin(String name, double value, double most) {
    Checks.require(
        value >= 0 && value <= most,
        "%s must lie between 0 and %.4g, but is %s",
        name,
        most,
        value);
  }

  private static void requireQubitCount(String name, int count) {
    Checks.require(
        count >= 1 && count <= MOST_QUBITS,
        "channel %s acts on %d qubits, but the range is 1 to %d",
        name,
        count,
        MOST_QUBITS);
  }

  @Override
  public Channel relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    List<Integer> moved = sites.stream().map(newSite::applyAsInt).toList();
    return moved.equals(sites) ? this : new Channel(name, kraus, moved);
  }

  @Override
  public String toString() {
    return name + " on " + sites;
  }
}
