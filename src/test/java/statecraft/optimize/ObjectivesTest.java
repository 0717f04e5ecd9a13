package statecraft.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Circuit;
import statecraft.circuit.NoiseModel;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.circuit.Qaoa;
import statecraft.circuit.RyLayers;
import statecraft.engine.Engine;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.measure.Exact;
import statecraft.measure.Metrics;
import statecraft.model.BoseHubbard;
import statecraft.model.Encoding;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.MaxCut;
import statecraft.model.Mixer;
import statecraft.model.PauliSum;
import statecraft.model.Qubo;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;

class ObjectivesTest {
  private static final Ising MODEL = Ising.transverseField(Lattice.chain(3), 0.8).withField(0, 0.3);
  private static final NoiseModel NOISE = NoiseModel.depolarizing(0.001, 0.005);

  private static double[] somewhere(Circuit circuit) {
    return new Random(1).doubles(circuit.parameterCount(), -1, 1).toArray();
  }

  @Test
  void aWeightedSumHasTheValuesAndGradientsOfItsTerms() {
    Circuit circuit = RyLayers.chain(3, 2);
    StateVector ground = Exact.groundState(MODEL).state();
    Objective noisy = Objective.energy(NOISE.applyTo(circuit), MODEL);
    Objective sum = Objective.overlap(circuit, ground).times(3).plus(noisy.times(-0.5)).plus(2);
    double[] x = somewhere(circuit);
    double fidelity = Metrics.fidelity(Simulator.of(circuit).run(x), ground);
    assertEquals(3 * fidelity - 0.5 * noisy.value(x) + 2, sum.value(x), 1e-12);
    assertEquals(sum.value(x), sum.on(Engine.DENSITY_MATRIX).value(x), 1e-12);
    Gradients.assertMatchesFiniteDifferences(sum.evaluator(), x, 1e-9);
    assertRefused(() -> noisy.plus(Objective.energy(RyLayers.chain(3, 1), MODEL)), "parameters");
  }

  @Test
  void deflationFindsTheSpectrumInAnyUnits() {
    Circuit circuit = RyLayers.chain(3, 3);
    for (double a : new double[] {1, 1e-24}) {
      Objective energy = Objective.energy(circuit, MODEL.plus(1e9).times(a));
      List<State> found = new ArrayList<>();
      for (int k = 0; k < 4; k++) {
        Objective deflated = energy.plus(Objective.overlap(circuit, found).times(10 * a));
        found.add(Search.restarts(3).minimize(deflated).state());
        assertEquals(Exact.spectrum(MODEL).value(k), found.get(k).expectation(MODEL), 1e-8);
      }
    }
  }

  @Test
  void cvarIsTheMeanOfTheLowestOutcomes() {
    PauliSum h = Qubo.of(new double[][] {{1, -3, 0.5}, {2, -1, 0}, {0, 4, 1}});
    Circuit pure = Qaoa.of(h, 2);
    double[] x = somewhere(pure);
    for (Circuit circuit : List.of(pure, NOISE.applyTo(pure))) {
      double[] p = Simulator.of(circuit).run(x).probabilities();
      double[] energies =
          IntStream.range(0, 8).mapToDouble(i -> Dense.matrix(h).re(i, i)).toArray();
      for (double alpha : new double[] {0.01, 0.3, 0.7, 1}) {
        double left = alpha;
        double mean = 0;
        for (int i :
            IntStream.range(0, 8).boxed().sorted(Comparator.comparing(k -> energies[k])).toList()) {
          mean += Math.min(left, p[i]) * energies[i] / alpha;
          left -= Math.min(left, p[i]);
        }
        Objective cvar = Objective.cvar(circuit, h, alpha);
        assertEquals(mean, cvar.value(x), 1e-12);
        Gradients.assertMatchesFiniteDifferences(cvar.evaluator(), x, 1e-8);
      }
    }
    assertRefused(() -> Objective.cvar(pure, MODEL, 0.5), "Z strings", "X0");
    assertRefused(() -> Objective.cvar(pure, h, 0), "α");
  }

  @Test
  void aFunctionOfTheProbabilitiesRunsOnEverySpace() {
    BoseHubbard bosons = BoseHubbard.of(Lattice.chain(2), new Levels(2, 3), 1, 0.5);
    BosonQaoa levels = BosonQaoa.of(bosons, Mixer.pair(Encoding.binary(3), 0, 2));
    for (Circuit circuit :
        List.of(
            RyLayers.chain(3, 1).toBuilder().append(Circuit.on(3).h(0).s(0).h(0).build()).build(),
            NOISE.applyTo(RyLayers.chain(2, 1)),
            PhotonicAnsatz.BS_KERR.circuit(2, 2, 0, 1),
            levels.circuit(2),
            levels.fromThermal(1).circuit(2))) {
      Objective entropy =
          Objective.ofProbabilities(
              "entropy",
              circuit,
              (p, slopes) -> {
                IntStream.range(0, p.length).forEach(i -> slopes[i] = -1 - Math.log(p[i]));
                return Metrics.entropy(p);
              });
      double[] x = somewhere(circuit);
      assertEquals(
          Metrics.entropy(Simulator.of(circuit).run(x).probabilities()), entropy.value(x), 1e-12);
      Objective valuesAlone =
          Objective.ofProbabilities("entropy", circuit, p -> Metrics.entropy(p));
      assertArrayEquals(valuesAlone.gradient(x), entropy.gradient(x), 1e-7);
    }
  }

  /** The density matrix of 16 qubits would take 64 GiB. */
  @Test
  void noneOfThemFormsADensityMatrix() {
    MaxCut ring = MaxCut.of(Lattice.ring(16));
    Circuit circuit = Qaoa.of(ring, 1);
    double[] x = {Math.PI / 8, Math.PI / 4};
    Objective both =
        Objective.cvar(circuit, ring, 1)
            .plus(Objective.overlap(circuit, List.of(Simulator.of(circuit).run(x))));
    assertEquals(-12 + 1, both.value(x), 1e-9);
    assertArrayEquals(new double[2], both.gradient(x), 1e-9);
    Circuit modes = Circuit.on(new Levels(10, 3)).build();
    assertEquals(1, Objective.ofProbabilities("p", modes, p -> p[0]).value());
  }

  @Test
  void extrapolationRemovesNoiseOrderByOrder() {
    Circuit circuit = RyLayers.chain(3, 1);
    double[] x = somewhere(circuit);
    assertEquals(
        0, Dense.unitary(ZeroNoise.fold(circuit, 5), x).distance(Dense.unitary(circuit, x)), 1e-12);
    double exact = Objective.energy(circuit, MODEL).value(x);
    double error = Objective.energy(NOISE.applyTo(circuit), MODEL).value(x) - exact;
    for (int[] factors : new int[][] {{1, 3}, {1, 3, 5}}) {
      Objective mitigated =
          ZeroNoise.extrapolate(circuit, c -> Objective.energy(NOISE.applyTo(c), MODEL), factors);
      assertTrue(Math.abs(mitigated.value(x) - exact) < 0.05 * Math.abs(error));
      error = mitigated.value(x) - exact;
    }
    assertRefused(() -> ZeroNoise.fold(circuit, 2), "odd");
  }
}
