package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.vector.Opening;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Workers;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;
import statecraft.testing.Samples;

class StateVectorEngineTest {
  private static final Engine ENGINE = Engine.STATE_VECTOR;

  @Property(seed = "1", tries = 80)
  void randomCircuitsMatchDenseMatrices(
      @ForAll @IntRange(min = 1, max = 7) int qubits, @ForAll long seed) {
    Random random = new Random(seed);
    assertMatchesDense(Samples.circuit(qubits, 25, random), random);
  }

  @Property(seed = "2", tries = 60)
  void halvedCircuitsMatchDenseMatrices(
      @ForAll @IntRange(min = 2, max = 7) int qubits, @ForAll long seed) {
    Random random = new Random(seed);
    Circuit circuit = conservingParity(qubits, 25, random);
    assertNotEquals(0, new Opening(circuit.expand(), qubits).parity());
    assertMatchesDense(circuit, random);
  }

  /** These sizes have several rows of phases, tiles, parts and finally threads. */
  @ParameterizedTest
  @ValueSource(ints = {9, 12, 15, 16, 19})
  void largeRegistersMatchOneGateAtATime(int qubits) {
    Random random = new Random(qubits);
    for (Circuit circuit : List.of(dense(qubits, random), conservingParity(qubits, 40, random))) {
      double[] x = Samples.angles(5, random);
      StateVector expected = oneAtATime(circuit, x);
      StateVector state = ENGINE.simulator(circuit).run(x).toVector();
      assertArrayEquals(expected.re(), state.re(), 1e-13);
      assertArrayEquals(expected.im(), state.im(), 1e-13);
      PauliSum hamiltonian = Samples.hamiltonian(qubits, 12, random);
      Evaluator energy = ENGINE.evaluator(circuit, new Cost.Energy(hamiltonian));
      assertEquals(expected.expectation(hamiltonian), energy.value(x), 1e-11);
      StateVector nearby =
          ENGINE.simulator(circuit).run(Arrays.stream(x).map(v -> v + 0.02).toArray()).toVector();
      Gradients.assertMatchesFiniteDifferences(
          ENGINE.evaluator(circuit, new Cost.Infidelity(nearby)), x, 1e-6);
    }
  }

  @Test
  void threadsDoNotChangeADigit() {
    Random random = new Random(5);
    Circuit circuit = Samples.circuit(18, 30, random);
    Evaluator energy =
        ENGINE.evaluator(circuit, new Cost.Energy(Samples.hamiltonian(18, 40, random)));
    double[] x = Samples.angles(5, random);
    double[][] gradients = new double[2][5];
    energy.valueAndGradient(x, gradients[0]);
    Workers.forEach(1, 1, only -> energy.valueAndGradient(x, gradients[1]));
    assertArrayEquals(gradients[0], gradients[1]);
  }

  @Test
  void halfTurnsOnEveryQubitDoNotOverflow() {
    Circuit.Builder builder = Circuit.on(16);
    var theta = builder.parameter("θ");
    IntStream.range(0, 16).forEach(q -> builder.rx(q, theta));
    assertEquals(1, ENGINE.simulator(builder.build()).run(Math.PI).probabilities()[65535], 1e-14);
  }

  /** Each qubit has the energy cos θ, however large the tangents of the others are. */
  @Test
  void halfTurnsLeaveTheOtherSlopesAlone() {
    Circuit.Builder builder = Circuit.on(14);
    PauliSum.Builder field = PauliSum.on(14);
    IntStream.range(0, 14).forEach(q -> builder.rx(q, builder.parameter("θ")));
    IntStream.range(0, 14).forEach(q -> field.add(1e-24, "Z", q));
    double[] x = IntStream.range(0, 14).mapToDouble(q -> q % 4 == 1 ? q : Math.PI).toArray();
    double[] gradient = new double[14];
    ENGINE.evaluator(builder.build(), new Cost.Energy(field.build())).valueAndGradient(x, gradient);
    assertArrayEquals(Arrays.stream(x).map(v -> -1e-24 * Math.sin(v)).toArray(), gradient, 1e-37);
  }

  @Property(seed = "3", tries = 10)
  void phasesOnBothSidesOfAPermutationMatchDenseMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit.Builder builder = Circuit.on(6);
    IntStream.range(0, 5).forEach(k -> builder.parameter("θ"));
    for (int layer = 0; layer < 2; layer++) {
      for (int q = 0; q < 6; q++) {
        builder.rz(q, Samples.angle(5, random)).ry(q, Samples.angle(5, random));
      }
      IntStream.range(0, 6).forEach(q -> builder.cnot(q, (q + 1 + random.nextInt(5)) % 6));
      builder.x(random.nextInt(6));
    }
    assertMatchesDense(builder.build(), random);
  }

  private static void assertMatchesDense(Circuit circuit, Random random) {
    double[] x = Samples.angles(5, random);
    Matrix psi = Dense.state(circuit, x);
    assertEquals(0, psi.distance(Dense.column(ENGINE.simulator(circuit).run(x).toVector())), 1e-12);

    PauliSum hamiltonian = Samples.hamiltonian(circuit.sites(), 8, random);
    Evaluator energy = ENGINE.evaluator(circuit, new Cost.Energy(hamiltonian));
    assertEquals(Dense.expectation(Dense.matrix(hamiltonian), psi), energy.value(x), 1e-11);
    Gradients.assertMatchesFiniteDifferences(energy, x, 1e-7);

    for (Target target :
        List.of(Samples.state(circuit.space(), random), Target.ghz(circuit.sites()))) {
      Evaluator infidelity = ENGINE.evaluator(circuit, new Cost.Infidelity(target));
      double overlap = Dense.column(target.basis().get(0)).adjoint().times(psi).norm();
      assertEquals(1 - overlap * overlap, infidelity.value(x), 1e-12);
      Gradients.assertMatchesFiniteDifferences(infidelity, x, 1e-7);
    }
  }

  /** A rotation on every qubit, Z strings between many pairs, and then gates of every kind. */
  private static Circuit dense(int qubits, Random random) {
    Circuit tail = Samples.circuit(qubits, 30, random);
    Circuit.Builder builder = Circuit.on(qubits);
    tail.parameters().forEach(builder::parameter);
    IntStream.range(0, qubits).forEach(q -> builder.h(q).ry(q, Samples.angle(5, random)));
    IntStream.range(0, 25)
        .forEach(
            k ->
                builder.add(
                    new Rotation(Samples.string("Z", qubits, random), Samples.angle(5, random))));
    tail.operations().forEach(builder::add);
    return builder.build();
  }

  /** A product of |+⟩ and |−⟩, then rotations that commute with ΠX. */
  private static Circuit conservingParity(int qubits, int length, Random random) {
    Circuit.Builder builder = Circuit.on(qubits);
    IntStream.range(0, 5).forEach(k -> builder.parameter("θ"));
    for (int q = 0; q < qubits; q++) {
      (random.nextBoolean() ? builder.x(q) : builder).h(q);
    }
    for (int added = 0; added < length; ) {
      PauliString axis =
          Samples.string(
              random.nextBoolean() ? "XYZ" : random.nextBoolean() ? "Z" : "IX", qubits, random);
      if (Integer.bitCount(axis.zMask()) % 2 == 0) {
        builder.add(new Rotation(axis, Samples.angle(5, random)));
        added++;
      }
    }
    IntStream.range(0, qubits).forEach(q -> builder.rx(q, Samples.angle(5, random)));
    return builder.build();
  }

  /** Each operation's own small dense matrix, applied by plain index arithmetic. */
  private static StateVector oneAtATime(Circuit circuit, double[] x) {
    double[] re = new double[1 << circuit.sites()];
    double[] im = new double[re.length];
    re[0] = 1;
    for (Operation operation : circuit.expand()) {
      List<Integer> sites = operation.sites();
      Matrix small =
          operation instanceof Gate gate
              ? gate.matrix()
              : Dense.matrix(operation.relabel(sites::indexOf, angle -> angle), sites.size(), x);
      int[] offsets =
          IntStream.range(0, small.rows())
              .map(
                  k ->
                      IntStream.range(0, sites.size())
                          .map(b -> ((k >> b) & 1) << sites.get(b))
                          .sum())
              .toArray();
      double[] newRe = new double[re.length];
      double[] newIm = new double[re.length];
      for (int i = 0; i < offsets.length; i++) {
        for (int j = 0; j < offsets.length; j++) {
          Complex m = small.get(i, j);
          for (int s = 0; s < re.length && !m.equals(Complex.ZERO); s++) {
            if ((s & offsets[offsets.length - 1]) == 0) {
              newRe[s + offsets[i]] += m.re() * re[s + offsets[j]] - m.im() * im[s + offsets[j]];
              newIm[s + offsets[i]] += m.re() * im[s + offsets[j]] + m.im() * re[s + offsets[j]];
            }
          }
        }
      }
      re = newRe;
      im = newIm;
    }
    return StateVector.of(circuit.space(), re, im);
  }
}
