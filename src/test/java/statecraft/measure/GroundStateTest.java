package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import statecraft.circuit.Circuit;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.engine.Target;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.Sector;
import statecraft.optimize.Objective;
import statecraft.testing.Dense;
import statecraft.testing.Reference;
import statecraft.testing.Samples;

class GroundStateTest {
  @Property(seed = "1", tries = 40)
  void bothSolversFindTheWholeLowestLevel(
      @ForAll @IntRange(min = 1, max = 6) int qubits,
      @ForAll @IntRange(min = 1, max = 14) int terms,
      @ForAll long seed) {
    PauliSum h = Samples.hamiltonian(qubits, terms, new Random(seed));
    Matrix matrix = Dense.matrix(h);
    double[] levels = Spectrum.of(matrix).values();
    long degeneracy = Arrays.stream(levels).filter(e -> e - levels[0] < 1e-9).count();
    for (Exact.Solver solver : Exact.Solver.values()) {
      GroundState ground = Exact.groundState(h, Sector.all(), solver);
      assertEquals(levels[0], ground.energy(), 1e-11);
      assertEquals(degeneracy, ground.degeneracy(), solver.name());
      for (StateVector state : ground.basis()) {
        assertEquals(
            0,
            matrix.times(Dense.column(state)).distance(Dense.column(state).times(levels[0])),
            1e-11);
        assertEquals(
            1,
            ground.basis().stream().mapToDouble(other -> other.overlap(state).abs()).sum(),
            1e-10);
      }
    }
  }

  @Property(seed = "2", tries = 20)
  void theIsingSectorHoldsAGroundStateForAnySigns(@ForAll long seed) {
    Random random = new Random(seed);
    Ising model =
        Ising.of(Lattice.complete(5), Samples.angles(10, random), Samples.angles(5, random));
    assertEquals(
        Spectrum.of(Dense.matrix(model.toPauliSum())).value(0),
        Exact.groundState(model).energy(),
        1e-11);
  }

  @TestFactory
  Stream<DynamicTest> halfEntropies() {
    return Reference.cases(
        "prh-qaoa",
        "ising-ground",
        c -> {
          int n = c.at("/inputs/n").asInt();
          Ising model =
              Ising.of(
                  Lattice.of(n, Reference.intRows(c.at("/inputs/edges"))),
                  Reference.doubles(c.at("/inputs/targetJ")),
                  Reference.doubles(c.at("/inputs/targetH")));
          double entropy =
              Metrics.entanglementEntropy(
                  Exact.groundState(model).state(), IntStream.range(0, n / 2).toArray());
          assertEquals(
              c.at("/expected/halfEntropy").asDouble(), entropy, c.get("tolerance").asDouble());
        });
  }

  @ParameterizedTest
  @EnumSource(Exact.Solver.class)
  void aDegenerateLevelIsReportedAndServesAsATarget(Exact.Solver solver) {
    Ising classical = Ising.transverseField(Lattice.square(3, 3), 0);
    GroundState both = Exact.groundState(classical, Sector.all(), solver);
    assertEquals(2, both.degeneracy());
    assertEquals(4, both.gap(), 1e-11);
    assertRefused(both::state, "2-fold");
    assertEquals(0, Objective.infidelity(Circuit.on(9).build(), both).value(), 1e-24);

    StateVector even = Exact.groundState(classical, Sector.spinFlip(1), solver).state();
    assertEquals(1, even.overlap(Target.ghz(9).basis().get(0)).re(), 1e-13);
  }

  @Test
  void sectorsCombine() {
    PauliSum.Builder ring = PauliSum.on(4);
    Stream.of("XX", "YY", "ZZ")
        .forEach(
            letters -> Lattice.ring(4).edges().forEach(e -> ring.add(1, letters, e.a(), e.b())));
    assertEquals(
        -8,
        Exact.groundState(ring.build(), Sector.magnetization(0).and(Sector.spinFlip(1))).energy(),
        1e-12);
    assertEquals(
        -4,
        Exact.groundState(ring.build(), Sector.magnetization(0).and(Sector.spinFlip(-1))).energy(),
        1e-12);
    GroundState polarised = Exact.groundState(ring.build(), Sector.magnetization(4));
    assertEquals(
        1,
        polarised.state().overlap(Simulator.of(Circuit.on(4).build()).run().toVector()).re(),
        1e-15);
  }

  @Test
  void namesWhatIsWrong() {
    Ising model = Ising.transverseField(Lattice.square(2, 3), 1);
    assertRefused(
        () -> Exact.groundState(model, Sector.magnetization(0)), "does not conserve ΣZ = 0");
    assertRefused(() -> Exact.groundState(model, Sector.magnetization(1)), "no state");
    assertRefused(
        () -> Exact.groundState(Ising.transverseField(Lattice.square(6, 6), 1)),
        "36 qubits",
        "TiB");
  }

  @Test
  void findsTheGapWhenAllOtherLevelsAreZero() {
    for (String letter : List.of("X", "Y", "Z")) {
      PauliSum projector = PauliSum.of(1, "");
      for (int q = 1; q < 8; q++) {
        projector = projector.times(PauliSum.of(0.5, letter, q).plus(0.5));
      }
      GroundState ground =
          Exact.groundState(projector.times(-1), Sector.all(), Exact.Solver.LANCZOS);
      assertEquals(-1, ground.energy(), 1e-13);
      assertEquals(2, ground.degeneracy());
      assertEquals(1, ground.gap(), 1e-13);
    }
  }

  @Test
  void leavesALevelTooDegenerateForLanczosToTheDenseSolver() {
    PauliSum oneField = PauliSum.z(7);
    assertEquals(128, Exact.groundState(oneField).degeneracy());
    assertRefused(() -> Exact.groundState(oneField, Sector.all(), Exact.Solver.LANCZOS), "64-fold");
  }

  @Test
  void knowsASectorByWhatItIsAndNotByItsName() {
    Ising model = Ising.transverseField(Lattice.chain(3), 1);
    Sector odd = Sector.symmetric(Sector.spinFlip(1).toString(), -1, space -> index -> index ^ 7);
    GroundState ground = Exact.groundState(model, odd);
    assertEquals(Exact.spectrum(model).value(1), ground.energy(), 1e-12);
    assertTrue(ground.parent().isEmpty());
  }
}
