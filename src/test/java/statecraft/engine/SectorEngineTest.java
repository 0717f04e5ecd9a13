package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.Heisenberg;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;
import statecraft.testing.Samples;

class SectorEngineTest {
  @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
  void conservingCircuitsMatchTheStateVector(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 6 + random.nextInt(3);
    Circuit circuit = conserving(n, random);
    assertTrue(Plan.of(circuit).conservation().isPresent());
    double[] x = Samples.angles(5, random);
    StateVector expected = Engine.STATE_VECTOR.simulator(circuit).run(x).toVector();
    StateVector state = Engine.SECTOR.simulator(circuit).run(x).toVector();
    assertArrayEquals(expected.re(), state.re(), 1e-12);
    assertArrayEquals(expected.im(), state.im(), 1e-12);
    for (Cost cost :
        List.of(
            new Cost.Energy(Samples.hamiltonian(n, 60, random)),
            new Cost.Infidelity(Samples.state(circuit.space(), random)))) {
      double[][] gradients = new double[2][5];
      assertEquals(
          Engine.STATE_VECTOR.evaluator(circuit, cost).valueAndGradient(x, gradients[0]),
          Engine.SECTOR.evaluator(circuit, cost).valueAndGradient(x, gradients[1]),
          1e-11);
      assertArrayEquals(gradients[0], gradients[1], 1e-10);
    }
  }

  /** A singlet and some ones, then hops, excitations, phases, gates and evolutions. */
  private static Circuit conserving(int n, Random random) {
    Circuit.Builder circuit = Circuit.on(n);
    IntStream.range(0, 5).forEach(k -> circuit.parameter("θ"));
    circuit.x(0).x(1).h(0).cnot(0, 1).x(3).x(n - 1);
    for (int k = 0; k < 16; k++) {
      int[] q = Samples.qubits(n, n, random);
      Angle theta = Samples.angle(5, random);
      switch (random.nextInt(7)) {
        case 0 ->
            circuit
                .rotate("XX", theta, q[0], q[1])
                .rotate("ZZ", 0.4, q[0], q[1])
                .rotate("YY", theta, q[0], q[1]);
        case 1 -> circuit.excite(new int[] {q[0]}, new int[] {q[1]}, theta);
        case 2 -> circuit.excite(new int[] {q[0], q[1]}, new int[] {q[2], q[3]}, theta);
        case 3 -> circuit.add(new Rotation(Samples.string("Z", n, random), theta)).cz(q[0], q[1]);
        case 4 -> circuit.swap(q[0], q[1]).t(q[0]);
        default -> {
          PauliSum.Builder h = PauliSum.on(n).add(0.3, "");
          for (int bond = random.nextInt(n - 1); bond >= 0; bond--) {
            double hop = random.nextGaussian();
            double twist = random.nextInt(2);
            int[] ends = {q[bond], q[bond + 1]};
            h.add(hop, "XX", ends)
                .add(hop, "YY", ends)
                .add(twist, "XY", ends)
                .add(-twist, "YX", ends);
            h.add(0.5, "ZZ", ends).add(random.nextGaussian(), "Z", q[bond]);
          }
          circuit.evolve(h.build(), theta);
        }
      }
    }
    return circuit.build();
  }

  @Test
  void aNeelQuenchMatchesTheDenseExponentialInAnyUnits() {
    PauliSum h = Heisenberg.of(Lattice.chain(6)).toPauliSum().plus(PauliSum.z(1).times(0.4));
    Matrix expected =
        Spectrum.of(Dense.matrix(h))
            .map(e -> Complex.phase(-2 * e))
            .times(Matrix.real(64, 1, (i, j) -> i == 21 ? 1 : 0));
    for (double unit : new double[] {1e-24, 1, 1e12}) {
      Circuit quench =
          Circuit.on(6).x(0).x(2).x(4).evolve(h.times(unit), Angle.of(2 / unit)).build();
      assertEquals(
          0,
          expected.distance(Dense.column(Engine.SECTOR.simulator(quench).run().toVector())),
          1e-12);
      Circuit leaking =
          quench.toBuilder()
              .evolve(h.plus(PauliSum.x(0).times(1e-9)).times(unit), Angle.of(1 / unit))
              .build();
      assertTrue(Plan.of(leaking).conservation().isEmpty());
    }
  }

  @Test
  void eachSpinKeepsItsOwnNumber() {
    Circuit.Builder circuit = Circuit.on(8).x(0).x(1).x(4);
    circuit.excite(new int[] {0, 4}, new int[] {2, 7}, circuit.parameter("θ"));
    circuit.excite(new int[] {1, 4}, new int[] {3, 5}, circuit.parameter("θ"));
    circuit.excite(new int[] {5}, new int[] {6}, circuit.parameter("θ"));
    assertEquals(Engine.SECTOR, Engine.cheapestFor(circuit.build()));
    assertEquals(6 * 4, Plan.of(circuit.build()).conservation().orElseThrow().size());
  }

  /** One particle on a star of 50 leaves returns with the amplitude cos(2t√50). */
  @Test
  void aSmallSectorRunsOnAnyRegister() {
    PauliSum.Builder star = PauliSum.on(51);
    IntStream.range(0, 50).forEach(q -> star.add(1, "XX", q, 50).add(1, "YY", q, 50));
    State state =
        Simulator.of(Circuit.on(51).x(50).evolve(star.build(), Angle.of(0.3)).build()).run();
    assertEquals(
        1 - 2 * Math.pow(Math.cos(0.6 * Math.sqrt(50)), 2),
        state.expectation(PauliSum.z(50)),
        1e-12);
    PauliSum current = PauliSum.on(51).add(1, "XY", 0, 50).add(-1, "YX", 0, 50).build();
    assertEquals(
        2 * Math.sin(1.2 * Math.sqrt(50)) / Math.sqrt(50), state.expectation(current), 1e-12);
    assertRefused(state::toVector, "51 qubits", "memory");
  }

  @Test
  void aLargePreparationIsLoadedByEveryEngine() {
    Random random = new Random(2);
    Matrix column =
        Matrix.of(
            128,
            1,
            (i, j) ->
                Integer.bitCount(i) == 2
                    ? new Complex(random.nextGaussian(), random.nextGaussian())
                    : Complex.ZERO);
    Circuit.Builder builder = Circuit.on(8).x(2);
    builder.add(
        Preparation.of(
            "pairs", new Qubits(7), column.times(1 / column.norm()), 7, 0, 1, 3, 4, 6, 5));
    Circuit circuit = builder.givens(2, 7, builder.parameter("θ")).build();
    StateVector expected = Engine.LEVELS.simulator(circuit).run(0.7).toVector();
    for (Engine engine : List.of(Engine.SECTOR, Engine.STATE_VECTOR)) {
      assertEquals(
          0,
          Dense.column(expected)
              .distance(Dense.column(engine.simulator(circuit).run(0.7).toVector())),
          1e-13);
      Gradients.assertMatchesFiniteDifferences(
          engine.evaluator(circuit, new Cost.Energy(PauliSum.z(2))), new double[] {0.7}, 1e-8);
    }
  }
}
