package statecraft.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;

class DisorderTest {
  @Test
  void uniformWeightsFillTheirInterval() {
    Disorder<Ising> ensemble = Disorder.uniform(Ising.transverseField(Lattice.ring(50), 2), 0.5);
    DoubleSummaryStatistics fields =
        ensemble.samples(3, 40).stream()
            .flatMapToDouble(model -> Arrays.stream(model.fields()))
            .summaryStatistics();
    assertEquals(1.755, fields.getMin(), 0.005);
    assertEquals(2.245, fields.getMax(), 0.005);
    assertEquals(ensemble.sample(3, 7), ensemble.samples(3, 9).get(7));
    assertThrows(
        IllegalArgumentException.class, () -> Disorder.uniform(Heisenberg.of(Lattice.ring(4)), -1));
  }

  @Test
  void spinGlassCouplingsHaveVarianceOneOverN() {
    double[] couplings = Disorder.sherringtonKirkpatrick(100, 1).sample(1, 0).couplings();
    // Five standard errors of the mean square of 4950 normal numbers.
    assertEquals(0.01, Arrays.stream(couplings).map(j -> j * j).average().orElseThrow(), 1e-3);
  }

  @Test
  void theXxzDimerHasItsTextbookLevels() {
    PauliSum dimer = Heisenberg.xxz(Lattice.chain(2), 0.5, 3, 0.25).toPauliSum();
    assertEquals(1.5 - 0.5, dimer.toMatrix().re(0, 0), 1e-15);
    assertEquals(1.5 + 0.5, dimer.toMatrix().re(3, 3), 1e-15);
    assertEquals(1, dimer.toMatrix().re(1, 2), 1e-15);
  }

  @Test
  void aPairAveragesToTheCleanModel() {
    Disorder<Ising> ensemble = Disorder.uniform(Ising.transverseField(Lattice.ring(5), 2), 0.8);
    List<Ising> pair = ensemble.pair(3, 4);
    assertEquals(ensemble.sample(3, 4), pair.get(0));
    for (int i = 0; i < 5; i++) {
      assertEquals(4, pair.get(0).fields()[i] + pair.get(1).fields()[i], 1e-15);
      assertEquals(2, pair.get(0).couplings()[i] + pair.get(1).couplings()[i], 1e-15);
    }
    assertThrows(
        IllegalArgumentException.class, () -> Disorder.sherringtonKirkpatrick(4, 1).pair(0, 0));
  }
}
