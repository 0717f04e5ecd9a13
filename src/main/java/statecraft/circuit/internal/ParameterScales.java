package statecraft.circuit.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import statecraft.circuit.Angle;
import statecraft.circuit.Evolution;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.RandomStream;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.LinearOperator;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.internal.Operators;

/**
 * The change of each parameter that turns the state by about a radian. A time under a Hamiltonian
 * in hertz or joules has the scale 1/|H|. A parameter that is already near an angle has the scale
 * 1.
 */
public final class ParameterScales {
  /** Radians for each unit of a parameter, or their inverse, up to which it counts as an angle. */
  private static final double ORDINARY = 16;

  private final double[] initial;
  private final double[] fastest;
  private final double[] total;
  private final IdentityHashMap<Hamiltonian, Double> strengths = new IdentityHashMap<>();

  private ParameterScales(double[] initial) {
    this.initial = initial;
    fastest = new double[initial.length];
    total = new double[initial.length];
  }

  /**
   * The scale of each parameter of these operations.
   *
   * @param initial the values at which a factor of a product of two parameters is taken
   */
  public static double[] of(List<Operation> operations, double[] initial) {
    ParameterScales rates = new ParameterScales(initial);
    if (initial.length > 0) {
      rates.visit(operations);
    }
    double[] scales = new double[initial.length];
    Arrays.setAll(scales, rates::scale);
    return scales;
  }

  private double scale(int index) {
    double scale = 2 / fastest[index];
    boolean unusual = fastest[index] > ORDINARY || total[index] < 1 / ORDINARY;
    return unusual && Double.isFinite(scale) && scale > 0 ? scale : 1;
  }

  private void visit(List<Operation> operations) {
    for (Operation whole : operations) {
      for (Operation operation : whole.expand()) {
        if (operation instanceof Measurement measurement) {
          visit(measurement.ifOne());
          continue;
        }
        for (Angle angle : operation.angles()) {
          if (!angle.isConstant()) {
            add(angle, Math.abs(angle.scale()) * pace(operation));
          }
        }
      }
    }
  }

  private void add(Angle angle, double rate) {
    if (angle.second() == Angle.NONE) {
      add(angle.first(), rate);
    } else {
      addFactor(angle.first(), rate * Math.abs(initial[angle.second()]));
      addFactor(angle.second(), rate * Math.abs(initial[angle.first()]));
    }
  }

  private void add(int index, double rate) {
    fastest[index] = Math.max(fastest[index], rate);
    total[index] += rate;
  }

  /** A weight that starts near 1 keeps its scale, however short the time that multiplies it. */
  private void addFactor(int index, double rate) {
    double size = Math.abs(initial[index]);
    add(index, size >= 1 / ORDINARY && size <= ORDINARY ? 1 : rate);
  }

  /** The radians by which an operation turns a state for each unit of its angle. */
  private double pace(Operation operation) {
    if (operation instanceof Rotation rotation) {
      return rotation.axis().weight() == 0 ? 0 : 1;
    }
    if (operation instanceof Evolution evolution) {
      return 2 * strengths.computeIfAbsent(evolution.hamiltonian(), ParameterScales::strength);
    }
    if (operation instanceof Lindblad lindblad) {
      double jump = lindblad.collapse().stream().mapToDouble(c -> strength(c)).max().orElse(0);
      return 2 * Math.max(strength(lindblad.hamiltonian()), 2 * jump * jump);
    }
    return 1;
  }

  /** The largest term, or without terms the spread of the energy of each site in a random state. */
  private static double strength(Hamiltonian hamiltonian) {
    if (hamiltonian instanceof PauliSum sum) {
      return sum.terms().entrySet().stream()
          .filter(term -> term.getKey().weight() > 0)
          .mapToDouble(term -> term.getValue().abs())
          .max()
          .orElse(0);
    }
    LinearOperator operator = Operators.of(hamiltonian);
    ComplexArray state = ComplexArray.zeros(operator.dimension());
    ComplexArray image = ComplexArray.zeros(operator.dimension());
    RandomStream random = RandomStream.of(0);
    Arrays.setAll(state.re, i -> random.normal(0, 1));
    state.scale(1 / state.norm());
    operator.apply(state, image);
    image.projectOut(state);
    return image.norm() / Math.sqrt(hamiltonian.space().sites());
  }
}
