package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.measure.CodeSpace;
import statecraft.measure.Exact;
import statecraft.measure.Metrics;
import statecraft.measure.Negativity;
import statecraft.measure.OrbitBound;
import statecraft.measure.Thermal;
import statecraft.model.BoseHubbard;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonSum;
import statecraft.model.Encoding;
import statecraft.model.Hamiltonian;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.MatrixHamiltonian;
import statecraft.model.Mixer;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.optimize.Objective;
import statecraft.testing.Reference;

/** Every case of reference/bosonic-qaoa.json. */
class BosonQaoaReferenceTest {
  /** The expected values of one case. */
  private record Expected(JsonNode values, double tolerance) {
    void number(String key, double actual) {
      assertEquals(values.required(key).asDouble(), actual, tolerance, key);
    }

    void numbers(String key, double[] actual) {
      assertArrayEquals(Reference.doubles(values.required(key)), actual, tolerance, key);
    }

    void pauli(String key, PauliSum actual) {
      assertEquals(values.get(key).size(), actual.terms().size(), key);
      for (var term : values.get(key).properties()) {
        var c = actual.terms().get(PauliString.ofLabel(term.getKey()));
        assertArrayEquals(
            Reference.doubles(term.getValue()), new double[] {c.re(), c.im()}, tolerance);
      }
    }

    Expected part(String key) {
      return new Expected(values.get(key), tolerance);
    }
  }

  @TestFactory
  Stream<DynamicTest> operators() {
    return cases(
        "operators",
        (in, expected) -> {
          Encoding code = encoding(in, in.get("D"));
          expected.pauli("lowering", code.encode(BosonSum.annihilate(0)));
          expected.pauli("number", code.encode(BosonSum.number(0)));
        });
  }

  @TestFactory
  Stream<DynamicTest> mixers() {
    return cases(
        "mixer",
        (in, expected) -> {
          Mixer mixer = mixer(in, in.get("D"));
          expected.pauli("pauli", mixer.onQubits());
          expected.number("cnots", mixer.cnots());
          expected.number("cnots", loweredCnots(mixer.onQubits()));
          double[] levels = mixer.spectrum().values();
          long degeneracy = Arrays.stream(levels).filter(e -> e < levels[0] + 1e-9).count();
          expected.number("groundEnergy", levels[0]);
          expected.number("groundDegeneracy", (double) degeneracy);
          assertEquals(expected.values.get("connected").asBoolean(), mixer.isConnected());
          if (expected.values.hasNonNull("logNegativityByLowQubits")) {
            expected.numbers("logNegativityByLowQubits", negativities(mixer.groundState(), 0));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> cheapestMixers() {
    return cases(
        "mixer-costs",
        (in, expected) -> {
          Encoding code = encoding(in, in.get("D"));
          expected.number(
              "cheapestSingleEdge",
              IntStream.range(0, code.levels())
                  .flatMap(e -> IntStream.range(0, e).map(d -> Mixer.pair(code, d, e).cnots()))
                  .min()
                  .orElseThrow());
          expected.number("cheapestEdgeSet", Mixer.cheapest(code).cnots());
          expected.number("cheapestConnectedEdgeSet", Mixer.cheapestConnected(code).cnots());
        });
  }

  @TestFactory
  Stream<DynamicTest> dickeNegativity() {
    return cases(
        "dicke-negativity",
        (in, expected) ->
            expected.numbers(
                "logNegativityByLowQubits",
                negativities(Encoding.symmetric(in.get("D").asInt()).isometry(), 1)));
  }

  @TestFactory
  Stream<DynamicTest> spectra() {
    return cases(
        "spectrum",
        (in, expected) -> {
          BosonHamiltonian model = model(in);
          Spectrum spectrum = Exact.spectrum(model);
          int count = expected.values.get("lowestEnergies").size();
          expected.numbers("lowestEnergies", Arrays.copyOf(spectrum.values(), count));
          expected.numbers(
              "groundOccupations",
              new CodeSpace(Encoding.binary(in.at("/model/D").asInt()))
                  .occupations(Exact.groundState(model).state()));
        });
  }

  @TestFactory
  Stream<DynamicTest> encodedCosts() {
    return cases(
        "cost-paulis",
        (in, expected) -> {
          PauliSum sum = encoding(in, in.at("/model/D")).encode(model(in));
          expected.number("stringsIncludingIdentity", sum.terms().size());
          expected.number("cnotsPerTrotterStep", loweredCnots(sum));
        });
  }

  @TestFactory
  Stream<DynamicTest> thermalTarget() {
    return cases(
        "gibbs",
        (in, expected) -> {
          Thermal target = Thermal.of(model(in), in.get("beta").asDouble());
          expected.number("logZ", target.logPartition());
          expected.number("energy", target.energy());
          expected.number("entropy", target.entropy());
          expected.numbers("occupations", new CodeSpace(Encoding.binary(3)).occupations(target));
          Matrix rho =
              Matrix.real(
                  9, 9, (i, j) -> expected.values.get("densityMatrix").get(i).get(j).asDouble());
          assertEquals(0, rho.distance(target.toDensityMatrix().matrix()), 9 * expected.tolerance);
        });
  }

  @TestFactory
  Stream<DynamicTest> orbitBounds() {
    return cases(
        "orbit-bound",
        (in, expected) -> {
          BosonQaoa qaoa = ansatz(in);
          State start = Simulator.of(qaoa.circuit(0)).run();
          Thermal target = Thermal.of(qaoa.model(), in.at("/ansatz/beta").asDouble());
          Matrix b = qaoa.mixer().onLevels().toMatrix();
          Matrix one = Matrix.identity(b.rows());
          Hamiltonian drive = new MatrixHamiltonian(qaoa.space(), b.kron(one).plus(one.kron(b)));
          assertEquals(0, drive.toMatrix().distance(qaoa.mixer().onLevels(2).toMatrix()), 1e-12);
          OrbitBound any = OrbitBound.of(start, target);
          OrbitBound tight = OrbitBound.of(start, target, qaoa.model(), drive);
          expected.part("anyUnitary").number("maxFidelity", any.fidelity());
          expected.part("anyUnitary").number("minRelativeEntropy", any.relativeEntropy());
          expected.part("sectorWise").number("maxFidelity", tight.fidelity());
          expected.part("sectorWise").number("minRelativeEntropy", tight.relativeEntropy());
          expected
              .part("sectorWise")
              .numbers("sectorDimensions", tight.sectors().stream().mapToDouble(n -> n).toArray());
        });
  }

  @TestFactory
  Stream<DynamicTest> circuits() {
    return Stream.of("qaoa", "noisy-qaoa")
        .flatMap(kind -> cases(kind, BosonQaoaReferenceTest::checkCircuit));
  }

  private static void checkCircuit(JsonNode in, Expected expected) {
    BosonQaoa qaoa = ansatz(in);
    double[] x = Reference.doubles(in.get("theta"));
    Circuit circuit = qaoa.circuit(x.length / 2);
    Objective energy = Objective.energy(circuit, qaoa.hamiltonian());
    expected.number("objective", energy.value(x));
    if (!in.has("noise")) {
      expected.numbers("gradient", energy.gradient(x));
    }
    CodeSpace code = new CodeSpace(qaoa.mixer().encoding());
    State state = Simulator.of(circuit).run(x);
    State decoded = code.decode(state);
    double weight = code.feasibleWeight(state);
    expected.number("feasibleWeight", weight);
    if (in.get("ansatz").has("beta")) {
      Thermal target = Thermal.of(qaoa.model(), in.at("/ansatz/beta").asDouble());
      expected.number("feasibleEnergy", decoded.expectation(qaoa.model()));
      expected.number("fidelity", Metrics.fidelity(decoded, target));
      expected.number("relativeEntropy", Metrics.relativeEntropy(decoded, target));
      expected.numbers("occupations", code.occupations(state));
    } else {
      StateVector ground = Exact.groundState(qaoa.model()).state();
      expected.number("fidelity", weight * Metrics.fidelity(decoded, ground));
      if (state.space() instanceof Qubits) {
        expected.number("fidelity", Metrics.fidelity(state, code.embed(ground)));
      }
      expected.number("vacuumProbability", weight * decoded.probabilities()[0]);
      expected.numbers(
          "occupations", Arrays.stream(code.occupations(state)).map(n -> weight * n).toArray());
    }
  }

  private static Stream<DynamicTest> cases(String kind, BiConsumer<JsonNode, Expected> check) {
    return Reference.cases(
        "bosonic-qaoa",
        kind,
        c ->
            check.accept(
                c.get("inputs"), new Expected(c.get("expected"), c.get("tolerance").asDouble())));
  }

  private static int loweredCnots(PauliSum sum) {
    Operation step = Trotter.byStrings(1).apply(Evolution.of("H", sum, Angle.of(0.37)));
    return GateCount.of(Native.lowerTermByTerm(Circuit.on(sum.qubits()).add(step).build())).cnot();
  }

  private static double[] negativities(Matrix columns, int column) {
    int qubits = Integer.numberOfTrailingZeros(columns.rows());
    StateVector state =
        StateVector.normalized(
            new Qubits(qubits),
            IntStream.range(0, columns.rows()).mapToDouble(i -> columns.re(i, column)).toArray());
    return IntStream.range(1, qubits)
        .mapToDouble(cut -> Negativity.logarithmic(state, IntStream.range(0, cut).toArray()))
        .toArray();
  }

  private static Encoding encoding(JsonNode in, JsonNode levels) {
    return switch (in.get("encoding").asText()) {
      case "binary" -> Encoding.binary(levels.asInt());
      case "unary" -> Encoding.unary(levels.asInt());
      default -> Encoding.symmetric(levels.asInt());
    };
  }

  private static Mixer mixer(JsonNode in, JsonNode levels) {
    Encoding code = encoding(in, levels);
    return in.get("mixer").isTextual()
        ? Mixer.sumX(code)
        : Mixer.pairs(code, Reference.intRows(in.get("mixer")));
  }

  private static BosonHamiltonian model(JsonNode in) {
    JsonNode m = in.get("model");
    int levels = m.get("D").asInt();
    if (m.has("omega")) {
      return BoseHubbard.of(Lattice.chain(2), new Levels(2, levels), -m.get("lambda").asDouble(), 0)
          .withSiteEnergies(Reference.doubles(m.get("omega")));
    }
    int sites = m.get("L").asInt();
    return BoseHubbard.of(
            Lattice.chain(sites),
            new Levels(sites, levels),
            m.get("J").asDouble(),
            m.get("U").asDouble())
        .withChemicalPotential(m.get("mu").asDouble());
  }

  private static BosonQaoa ansatz(JsonNode in) {
    JsonNode a = in.get("ansatz");
    BosonQaoa qaoa = BosonQaoa.of(model(in), mixer(a, in.at("/model/D")));
    if (a.get("space").asText().equals("qubit")) {
      qaoa = qaoa.withPenalty(a.path("penalty").asDouble(0));
    }
    if (a.has("beta")) {
      qaoa = qaoa.fromThermal(a.get("beta").asDouble());
    }
    int steps = a.path("steps").asInt(1);
    qaoa =
        switch (a.path("cost").asText("exact")) {
          case "bond-trotter" -> qaoa.withTrotter(Trotter.byBonds(steps));
          case "pauli-trotter" -> qaoa.withTrotter(Trotter.byStrings(steps));
          default -> qaoa;
        };
    JsonNode noise = in.get("noise");
    return noise == null
        ? qaoa
        : qaoa.withNoise(
            new CnotNoise(
                noise.get("pd").asDouble(),
                noise.get("preparation").asInt(),
                noise.get("mixer").asInt(),
                noise.get("readout").asInt()));
  }
}
