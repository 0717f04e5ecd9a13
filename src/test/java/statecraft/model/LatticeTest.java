package statecraft.model;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;

class LatticeTest {
  @Test
  void edgesComeInTheDocumentedOrder() {
    assertEquals("01 12 23", edges(Lattice.chain(4)));
    assertEquals("01 12 23 30", edges(Lattice.ring(4)));
    assertEquals("01", edges(Lattice.ring(2)));
    assertEquals("01 03 12 14 25 34 45", edges(Lattice.square(2, 3)));
    assertEquals(
        "01 03 12 14 20 25 34 36 45 47 53 58 67 60 78 71 86 82", edges(Lattice.torus(3, 3)));
    assertEquals(
        "01 02 12 13 14 24 25 34 36 37 45 47 48 58 59 67 78 89", edges(Lattice.triangle(4)));
    assertEquals("01 12 03 34 05 56 07 78", edges(Lattice.cross(2)));
    assertEquals("01 02 12", edges(Lattice.complete(3)));
  }

  @Test
  void namesWhatIsWrong() {
    assertRefused(() -> Lattice.of(3, new int[] {0, 3}), "site 3");
    assertRefused(() -> Lattice.of(3, new int[] {1, 1}), "(1, 1)", "itself");
    assertRefused(() -> Lattice.of(3, new int[] {0, 1}, new int[] {1, 0}), "(1, 0)", "twice");
    assertRefused(() -> Lattice.square(100_000, 100_000), "limit");
    assertRefused(
        () -> Ising.of(Lattice.chain(3), new double[3], new double[3]), "3 couplings", "2 bonds");
    assertRefused(
        () -> Ising.of(Lattice.chain(2), new double[1], new double[] {0, Double.NaN}),
        "h[1]",
        "NaN");
  }

  private static String edges(Lattice lattice) {
    return lattice.edges().stream().map(edge -> edge.a() + "" + edge.b()).collect(joining(" "));
  }
}
