package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.RyLayers;
import statecraft.engine.Evaluator;
import statecraft.math.RandomStream;
import statecraft.measure.Exact;
import statecraft.model.Ising;
import statecraft.model.Lattice;

class StochasticSearchTest {
  /** Σ −cos 3(x − centre) − cos(x − centre): three wells in a turn, the deepest at the centre. */
  private static Objective wells(int size, double centre) {
    Evaluator evaluator =
        new Evaluator() {
          @Override
          public double value(double[] x) {
            return Arrays.stream(x)
                .map(t -> -Math.cos(3 * (t - centre)) - Math.cos(t - centre))
                .sum();
          }

          @Override
          public double valueAndGradient(double[] x, double[] gradient) {
            Arrays.setAll(
                gradient, i -> 3 * Math.sin(3 * (x[i] - centre)) + Math.sin(x[i] - centre));
            return value(x);
          }
        };
    return Objective.of("wells", RyLayers.chain(size, 0), random -> evaluator);
  }

  @Test
  void spsaCalibratesItsStepsToAnyScale() {
    for (double scale : new double[] {1e-6, 1e6}) {
      Run run =
          Optimizer.spsa(3)
              .minimize(
                  x -> scale * x[0],
                  new double[1],
                  new Limits(2, 0, Double.NEGATIVE_INFINITY),
                  RandomStream.of(0));
      assertEquals(-0.2 * Math.PI * (1 + Math.pow(2, -0.602)), run.parameters()[0], 1e-12);
      assertEquals(50 + 2 * 3 * 2 + 20, run.evaluations());
    }
    Run broken =
        Optimizer.spsa()
            .minimize(x -> Double.NaN, new double[2], Limits.DEFAULT, RandomStream.of(0));
    assertEquals(Stop.NOT_FINITE, broken.stop());
  }

  @Test
  void spsaFindsAGroundStateFromShots() {
    Ising model = Ising.transverseField(Lattice.chain(2), 1);
    Circuit circuit = RyLayers.chain(2, 1);
    Result best =
        Search.restarts(3)
            .using(Optimizer.spsa())
            .iterations(300)
            .minimize(Objective.sampledEnergy(circuit, model, 1000));
    assertEquals(Exact.groundEnergy(model), best.state().expectation(model), 0.02);
  }

  @Test
  void hoppingLeavesTheMinimumThatTrapsBfgs() {
    Search search = Search.from(Start.constant(2.1));
    assertTrue(search.minimize(wells(6, 0)).value() > -4);
    assertEquals(
        -12, search.using(Optimizer.bfgs().hopping(200, 1)).minimize(wells(6, 0)).value(), 1e-9);
  }

  @Test
  void aSweepHandsOneLuckyMinimumToTheWholeGrid() {
    List<Objective> grid =
        DoubleStream.iterate(-2.1, c -> c < 2.2, c -> c + 0.1).mapToObj(c -> wells(1, c)).toList();
    Search search = Search.from(Start.constant(0));
    assertTrue(search.minimize(grid.get(0)).value() > -1);
    Sweep.along(grid, search).forEach(result -> assertEquals(-2, result.value(), 1e-9));
  }
}
