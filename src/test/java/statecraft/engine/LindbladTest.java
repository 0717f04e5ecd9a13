package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Evolution;
import statecraft.circuit.Lindblad;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.optimize.Objective;
import statecraft.testing.DenseChannels;
import statecraft.testing.Gradients;
import statecraft.testing.Reference;
import statecraft.testing.Refusals;
import statecraft.testing.Samples;

class LindbladTest {
  @TestFactory
  Stream<DynamicTest> dampedQaoa() {
    return Reference.cases(
        "prh-qaoa",
        "damping",
        c -> {
          JsonNode in = c.get("inputs");
          double[] strengths = Reference.doubles(in.get("strengths"));
          for (int k = 0; k < strengths.length; k++) {
            assertEquals(
                c.at("/expected/infidelities/" + k).asDouble(),
                Objective.infidelity(damped(in, strengths[k]), Target.ghz(in.get("n").asInt()))
                    .value(Reference.doubles(in.get("x"))),
                c.get("tolerance").asDouble());
          }
        });
  }

  private static Circuit damped(JsonNode in, double strength) {
    int n = in.get("n").asInt();
    Lattice lattice = Lattice.of(n, Reference.intRows(in.get("edges")));
    Ising bonds = Ising.of(lattice, Reference.doubles(in.get("J")), new double[n]);
    Ising fields =
        Ising.of(lattice, new double[lattice.edges().size()], Reference.doubles(in.get("h")));
    List<PauliSum> decay =
        IntStream.range(0, n).mapToObj(q -> Lindblad.raising(q).times(strength)).toList();
    Circuit.Builder circuit = Circuit.on(n);
    IntStream.range(0, n).forEach(circuit::h);
    for (int layer = 0; layer < in.get("x").size() / 2; layer++) {
      Angle beta = circuit.parameter("β");
      circuit.add(Lindblad.of(bonds, decay, circuit.parameter("γ"))).evolve(fields, beta);
    }
    return circuit.build();
  }

  @Property(tries = 12, seed = "1")
  void anyGenerator(@ForAll @IntRange(min = 1, max = 3) int n, @ForAll long seed) {
    Random random = new Random(seed);
    List<PauliSum> collapse = new ArrayList<>();
    for (int k = random.nextInt(3); k > 0; k--) {
      PauliSum imaginary = Samples.hamiltonian(n, 2, random).times(Complex.I);
      collapse.add(Samples.hamiltonian(n, 2, random).plus(imaginary).times(0.3));
    }
    check(n, Samples.hamiltonian(n, 4, random), collapse, random);
  }

  @Property(tries = 12, seed = "1")
  void isingInClosedForm(@ForAll @IntRange(min = 1, max = 3) int n, @ForAll long seed) {
    Random random = new Random(seed);
    PauliSum.Builder h = PauliSum.on(n);
    List<PauliSum> collapse = new ArrayList<>();
    for (int q = 0; q < n; q++) {
      h.add(random.nextGaussian(), "Z", q);
      for (int p = 0; p < q; p++) {
        h.add(random.nextGaussian(), "ZZ", p, q);
      }
      for (PauliSum c : List.of(Lindblad.lowering(q), Lindblad.raising(q), PauliSum.z(q))) {
        if (random.nextBoolean()) {
          collapse.add(c.times(new Complex(random.nextDouble(), random.nextDouble())));
        }
      }
    }
    check(n, h.build(), collapse, random);
  }

  private static void check(int n, PauliSum h, List<PauliSum> collapse, Random random) {
    Circuit.Builder builder = Samples.circuit(3, 10, random).toBuilder();
    int[] sites = Samples.qubits(n, 3, random);
    builder.add(Lindblad.of(h, collapse, builder.parameter("t")).relabel(q -> sites[q], a -> a));
    Circuit circuit = builder.ry(0, Angle.parameter(0)).cnot(0, 2).build();
    double[] x = Samples.angles(6, random);
    x[5] = Math.copySign(0.05 + random.nextDouble(), x[5]);
    Matrix expected = DenseChannels.state(circuit, x);
    assertEquals(0, Marginal.of(circuit, 0, 1, 2).state(x).matrix().distance(expected), 1e-11);
    assertEquals(
        0, Marginal.of(circuit.bind(x), 0, 1, 2).state().matrix().distance(expected), 1e-11);
    Cost cost = new Cost.Infidelity(Samples.state(new Qubits(2), random));
    Gradients.assertMatchesFiniteDifferences(Marginal.of(circuit, 2, 0).evaluator(cost), x, 1e-8);
  }

  @Property(tries = 4, seed = "1")
  void unitaryEvolutionEqualsThePureOne(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit.Builder builder = Samples.circuit(5, 10, random).toBuilder();
    for (int n = 4; n <= 5; n++) {
      PauliSum h =
          Ising.transverseField(Lattice.chain(n), 0.7)
              .toPauliSum()
              .plus(Samples.hamiltonian(n, 3, random));
      builder.add(Evolution.of("H", h, Samples.angle(5, random), Samples.qubits(n, 5, random)));
    }
    Circuit circuit = builder.build();
    double[] x = Samples.angles(5, random);
    Matrix pure = Simulator.of(circuit).run(x).toDensityMatrix().matrix();
    assertEquals(0, Marginal.of(circuit, 0, 1, 2, 3, 4).state(x).matrix().distance(pure), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e9, 1e15, 1e100, 1e280})
  void longTimesReachTheSteadyStateInAnyUnits(double time) {
    for (double a : new double[] {1e-24, 1, 1e12}) {
      PauliSum lowering = Lindblad.lowering(0).times(Math.sqrt(0.7 * a));
      List<PauliSum> bath = List.of(lowering, Lindblad.raising(0).times(Math.sqrt(0.2 * a)));
      Matrix closed = evolved(1, PauliSum.z(0).plus(1e9).times(a), bath, time / a);
      assertEquals(0, closed.distance(Matrix.diagonal(7 / 9.0, 2 / 9.0)), 1e-14);
      Matrix driven = evolved(1, PauliSum.x(0).plus(1e9).times(a), List.of(lowering), time / a);
      assertEquals(fluorescence(0.7), driven.re(1, 1), 1e-13);
      assertEquals(1, driven.trace().re(), 1e-15);
    }
  }

  @Test
  void aLargerRegisterComesToRestToo() {
    PauliSum.Builder drive = PauliSum.on(5);
    IntStream.range(0, 5).forEach(q -> drive.add(1, "X", q));
    List<PauliSum> decay = IntStream.range(0, 5).mapToObj(Lindblad::lowering).toList();
    Matrix rho = evolved(5, drive.build(), decay, 1e15);
    assertEquals(Math.pow(fluorescence(1), 5), rho.re(31, 31), 1e-13);
    assertEquals(1, rho.trace().re(), 32 * Math.ulp(1.0));
  }

  /** The steady excitation of an atom under H = X that decays at some rate. */
  private static double fluorescence(double rate) {
    return 4 / (8 + rate * rate);
  }

  /** Each qubit evolves alone, so the register must give the product of what one qubit gives. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 1, 30})
  void manySlicesAgreeWithTheDenseMapAtAnyDamping(double rate) {
    IntFunction<PauliSum> field = q -> PauliSum.x(q).plus(PauliSum.z(q).times(0.3));
    IntFunction<PauliSum> decay = q -> Lindblad.lowering(q).times(Math.sqrt(rate));
    Circuit.Builder one = Circuit.on(1).h(0);
    for (int step = 0; step < 100; step++) { // The dense map is accurate for short times only.
      one.add(Lindblad.of(field.apply(0), List.of(decay.apply(0)), Angle.of(0.25)));
    }
    Matrix single = DenseChannels.state(one.build(), new double[0]);
    Matrix rho =
        evolved(
            5,
            IntStream.range(0, 5).mapToObj(field).reduce(PauliSum::plus).orElseThrow(),
            IntStream.range(0, 5).mapToObj(decay).toList(),
            25);
    assertEquals(
        0, rho.distance(single.kron(single).kron(single).kron(single).kron(single)), 1e-11);
  }

  private static Matrix evolved(int qubits, PauliSum h, List<PauliSum> collapse, double time) {
    Circuit.Builder circuit = Circuit.on(qubits);
    IntStream.range(0, qubits).forEach(circuit::h);
    circuit.add(Lindblad.of(h, collapse, Angle.of(time)));
    return Simulator.of(circuit.build()).run().toDensityMatrix().matrix();
  }

  @Test
  void refusesNegativeTimesAndEndlessOscillations() {
    List<PauliSum> decay = List.of(Lindblad.lowering(0));
    assertThrows(
        IllegalArgumentException.class, () -> Lindblad.of(PauliSum.x(0), decay, Angle.of(-1)));
    PauliSum h = PauliSum.x(0).plus(PauliSum.y(1));
    Refusals.assertRefused(() -> evolved(2, h, decay, 1e15), "too long", "come to rest");
  }
}
