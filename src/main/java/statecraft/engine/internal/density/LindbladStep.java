package statecraft.engine.internal.density;

import java.util.Optional;
import statecraft.circuit.Lindblad;

/** exp(tL) for a Lindblad generator L: in closed form where there is one, and else by series. */
final class LindbladStep implements Step {
  private final Lindblad lindblad;
  private final int qubits;

  /** For positive and for negative durations, each made at its first use. */
  private final Direction[] directions = new Direction[2];

  private double time;

  /** The sites of the operation are digits of a register of that many qubits. */
  LindbladStep(Lindblad lindblad, int qubits) {
    this.lindblad = lindblad;
    this.qubits = qubits;
  }

  @Override
  public int inputSize() {
    return 1 << (2 * qubits);
  }

  @Override
  public void prepare(double[] x) {
    time = lindblad.duration().value(x);
  }

  @Override
  public void forward(double[] in, double[] out, Scratch scratch) {
    System.arraycopy(in, 0, out, 0, inputSize());
    evolve(out, false, scratch);
  }

  @Override
  public void backward(
      double[] in, double[] lambda, double[] x, double[] gradient, Scratch scratch) {
    evolve(lambda, true, scratch);
    if (!lindblad.duration().isConstant()) {
      double[] rate = scratch.get(0);
      direction().generator.apply(in, rate);
      double slope = 0;
      for (int p = 0; p < inputSize(); p++) {
        slope += lambda[p] * rate[p];
      }
      lindblad.duration().addGradient(time < 0 ? -slope : slope, x, gradient);
    }
  }

  private void evolve(double[] v, boolean transposed, Scratch scratch) {
    Direction direction = direction();
    if (direction.closedForm.isPresent()) {
      direction.closedForm.get().evolve(v, Math.abs(time), transposed, scratch.get(0));
    } else {
      direction.series.evolve(v, Math.abs(time), transposed, scratch);
    }
  }

  private Direction direction() {
    int index = time < 0 ? 1 : 0;
    if (directions[index] == null) {
      Lindblad signed =
          new Lindblad(
              lindblad.hamiltonian().times(time < 0 ? -1 : 1),
              lindblad.collapse(),
              lindblad.duration());
      Liouvillian generator = new Liouvillian(signed, qubits);
      directions[index] =
          new Direction(generator, new LindbladSeries(generator), DampedIsing.of(signed, qubits));
    }
    return directions[index];
  }

  private record Direction(
      Liouvillian generator, LindbladSeries series, Optional<DampedIsing> closedForm) {}
}
