package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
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
import statecraft.circuit.Qaoa;
import statecraft.engine.Engine;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.engine.Target;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.FermiHubbard;
import statecraft.model.Hamiltonian;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.MatrixHamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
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
  void aZeroFieldGivesTheWholeGroundSpace() {
    for (Lattice lattice : List.of(Lattice.chain(5), Lattice.square(2, 3))) {
      int n = lattice.sites();
      GroundState ground = Exact.groundState(Ising.transverseField(lattice, 0));
      assertEquals(2, ground.degeneracy());
      assertEquals(0, Objective.infidelity(Circuit.on(n).build(), ground).value(), 1e-24);
      assertEquals(1, ground.state().overlap(Target.ghz(n).basis().get(0)).re(), 1e-13);
      assertEquals(
          2, Exact.groundState(Ising.transverseField(lattice, 1).withField(1, 0)).degeneracy());
    }
    Ising classical = Ising.transverseField(Lattice.chain(40), 0);
    Objective wide =
        Objective.infidelity(Qaoa.of(classical.lattice(), 1), Exact.groundState(classical));
    assertEquals(1 - Math.scalb(1.0, -39), wide.on(Engine.FREE_FERMION).value(0, 0), 1e-15);
  }

  @Test
  void aDiagonalHamiltonianNeedsNoSolver() {
    double[] couplings = new double[78];
    Arrays.fill(couplings, -0.1);
    GroundState cuts = Exact.groundState(Ising.of(Lattice.complete(13), couplings, new double[13]));
    assertEquals(-0.6, cuts.energy(), 1e-14);
    assertEquals(2 * 1716, cuts.degeneracy());
    assertEquals(0.4, cuts.gap(), 1e-14);
    Circuit.Builder plus = Circuit.on(13);
    IntStream.range(0, 13).forEach(plus::h);
    assertEquals(1 - 3432.0 / 8192, Objective.infidelity(plus.build(), cuts).value(), 1e-13);
    assertRefused(() -> Exact.groundState(PauliSum.of(1, "ZZZ", 0, 1, 39)), "40 qubits", "32");
  }

  @Test
  void aSectorsGapIsNamedSoBesideTheSpectralGap() {
    GroundState ground = Exact.groundState(Ising.transverseField(Lattice.ring(8), 1));
    assertEquals(2 * Math.tan(Math.PI / 32), ground.spectralGap(), 1e-13);
    assertTrue(ground.toString().endsWith("gap in the sector 1.56072, spectral gap 0.196983"));
    assertEquals(Set.of("gap"), Exact.groundState(Heisenberg.of(Lattice.ring(4))).gaps().keySet());
  }

  /** The energies of the rings are those of the Bethe ansatz, in units of σ·σ. */
  @Test
  void solvesSectorsOfRegistersThatNoVectorCouldHold() {
    assertEquals(4 * -8.904386529876, Exact.groundEnergy(Heisenberg.of(Lattice.ring(20))), 1e-10);
    int n = 60;
    Heisenberg ferromagnet = Heisenberg.xxz(Lattice.ring(n), -1, 1, 0);
    int[] shift = IntStream.range(0, n).map(p -> (p + 1) % n).toArray();
    for (int k : new int[] {0, 7, 30}) {
      Sector magnon = Sector.magnetization(n - 2).and(Sector.momentum(k, shift));
      assertEquals(
          4 - n - 4 * Math.cos(2 * Math.PI * k / n),
          Exact.groundEnergy(ferromagnet, magnon),
          1e-12);
    }
    Hamiltonian pair = FermiHubbard.of(Lattice.chain(30), 1, 0, 1, 1);
    assertEquals(-4 * Math.cos(Math.PI / 31), Exact.groundState(pair).energy(), 1e-12);
  }

  @Test
  void aMomentumIsThatOfThePlaneWave() {
    Sector sector = Sector.magnetization(3).and(Sector.momentum(1, 1, 2, 3, 4, 0));
    StateVector wave = Exact.groundState(Heisenberg.of(Lattice.ring(5)), sector).state();
    assertEquals(2 * Math.PI / 5, wave.amplitude(2).arg() - wave.amplitude(1).arg(), 1e-13);
    assertRefused(
        () -> Exact.groundState(Heisenberg.of(Lattice.chain(5)), sector), "does not conserve");
  }

  @Property(seed = "3", tries = 15)
  void freeFermionsListTheLowestLevels(@ForAll boolean ring, @ForAll long seed) {
    Random random = new Random(seed);
    Lattice lattice = ring ? Lattice.ring(5) : Lattice.chain(5);
    Ising model =
        Ising.of(lattice, Samples.angles(ring ? 5 : 4, random), Samples.angles(5, random));
    int count = 1 + random.nextInt(32);
    LowestLevels levels = Exact.lowestLevels(model, count);
    double[] all = Spectrum.of(Dense.matrix(model.toPauliSum())).values();
    assertArrayEquals(Arrays.copyOf(all, count), levels.energies(), 1e-12);
    assertEquals(all[count - 1], levels.state(count - 1).expectation(model), 1e-12);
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
        "of memory");
    assertRefused(() -> Exact.lowestLevels(model, 65), "only 64 states");
    assertRefused(() -> Exact.lowestLevels(model, 33, Sector.spinFlip(1)), "only 32 states");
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
    Hamiltonian flat = new MatrixHamiltonian(new Qubits(7), Matrix.real(128, 128, (i, j) -> 1));
    assertEquals(127, Exact.groundState(flat).degeneracy());
    assertRefused(() -> Exact.groundState(flat, Sector.all(), Exact.Solver.LANCZOS), "64-fold");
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
