package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.engine.Simulator;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.BosonSum;
import statecraft.model.Levels;
import statecraft.model.PauliSum;
import statecraft.testing.Dense;

class TrotterTest {
  private static final PauliSum H =
      PauliSum.on(4)
          .add(1, "XX", 0, 1)
          .add(0.6, "ZY", 0, 1)
          .add(-0.8, "YY", 1, 3)
          .add(0.5, "Z", 3)
          .add(0.3, "X", 1)
          .add(0.2, "")
          .build();
  private static final Evolution EXACT = Evolution.of("H", H, Angle.of(0.7));

  @Test
  void errorFallsWithTheOrder() {
    Circuit circuit = Circuit.on(4).h(0).ry(3, 0.5).add(EXACT).build();
    Matrix exact = state(circuit);
    for (Trotter.Split split : Trotter.Split.values()) {
      for (int order = 1; order <= 2; order++) {
        double coarse = exact.distance(state(new Trotter(split, 16, order).apply(circuit)));
        double fine = exact.distance(state(new Trotter(split, 32, order).apply(circuit)));
        assertEquals(1 << order, coarse / fine, 0.05, split + " of order " + order);
      }
    }
  }

  @Test
  void diagonalizedFormIsExact() {
    Matrix expected = Spectrum.of(Dense.matrix(H)).map(e -> Complex.phase(-0.7 * e));
    Circuit circuit = Circuit.on(4).add(EXACT.diagonalized()).build();
    assertEquals(0, expected.distance(Dense.unitary(circuit)), 1e-12);
  }

  @Test
  void bondsGoSitesThenEvenThenOdd() {
    BosonSum ring = BosonSum.number(2);
    for (int site = 3; site >= 0; site--) {
      ring = ring.plus(BosonSum.hop(site, (site + 1) % 4));
    }
    Evolution exact = Evolution.of("H", ring.on(new Levels(4, 3)), Angle.of(1));
    assertEquals(
        List.of(List.of(2), List.of(0, 1), List.of(2, 3), List.of(0, 3), List.of(1, 2)),
        Trotter.byBonds(1).apply(exact).body().stream().map(Operation::sites).toList());
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> Trotter.byStrings(1).apply(exact));
    assertTrue(e.getMessage().contains("encode it on qubits"));
  }

  @Test
  void refusesNonsense() {
    assertThrows(IllegalArgumentException.class, () -> Trotter.byBonds(0));
    assertThrows(IllegalArgumentException.class, () -> Trotter.byStrings(1 << 30).apply(EXACT));
    assertThrows(
        IllegalArgumentException.class, () -> Evolution.of("H", H, Angle.of(1), 0, 1, 1, 2));
    assertThrows(IllegalArgumentException.class, () -> Circuit.on(new Levels(4, 3)).add(EXACT));
  }

  private static Matrix state(Circuit circuit) {
    return Dense.column(Simulator.of(circuit).run().toVector());
  }
}
