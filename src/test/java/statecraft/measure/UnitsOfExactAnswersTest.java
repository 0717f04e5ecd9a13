package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.BoseHubbard;
import statecraft.model.BosonSum;
import statecraft.model.Hamiltonian;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.MatrixHamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.Sector;
import statecraft.testing.Dense;
import statecraft.testing.Samples;
import statecraft.testing.SymmetricSamples;

/** aH + b, and H with a large penalty, against the plain dense matrix of H. */
class UnitsOfExactAnswersTest {
  private record Units(double a, double b) {
    static Units draw(Random random) {
      double a = Math.pow(10, -24 + 36 * random.nextDouble());
      return new Units(a, a * List.of(0.0, 37.0, -1e5, 1e9, -1e9).get(random.nextInt(5)));
    }

    /** What rounding aE + b leaves of E. */
    double error() {
      return 1e-11 + 1e-14 * Math.abs(b / a);
    }
  }

  @Property(seed = "1", tries = 40)
  void qubits(@ForAll long seed) {
    Random random = new Random(seed);
    Units units = Units.draw(random);
    int kind = random.nextInt(SymmetricSamples.KINDS + 2);
    PauliSum h =
        kind < SymmetricSamples.KINDS
            ? SymmetricSamples.model(kind, 5 + random.nextInt(2), random)
            : Samples.hamiltonian(6, 1 + random.nextInt(12), random);
    assertSameAnswers(Dense.matrix(h), h.times(units.a).plus(units.b), units);
  }

  @Property(seed = "2", tries = 20)
  void freeFermions(@ForAll long seed) {
    Random random = new Random(seed);
    Units units = Units.draw(random);
    Lattice lattice = random.nextBoolean() ? Lattice.ring(5) : Lattice.chain(5);
    double[] couplings = random.ints(lattice.edges().size(), -1, 2).asDoubleStream().toArray();
    PauliSum h =
        Ising.of(lattice, couplings, random.ints(5, -1, 2).asDoubleStream().toArray()).toPauliSum();
    assertSameAnswers(Dense.matrix(h), h.times(units.a).plus(units.b), units);
  }

  @Property(seed = "3", tries = 12)
  void bosons(@ForAll long seed) {
    Random random = new Random(seed);
    Units units = Units.draw(random);
    Levels space = new Levels(3, 4);
    BosonSum h =
        BoseHubbard.of(Lattice.ring(3), space, random.nextInt(3) - 1, 1 + random.nextInt(3))
            .withChemicalPotential(random.nextInt(3))
            .toBosonSum();
    assertSameAnswers(h.toMatrix(space), h.times(units.a).plus(units.b).on(space), units);
  }

  @Property(seed = "4", tries = 12)
  void matrices(@ForAll long seed) {
    Random random = new Random(seed);
    Units units = Units.draw(random);
    Matrix u = Samples.unitary(16, random);
    Matrix h =
        u.times(Matrix.diagonal(random.ints(16, -2, 3).asDoubleStream().toArray()))
            .times(u.adjoint());
    Matrix moved = h.times(units.a).plus(Matrix.identity(16).times(units.b));
    assertSameAnswers(h, new MatrixHamiltonian(new Qubits(4), moved), units);
  }

  /**
   * Registers large enough to be cut by their lattice, and for whole fillings to be passed over.
   */
  @Property(seed = "5", tries = 12)
  void largerLattices(@ForAll long seed) {
    Random random = new Random(seed);
    Units units = Units.draw(random);
    int kind = random.nextInt(SymmetricSamples.KINDS);
    PauliSum h = SymmetricSamples.model(kind, kind < 4 || kind == 5 ? 11 : 9, random);
    Sector unread = Sector.where("any state", space -> index -> true);
    double[] levels = Exact.lowestLevels(h, 6, unread).energies();
    Hamiltonian moved = h.times(units.a).plus(units.b);
    double[] found = Exact.lowestLevels(moved, 6).energies();
    assertArrayEquals(
        levels, Arrays.stream(found).map(e -> (e - units.b) / units.a).toArray(), units.error());
    assertEquals(levels[0], (Exact.groundEnergy(moved) - units.b) / units.a, units.error());
    long degeneracy = Arrays.stream(levels).filter(e -> e - levels[0] < 1e-9).count();
    assertEquals(degeneracy, Math.min(6, Exact.groundState(moved).degeneracy()));
  }

  private static void assertSameAnswers(Matrix plain, Hamiltonian moved, Units units) {
    Spectrum spectrum = Spectrum.of(plain);
    double[] levels = spectrum.values();
    int degeneracy = (int) Arrays.stream(levels).filter(e -> e - levels[0] < 1e-9).count();
    Matrix space = Matrix.of(levels.length, degeneracy, spectrum.vectors()::get);
    double gap =
        degeneracy < levels.length ? levels[degeneracy] - levels[0] : Double.POSITIVE_INFINITY;
    for (Exact.Solver solver : Exact.Solver.values()) {
      GroundState ground = Exact.groundState(moved, Sector.all(), solver);
      assertEquals(levels[0], (ground.energy() - units.b) / units.a, units.error());
      assertEquals(degeneracy, ground.degeneracy(), solver.name());
      assertEquals(gap, ground.gap() / units.a, units.error());
      for (StateVector state : ground.basis()) {
        assertEquals(1, space.adjoint().times(Dense.column(state)).norm(), 1e-10);
      }
    }
    assertEquals(levels[0], (Exact.groundEnergy(moved) - units.b) / units.a, units.error());
    LowestLevels lowest = Exact.lowestLevels(moved, 7);
    for (int k = 0; k < 7; k++) {
      assertEquals(levels[k], (lowest.energy(k) - units.b) / units.a, units.error());
      Matrix state = Dense.column(lowest.state(k));
      assertEquals(0, plain.times(state).distance(state.times(levels[k])), units.error());
    }
    Thermal thermal = Thermal.of(moved, 1 / units.a);
    Matrix gibbs = spectrum.map(e -> Complex.of(Math.exp(levels[0] - e)));
    Matrix expected = gibbs.times(1 / gibbs.trace().re());
    assertEquals(0, thermal.toDensityMatrix().matrix().distance(expected), units.error());
    assertEquals(Math.log(degeneracy), thermal.at(Double.POSITIVE_INFINITY).entropy(), 1e-12);
  }

  @ParameterizedTest
  @EnumSource(Exact.Solver.class)
  void aPenaltyThatHCommutesWithSelectsItsSector(Exact.Solver solver) {
    for (double weight : new double[] {1e6, 1e9}) {
      for (int n : new int[] {7, 8}) {
        PauliSum ring = Heisenberg.of(Lattice.ring(n)).toPauliSum();
        GroundState plain = Exact.groundState(ring, Sector.magnetization(n % 2), solver);
        for (String axis : List.of("Z", "X")) {
          PauliSum excess = total(axis, n).plus(-(n % 2));
          PauliSum h = ring.plus(excess.times(excess).times(weight));
          GroundState ground = Exact.groundState(h, Sector.all(), solver);
          assertEquals(plain.energy(), ground.energy(), 1e-13 * weight);
          assertEquals(plain.energy(), Exact.groundEnergy(h), 1e-13 * weight);
          assertEquals(plain.degeneracy(), ground.degeneracy());
          assertEquals(plain.gap(), ground.gap(), 1e-13 * weight);
          assertEquals(plain.energy(), ground.basis().get(0).expectation(ring), 1e-7);
        }
      }
    }
  }

  /** A blockade of 1e9 leaves the states with no two neighbours in |1⟩, to within 1e-9 or so. */
  @Test
  void aPenaltyThatHDoesNotCommuteWithProjectsIt() {
    int n = 10;
    Random random = new Random(1);
    PauliSum drive = total("X", n).plus(total("Z", n).times(0.25));
    PauliSum h = drive;
    for (int q = 0; q + 1 < n; q++) {
      double weight = 1e9 + 1000 * random.nextInt(1_000_000);
      h = h.plus(PauliSum.z(q).plus(-1).times(PauliSum.z(q + 1).plus(-1)).times(weight / 4));
    }
    int[] allowed = IntStream.range(0, 1 << n).filter(s -> (s & (s >> 1)) == 0).toArray();
    Spectrum projected =
        Spectrum.of(
            Matrix.real(
                allowed.length,
                allowed.length,
                (i, j) ->
                    i == j
                        ? 0.25 * (n - 2 * Integer.bitCount(allowed[i]))
                        : Integer.bitCount(allowed[i] ^ allowed[j]) == 1 ? 1 : 0));
    assertArrayEquals(
        Arrays.copyOf(projected.values(), 4), Exact.lowestLevels(h, 4).energies(), 1e-8);
    assertEquals(projected.value(0), Exact.groundState(h).state().expectation(drive), 1e-7);
  }

  @Test
  void aPenaltyOnTheNumberOfBosonsSelectsIt() {
    Levels space = new Levels(4, 4);
    BosonSum ring = BoseHubbard.of(Lattice.ring(4), space, -1, 2).toBosonSum();
    BosonSum excess =
        BosonSum.sum(IntStream.range(0, 4).mapToObj(BosonSum::number).toList()).plus(-3);
    GroundState plain = Exact.groundState(ring.on(space), Sector.bosons(3));
    GroundState ground = Exact.groundState(ring.plus(excess.times(excess).times(1e9)).on(space));
    assertEquals(plain.energy(), ground.energy(), 1e-12);
    assertEquals(1, ground.state().overlap(plain.state()).abs(), 1e-12);
  }

  @Test
  void theSmallestFieldStillChoosesAState() {
    for (PauliSum h : List.of(PauliSum.z(0).times(1e-12), PauliSum.z(0).times(0.01).plus(1e9))) {
      assertEquals(1, Exact.groundState(h).state().amplitude(1).re());
    }
    PauliSum ferromagnet = Heisenberg.xxz(Lattice.chain(4), -1e6, 1, 0).toPauliSum().plus(3e6);
    assertEquals(5, Exact.groundState(ferromagnet).degeneracy());
  }

  @Test
  void aSectorIsConservedOrNotInAnyUnits() {
    Sector half = Sector.where("ΣZ = 0", space -> index -> Integer.bitCount(index) == 1);
    PauliSum hop = PauliSum.of(1, "XX", 0, 1).plus(PauliSum.of(1, "YY", 0, 1));
    for (double a : new double[] {1e-24, 1e-12, 1e12}) {
      PauliSum penalty = PauliSum.of(1e9 * a, "ZZ", 0, 1).plus(1e9 * a);
      for (Sector sector : List.of(Sector.magnetization(0), half)) {
        PauliSum field = total("X", 2).times(a);
        assertRefused(() -> Exact.groundState(field, sector), "does not conserve ΣZ = 0");
        assertRefused(() -> Exact.groundState(field.plus(penalty), sector), "does not conserve");
        assertEquals(-2, Exact.groundEnergy(hop.times(a).plus(penalty), sector) / a, 1e-6);
      }
      PauliSum tilted = hop.plus(PauliSum.z(0).times(0.01)).times(a).plus(penalty);
      assertRefused(() -> Exact.groundState(tilted, Sector.spinFlip(1)), "does not conserve ΠX");
    }
  }

  private static PauliSum total(String axis, int n) {
    PauliSum.Builder sum = PauliSum.on(n);
    IntStream.range(0, n).forEach(q -> sum.add(1, axis, q));
    return sum.build();
  }
}
