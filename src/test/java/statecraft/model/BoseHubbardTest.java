package statecraft.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.engine.StateVector;
import statecraft.measure.Exact;
import statecraft.measure.GroundState;
import statecraft.measure.NumberStatistics;

class BoseHubbardTest {
  private static final List<Lattice> SMALL =
      List.of(
          Lattice.chain(1),
          Lattice.chain(2),
          Lattice.chain(4),
          Lattice.ring(3),
          Lattice.ring(4),
          Lattice.complete(4),
          Lattice.of(4, new int[] {0, 1}, new int[] {2, 3}));

  /** Weights come from small sets, so that some symmetries survive and signs vary. */
  @Property(tries = 150, seed = "1")
  void theGroundSectorHoldsTheLowestLevelOfTheWholeSpace(@ForAll Random random) {
    Lattice lattice = SMALL.get(random.nextInt(SMALL.size()));
    int sites = lattice.sites();
    BosonSpace space =
        random.nextInt(4) == 0 ? new Levels(sites, 2) : new Fock(sites, random.nextInt(5));
    BoseHubbard model =
        BoseHubbard.of(lattice, space, random.nextBoolean() ? 1 : -1, 3 * random.nextGaussian());
    if (random.nextBoolean()) {
      model =
          model.withHoppings(random.ints(lattice.edges().size(), -1, 2).asDoubleStream().toArray());
    }
    if (random.nextBoolean()) {
      model = model.withSiteEnergies(random.ints(sites, 0, 2).asDoubleStream().toArray());
    }
    if (random.nextBoolean()) {
      double[][] v = new double[sites][sites];
      v[random.nextInt(sites)][random.nextInt(sites)] = 0.7;
      model = model.withDensityCouplings(v);
    }
    double lowest = Exact.spectrum(model).value(0);
    assertEquals(lowest, Exact.groundEnergy(model), 1e-10);
    assertEquals(lowest, Exact.groundState(model).basis().get(0).expectation(model), 1e-10);
  }

  @Test
  void aCatHasOneEqualPartOnEverySiteHoweverSmallTheGap() {
    for (Lattice lattice :
        List.of(Lattice.chain(2), Lattice.ring(5), Lattice.complete(4), Lattice.torus(2, 3))) {
      StateVector cat = Exact.groundState(BoseHubbard.attractive(lattice, 9, 5000)).state();
      for (int site = 0; site < lattice.sites(); site++) {
        assertEquals(1.0 / lattice.sites(), NumberStatistics.distribution(cat, site)[9], 1e-6);
      }
      assertTrue(Arrays.stream(cat.re()).allMatch(amplitude -> amplitude > -1e-12));
    }
  }

  @Test
  void freeBosonsCondenseInTheLowestOrbital() {
    GroundState ground = Exact.groundState(BoseHubbard.repulsive(Lattice.chain(6), 6, 0));
    assertEquals(-12 * Math.cos(Math.PI / 7), ground.energy(), 1e-11);
  }

  @Test
  void strongRepulsionPutsOneBosonOnEachSite() {
    BoseHubbard model = BoseHubbard.repulsive(Lattice.ring(4), 4, 4000);
    // Second order in J gives −4J²/U for each bond.
    assertEquals(-16 / 1000.0, Exact.groundEnergy(model), 1e-6);
  }

  @Test
  void aNumberSectorOfTheLevelsIsTheFockSpace() {
    Lattice ring = Lattice.ring(3);
    assertEquals(
        Exact.groundEnergy(BoseHubbard.of(ring, new Fock(3, 3), 1, 2)),
        Exact.groundState(BoseHubbard.of(ring, new Levels(3, 4), 1, 2), Sector.bosons(3)).energy(),
        1e-11);
  }

  @Test
  void refusesASymmetryThatTheModelLacks() {
    BoseHubbard tilted = BoseHubbard.attractive(Lattice.chain(2), 3, 1).withSiteEnergies(0, 1);
    assertThrows(
        IllegalArgumentException.class,
        () -> Exact.groundState(tilted, Sector.sitePermutation(1, 1, 0)));
    assertThrows(IllegalArgumentException.class, () -> tilted.withSiteEnergies(1, 2, 3));
  }
}
