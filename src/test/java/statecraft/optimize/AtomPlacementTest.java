package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.engine.Target;
import statecraft.math.RandomStream;
import statecraft.model.Lattice;
import statecraft.model.Lattice.Position;
import statecraft.model.Rydberg;
import statecraft.testing.Gradients;

class AtomPlacementTest {
  @Test
  void theObjectiveIsThatOfItsCircuitAndHasAnExactGradient() {
    Rydberg atoms = Rydberg.dressed(Lattice.cross(1).positions(), -3, 1.1).withStrength(0, 0.6);
    AtomPlacement placement = AtomPlacement.of(atoms, new double[] {0, 1, 0.9, 1.2, 1}, 2);
    Objective objective = placement.infidelity(Target.ghz(5));
    double[] x = Start.initial().plusNoise(0.2).draw(objective.circuit(), RandomStream.of(1));
    assertEquals(
        Objective.infidelity(placement.circuit(x), Target.ghz(5)).value(),
        objective.value(x),
        1e-13);
    Gradients.assertMatchesFiniteDifferences(objective.evaluator(), x, 1e-9);
  }

  @Test
  void atomsThatMeetAreRefusedOrScoredAsInfinite() {
    Position origin = new Position(0, 0);
    assertThrows(
        IllegalArgumentException.class, () -> Rydberg.vanDerWaals(List.of(origin, origin), 1));
    Rydberg pair = Rydberg.vanDerWaals(List.of(origin, new Position(1, 0)), 1);
    Objective objective = AtomPlacement.of(pair, new double[] {1, 1}, 1).infidelity(Target.ghz(2));
    assertEquals(Double.POSITIVE_INFINITY, objective.value(0.3, 0.3, 1, 2, 1, 2));
  }
}
