package statecraft.papers.photonic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import statecraft.measure.GroundState;
import statecraft.measure.NumberStatistics;
import statecraft.model.Fock;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.HeatMap;
import statecraft.view.Panels;
import tech.tablesaw.api.Table;

/** Table I and Figs. 1 and 2: the exact ground states, from superfluid to cat. */
final class GroundStates {
  /** Table I, row by row. */
  private static final List<Integer> PUBLISHED_DIMENSIONS =
      List.of(
          3, 4, 5, 6, 9, 17, 6, 10, 15, 21, 45, 153, 10, 20, 35, 56, 165, 969, 36, 120, 330, 792,
          6435, 245157);

  /** Off the plotted range: it stands for the limit of strong attraction. */
  private static final double STRONG = 100;

  private GroundStates() {}

  static Experiment table1() {
    Grid sizes = Grid.of("sites", 2, 3, 4, 8).times("bosons", 2, 3, 4, 5, 8, 16);
    return Experiment.of(
            "table1",
            "The dimension of the Fock space",
            scale -> Study.of("dimensions", sizes, GroundStates::dimension))
        .claims(
            rows -> {
              int agree = 0;
              for (int k = 0; k < rows.size(); k++) {
                agree += rows.get(k).is("dimension", PUBLISHED_DIMENSIONS.get(k)) ? 1 : 0;
              }
              return List.of(
                  Claim.near("Entries of Table I that agree", 24, agree, 0)
                      .in("Table I")
                      .atAnyScale());
            });
  }

  static Experiment fig1() {
    return Experiment.of("fig1", "The dimer's ground state against Λ", s -> scan(s, sizes(2, 8)))
        .figure(
            table -> {
              Rows rows = Rows.of(table);
              return Panels.of(ratios(rows), entropies(rows), probabilities(rows));
            })
        .claims(
            rows -> {
              Rows eight = rows.where("bosons", 8);
              return cited(
                  "Fig. 1",
                  Claim.near("Λ of the largest IPR, N = 8", 3, peakAt(eight, "ipr"), 0.5),
                  Claim.near("Λ of the largest entropy, N = 8", 3, peakAt(eight, "entropy"), 0.5),
                  limit(eight, 2));
            });
  }

  static Experiment fig2() {
    return Experiment.of(
            "fig2",
            "Ground states of the 3-ring and the 4-ring against Λ",
            scale -> scan(scale, sizes(3, 8).plus(sizes(4, 5))))
        .figure(
            table -> {
              Rows three = Rows.of(table).where("sites", 3);
              Rows four = Rows.of(table).where("sites", 4);
              return Panels.of(ratios(three), ratios(four), entropies(three), entropies(four));
            })
        .claims(
            rows -> {
              Rows three = rows.where("sites", 3).where("bosons", 8);
              Rows four = rows.where("sites", 4).where("bosons", 5);
              return cited(
                  "Fig. 2",
                  Claim.near("Largest IPR of the 3-ring, N = 8", 42, three.max("ipr"), 1),
                  Claim.near("Λ at that peak of the 3-ring", 4.8, peakAt(three, "ipr"), 0.3),
                  Claim.near("Largest IPR of the 4-ring, N = 5", 55, four.max("ipr"), 1)
                      .publishedAs("about 55")
                      .because("The paper's value is approximate, and 4% above the exact peak."),
                  Claim.near("Λ at that peak of the 4-ring", 4, peakAt(four, "ipr"), 0.3),
                  limit(three, 3),
                  limit(four, 4));
            });
  }

  private static List<Claim> cited(String figure, Claim... claims) {
    return Stream.of(claims).map(claim -> claim.in("Sec. II C, " + figure).atAnyScale()).toList();
  }

  private static DataRow dimension(DataRow point) {
    return DataRow.of(
        "dimension", new Fock(point.integer("sites"), point.integer("bosons")).dimension());
  }

  private static Grid sizes(int sites, int mostBosons) {
    return Grid.of("sites", sites).times(Grid.range("bosons", 2, mostBosons));
  }

  private static Study scan(Scale scale, Grid sizes) {
    Grid lambdas =
        Grid.linear("lambda", 0, 10, scale.pick(41, 101)).plus(Grid.of("lambda", STRONG));
    return Study.of("ground states", sizes.times(lambdas), GroundStates::measure);
  }

  private static DataRow measure(DataRow point) {
    GroundState ground = Problem.ground(point);
    DataRow row =
        DataRow.of("energy", ground.energy())
            .with("ipr", NumberStatistics.participationRatio(ground.state()))
            .with("entropy", NumberStatistics.siteEntropy(ground.state(), 0));
    return point.is("sites", 2) ? row.with("probabilities", ground.state().probabilities()) : row;
  }

  private static double peakAt(Rows rows, String column) {
    return rows.map(row -> row.with("depth", -row.number(column))).lowest("depth").number("lambda");
  }

  private static Claim limit(Rows rows, int sites) {
    return Claim.near(
        "IPR of the " + Labels.system(sites) + " at strong attraction (Λ = 100)",
        sites,
        rows.where("lambda", STRONG).value("ipr"),
        0.05);
  }

  private static Rows plotted(Rows rows) {
    return rows.where(row -> row.number("lambda") < STRONG);
  }

  private static Chart ratios(Rows rows) {
    return curves(rows, "ipr").yLabel("participation ratio (IPR)");
  }

  private static Chart entropies(Rows rows) {
    return curves(rows, "entropy").yLabel("entropy of one site");
  }

  private static Chart curves(Rows rows, String column) {
    int sites = rows.get(0).integer("sites");
    Chart chart = Chart.of(Labels.withSymbols(plotted(rows)), "Λ", column).by("N").lines();
    for (double lambda : Problem.regimes(sites).points().column("lambda")) {
      chart = chart.vertical(lambda, "");
    }
    return chart.title(Labels.system(sites));
  }

  private static Figure probabilities(Rows rows) {
    List<DataRow> cells = new ArrayList<>();
    for (DataRow row : plotted(rows).where("bosons", 8)) {
      double[] p = row.numbers("probabilities");
      for (int k = 0; k < p.length; k++) {
        cells.add(DataRow.of("Λ", row.number("lambda")).with("n", 8 - k).with("probability", p[k]));
      }
    }
    Table table = Rows.of(cells).toTable("");
    return HeatMap.of(table, "Λ", "n", "probability")
        .range(0, 0.5)
        .yLabel("bosons on site 0")
        .title("dimer, N = 8");
  }
}
