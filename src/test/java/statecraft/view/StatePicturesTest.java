package statecraft.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Photons;
import statecraft.circuit.Qaoa;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.measure.Counts;
import statecraft.measure.Wigner;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.MaxCut;
import statecraft.optimize.Objective;

class StatePicturesTest {
  private static State run(Circuit.Builder circuit) {
    return Simulator.of(circuit.build()).run();
  }

  @Test
  void countsFollowTheProbabilitiesAndTheBitOrder() {
    State state = run(Circuit.on(3).x(0).ry(1, Math.PI / 3));
    Counts counts = Counts.of(state, 10_000, 1);
    assertEquals(List.of("001", "011"), List.copyOf(counts.toMap().keySet()));
    assertEquals(2500, (double) counts.count(0b011), 200);
    assertEquals(10_000, counts.count(0b001) + counts.count(0b011));
    assertEquals(counts.toMap(), Counts.of(state, 10_000, 1).toMap());
    assertTrue(Bars.of(counts).svg().contains(">011<"));
  }

  @Test
  void aCoherentStateIsADisplacedGaussianHoweverLarge() {
    for (double size : new double[] {1.5, 28}) {
      int levels = (int) (size * size + 8 * size + 15);
      double[] re = new double[levels];
      double[] im = new double[levels];
      double log = -size * size / 2;
      for (int n = 0; n < levels; n++) {
        Complex amplitude = Complex.phase(0.7 * n).times(Math.exp(log));
        re[n] = amplitude.re();
        im[n] = amplitude.im();
        log += Math.log(size / Math.sqrt(n + 1));
      }
      Wigner w = Wigner.of(StateVector.normalized(new Levels(1, levels), re, im), 0);
      double x = Math.sqrt(2) * size * Math.cos(0.7);
      double p = Math.sqrt(2) * size * Math.sin(0.7);
      assertEquals(Math.exp(-0.25) / Math.PI, w.at(x + 0.3, p - 0.4), 1e-6);
      assertTrue(w.reach() > Math.hypot(x, p) + 2);
    }
  }

  @Test
  void theParityOfAModeIsItsWignerFunctionAtTheOrigin() {
    State photons = run(Photons.in(2, 1));
    assertEquals(1 / Math.PI, Wigner.of(photons, 0).at(0, 0), 1e-14);
    assertEquals(-1 / Math.PI, Wigner.of(photons, 1).at(0, 0), 1e-14);
    assertTrue(View.of(Wigner.of(photons, 1)).orElseThrow().data().containsKey("image/png"));
    assertRefused(() -> Wigner.of(photons, 2), "mode 2");
  }

  @Test
  void aBlochSphereShowsTheQubitThatWasNamed() {
    State state = run(Circuit.on(2).x(1));
    String down = BlochSphere.of("", run(Circuit.on(1).x(0)), 0).svg();
    assertEquals(down, BlochSphere.of("", state, 1).svg());
    assertNotEquals(down, BlochSphere.of("", state, 0).svg());
    assertRefused(() -> BlochSphere.of(run(Photons.in(1, 0))), "qubits");
  }

  @Test
  void aLandscapeIsLabelledByItsParameters() {
    MaxCut cut = MaxCut.of(Lattice.ring(3));
    String svg = HeatMap.of(0, 1, 0, 2, Objective.energy(Qaoa.of(cut, 1), cut)).svg();
    assertTrue(svg.contains("β") && svg.contains("energy"));
    assertRefused(
        () -> HeatMap.of(0, 1, 0, 2, Objective.energy(Qaoa.of(cut, 2), cut)), "4 parameters");
    assertRefused(() -> HeatMap.of(1, 1, 0, 2, (x, y) -> x), "empty");
  }
}
