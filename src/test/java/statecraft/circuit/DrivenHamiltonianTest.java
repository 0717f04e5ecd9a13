package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import statecraft.engine.Engine;
import statecraft.engine.Simulator;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.BosonSum;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.PauliSum;
import statecraft.optimize.Objective;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;

class DrivenHamiltonianTest {
  /** A field that turns about Z at the rate ω is constant in the turning frame. */
  private static double rabiError(double unit, double omega, int steps) {
    double time = 5 / unit;
    DrivenHamiltonian h =
        DrivenHamiltonian.of(PauliSum.x(0).times(unit), Schedule.of(u -> Math.cos(5 * omega * u)))
            .plus(PauliSum.y(0).times(unit), Schedule.of(u -> Math.sin(5 * omega * u)))
            .plus(PauliSum.z(0).times(0.7 * unit));
    Circuit circuit = Circuit.on(1).evolve(steps == 0 ? h : h.withSteps(steps), time).build();
    Matrix frame = Spectrum.of(PauliSum.z(0).toMatrix()).map(e -> Complex.phase(-2.5 * omega * e));
    PauliSum turning = PauliSum.x(0).plus(PauliSum.z(0).times(0.7 - omega / 2));
    Matrix exact = frame.times(Spectrum.of(turning.toMatrix()).map(e -> Complex.phase(-5 * e)));
    return exact.distance(Dense.unitary(circuit));
  }

  @Test
  void aTurningFieldIsFollowedAtAnyPaceAndInAnyUnits() {
    for (double omega : new double[] {0.1, 1.4, 40}) {
      for (double unit : new double[] {1e-24, 1, 1e12}) {
        assertEquals(0, rabiError(unit, omega, 0), 1e-6);
      }
    }
    assertEquals(64, rabiError(1, 1.4, 20) / rabiError(1, 1.4, 40), 8);
  }

  @Test
  void partsWhoseTermsDoNotCommuteAreFollowedToo() {
    PauliSum h = Heisenberg.xxz(Lattice.ring(3), 1, 0.4, 0.3).plus(PauliSum.x(1)).toPauliSum();
    Circuit driven =
        Circuit.on(3).evolve(DrivenHamiltonian.of(h, Schedule.through(0, 2, 1)), 2).build();
    Matrix exact = Spectrum.of(h.toMatrix()).map(e -> Complex.phase(-2.5 * e));
    assertEquals(0, exact.distance(Dense.unitary(driven)), 2e-6);
  }

  @Test
  void aDrivenModeIsDisplaced() {
    Levels mode = new Levels(1, 16);
    DrivenHamiltonian h =
        DrivenHamiltonian.of(
                BosonSum.create(0).plus(BosonSum.annihilate(0)).on(mode),
                Schedule.of(u -> 0.2 * Math.cos(2 * Math.PI * u)))
            .plus(BosonSum.number(0).on(mode));
    Circuit circuit = Circuit.on(mode).evolve(h, 2 * Math.PI).build();
    double photons = Simulator.of(circuit).run().expectation(BosonSum.number(0).on(mode));
    assertEquals(Math.pow(0.2 * Math.PI, 2), photons, 1e-8);
  }

  @Test
  void schedulesAndDurationsHaveExactGradientsOnTheFastEngines() {
    Lattice ring = Lattice.ring(6);
    Ising cost = Ising.transverseField(ring, 0);
    Circuit.Builder builder = Qaoa.of(ring, 0).toBuilder();
    Schedule s = Schedule.ramp(builder, 2);
    Schedule bump = Schedule.of(u -> u * (1 - u)).times(builder.parameter("a", 0.5));
    DrivenHamiltonian h =
        DrivenHamiltonian.of(Ising.transverseField(ring, 1).minus(cost), s.complement().plus(bump))
            .plus(cost, s);
    Circuit circuit = builder.evolve(h, builder.parameter("T", 1.5)).build();
    Objective energy = Objective.energy(circuit, cost);
    assertEquals(Engine.FREE_FERMION, energy.engine().orElseThrow());
    double[] x = {0.5, 0.6, -0.4, 1.2};
    Gradients.assertMatchesFiniteDifferences(energy.evaluator(), x, 1e-8);
    assertTrue(energy.value(x) < -1);
    assertEquals(0, h.at(1, x).toMatrix().distance(cost.toMatrix()), 1e-14);
    assertRefused(() -> Circuit.on(6).evolve(h, 1), "parameters");
  }

  @Test
  void badSchedulesAreRefused() {
    assertRefused(() -> Schedule.of(u -> 1 / u), "u = 0");
    assertRefused(
        () -> Circuit.on(1).evolve(DrivenHamiltonian.of(PauliSum.x(0), Schedule.through(1)), 1e15),
        "steps",
        "memory");
  }
}
