package statecraft.papers.photonic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Reference.doubles;
import static statecraft.testing.Reference.intRows;
import static statecraft.testing.Reference.ints;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import statecraft.circuit.BeamSplitter;
import statecraft.circuit.Circuit;
import statecraft.circuit.Kerr;
import statecraft.circuit.Operation;
import statecraft.circuit.PhotonLoss;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.circuit.Photons;
import statecraft.engine.LossyState;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.measure.Estimate;
import statecraft.measure.Exact;
import statecraft.measure.GroundState;
import statecraft.measure.NumberStatistics;
import statecraft.measure.PhotonCounting;
import statecraft.model.BoseHubbard;
import statecraft.model.Fock;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;
import statecraft.testing.Reference;

/** Every expected value of every reference case, through the public API. */
class PhotonicReferenceTest {
  @TestFactory
  Stream<DynamicTest> dimensions() {
    return cases(
        "dimensions",
        (in, got) -> {
          List<Double> sizes = new ArrayList<>();
          for (int sites : ints(in.get("sites"))) {
            Arrays.stream(ints(in.get("bosons")))
                .forEach(n -> sizes.add(new Fock(sites, n).size()));
          }
          got.all("dimension", () -> sizes.stream().mapToDouble(size -> size).toArray());
        });
  }

  @TestFactory
  Stream<DynamicTest> basis() {
    return cases(
        "basis",
        (in, got) -> {
          Fock space = new Fock(in.get("sites").asInt(), in.get("bosons").asInt());
          got.all(
              "states",
              () ->
                  IntStream.range(0, space.dimension())
                      .flatMap(i -> Arrays.stream(space.occupations(i)))
                      .asDoubleStream()
                      .toArray());
        });
  }

  @TestFactory
  Stream<DynamicTest> counts() {
    return cases(
        "counts",
        (in, got) -> {
          Circuit circuit = circuit(in, new int[in.get("sites").asInt()]);
          List<Operation> all = circuit.operations();
          got.one("gates", (double) all.stream().filter(op -> !(op instanceof Photons)).count());
          got.one("parameters", circuit.parameterCount());
          got.one("kerr", (double) all.stream().filter(Kerr.class::isInstance).count());
          got.all(
              "pairs",
              () ->
                  all.stream()
                      .filter(BeamSplitter.class::isInstance)
                      .flatMap(op -> op.sites().stream())
                      .mapToDouble(site -> site)
                      .toArray());
        });
  }

  @TestFactory
  Stream<DynamicTest> ground() {
    return cases(
        "ground",
        (in, got) -> {
          BoseHubbard model = model(in);
          GroundState ground = Exact.groundState(model);
          assertEquals(
              ground.energy(), Exact.groundEnergy(model), 1e-12 * Math.abs(ground.energy()));
          got.one("energy", ground.energy());
          got.one("ipr", NumberStatistics.participationRatio(ground.state()));
          got.one("entropy", NumberStatistics.siteEntropy(ground.state(), 0));
          got.one("dimension", model.space().size());
          got.all("amplitudes", ground.state()::re);
          got.all(
              "spectrum",
              () -> Arrays.copyOf(Exact.spectrum(model).values(), got.size("spectrum")));
        });
  }

  @TestFactory
  Stream<DynamicTest> groundScans() {
    return cases(
        "ground-scan",
        (in, got) -> {
          List<GroundState> scan =
              Arrays.stream(doubles(in.get("lambdas"))).mapToObj(l -> ground(in, l)).toList();
          got.each("energy", scan, GroundState::energy);
          got.each("ipr", scan, g -> NumberStatistics.participationRatio(g.state()));
          got.each("entropy", scan, g -> NumberStatistics.siteEntropy(g.state(), 0));
        });
  }

  @TestFactory
  Stream<DynamicTest> peaks() {
    return cases(
        "peak",
        (in, got) -> {
          peak(in, got, "ipr", NumberStatistics::participationRatio);
          peak(in, got, "entropy", state -> NumberStatistics.siteEntropy(state, 0));
        });
  }

  @TestFactory
  Stream<DynamicTest> splitters() {
    return cases(
        "splitter",
        (in, got) -> {
          BeamSplitter splitter =
              new BeamSplitter(
                  in.get("p").asInt(),
                  in.get("q").asInt(),
                  in.get("theta").asDouble(),
                  in.get("phi").asDouble());
          Circuit circuit = Photons.in(ints(in.get("start"))).add(splitter).build();
          StateVector state = Simulator.of(circuit).run().toVector();
          got.all("re", state::re);
          got.all("im", state::im);
        });
  }

  @TestFactory
  Stream<DynamicTest> objectives() {
    return cases(
        "objective",
        (in, got) -> {
          Circuit circuit = circuit(in, ints(in.get("start")));
          double[] x = doubles(in.get("parameters"));
          Objective energy = Objective.energy(circuit, model(in));
          Supplier<Objective> infidelity =
              () -> Objective.infidelity(circuit, Exact.groundState(model(in)));
          got.one("ground_energy", Exact.groundEnergy(model(in)));
          got.all("energy", () -> new double[] {energy.value(x)});
          got.all("energy_gradient", () -> energy.gradient(x));
          got.all("infidelity", () -> new double[] {infidelity.get().value(x)});
          got.all("infidelity_gradient", () -> infidelity.get().gradient(x));
          got.all("re", () -> Simulator.of(circuit).run(x).toVector().re());
          got.all("im", () -> Simulator.of(circuit).run(x).toVector().im());
        });
  }

  @TestFactory
  Stream<DynamicTest> counting() {
    return cases(
        "counting",
        (in, got) -> {
          State state =
              Simulator.of(circuit(in, ints(in.get("start")))).run(doubles(in.get("parameters")));
          PhotonCounting counting = PhotonCounting.of(model(in));
          Estimate total = counting.expected(state, in.get("shots").asLong());
          List<Estimate> oneShot = counting.expectedBySetting(state, 1);
          got.one("energy", total.mean());
          got.one("standard_error", total.standardError());
          got.each("means", oneShot, Estimate::mean);
          got.each("variances", oneShot, e -> e.standardError() * e.standardError());
        });
  }

  @TestFactory
  Stream<DynamicTest> loss() {
    return cases(
        "loss",
        (in, got) -> {
          Circuit lossy =
              PhotonLoss.afterKerrGates(circuit(in, ints(in.get("start"))), doubles(in.get("eta")));
          LossyState out = LossyState.of(lossy, doubles(in.get("parameters")));
          GroundState ground = Exact.groundState(model(in));
          got.all("weights", out::weights);
          got.one("energy", out.expectation(model(in)));
          got.one("fidelity", out.fidelity(ground));
          got.one(
              "postselected_fidelity",
              Math.pow(out.postSelected().overlap(ground.state()).abs(), 2));
        });
  }

  private static void peak(JsonNode in, Answers got, String name, ToDoubleFunction<State> measure) {
    UnivariatePointValuePair top =
        new BrentOptimizer(1e-6, 1e-6)
            .optimize(
                new MaxEval(100),
                new UnivariateObjectiveFunction(l -> measure.applyAsDouble(ground(in, l).state())),
                GoalType.MAXIMIZE,
                new SearchInterval(0, 10));
    got.one(name + "_lambda", top.getPoint());
    got.one(name + "_max", top.getValue());
  }

  private static Circuit circuit(JsonNode in, int[] start) {
    return PhotonicAnsatz.named(in.get("ansatz").asText()).circuit(in.get("layers").asInt(), start);
  }

  private static GroundState ground(JsonNode in, double lambda) {
    return Exact.groundState(model(in, lambda));
  }

  private static BoseHubbard model(JsonNode in) {
    return model(in, in.get("lambda").asDouble());
  }

  private static BoseHubbard model(JsonNode in, double lambda) {
    Lattice lattice = Lattice.of(in.get("sites").asInt(), intRows(in.get("edges")));
    BoseHubbard model = BoseHubbard.attractive(lattice, in.get("bosons").asInt(), lambda);
    return in.has("mu")
        ? model
            .withSiteEnergies(doubles(in.get("mu")))
            .withDensityCouplings(
                Reference.stream(in.get("v")).map(Reference::doubles).toArray(double[][]::new))
        : model;
  }

  private static Stream<DynamicTest> cases(String kind, BiConsumer<JsonNode, Answers> compute) {
    return Reference.cases(
        "photonic",
        kind,
        c -> {
          Answers answers = new Answers(c.get("expected"));
          compute.accept(c.get("inputs"), answers);
          answers.check(c.get("tolerance").asDouble());
        });
  }

  /** Answers by name, computed only if the case asks for them. A name left unanswered fails. */
  private static final class Answers {
    private final JsonNode expected;
    private final Map<String, Supplier<double[]>> answers = new HashMap<>();

    Answers(JsonNode expected) {
      this.expected = expected;
    }

    void all(String name, Supplier<double[]> values) {
      answers.put(name, values);
    }

    void one(String name, double value) {
      all(name, () -> new double[] {value});
    }

    <T> void each(String name, List<T> items, ToDoubleFunction<T> value) {
      all(name, () -> items.stream().mapToDouble(value).toArray());
    }

    int size(String name) {
      return expected.get(name).size();
    }

    void check(double tolerance) {
      for (Map.Entry<String, JsonNode> field : expected.properties()) {
        double[] want = leaves(field.getValue()).mapToDouble(JsonNode::asDouble).toArray();
        double[] got = answers.get(field.getKey()).get();
        assertEquals(want.length, got.length, field.getKey());
        double[] errors = new double[want.length];
        Arrays.setAll(errors, i -> (got[i] - want[i]) / Math.max(1, Math.abs(want[i])));
        assertArrayEquals(new double[want.length], errors, tolerance, field.getKey());
      }
    }

    private static Stream<JsonNode> leaves(JsonNode node) {
      return node.isArray() ? Reference.stream(node).flatMap(Answers::leaves) : Stream.of(node);
    }
  }
}
