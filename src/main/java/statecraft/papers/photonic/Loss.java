package statecraft.papers.photonic;

import java.util.List;
import statecraft.circuit.PhotonLoss;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.engine.LossyState;
import statecraft.engine.StateVector;
import statecraft.measure.Metrics;
import statecraft.model.BoseHubbard;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.papers.photonic.Problem.Input;
import statecraft.papers.photonic.Problem.Score;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Beyond the paper: a circuit optimised without loss, then run with loss after each Kerr gate. */
final class Loss {
  private static final String EVEN = "both modes lose";
  private static final String UNEVEN = "mode 1 loses";

  private Loss() {}

  static Experiment experiment() {
    return Experiment.of("loss", "Photon loss and post-selection", Loss::study)
        .figure(Loss::figure)
        .claims(Loss::claims)
        .verify(row -> Problem.recompute(row).with(withLoss(row)));
  }

  private static Study study(Scale scale) {
    return Study.ofRows(
        "loss",
        Problem.on(2, Score.ENERGY)
            .times("ansatz", PhotonicAnsatz.BS_KERR)
            .times("start", Input.BIMODAL)
            .times("layers", 6)
            .times("bosons", 8)
            .times("lambda", 5.0)
            .times("transmissions", scale.pick(11, 21)),
        Loss::sweep);
  }

  private static List<DataRow> sweep(Point point) {
    Search search = Search.restarts(8, Start.uniform(-0.3, 0.3)).seed(point.seed());
    DataRow lossless = Problem.row(point, search.minimize(Problem.objective(point)));
    return Grid.of("loss", EVEN, UNEVEN)
        .times(Grid.linear("eta", 0.9, 1, point.integer("transmissions")))
        .points()
        .stream()
        .map(channel -> channel.with(lossless))
        .map(row -> row.with(withLoss(point.with(row))))
        .toList();
  }

  private static DataRow withLoss(DataRow row) {
    double eta = row.number("eta");
    LossyState out =
        LossyState.of(
            PhotonLoss.afterKerrGates(Problem.circuit(row), row.is("loss", EVEN) ? eta : 1, eta),
            row.numbers("parameters"));
    BoseHubbard model = Problem.model(row);
    StateVector kept = out.postSelected();
    return DataRow.of("survival", out.survival())
        .with("raw_energy", out.expectation(model))
        .with("postselected_energy", kept.expectation(model))
        .with("postselected_fidelity", Metrics.fidelity(kept, Problem.ground(row).state()));
  }

  private static List<Claim> claims(Rows rows) {
    double gap =
        rows.where("loss", EVEN).stream()
            .mapToDouble(
                row -> Math.abs(row.number("postselected_energy") / row.number("objective") - 1))
            .max()
            .orElseThrow();
    return List.of(
        Claim.atMost("Post-selection undoes an even loss: relative error of the energy", 1e-12, gap)
            .ours()
            .atAnyScale()
            .because("The paper leaves loss to future work."));
  }

  private static Figure figure(Table table) {
    return Panels.of(
        curves(table, "raw_energy", "energy of all shots"),
        curves(table, "postselected_energy", "energy of the shots kept"),
        curves(table, "survival", "share of the shots kept"));
  }

  private static Chart curves(Table table, String column, String label) {
    return Chart.of(table, "eta", column)
        .by("loss")
        .lines()
        .xLabel("transmission η of a layer")
        .yLabel(label);
  }
}
