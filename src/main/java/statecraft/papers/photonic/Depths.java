package statecraft.papers.photonic;

import static statecraft.circuit.PhotonicAnsatz.BS_KERR;
import static statecraft.circuit.PhotonicAnsatz.INTERFEROMETER_BARE;
import static statecraft.circuit.PhotonicAnsatz.INTERFEROMETER_FULL;
import static statecraft.circuit.PhotonicAnsatz.INTERFEROMETER_NO_PHASES;
import static statecraft.circuit.PhotonicAnsatz.INTERFEROMETER_NO_ROTATIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.math.Digits;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.papers.photonic.Problem.Input;
import statecraft.papers.photonic.Problem.Score;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Figs. 7, 9, 10, 13 and 14: the least depth with F ≥ 0.99, with and without restarts. */
final class Depths {
  /** The paper reads its trends off single scans, to one or two digits: we allow this share. */
  private static final double ROUGHLY = 0.25;

  private Depths() {}

  static Experiment fig7() {
    return scans("fig7", "Least depth of BS-Kerr on the dimer", 2, staircases(), 8, 8)
        .claims(
            rows -> cited("Sec. IV A 1, Fig. 7", trend(rows, 0.7), oneLayer(rows).atAnyScale()));
  }

  static Experiment fig9() {
    return scans("fig9", "Least depth of BS-Kerr on the 3-ring", 3, staircases(), 4, 8)
        .claims(
            rows ->
                cited(
                    "Sec. IV A 2, Fig. 9",
                    trend(rows, 1.25),
                    suffice(rows, BS_KERR, 10),
                    oneLayer(rows),
                    shallower(
                        "The monomodal start needs fewer layers than the bimodal one",
                        rows.where("start", Input.MONOMODAL),
                        rows.where("start", Input.BIMODAL))));
  }

  static Experiment fig10() {
    return scans("fig10", "Least depth of BS-Kerr on the 4-ring", 4, staircases(), 3, 5)
        .claims(rows -> cited("Sec. IV A 2, Fig. 10", trend(rows, 2)));
  }

  static Experiment fig13() {
    return scans("fig13", "Least depth of the interferometers on the 3-ring", 3, meshes(), 4, 8)
        .claims(
            rows ->
                cited(
                    "Sec. IV B, Fig. 13",
                    trend(rows.where("ansatz", INTERFEROMETER_FULL), 0.8),
                    suffice(rows, INTERFEROMETER_FULL, 6),
                    suffice(rows, INTERFEROMETER_NO_PHASES, 7),
                    suffice(rows, INTERFEROMETER_NO_ROTATIONS, 7),
                    Claim.atMost(
                        "At Λ = 0.01 three layers suffice for every mesh but the bare one",
                        3,
                        leastFound(
                            rows.where("lambda", 0.01)
                                .where(row -> !row.is("ansatz", INTERFEROMETER_BARE)))),
                    bareIsDeepest(rows)));
  }

  static Experiment fig14() {
    return scans("fig14", "Least depth of the interferometers on the 4-ring", 4, meshes(), 3, 5)
        .claims(
            rows ->
                cited(
                    "Sec. IV B, Fig. 14",
                    trend(rows.where("ansatz", INTERFEROMETER_FULL), 1.2),
                    bareIsDeepest(rows)));
  }

  private static Grid staircases() {
    return Grid.of("ansatz", BS_KERR).times("start", Input.MONOMODAL, Input.BIMODAL);
  }

  private static Grid meshes() {
    return Grid.of(
            "ansatz",
            INTERFEROMETER_FULL,
            INTERFEROMETER_NO_PHASES,
            INTERFEROMETER_NO_ROTATIONS,
            INTERFEROMETER_BARE)
        .times("start", Input.BIMODAL);
  }

  private static Experiment scans(
      String id, String title, int sites, Grid circuits, int quickBosons, int paperBosons) {
    return Experiment.of(
            id,
            title,
            scale ->
                study(
                    Problem.on(sites, Score.INFIDELITY)
                        .times(circuits)
                        .times(Problem.regimes(sites))
                        .times(Grid.range("bosons", 1, scale.pick(quickBosons, paperBosons)))
                        .times(protocols(scale, scale.pick(8, 20)))))
        .figure(Depths::figure)
        .verify(Problem::recompute);
  }

  static Grid protocols(Scale scale, int restarts) {
    return Grid.of("protocol", Protocol.ONE_START)
        .times("effort", scale.pick(3, 5))
        .plus(Grid.of("protocol", Protocol.RESTARTS).times("effort", restarts));
  }

  static Study study(Grid grid) {
    return Study.of("least depth", grid, Protocol::scan);
  }

  private static Figure figure(Table table) {
    Rows rows = Rows.of(table);
    double top = rows.max("layers") + 0.5;
    List<Chart> panels = new ArrayList<>();
    for (Rows panel : rows.groups("ansatz", "start", "protocol").values()) {
      DataRow first = panel.get(0);
      String circuit = first.is("ansatz", BS_KERR) ? first.text("start") : Labels.circuit(first);
      String effort = first.is("protocol", Protocol.RESTARTS) ? first.integer("effort") + " " : "";
      panels.add(
          Chart.of(Labels.withSymbols(panel), "N", "layers")
              .by("Λ")
              .dodged()
              .yRange(0.5, top)
              .xLabel("bosons N")
              .yLabel("layers of " + first.integer("gates") / first.integer("layers") + " gates")
              .title(circuit + ", " + effort + first.text("protocol"))
              .size(330, 170));
    }
    return Panels.of(panels).columns(2);
  }

  private static Rows oneStart(Rows rows) {
    return rows.where("protocol", Protocol.ONE_START);
  }

  private static List<Claim> cited(String place, Claim... claims) {
    return Stream.of(claims).map(claim -> claim.in(place)).toList();
  }

  /**
   * A reading from each repeat of the paper's protocol, given the rows with that repeat's depths.
   */
  private static double[] ofEachScan(Rows rows, ToDoubleFunction<Rows> reading) {
    Rows scans = oneStart(rows);
    return IntStream.range(0, scans.get(0).numbers("scan_layers").length)
        .mapToObj(k -> scans.map(row -> row.with("layers", row.numbers("scan_layers")[k])))
        .mapToDouble(reading)
        .toArray();
  }

  /** The slope of the line through the origin that best fits the deepest case of each N. */
  private static Claim trend(Rows rows, double published) {
    DataRow first = rows.get(0);
    String statement =
        "Layers for each boson that %s needs on the %s, in the hardest regime"
            .formatted(
                first.is("ansatz", BS_KERR) ? "BS-Kerr" : "the full mesh",
                Labels.system(first.integer("sites")));
    double[] slopes =
        ofEachScan(
            rows,
            scan ->
                Readings.slope(
                    scan.summarize(g -> DataRow.of("layers", g.max("layers")), "bosons")));
    return Readings.ofMean(
            slopes, slope -> Claim.near(statement, published, slope, ROUGHLY * published))
        .publishedAs("about " + Digits.format(published));
  }

  /** That a depth suffices is proved by any circuit of that depth, whichever search found it. */
  private static Claim suffice(Rows rows, PhotonicAnsatz ansatz, int published) {
    DataRow first = rows.where("ansatz", ansatz).get(0);
    Rows eight = rows.where("ansatz", ansatz).where("bosons", 8);
    Claim claim =
        Claim.atMost(
            published + " layers suffice for 8 bosons: " + Labels.circuit(first),
            published,
            leastFound(eight));
    return eight.isEmpty()
        ? claim
        : claim.because(
            "The least depth of any of our scans and restarts. One scan with the paper's protocol needs "
                + Digits.format(StatUtils.mean(ofEachScan(eight, scan -> scan.max("layers"))), 3)
                + " on average.");
  }

  /** The depth at which some search succeeded in every one of these cases. */
  private static double leastFound(Rows rows) {
    return rows.map(
            row -> row.has("fewest_layers") ? row.with("layers", row.number("fewest_layers")) : row)
        .summarize(
            g -> DataRow.of("layers", g.min("layers")), "ansatz", "start", "lambda", "bosons")
        .max("layers");
  }

  private static Claim oneLayer(Rows rows) {
    return Claim.atMost(
        "From the monomodal start at Λ = 0.01, one layer suffices for every N",
        1,
        leastFound(rows.where("start", Input.MONOMODAL).where("lambda", 0.01)));
  }

  private static Claim bareIsDeepest(Rows rows) {
    return Claim.allOf(
        rows.where(row -> !row.is("ansatz", INTERFEROMETER_BARE)).groups("ansatz").values().stream()
            .map(
                other ->
                    shallower(
                        "Each other mesh needs fewer layers than the bare one",
                        other,
                        rows.where("ansatz", INTERFEROMETER_BARE)))
            .toList());
  }

  /** Judged by the layers saved, on average over N and Λ. */
  private static Claim shallower(String statement, Rows shallow, Rows deep) {
    double[] few = ofEachScan(shallow, scan -> scan.mean("layers"));
    double[] many = ofEachScan(deep, scan -> scan.mean("layers"));
    double[] saved = IntStream.range(0, few.length).mapToDouble(k -> many[k] - few[k]).toArray();
    return Readings.ofMean(saved, mean -> Claim.atLeast(statement, 0, mean))
        .publishedAs("fewer")
        .because("Measured as the layers saved, on average over N and Λ.");
  }
}
