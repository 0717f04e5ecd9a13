package statecraft.papers.bosonicqaoa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import statecraft.circuit.BosonQaoa;
import statecraft.circuit.Circuit;
import statecraft.circuit.Trotter;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.Digits;
import statecraft.measure.CodeSpace;
import statecraft.measure.Exact;
import statecraft.measure.Metrics;
import statecraft.measure.OrbitBound;
import statecraft.measure.Thermal;
import statecraft.optimize.Result;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;

/**
 * From a row to its ansatz and its measurements. Every row has a {@code model}, a {@code mixer}, a
 * {@code space} and the depth {@code p}. It may have the target's {@code beta}, another {@code
 * start_beta}, a cutoff {@code D} other than 3, a {@code penalty}, and a {@code split} with {@code
 * steps}.
 */
final class Cases {
  static final String QUBITS = "qubits";
  static final String LEVELS = "levels";
  static final int SEEDS = 5;

  private Cases() {}

  static Grid grid(Regime model, String space, Drive... mixers) {
    return Grid.of("model", model).times("space", space).times("mixer", Arrays.asList(mixers));
  }

  static BosonQaoa qaoa(DataRow row) {
    int levels = row.has("D") ? row.integer("D") : 3;
    BosonQaoa qaoa =
        BosonQaoa.of(
            row.choice("model", Regime.class).model(levels),
            row.choice("mixer", Drive.class).mixer(levels));
    if (row.is("space", QUBITS)) {
      qaoa = qaoa.withPenalty(row.has("penalty") ? row.number("penalty") : 0);
    }
    if (row.has("beta")) {
      qaoa = qaoa.fromThermal(row.number(row.has("start_beta") ? "start_beta" : "beta"));
    }
    if (row.has("steps")) {
      int steps = row.integer("steps");
      qaoa =
          qaoa.withTrotter(
              row.is("split", "bonds") ? Trotter.byBonds(steps) : Trotter.byStrings(steps));
    }
    return qaoa;
  }

  /** The row of a search. */
  static DataRow of(DataRow point, Result best) {
    return DataRow.of(best).with(measure(point.with("parameters", best.parameters())));
  }

  /** Everything that follows from a row's parameters. */
  static DataRow measure(DataRow row) {
    BosonQaoa qaoa = qaoa(row);
    return measure(row, qaoa, qaoa.circuit(row.integer("p")));
  }

  /**
   * A thermal state is judged after infeasible outcomes are discarded. For a ground state they
   * count against the fidelity.
   */
  static DataRow measure(DataRow row, BosonQaoa qaoa, Circuit circuit) {
    State state = Simulator.of(circuit).run(row.numbers("parameters"));
    CodeSpace code = new CodeSpace(qaoa.mixer().encoding());
    State decoded = code.decode(state);
    double weight = code.feasibleWeight(state);
    DataRow result = DataRow.of("objective", state.expectation(qaoa.hamiltonian()));
    if (row.has("beta")) {
      Thermal target = target(row);
      result =
          result
              .with("fidelity", Metrics.fidelity(decoded, target))
              .with("relative_entropy", Metrics.relativeEntropy(decoded, target));
    } else {
      State ground = Exact.groundState(qaoa.model()).state();
      result = result.with("fidelity", weight * Metrics.fidelity(decoded, ground));
    }
    return result.with("feasible_weight", weight).with("occupations", code.occupations(decoded));
  }

  static Thermal target(DataRow row) {
    return Thermal.of(qaoa(row).model(), row.number("beta"));
  }

  /** What no depth can beat, for the feasible block of a thermal start. */
  static DataRow bounds(DataRow row) {
    BosonQaoa qaoa = qaoa(row.with("space", LEVELS));
    State start = Simulator.of(qaoa.circuit(0)).run();
    OrbitBound any = OrbitBound.of(start, target(row));
    OrbitBound tight =
        OrbitBound.of(
            start, target(row), qaoa.model(), qaoa.mixer().onLevels(start.space().sites()));
    return DataRow.of("fidelity_bound", tight.fidelity())
        .with("entropy_bound", tight.relativeEntropy())
        .with("fidelity_bound_any", any.fidelity())
        .with("entropy_bound_any", any.relativeEntropy())
        .with("sectors", tight.sectors());
  }

  /** The paper's claims at one place, on numbers that are the same at either scale. */
  static List<Claim> exact(String place, Claim... claims) {
    return Arrays.stream(claims).map(claim -> claim.in(place).atAnyScale()).toList();
  }

  /** Numbers for the text of a claim. */
  static String list(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Digits.format(Math.abs(value) < 1e-12 ? 0 : value, 4))
        .collect(Collectors.joining(", "));
  }

  /** Published numbers beside ours, one by one. */
  static Claim agree(String claim, double tolerance, double[] measured, double... published) {
    return Claim.holds(
        claim,
        list(published),
        list(measured),
        tolerance == 0 ? "all are equal" : "all agree to " + list(tolerance),
        measured.length == published.length
            && IntStream.range(0, measured.length)
                .allMatch(k -> Math.abs(measured[k] - published[k]) <= tolerance));
  }
}
