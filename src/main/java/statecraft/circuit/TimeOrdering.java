package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.circuit.DrivenHamiltonian.Part;
import statecraft.circuit.internal.Commutation;
import statecraft.math.internal.Interrupts;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;
import statecraft.model.internal.EnergyRange;
import statecraft.model.internal.Operators;

/**
 * The time-ordered evolution under Σ f_k(t/T) H_k as a product of fixed evolutions. A step is nine
 * symmetric sweeps over the parts, each with the schedules at its own midpoint, whose lengths
 * cancel the errors up to the sixth order (Kahan and Li's composition). No step crosses a
 * schedule's knot.
 */
final class TimeOrdering {
  private static final double[] OUTER_SWEEPS = {
    0.3921614440073141, 0.33259913678935943, -0.7062461725576393, 0.0822135962935508
  };

  /** The most radians that one site turns, or a schedule advances, in a step. */
  private static final double STRIDE = 0.4;

  private static final int SAMPLES = 257;

  private final List<Part> parts;
  private final Angle duration;

  /** The parts, with those on qubits split into sums of commuting strings. */
  private final List<Part> factors = new ArrayList<>();

  private final List<Operation> body = new ArrayList<>();
  private final Room room = new Room();

  /** The factor whose sweeps are being added up, and the multiple of each amplitude so far. */
  private int current;

  private final Map<Angle, Double> weights = new LinkedHashMap<>();

  TimeOrdering(List<Part> parts, Angle duration) {
    this.parts = parts;
    this.duration = duration;
    for (Part part : parts) {
      if (part.hamiltonian() instanceof QubitHamiltonian qubits) {
        Commutation.groups(qubits.toPauliSum().requireHermitian())
            .forEach(group -> factors.add(new Part(group, part.schedule())));
      } else {
        factors.add(part);
      }
    }
  }

  /** The steps that suit the parameters x. A parameter that starts at zero counts as 1. */
  double stepsAt(double[] x) {
    double[] typical = Arrays.stream(x).map(value -> value == 0 ? 1 : value).toArray();
    double rate = 0;
    double frequency = 0;
    for (Part part : parts) {
      Schedule schedule = part.schedule();
      DoubleStream samples =
          IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> i / (double) SAMPLES);
      double largest =
          DoubleStream.concat(samples, Arrays.stream(knots()))
              .map(u -> Math.abs(schedule.value(u, typical)))
              .max()
              .orElseThrow();
      rate += largest * strength(part.hamiltonian());
      for (Schedule.Term term : schedule.terms()) {
        frequency = Math.max(frequency, term.frequency());
      }
    }
    double time = Math.abs(duration.requireWithin(x.length).value(typical));
    return Math.max(2, Math.ceil((rate * time + frequency) / STRIDE));
  }

  Composite inSteps(double steps) {
    double[] knots = knots();
    double terms =
        factors.stream()
            .mapToInt(f -> f.hamiltonian() instanceof PauliSum sum ? sum.terms().size() : 1)
            .sum();
    Room.require(
        9 * (steps + knots.length) * Math.max(1, terms),
        String.format(Locale.ROOT, "%.0f steps of a driven Hamiltonian", steps));
    double[] sweeps = new double[9];
    double middle = 1 - 2 * Arrays.stream(OUTER_SWEEPS).sum();
    Arrays.setAll(sweeps, i -> i == 4 ? middle : OUTER_SWEEPS[Math.min(i, 8 - i)]);
    for (int piece = 1; piece < knots.length; piece++) {
      double length = knots[piece] - knots[piece - 1];
      int count = (int) Math.ceil(steps * length * (1 - 1e-12));
      for (int step = 0; step < count; step++) {
        Interrupts.poll();
        double u = knots[piece - 1] + step * length / count;
        for (double sweep : sweeps) {
          double width = sweep * length / count;
          sweep(u + width / 2, width);
          u += width;
        }
      }
    }
    flush();
    return new Composite("H(t)", List.of(duration), body);
  }

  private double[] knots() {
    return parts.stream()
        .flatMap(part -> part.schedule().terms().stream())
        .mapToInt(Schedule.Term::pieces)
        .distinct()
        .boxed()
        .flatMapToDouble(n -> IntStream.rangeClosed(0, n).mapToDouble(j -> (double) j / n))
        .sorted()
        .distinct()
        .toArray();
  }

  private void sweep(double u, double width) {
    for (int k = 0; k < 2 * factors.size(); k++) {
      int factor = Math.min(k, 2 * factors.size() - 1 - k);
      if (factor != current) {
        flush();
        current = factor;
      }
      for (Schedule.Term term : factors.get(factor).schedule().terms()) {
        double weight = term.shape().applyAsDouble(u) * width / 2;
        if (weight != 0) {
          weights.merge(term.amplitude(), weight, Double::sum);
        }
      }
    }
  }

  /** One evolution for each parameter among the amplitudes. An angle holds no sum of two. */
  private void flush() {
    List<Angle> times = new ArrayList<>();
    double fixed = 0;
    for (Map.Entry<Angle, Double> entry : weights.entrySet()) {
      Angle amplitude = entry.getKey();
      fixed += entry.getValue() * amplitude.offset();
      if (!amplitude.isConstant()) {
        times.add(amplitude.plus(-amplitude.offset()).times(entry.getValue()).times(duration));
      }
    }
    weights.clear();
    if (duration.isConstant() && !times.isEmpty()) {
      times.set(0, times.get(0).plus(fixed * duration.offset()));
    } else if (fixed != 0) {
      times.add(duration.times(fixed));
    }
    for (Angle time : times) {
      Hamiltonian hamiltonian = factors.get(current).hamiltonian();
      Operation step =
          hamiltonian instanceof PauliSum sum
              ? Layer.evolution("H", sum, time)
              : Evolution.of("H", hamiltonian, time);
      room.take(step.angles().size());
      body.add(step);
    }
  }

  /** A bound on the rate at which H turns one site, which does not grow with the system. */
  private static double strength(Hamiltonian hamiltonian) {
    if (hamiltonian instanceof QubitHamiltonian qubits) {
      Map<Integer, Double> byQubit = new HashMap<>();
      for (var term : qubits.toPauliSum().terms().entrySet()) {
        IntStream.of(term.getKey().qubits())
            .forEach(q -> byQubit.merge(q, term.getValue().abs(), Double::sum));
      }
      return byQubit.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }
    return EnergyRange.of(Operators.of(hamiltonian)).width() / 2;
  }
}
