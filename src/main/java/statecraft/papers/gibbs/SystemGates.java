package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.List;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.GateCount;
import statecraft.circuit.ParityLayers;
import statecraft.math.Digits;
import statecraft.model.Lattice;
import statecraft.optimize.ClassicalGibbs;
import statecraft.optimize.Objective;
import statecraft.optimize.Result;
import statecraft.optimize.Run;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Bars;
import statecraft.view.Figure;
import tech.tablesaw.api.Table;

/**
 * Beyond the paper: a search for a brick that does better than Rp on the interacting XXZ ring. Each
 * is given the best possible distribution, so what remains is the limit of the system circuit.
 */
final class SystemGates {
  /** Rp on the bond (a, b), and then something more. K is the hop X_a Y_b − Y_a X_b. */
  private enum Brick {
    RP("Rp"),
    TWICE("Rp Rp"),
    CZ("Rp CZ"),
    ZZ("Rp ZZ"),
    FAR_HOP("Rp XIY"),
    ONE_SIDED("Rp KZ"),
    TWO_SIDED("Rp ZK KZ");

    private final String label;

    Brick(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  private SystemGates() {}

  static Experiment search() {
    return Experiment.of("xxz-gate", "A system gate that lifts the XXZ cap", SystemGates::study)
        .figure(SystemGates::draw)
        .claims(SystemGates::judge)
        .verifyObjective(SystemGates::objective);
  }

  /**
   * Random angles end far from the minimum once a brick is no matchgate. The starts are therefore
   * near the identity, and near the minima of Rp alone.
   */
  private static Study study(Scale scale) {
    int restarts = scale.pick(2, 10);
    return Study.of(
        "system-gates",
        Grid.of("h", Setup.FIELD)
            .times("delta", -0.5, 0.5)
            .times("n", scale.pick(5, 6))
            .times("beta", 1.0)
            .times("brick", (Object[]) Brick.values()),
        point -> {
          Search nearIdentity =
              Search.restarts(restarts, Start.uniform(-0.1, 0.1))
                  .seed(point.seed())
                  .tolerance(1e-5);
          Result plain = nearIdentity.minimize(objective(point.with("brick", Brick.RP)));
          Search search = nearIdentity;
          for (Run run : plain.runs()) {
            search = search.plus(1, Start.from(plain.circuit(), run.parameters()).plusNoise(0.02));
          }
          return DataRow.of(search.minimize(objective(point)))
              .with("cnot", GateCount.of(system(point)).cnot());
        });
  }

  private static Objective objective(DataRow row) {
    return ClassicalGibbs.of(Setup.hamiltonian(row), row.number("beta"), system(row)).objective();
  }

  private static Circuit system(DataRow row) {
    int n = row.integer("n");
    Brick brick = row.choice("brick", Brick.class);
    return ParityLayers.of(
        Lattice.ring(n),
        n - 1,
        (circuit, a, b) -> {
          ParityLayers.addRp(circuit, a, b);
          int c = (b + 1) % n;
          switch (brick) {
            case RP -> {}
            case TWICE -> circuit.add(ParityLayers.rp(extra(circuit), extra(circuit), b, c));
            case CZ -> circuit.cz(a, b);
            case ZZ -> circuit.rotate("ZZ", extra(circuit), a, b);
            case FAR_HOP -> circuit.rotate("XY", extra(circuit), a, c);
            case ONE_SIDED -> steeredHop(circuit, a, b, c);
            case TWO_SIDED -> {
              steeredHop(circuit, a, b, (a + n - 1) % n);
              steeredHop(circuit, a, b, c);
            }
          }
        });
  }

  /** An angle beyond those of Rp, whose gate is the identity until a search moves it. */
  private static Angle extra(Circuit.Builder circuit) {
    return circuit.parameter("w", 0);
  }

  /** exp(−iw (X_a Y_b − Y_a X_b) Z_c / 2): a hop whose direction depends on a third spin. */
  private static void steeredHop(Circuit.Builder circuit, int a, int b, int c) {
    Angle w = extra(circuit);
    circuit.rotate("XYZ", w, a, b, c).rotate("YXZ", w.times(-1), a, b, c);
  }

  private static Figure draw(Table table) {
    Rows rows =
        Rows.of(table)
            .map(r -> r.with("infidelity", 1 - r.number("fidelity")).with("Δ", r.number("delta")));
    return Bars.of(rows.toTable(""), "brick", "infidelity")
        .by("Δ")
        .colours(Gibbs.COLOURS)
        .size(620, 240)
        .xLabel("brick (K = XY − YX, a hop on the bond)")
        .yLabel("1 − F")
        .title("XXZ ring of " + rows.get(0).integer("n") + " at β = 1, with the best distribution");
  }

  private static List<Claim> judge(Rows rows) {
    List<Claim> claims = new ArrayList<>();
    rows.groups("delta")
        .forEach(
            (key, group) -> {
              DataRow best = group.lowest("objective");
              DataRow plain = group.where("brick", Brick.RP).only();
              claims.add(
                  Claim.holds(
                          "A brick that is no matchgate does better than Rp at Δ = "
                              + Digits.format(key.number("delta")),
                          "",
                          describe(best) + ", against " + describe(plain),
                          "the brick of lowest objective halves 1 − F",
                          1 - best.number("fidelity") < (1 - plain.number("fidelity")) / 2)
                      .ours());
            });
    return claims;
  }

  private static String describe(DataRow row) {
    return row.text("brick")
        + ": F = "
        + Digits.format(row.number("fidelity"), 4)
        + " with "
        + row.integer("cnot")
        + " CNOTs";
  }
}
