package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.math.internal.Checks;

/**
 * The strength of one part of a {@link DrivenHamiltonian}, as a function of the elapsed share u =
 * t/T of the evolution, from 0 to 1. It is f(u) = Σ_j a_j b_j(u), with fixed shapes b_j and
 * amplitudes a_j that may be parameters.
 */
public final class Schedule {
  private static final int MOST_KNOTS = 2000;

  /** Odd, so that the samples miss the zeros of a simple wave. */
  private static final int SAMPLES = 4093;

  private final List<Term> terms;

  /**
   * One a_j b_j(u).
   *
   * @param pieces the equal pieces within each of which the shape is smooth
   * @param frequency how fast it changes there, in radians over the whole evolution
   */
  record Term(Angle amplitude, DoubleUnaryOperator shape, int pieces, double frequency) {}

  private Schedule(List<Term> terms) {
    this.terms = List.copyOf(terms);
  }

  /** Any smooth function of u, such as {@code u -> sin(PI * u)}. */
  public static Schedule of(DoubleUnaryOperator shape) {
    DoubleUnaryOperator checked =
        u -> {
          double value = shape.applyAsDouble(u);
          return Double.isFinite(value) ? value : Checks.finite("the schedule at u = " + u, value);
        };
    return new Schedule(List.of(new Term(Angle.of(1), checked, 1, frequency(checked))));
  }

  /** Straight lines through values at equal steps from u = 0 to 1. One value is a constant. */
  public static Schedule through(double... values) {
    return through(Arrays.stream(values).mapToObj(Angle::of).toArray(Angle[]::new));
  }

  /** Straight lines through values that may be parameters. */
  public static Schedule through(Angle... values) {
    int pieces = requireKnots(values.length, 1) - 1;
    return new Schedule(
        IntStream.rangeClosed(0, pieces)
            .mapToObj(
                j ->
                    new Term(
                        values[j],
                        u -> Math.max(0, 1 - Math.abs(u * pieces - j)),
                        Math.max(1, pieces),
                        0))
            .toList());
  }

  /**
   * A ramp from 0 to 1 through that many free values. They become parameters of the circuit, in the
   * family "s", and start on the straight line.
   */
  public static Schedule ramp(Circuit.Builder circuit, int knots) {
    Angle[] values = new Angle[requireKnots(knots, 0) + 2];
    Arrays.setAll(
        values,
        j ->
            j == 0 || j > knots
                ? Angle.of(Math.min(j, 1))
                : circuit.parameter("s", j / (knots + 1.0)));
    return through(values);
  }

  /** This schedule times a number. */
  public Schedule times(double factor) {
    return times(Angle.of(factor));
  }

  /** The multiple by a parameter. */
  public Schedule times(Angle factor) {
    List<Term> scaled = new ArrayList<>();
    terms.forEach(
        t -> scaled.add(new Term(t.amplitude.times(factor), t.shape, t.pieces, t.frequency)));
    return new Schedule(scaled);
  }

  /** The sum of two schedules at each time. */
  public Schedule plus(Schedule other) {
    return new Schedule(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  /** 1 − f(u), which switches a part off while f switches another on. */
  public Schedule complement() {
    return through(1).plus(times(-1));
  }

  /** f(u), at the circuit's parameters x. */
  public double value(double u, double... x) {
    Checks.require(u >= 0 && u <= 1, "a schedule runs from u = 0 to 1, not to %s", u);
    double sum = 0;
    for (Term term : terms) {
      sum += term.amplitude.requireWithin(x.length).value(x) * term.shape.applyAsDouble(u);
    }
    return sum;
  }

  List<Term> terms() {
    return terms;
  }

  /** √(max |f″| / max |f|), which is ω for a wave and about 1/σ for a pulse of width σ. */
  private static double frequency(DoubleUnaryOperator shape) {
    double[] f = new double[SAMPLES + 1];
    Arrays.setAll(f, i -> shape.applyAsDouble((double) i / SAMPLES));
    double bend = 0;
    for (int i = 1; i < SAMPLES; i++) {
      bend = Math.max(bend, Math.abs(f[i - 1] - 2 * f[i] + f[i + 1]));
    }
    double size = Arrays.stream(f).map(Math::abs).max().orElseThrow();
    return size == 0 ? 0 : SAMPLES * Math.sqrt(bend / size);
  }

  private static int requireKnots(int count, int fewest) {
    Checks.require(
        count >= fewest && count <= MOST_KNOTS + 2 * fewest,
        "a schedule takes %d to %d values, not %d",
        fewest,
        MOST_KNOTS + 2 * fewest,
        count);
    return count;
  }

  @Override
  public String toString() {
    return "schedule with the amplitudes " + terms.stream().limit(12).map(Term::amplitude).toList();
  }
}
