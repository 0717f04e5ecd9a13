package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Evolution;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.Spectrum;
import statecraft.model.Hamiltonian;
import statecraft.model.Levels;
import statecraft.model.MatrixHamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;

class LevelsEngineTest {
  @Property(tries = 24, seed = "7")
  void matchesDenseMatrices(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 4) int levels,
      @ForAll @IntRange(min = 1, max = 3) int rank) {
    RandomStream random = RandomStream.of(seed);
    Space space = space(3, levels);
    Circuit.Builder builder = Circuit.on(space);
    Angle a = builder.parameter("a");
    Angle b = builder.parameter("b");
    Matrix factor = random(levels * levels, rank, random);
    factor = factor.times(1 / factor.norm());
    builder.add(Preparation.of("ρ", space(2, levels), factor, 2, 0));
    Hamiltonian pair = hermitian(space(2, levels), random);
    Hamiltonian single = hermitian(space(1, levels), random);
    for (Angle time : List.of(a, a.times(b), b.times(-40).plus(1))) {
      builder.add(Evolution.of("pair", pair, time.times(0.1), 1, 0));
      builder.add(Evolution.of("single", single, b, 2));
      builder.add(Evolution.of("pair", pair, a, 2, 1));
      if (levels == 2) {
        builder.rotate("YXZ", time.times(0.1), 0, 2, 1).cnot(2, 0).rz(1, a).t(0).ry(2, b);
      }
    }
    Circuit circuit = builder.build();
    double[] x = {random.normal(0, 1), random.normal(0, 1)};

    Matrix columns = factor;
    Matrix expected =
        Matrix.of(
            space.dimension(),
            rank,
            (i, c) ->
                digit(i, 1, levels) == 0
                    ? columns.get(digit(i, 2, levels) + levels * digit(i, 0, levels), c)
                    : Complex.ZERO);
    for (Operation operation : circuit.operations().subList(1, circuit.operations().size())) {
      expected = matrix(operation, levels, x).times(expected);
    }
    State state = Engine.LEVELS.simulator(circuit).run(x);
    Matrix rho = expected.times(expected.adjoint());
    assertEquals(0, rho.distance(state.toDensityMatrix().matrix()), 1e-11);
    if (rank == 1) {
      assertEquals(0, expected.distance(Dense.column(state.toVector())), 1e-11);
    }

    Hamiltonian observable = hermitian(space, random);
    Evaluator energy = Engine.LEVELS.evaluator(circuit, new Cost.Energy(observable));
    assertEquals(rho.times(observable.toMatrix()).trace().re(), energy.value(x), 1e-10);
    Gradients.assertMatchesFiniteDifferences(energy, x, 1e-5);
    Cost missed = new Cost.Infidelity(StateVector.basisState(space, 1));
    Evaluator infidelity = Engine.LEVELS.evaluator(circuit, missed);
    assertEquals(1 - rho.re(1, 1), infidelity.value(x), 1e-11);
    Gradients.assertMatchesFiniteDifferences(infidelity, x, 1e-6);
  }

  /** Pairs that commute with each other evolve one by one, which checks the series on them all. */
  @Test
  void evolvesHamiltoniansTooLargeToDiagonalise() {
    Circuit.Builder whole = Circuit.on(12);
    Angle time = whole.parameter("t");
    PauliSum sum = PauliSum.of(0.7, "X", 11).plus(3);
    whole.h(0).cnot(0, 3).ry(5, 0.4).ry(10, 1.1);
    Circuit.Builder parts = whole.build().toBuilder().add(Evolution.of("H", sum, time));
    for (int q = 1; q < 11; q += 2) {
      PauliSum pair =
          PauliSum.on(1).add(1, "XY", q, q + 1).add(0.1 * q, "Z", q).add(-0.4, "X", q + 1).build();
      parts.add(Evolution.of("H", pair, time));
      sum = sum.plus(pair);
    }
    Circuit circuit = whole.add(Evolution.of("H", sum, time)).build();
    Simulator series = Simulator.of(circuit);
    Simulator exact = Simulator.of(parts.build());
    for (double t : new double[] {0, 1e-9, -0.8, 40}) {
      Matrix expected = Dense.column(exact.run(t).toVector());
      assertEquals(0, expected.distance(Dense.column(series.run(t).toVector())), 1e-11, "t = " + t);
    }
    Cost cost = new Cost.Energy(PauliSum.z(3).plus(PauliSum.y(11)));
    Gradients.assertMatchesFiniteDifferences(
        Engine.LEVELS.evaluator(circuit, cost), new double[] {0.6}, 1e-8);
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> series.run(1e5));
  }

  @Test
  void keepsPhasesAccurateAtAnyTime() {
    Circuit.Builder builder = Circuit.on(new Levels(1, 2));
    Hamiltonian h = new MatrixHamiltonian(new Levels(1, 2), Matrix.diagonal(1, 0));
    Simulator simulator =
        Simulator.of(builder.add(Evolution.of("H", h, builder.parameter("t"))).build());
    for (double t = 1e-3; Math.abs(t) < 1e12; t *= -1.37) {
      assertEquals(
          0, simulator.run(t).toVector().amplitude(0).minus(Complex.phase(-t)).abs(), 2e-15);
    }
  }

  @Test
  void leavesPlainQubitCircuitsToTheStateVector() {
    Angle t = Angle.of(1);
    PauliSum commuting = PauliSum.of(1, "XX", 0, 1).plus(PauliSum.of(1, "ZZ", 0, 1));
    assertEquals(
        Engine.STATE_VECTOR,
        Engine.cheapestFor(Circuit.on(2).add(Evolution.of("H", commuting, t)).build()));
    assertEquals(
        Engine.LEVELS,
        Engine.cheapestFor(
            Circuit.on(2).add(Evolution.of("H", commuting.plus(PauliSum.z(0)), t)).build()));
  }

  @Test
  void refusesLatePreparationsAndHugeChains() {
    Levels site = new Levels(1, 3);
    Preparation start = Preparation.of("1", site, Matrix.real(3, 1, (i, j) -> i % 2), 0);
    assertRefused(
        () -> Circuit.on(site).add(start).add(start).build(), "comes after another operation");
    assertTrue(message(Circuit.on(new Levels(40, 3)).add(start).build()).contains("memory"));
  }

  private static String message(Circuit circuit) {
    return assertThrows(IllegalArgumentException.class, () -> Simulator.of(circuit)).getMessage();
  }

  private static Matrix matrix(Operation operation, int levels, double[] x) {
    if (!(operation instanceof Evolution evolution)) {
      return Dense.matrix(operation, 3, x);
    }
    Matrix small =
        Spectrum.of(evolution.hamiltonian().toMatrix())
            .map(e -> Complex.phase(-e * evolution.time().value(x)));
    int n = levels * levels * levels;
    List<Integer> rest =
        List.of(0, 1, 2).stream().filter(l -> !operation.sites().contains(l)).toList();
    return Matrix.of(
        n,
        n,
        (i, j) ->
            index(i, rest, levels) == index(j, rest, levels)
                ? small.get(
                    index(i, operation.sites(), levels), index(j, operation.sites(), levels))
                : Complex.ZERO);
  }

  private static int index(int i, List<Integer> sites, int levels) {
    int index = 0;
    for (int k = sites.size() - 1; k >= 0; k--) {
      index = index * levels + digit(i, sites.get(k), levels);
    }
    return index;
  }

  private static int digit(int i, int site, int levels) {
    return i / (int) Math.pow(levels, site) % levels;
  }

  private static Space space(int sites, int levels) {
    return levels == 2 ? new Qubits(sites) : new Levels(sites, levels);
  }

  private static Matrix random(int rows, int columns, RandomStream random) {
    return Matrix.of(
        rows, columns, (i, j) -> new Complex(random.normal(0, 1), random.normal(0, 1)));
  }

  private static Hamiltonian hermitian(Space space, RandomStream random) {
    Matrix a = random(space.dimension(), space.dimension(), random).times(0.3);
    return new MatrixHamiltonian(space, a.plus(a.adjoint()));
  }
}
