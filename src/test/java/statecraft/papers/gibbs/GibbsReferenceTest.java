package statecraft.papers.gibbs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Reference.doubles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Device;
import statecraft.circuit.ParityLayers;
import statecraft.engine.Engine;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.Matrix;
import statecraft.measure.EntropyEstimator;
import statecraft.measure.Metrics;
import statecraft.measure.Thermal;
import statecraft.measure.ThermalIsingRing;
import statecraft.optimize.DeviceGibbs;
import statecraft.optimize.GibbsProblem;
import statecraft.optimize.Objective;
import statecraft.papers.Reproduction;
import statecraft.papers.Scale;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.testing.Dense;
import statecraft.testing.Reference;

class GibbsReferenceTest {
  /** The expected values of one case, with its tolerance. */
  private record Expected(JsonNode values, double tolerance) {
    void check(String name, double actual) {
      assertEquals(values.required(name).asDouble(), actual, tolerance, name);
    }

    void check(String name, int index, double actual) {
      assertEquals(
          values.required(name).required(index).asDouble(), actual, tolerance, name + index);
    }

    void check(String name, double[] actual) {
      assertArrayEquals(doubles(values.required(name)), actual, tolerance, name);
    }

    Matrix matrix(String name) {
      return Matrix.real(
          Reference.stream(values.required(name)).map(Reference::doubles).toArray(double[][]::new));
    }
  }

  private static Stream<DynamicTest> cases(String kind, BiConsumer<JsonNode, Expected> check) {
    return Reference.cases(
        "gibbs",
        kind,
        c ->
            check.accept(
                c.get("inputs"), new Expected(c.get("expected"), c.get("tolerance").asDouble())));
  }

  private static DataRow row(JsonNode in) {
    JsonNode model = in.get("model");
    DataRow row =
        DataRow.of("n", model.get("n").asInt())
            .with("h", model.get("h").asDouble())
            .with("delta", model.has("delta") ? model.get("delta").asDouble() : null)
            .with("beta", in.path("beta").asDouble());
    JsonNode ansatz = in.get("ansatz");
    return ansatz == null
        ? row
        : row.with("ancilla_layers", ansatz.get("ancilla_layers").asInt())
            .with("system_layers", ansatz.get("system_layers").asInt())
            .with("closed", ansatz.get("closed").asBoolean());
  }

  private static ThermalIsingRing ring(JsonNode in, double beta) {
    return ThermalIsingRing.of(row(in).integer("n"), row(in).number("h"), beta);
  }

  /** The reference lists b_a first, so a is the higher qubit. */
  @TestFactory
  Stream<DynamicTest> rpMatrix() {
    return cases(
        "rp_matrix",
        (in, expected) -> {
          Angle u = Angle.of(in.get("u").asDouble());
          Angle v = Angle.of(in.get("v").asDouble());
          Matrix rp = Dense.unitary(Circuit.on(2).add(ParityLayers.rp(u, v, 1, 0)).build());
          assertEquals(0, rp.distance(expected.matrix("matrix")), expected.tolerance);
        });
  }

  @TestFactory
  Stream<DynamicTest> thermal() {
    return cases(
        "thermal",
        (in, expected) -> {
          Thermal hot = Thermal.of(Setup.hamiltonian(row(in)), 0);
          expected.check(
              "lowest_levels",
              Arrays.copyOf(hot.spectrum().values(), expected.values.get("lowest_levels").size()));
          double[] betas = doubles(in.get("betas"));
          for (int k = 0; k < betas.length; k++) {
            expected.check("log_z", k, hot.at(betas[k]).logPartition());
            expected.check("energy", k, hot.at(betas[k]).energy());
            expected.check("entropy", k, hot.at(betas[k]).entropy());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> objective() {
    return cases(
        "objective",
        (in, expected) -> {
          GibbsProblem problem = Setup.problem(row(in));
          double[] x = doubles(in.get("parameters"));
          for (Engine engine : new Engine[] {Engine.MIXTURE, Engine.STATE_VECTOR}) {
            Objective objective = problem.objective().on(engine);
            expected.check("objective", objective.value(x));
            expected.check("gradient", objective.gradient(x));
          }
          State rho = problem.state(x);
          expected.check("energy", rho.expectation(problem.hamiltonian()));
          expected.check("entropy", Metrics.entropy(rho));
          expected.check("relative_entropy", problem.relativeEntropy(x));
          expected.check("fidelity", problem.fidelity(x));
          expected.check("trace_distance", Metrics.traceDistance(rho, problem.target()));
          State exact = problem.target().thermofieldDouble();
          expected.check(
              "tfd_overlap",
              Metrics.fidelity(Simulator.of(problem.ansatz().doubled()).run(x), exact));
          expected.check(
              "tfd_overlap_sign_fixed",
              Metrics.fidelity(Simulator.of(problem.thermofieldDouble(x)).run(), exact));
          if (problem.beta() > 0) {
            expected.check("free_energy", problem.objective().value(x) / problem.beta());
          }
          if (expected.values.has("rho")) {
            Circuit ancilla = problem.ansatz().ancilla();
            expected.check(
                "amplitudes",
                Simulator.of(ancilla)
                    .run(Arrays.copyOf(x, ancilla.parameterCount()))
                    .toVector()
                    .re());
            assertEquals(
                0,
                rho.toDensityMatrix().matrix().distance(expected.matrix("rho")),
                expected.tolerance);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> freeFermion() {
    return cases(
        "free_fermion",
        (in, expected) -> {
          double[] betas = doubles(in.get("betas"));
          for (int k = 0; k < betas.length; k++) {
            ThermalIsingRing ring = ring(in, betas[k]);
            expected.check("ground_energy", ring.groundEnergy());
            expected.check("log_z", k, ring.logPartition());
            expected.check("energy", k, ring.energy());
            expected.check("entropy", k, ring.entropy());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> estimators() {
    return cases(
        "estimators",
        (in, expected) -> {
          long[] counts =
              Arrays.stream(Reference.intRows(in.get("count_multiplicity_pairs")))
                  .flatMapToLong(pair -> LongStream.generate(() -> pair[0]).limit(pair[1]))
                  .toArray();
          double bins = in.get("bins").asDouble();
          expected.check("ml", EntropyEstimator.MAXIMUM_LIKELIHOOD.estimate(counts, bins));
          expected.check("miller_madow", EntropyEstimator.MILLER_MADOW.estimate(counts, bins));
          expected.check("nsb", EntropyEstimator.NSB.estimate(counts, bins));
        });
  }

  @TestFactory
  Stream<DynamicTest> maximumLikelihoodBias() {
    return cases(
        "ml_bias",
        (in, expected) -> {
          double[] p = ring(in, in.get("beta").asDouble()).populations();
          expected.check("entropy", Metrics.entropy(p));
          expected.check(
              "mean_ml_estimate",
              EntropyEstimator.meanMaximumLikelihood(p, in.get("shots").asInt()));
        });
  }

  @TestFactory
  Stream<DynamicTest> noisyCircuitByTheReduction() {
    return cases(
        "noisy_circuit",
        (in, expected) -> {
          Device device =
              in.get("device").asText().equals("ibm_nairobi")
                  ? Device.nairobi()
                  : Device.guadalupe();
          DeviceGibbs noisy =
              DeviceGibbs.of(
                  Setup.problem(row(in)),
                  device,
                  Reference.ints(in.get("system_qubits")),
                  Reference.ints(in.get("copy_qubits")));
          double[] x = doubles(in.get("parameters"));
          expected.check("energy", noisy.state(x).expectation(noisy.problem().hamiltonian()));
          expected.check("copy_probabilities", noisy.distribution(x));
          expected.check("fidelity", noisy.noisyFidelity(x));
        });
  }

  /** One-sided: the stored searches must do as well as the best known, or better. */
  @TestFactory
  Stream<DynamicTest> storedSearchesMeetTheBestFound() {
    Reproduction paper = Reproduction.of("gibbs", Scale.QUICK);
    Rows ising = paper.stored("fig6").rows();
    Rows xxz = paper.stored("fig11").rows();
    return cases(
        "best_found",
        (in, expected) -> {
          DataRow model = row(in);
          Rows curve =
              (model.has("delta")
                      ? xxz.where("delta", model.number("delta"))
                      : ising.where("h", model.number("h")))
                  .where("n", model.integer("n"));
          double[] betas = doubles(in.get("betas"));
          for (int k = 0; k < betas.length; k++) {
            DataRow stored = curve.where("beta", betas[k]).only();
            DataRow found = CurveSearch.verify(stored);
            String place = "β = " + betas[k] + ": " + found;
            assertTrue(
                found.number("fidelity")
                    >= expected.values.get("fidelity").get(k).asDouble() - expected.tolerance,
                place);
            assertTrue(
                found.number("relative_entropy")
                    <= expected.values.get("relative_entropy").get(k).asDouble()
                        + expected.tolerance,
                place);
          }
        });
  }

  @Test
  void aLiveSearchMeetsThePublishedCurves() {
    Rows rows = Reproduction.of("gibbs", Scale.QUICK).live("fig6").rows();
    assertEquals(45, rows.size());
    rows.forEach(
        row -> assertTrue(row.number("fidelity") > row.number("published") - 1e-3, row::toString));
  }
}
