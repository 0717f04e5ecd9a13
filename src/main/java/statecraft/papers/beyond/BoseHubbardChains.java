package statecraft.papers.beyond;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Trotter;
import statecraft.engine.Evaluator;
import statecraft.engine.MatrixProductState;
import statecraft.engine.Mps;
import statecraft.measure.Dmrg;
import statecraft.measure.Metrics;
import statecraft.model.BoseHubbard;
import statecraft.model.BosonSum;
import statecraft.model.Encoding;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.Mixer;
import statecraft.optimize.Objective;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Rescaled;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Runner;
import statecraft.study.Study;
import tech.tablesaw.api.Table;

/**
 * Bosonic QAOA's four mixers on its two Bose-Hubbard models, with 8 and 16 sites in place of 4. The
 * cost layer is one Trotter step by bonds, since exp(−iγH) itself is no gate on a few sites.
 */
final class BoseHubbardChains {
  static final List<String> MIXERS = List.of("sX", "b1", "b2", "b3");

  /** Every circuit is run at each of these bonds, and the last gives its energy. */
  static final List<Integer> BONDS = List.of(8, 16, 32, 64);

  private static final int LEVELS = 3;
  private static final int SEARCH_BOND = 16;
  private static final int GROUND_BOND = 64;
  private static final double CUTOFF = 1e-11;

  private static final transient Map<BoseHubbard, Dmrg> GROUND_STATES = new ConcurrentHashMap<>();

  private BoseHubbardChains() {}

  static Experiment experiment() {
    return Experiment.of(
            "bose-hubbard-chains",
            "Bosonic QAOA's mixers on chains of 8 and 16 sites, against DMRG",
            BoseHubbardChains::table)
        .figure(MixerRanks::draw)
        .claims(MixerRanks::judge)
        .verify(row -> row.is("cost", "exact") ? WholeCostLayers.measure(row) : verify(row));
  }

  private static Table table(Scale scale, Runner runner) {
    Rows rows = Rows.of(runner.run(study(scale))).map(row -> row.with("cost", "trotter"));
    return (scale == Scale.QUICK ? rows : rows.plus(Rows.of(runner.run(WholeCostLayers.study()))))
        .toTable("");
  }

  private static Study study(Scale scale) {
    Grid grid =
        Grid.of("model", scale.pick(List.of("strong"), List.of("strong", "weak")))
            .times("mixer", MIXERS);
    return Study.ofRows(
        "bose-hubbard-chains",
        grid,
        point -> {
          List<DataRow> rows = new ArrayList<>();
          double[] shallower = {};
          for (int depth : scale.pick(List.of(2), List.of(2, 5, 10))) {
            double[] x = bestStart(point, depth, shallower, scale.pick(6, 60 / depth));
            for (int sites : new int[] {8, 16}) {
              Search search = Search.from(Start.at(x)).iterations(sites == 8 ? 40 : 15);
              BosonQaoa qaoa = qaoa(point, sites);
              Result best = tune(qaoa, search, energy(qaoa, depth).on(engine(SEARCH_BOND)));
              x = best.parameters();
              shallower = sites == 8 ? x : shallower;
              DataRow row =
                  DataRow.of("sites", sites)
                      .with("p", depth)
                      .with("parameters", x)
                      .with("stop", best.stop().name());
              rows.add(row.with(measure(point.with(row))).with(convergence(point.with(row))));
            }
          }
          return rows;
        });
  }

  /** Of the minima that many starts reach on the paper's four sites, the lowest on eight. */
  private static double[] bestStart(Point point, int depth, double[] shallower, int randomStarts) {
    BosonQaoa four = qaoa(point, 4);
    Search search = Search.from(Start.at(four.ramp(depth, 0.8)));
    List<double[]> starts = new ArrayList<>();
    if (shallower.length == 0) {
      search = search.plus(randomStarts, anyScale(four.scale()));
    } else {
      double[] stretched = new double[2 * depth];
      Arrays.setAll(stretched, k -> shallower[k * shallower.length / stretched.length]);
      search = search.plus(1, Start.at(stretched)).plus(randomStarts, anyRamp(four, depth));
      starts.add(withIdleLayers(shallower, depth));
    }
    Result minima = tune(four, search.seed(point.seed()).iterations(100), energy(four, depth));
    minima.runs().forEach(run -> starts.add(run.parameters()));
    Evaluator eight = energy(qaoa(point, 8), depth).on(engine(SEARCH_BOND)).evaluator();
    double[] energies = starts.stream().mapToDouble(eight::value).toArray();
    return starts.get(
        IntStream.range(0, energies.length)
            .reduce((best, k) -> energies[k] < energies[best] ? k : best)
            .orElseThrow());
  }

  /** The same circuit but for a nudge, without which the new layers would have no slope. */
  private static double[] withIdleLayers(double[] shallower, int depth) {
    int fewer = shallower.length / 2;
    double[] x = new double[2 * depth];
    Arrays.setAll(x, k -> k % depth < fewer ? shallower[k / depth * fewer + k % depth] : 1e-3);
    return x;
  }

  /** ν within ±π/2, and γ within a range between one and ten times its natural scale. */
  private static Start anyScale(double scale) {
    return (circuit, random) -> {
      int depth = circuit.parameterCount() / 2;
      double range = scale * Math.pow(10, random.nextDouble());
      return IntStream.range(0, 2 * depth)
          .mapToDouble(
              k -> k < depth ? random.uniform(-range, range) : Math.PI * random.uniform(-0.5, 0.5))
          .toArray();
    };
  }

  /** A ramp whose γ and ν have paces of their own. */
  static Start anyRamp(BosonQaoa qaoa, int depth) {
    return (circuit, random) -> {
      double[] x = qaoa.ramp(depth, random.uniform(0.4, 4));
      System.arraycopy(qaoa.ramp(depth, random.uniform(0.2, 1.6)), depth, x, depth, depth);
      return x;
    };
  }

  static Objective energy(BosonQaoa qaoa, int depth) {
    return Objective.energy(qaoa.circuit(depth), qaoa.hamiltonian());
  }

  private static Mps engine(int bond) {
    return Mps.withBond(bond).cutoff(CUTOFF);
  }

  static Result tune(BosonQaoa qaoa, Search search, Objective energy) {
    return search
        .using(Rescaled.of(Optimizer.bfgs(), energy.circuit(), "γ", qaoa.scale()))
        .tolerance(1e-3)
        .minimize(energy);
  }

  /** The paper's weak and strong interaction, with its J, U and μ as printed. */
  static BosonQaoa qaoa(DataRow row, int sites) {
    boolean weak = row.is("model", "weak");
    BoseHubbard model =
        BoseHubbard.of(
                Lattice.chain(sites), new Levels(sites, LEVELS), weak ? 10 : 1, weak ? 1 : 10)
            .withChemicalPotential(weak ? -12.5 : -0.5);
    return BosonQaoa.of(model, mixer(row.text("mixer"))).withTrotter(Trotter.byBonds(1));
  }

  private static Mixer mixer(String name) {
    return switch (name) {
      case "sX" -> Mixer.sumX(Encoding.symmetric(LEVELS));
      case "b1" -> Mixer.pair(Encoding.binary(LEVELS), 0, 1);
      case "b2" -> Mixer.pair(Encoding.binary(LEVELS), 0, 2);
      case "b3" -> Mixer.pair(Encoding.binary(LEVELS), 1, 2);
      default -> throw new IllegalArgumentException("there is no mixer " + name);
    };
  }

  private static MatrixProductState state(BosonQaoa qaoa, DataRow row, int bond) {
    return engine(bond).simulator(qaoa.circuit(row.integer("p"))).run(row.numbers("parameters"));
  }

  private static DataRow measure(DataRow row) {
    int sites = row.integer("sites");
    BosonQaoa qaoa = qaoa(row, sites);
    MatrixProductState state = state(qaoa, row, BONDS.get(BONDS.size() - 1));
    Dmrg ground =
        GROUND_STATES.computeIfAbsent(
            (BoseHubbard) qaoa.model(), model -> Dmrg.groundState(model, GROUND_BOND));
    BosonSum number = BosonSum.sum(IntStream.range(0, sites).mapToObj(BosonSum::number).toList());
    double energy = state.expectation(qaoa.model());
    return DataRow.of("objective", energy)
        .with("excess", excess(row, energy - ground.energy()))
        .with("fidelity", Metrics.fidelity(state, ground))
        .with("bond", state.bond())
        .with("discarded_weight", state.discardedWeight())
        .with("ground_energy", ground.energy())
        .with("ground_bosons", Math.round(ground.expectation(number.on(qaoa.model().space()))))
        .with("ground_discarded_weight", ground.discardedWeight());
  }

  /** An energy for each site, in units of J. */
  static double excess(DataRow row, double energy) {
    return energy / row.integer("sites") / (row.is("model", "weak") ? 10 : 1);
  }

  /** {@code energies} has one for each of the bonds but the last. */
  private static DataRow convergence(DataRow row) {
    BosonQaoa qaoa = qaoa(row, row.integer("sites"));
    return DataRow.of(
        "energies",
        BONDS.subList(0, BONDS.size() - 1).stream()
            .mapToDouble(bond -> state(qaoa, row, bond).expectation(qaoa.model()))
            .toArray());
  }

  /** Rounding can change which states a truncation keeps, the more the more it discards. */
  private static DataRow verify(DataRow row) {
    DataRow found = measure(row).without("bond", "discarded_weight", "ground_discarded_weight");
    for (String column : List.of("objective", "excess", "fidelity", "ground_energy")) {
      found = found.with(column + "_tolerance", 1e-6 + row.number("discarded_weight"));
    }
    return found;
  }
}
