package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.NoiseModel;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.circuit.Qaoa;
import statecraft.circuit.RyLayers;
import statecraft.engine.Engine;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.testing.Gradients;

/** A cost and an optimiser as a user writes them, with no deprecated or internal call. */
class OwnPartsTest {
  /** Σ (i + 1) (Re ψ_i + Im² ψ_i), which sees the order of the bits and the global phase. */
  private static double lopsided(double[] re, double[] im, double[] byRe, double[] byIm) {
    double sum = 0;
    for (int i = 0; i < re.length; i++) {
      sum += (i + 1) * (re[i] + im[i] * im[i]);
      byRe[i] += i + 1;
      byIm[i] += 2 * (i + 1) * im[i];
    }
    Arrays.fill(re, Double.NaN);
    return sum;
  }

  private static void assertExact(Circuit circuit, Engine... engines) {
    double[] x = new Random(1).doubles(circuit.parameterCount(), -1, 1).toArray();
    StateVector psi = Simulator.of(circuit).run(x).toVector();
    double expected = 0;
    for (int i = 0; i < circuit.space().dimension(); i++) {
      expected += (i + 1) * (psi.amplitude(i).re() + Math.pow(psi.amplitude(i).im(), 2));
    }
    Objective own = Objective.ofAmplitudes("lopsided", circuit, OwnPartsTest::lopsided);
    assertEquals(expected, own.value(x), 1e-11);
    for (Engine engine : engines) {
      assertEquals(expected, own.on(engine).value(x), 1e-11, engine::toString);
      Gradients.assertMatchesFiniteDifferences(own.on(engine).evaluator(), x, 1e-7);
    }
  }

  @Test
  void aCostOfTheAmplitudesHasItsGradientOnEveryEngineForPureStates() {
    Ising model = Ising.transverseField(Lattice.chain(3), 0.8).withField(0, 0.3);
    assertExact(Qaoa.of(model, 2), Engine.STATE_VECTOR, Engine.LEVELS);
    var hops = Circuit.on(3).x(0);
    hops.givens(0, 1, hops.parameter("a")).rz(1, hops.parameter("b")).givens(1, 2, 0.4);
    assertExact(hops.build(), Engine.SECTOR);
    assertExact(PhotonicAnsatz.BS_KERR.circuit(2, 2, 0, 1), Engine.FOCK);
    Circuit noisy = NoiseModel.depolarizing(0.01, 0.01).applyTo(RyLayers.chain(2, 1));
    assertRefused(() -> Objective.ofAmplitudes("own", noisy, OwnPartsTest::lopsided), "pure state");
  }

  @Test
  void aSearchRunsAnOptimiserOfOnesOwn() {
    Optimizer descent =
        (f, start, limits, random) -> {
          double[] x = start.clone();
          double[] slopes = new double[x.length];
          double[] history = new double[limits.iterations() + 1];
          for (int k = 0; k < history.length; k++) {
            Arrays.setAll(x, i -> x[i] - slopes[i]);
            history[k] = f.valueAndGradient(x, slopes);
          }
          return new Run(x, history, history.length, Stop.BUDGET);
        };
    var builder = Circuit.on(1);
    Circuit circuit = builder.ry(0, builder.parameter("θ")).build();
    Objective.OfAmplitudes minusSine =
        (re, im, byRe, byIm) -> {
          byRe[1] = -1;
          return -re[1];
        };
    Result best =
        Search.restarts(1, Start.at(1))
            .using(descent)
            .minimize(Objective.ofAmplitudes("−sin θ/2", circuit, minusSine));
    assertEquals(Math.PI, best.parameters()[0], 1e-9);
  }
}
