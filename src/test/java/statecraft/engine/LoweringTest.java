package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Angle;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.HeisenbergAnsatz;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.Qaoa;
import statecraft.circuit.Rotation;
import statecraft.circuit.RyLayers;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;
import statecraft.testing.Samples;
import statecraft.testing.Spellings;

/** How a circuit is spelled decides neither its engine nor its value. */
class LoweringTest {
  private record Case(Circuit circuit, Cost cost, Engine engine) {}

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void respelledCircuitsKeepTheirEngineValueAndGradient(@ForAll long seed) {
    Random random = new Random(seed);
    Case plain = sample(random);
    Circuit respelled = Spellings.respell(plain.circuit, random);
    assertEquals(plain.engine, Engine.cheapestFor(plain.circuit, plain.cost));
    assertEquals(plain.engine, Engine.cheapestFor(respelled, plain.cost));
    double[] x = Samples.angles(respelled.parameterCount(), random);
    double[][] gradients = new double[2][x.length];
    assertEquals(
        plain.engine.evaluator(plain.circuit, plain.cost).valueAndGradient(x, gradients[0]),
        plain.engine.evaluator(respelled, plain.cost).valueAndGradient(x, gradients[1]),
        1e-10);
    assertArrayEquals(gradients[0], gradients[1], 1e-10);
    if (plain.engine != Engine.DENSITY_MATRIX && respelled.sites() <= 6) {
      StateVector state = Simulator.of(respelled).run(x).toVector();
      assertEquals(0, Dense.state(plain.circuit, x).distance(Dense.column(state)), 1e-11);
    }
  }

  /** Gates around a rotation may equal the copy beside them, and so cancel against it. */
  @Property(seed = "5", tries = 20, shrinking = ShrinkingMode.OFF)
  void aCopyIsFoundWhereverItsGatesHaveGone(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit.Builder builder = Circuit.on(6);
    IntStream.range(0, 5).forEach(k -> builder.parameter("θ"));
    builder
        .h(4)
        .s(4)
        .cnot(4, 3)
        .ry(3, Samples.angle(5, random))
        .cz(3, 5)
        .ry(4, Samples.angle(5, random));
    builder.cnot(5, 2).rotate("XY", Samples.angle(5, random), 2, 5).cnot(3, 0).cnot(4, 1);
    for (int k = 0; k < 6; k++) {
      int q = random.nextInt(3);
      builder.ry(q, Samples.angle(5, random)).cnot(q, (q + 1) % 3);
      builder.add(List.of(Gate.Standard.H, Gate.Standard.S, Gate.Standard.Y).get(k % 3).on(q));
    }
    Circuit plain = builder.build();
    double[] x = Samples.angles(5, random);
    StateVector state =
        Engine.MIXTURE.simulator(Spellings.respell(plain, random)).run(x).toVector();
    assertEquals(0, Dense.state(plain, x).distance(Dense.column(state)), 1e-11);
  }

  private static Case sample(Random random) {
    int n = 3 + random.nextInt(4);
    return switch (random.nextInt(5)) {
      case 0 -> {
        Ising model =
            Ising.transverseField(
                random.nextBoolean() ? Lattice.ring(n) : Lattice.chain(8 * n), 0.7);
        Circuit qaoa = Qaoa.of(model, 2);
        yield new Case(
            random.nextBoolean() ? qaoa : qaoa.bind(Samples.angles(4, random)),
            new Cost.Energy(model),
            Engine.FREE_FERMION);
      }
      case 1 ->
          new Case(
              new GibbsAnsatz(RyLayers.chain(3, 1), ParityLayers.ring(3, 2)).circuit(),
              new FreeEnergy(Samples.hamiltonian(3, 6, random), 0.8),
              Engine.MIXTURE);
      case 2 -> {
        Heisenberg model = Heisenberg.of(Lattice.ring(6 + 2 * random.nextInt(2)));
        yield new Case(HeisenbergAnsatz.of(model, 2), new Cost.Energy(model), Engine.SECTOR);
      }
      case 3 ->
          new Case(
              Samples.circuit(n, 12, random).toBuilder()
                  .add(Channel.amplitudeDamping(0.3, 1))
                  .append(Samples.circuit(n, 12, random))
                  .build(),
              new Cost.Energy(Samples.hamiltonian(n, 6, random)),
              Engine.DENSITY_MATRIX);
      default ->
          new Case(
              Samples.circuit(n, 30, random),
              new Cost.Energy(Samples.hamiltonian(n, 6, random)),
              Engine.STATE_VECTOR);
    };
  }

  @Test
  void aLongChainRunsHoweverItStarts() {
    Ising model = Ising.transverseField(Lattice.chain(40), 1);
    Circuit plain = Qaoa.of(model, 2);
    List<Operation> operations = new ArrayList<>(plain.operations());
    for (int q = 0; q < 40; q++) {
      operations.set(q, new Rotation(PauliString.of("Y", q), Angle.of(Math.PI / 2)));
    }
    double[] x = {0.1, 0.2, 0.3, 0.4};
    assertEquals(
        Simulator.of(plain).run(x).expectation(model),
        Simulator.of(new Circuit(plain.space(), plain.parameters(), operations))
            .run(x)
            .expectation(model),
        1e-12);
  }

  /** Hopping, pairing and fields along Z, from a basis state, with next neighbours and a quench. */
  @Property(seed = "2", tries = 20, shrinking = ShrinkingMode.OFF)
  void matchgatesRunAsFreeFermionsFromAnyAxis(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 4 + random.nextInt(3);
    Circuit.Builder builder = Circuit.on(n);
    IntStream.range(0, 5).forEach(k -> builder.parameter("θ"));
    IntStream.range(0, n).filter(q -> random.nextBoolean()).forEach(builder::x);
    PauliSum.Builder sum = PauliSum.on(n).add(random.nextGaussian(), "XZY", 0, 1, 2);
    for (int q = 0; q < n; q++) {
      String bond = List.of("XX", "XY", "YX", "YY").get(random.nextInt(4));
      builder
          .rotate(bond, Samples.angle(5, random), q, (q + 1) % n)
          .rz(q, Samples.angle(5, random))
          .s(q);
      sum.add(random.nextGaussian(), bond, q, (q + 1) % n).add(random.nextInt(2), "Z", q);
    }
    PauliSum pair =
        PauliSum.on(2)
            .add(0.7, "XY", 0, 1)
            .add(-1.3, "YY", 0, 1)
            .add(random.nextGaussian(), "Z", 1)
            .build();
    builder.gate("U", Spectrum.of(Dense.matrix(pair)).map(Complex::phase), 2, 1);
    PauliSum h = sum.build();
    double[] x = Samples.angles(5, random);
    Matrix psi = Dense.state(builder.build(), x);
    psi = Spectrum.of(Dense.matrix(h)).map(e -> Complex.phase(-e * x[0])).times(psi);
    Circuit circuit = builder.evolve(h, Angle.parameter(0)).build();
    PauliSum any = Samples.hamiltonian(n, 20, random);
    assertEquals(
        Dense.expectation(Dense.matrix(any), psi),
        Engine.FREE_FERMION.simulator(circuit).run(x).expectation(any),
        1e-11);
    Gradients.assertMatchesFiniteDifferences(
        Engine.FREE_FERMION.evaluator(circuit, new Cost.Energy(PauliSum.z(1))), x, 1e-7);
  }

  /**
   * In any units, with a large constant, as a block and as a series, and with a halved register.
   */
  @Property(seed = "3", tries = 24, shrinking = ShrinkingMode.OFF)
  void evolutionsOnAStateVectorMatchDenseMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 6;
    boolean halved = random.nextBoolean();
    int width = 2 + random.nextInt(5);
    PauliSum h =
        (halved
                ? Ising.transverseField(Lattice.chain(width), 0.6).toPauliSum()
                : Samples.hamiltonian(width, 12, random))
            .relabel(q -> n - 1 - q)
            .withQubits(n);
    double unit = Math.pow(10, random.nextInt(37) - 24);
    Circuit.Builder builder =
        (halved ? Qaoa.of(Lattice.complete(n), 1) : Samples.circuit(n, 12, random)).toBuilder();
    double[] x = Samples.angles(builder.build().parameterCount(), random);
    Matrix psi =
        Spectrum.of(Dense.matrix(h))
            .map(e -> Complex.phase(-e * x[0]))
            .times(Dense.state(builder.build(), x));
    Circuit circuit =
        builder.evolve(h.plus(1e9).times(unit), Angle.parameter(0).times(1 / unit)).build();
    PauliSum observable = Samples.hamiltonian(n, 10, random);
    Evaluator energy = Engine.STATE_VECTOR.evaluator(circuit, new Cost.Energy(observable));
    assertEquals(Dense.expectation(Dense.matrix(observable), psi), energy.value(x), 1e-11);
    Gradients.assertMatchesFiniteDifferences(energy, x, 1e-6);
  }

  @Property(seed = "4", tries = 20, shrinking = ShrinkingMode.OFF)
  void finalMeasurementsMatchTheDensityMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit.Builder builder = Samples.circuit(4, 20, random).toBuilder();
    IntStream.of(Samples.qubits(1 + random.nextInt(4), 4, random))
        .forEach(q -> builder.add(Measurement.of(q)));
    Circuit circuit = builder.build();
    double[] x = Samples.angles(5, random);
    assertEquals(
        0,
        Engine.DENSITY_MATRIX
            .simulator(circuit)
            .run(x)
            .toDensityMatrix()
            .matrix()
            .distance(Engine.STATE_VECTOR.simulator(circuit).run(x).toDensityMatrix().matrix()),
        1e-12);
    for (Cost cost :
        List.of(
            new Cost.Energy(Samples.hamiltonian(4, 12, random)),
            new FreeEnergy(Samples.hamiltonian(2, 6, random), 0.7),
            new Cost.Infidelity(Samples.state(circuit.space(), random)))) {
      double[][] gradients = new double[2][5];
      assertEquals(
          Engine.DENSITY_MATRIX.evaluator(circuit, cost).valueAndGradient(x, gradients[0]),
          Engine.STATE_VECTOR.evaluator(circuit, cost).valueAndGradient(x, gradients[1]),
          1e-12);
      assertArrayEquals(gradients[0], gradients[1], 1e-10);
    }
  }

  @Test
  void sixteenQubitsCanBeMeasuredAtTheEnd() {
    Circuit.Builder builder = Circuit.on(16).h(0).h(15);
    IntStream.range(1, 15).forEach(q -> builder.cnot(q - 1, q));
    IntStream.range(0, 15).forEach(q -> builder.add(Measurement.of(q)));
    State state = Simulator.of(builder.build()).run();
    assertEquals(0.25, state.probabilities()[65535], 1e-15);
    assertEquals(1, state.expectation(PauliSum.x(15)), 1e-14);
    assertEquals(
        0, state.expectation(PauliSum.of(1, "X".repeat(15), IntStream.range(0, 15).toArray())));
    assertThrows(IllegalArgumentException.class, state::toVector);
  }

  @Test
  void aConstantInACollapseOperatorMovesIntoTheHamiltonian() {
    PauliSum h = PauliSum.of(0.4, "XZ", 0, 1);
    PauliSum projector = PauliSum.z(0).times(-0.5).plus(0.5);
    Circuit.Builder dephased = Circuit.on(2);
    dephased.add(Lindblad.of(h, List.of(projector), dephased.parameter("t")));
    assertEquals(
        Map.of(PauliString.of("Z", 0), Complex.of(-0.5)),
        ((Lindblad) Plan.of(dephased.build()).operations().get(0)).collapse().get(0).terms());

    // With a parameter for its duration, this one is integrated as it is written.
    PauliSum shifted = Lindblad.lowering(0).plus(0.7);
    Circuit start = Circuit.on(1).ry(0, 1.1).rz(0, 0.4).build();
    Circuit fixed =
        start.toBuilder().add(Lindblad.of(PauliSum.z(0), List.of(shifted), Angle.of(0.9))).build();
    Circuit free =
        start.toBuilder()
            .append(
                new Circuit(
                    start.space(),
                    dephased.build().parameters(),
                    List.of(Lindblad.of(PauliSum.z(0), List.of(shifted), Angle.parameter(0)))))
            .build();
    assertEquals(
        0,
        Simulator.of(fixed)
            .run()
            .toDensityMatrix()
            .matrix()
            .distance(Simulator.of(free).run(0.9).toDensityMatrix().matrix()),
        1e-12);
  }

  @Test
  void aLargeConstantLeavesTheGradientAlone() {
    Random random = new Random(5);
    Circuit circuit = Samples.circuit(5, 30, random);
    PauliSum h = Samples.hamiltonian(5, 8, random);
    double[] x = Samples.angles(5, random);
    double[][] gradients = new double[2][5];
    Engine.STATE_VECTOR.evaluator(circuit, new Cost.Energy(h)).valueAndGradient(x, gradients[0]);
    Engine.STATE_VECTOR
        .evaluator(circuit, new Cost.Energy(h.plus(1e9)))
        .valueAndGradient(x, gradients[1]);
    assertArrayEquals(gradients[0], gradients[1], 1e-13);
  }
}
