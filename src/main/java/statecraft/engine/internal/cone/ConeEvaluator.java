package statecraft.engine.internal.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.engine.Evaluator;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;

/** ⟨H⟩ as the weighted sum over its distinct cones. All cones of one shape share a program. */
public final class ConeEvaluator implements Evaluator {
  /** The share of the free heap for programs. The others are compiled again at each evaluation. */
  private static final double KEPT = 0.25;

  private static final double BYTES_OF_GATE = 2048;

  private final double constant;
  private final List<Part> parts = new ArrayList<>();

  /** The mean of a string after a small circuit, and the bytes that its states take. */
  public record Program(Evaluator evaluator, double bytes) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Part(
      Shape.Template template, Supplier<Evaluator> program, double[] values, double[] slopes) {}

  /** Compiles the largest cone first, so that one which does not fit is refused at once. */
  public ConeEvaluator(Cones cones, BiFunction<Circuit, PauliString, Program> compiler) {
    constant = cones.constant();
    double room = KEPT * Memory.free();
    for (Shape shape : cones.shapes()) {
      Shape.Template template = shape.template();
      Supplier<Program> fresh = () -> compiler.apply(template.circuit(), shape.observable());
      Program program;
      try {
        program = fresh.get();
      } catch (IllegalArgumentException refused) {
        throw new IllegalArgumentException(shape + ". " + refused.getMessage(), refused);
      }
      double bytes = program.bytes + BYTES_OF_GATE * shape.gates();
      boolean kept = bytes <= room;
      room -= kept ? bytes : 0;
      int count = template.circuit().parameterCount();
      parts.add(
          new Part(
              template,
              kept ? program::evaluator : () -> fresh.get().evaluator,
              new double[count],
              new double[count]));
    }
  }

  @Override
  public double value(double[] x) {
    return sum(x, null);
  }

  /** Adds to a gradient that has been cleared. */
  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    return sum(x, gradient);
  }

  private double sum(double[] x, double[] gradient) {
    double sum = 0;
    for (Part part : parts) {
      Evaluator program = part.program.get();
      for (int cone = 0; cone < part.template.weights().length; cone++) {
        Interrupts.poll();
        Angle[] angles = part.template.angles()[cone];
        double weight = part.template.weights()[cone];
        for (int k = 0; k < angles.length; k++) {
          part.values[k] = angles[k].value(x);
        }
        if (gradient == null) {
          sum += weight * program.value(part.values);
        } else {
          Arrays.fill(part.slopes, 0);
          sum += weight * program.valueAndGradient(part.values, part.slopes);
          for (int k = 0; k < angles.length; k++) {
            angles[k].addGradient(weight * part.slopes[k], x, gradient);
          }
        }
      }
    }
    return constant + sum;
  }
}
