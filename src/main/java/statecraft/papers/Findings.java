package statecraft.papers;

import java.util.List;
import statecraft.study.Claim;
import statecraft.study.Rows;
import statecraft.study.Scorecard;
import statecraft.view.Figure;
import tech.tablesaw.api.Table;

/** The results of one experiment, computed live or loaded from a file. */
public final class Findings {
  private final Experiment experiment;
  private final Table table;
  private final Origin origin;

  /** How the rows came about. Tables from before claims had an origin are dated. */
  record Origin(Scale scale, long seed, boolean live, boolean dated) {
    Origin(Scale scale, long seed, boolean live) {
      this(scale, seed, live, false);
    }
  }

  Findings(Experiment experiment, Table table, Origin origin) {
    this.experiment = experiment;
    this.table = table;
    this.origin = origin;
  }

  /** The experiment. */
  public Experiment experiment() {
    return experiment;
  }

  /** The scale at which the rows were computed. */
  public Scale scale() {
    return origin.scale;
  }

  /** Where the rows come from, such as "stored, paper scale". */
  public String source() {
    return (origin.live ? "live, " : "stored, ") + origin.scale + " scale";
  }

  /** A copy of the tidy table. */
  public Table table() {
    return table.copy();
  }

  /** The table as rows, for looking values up. */
  public Rows rows() {
    return Rows.of(table);
  }

  /** Whether the experiment has a figure or a diagram. */
  public boolean hasFigure() {
    return experiment.drawing().isPresent();
  }

  /** The figure or diagram, with a caption that says whether its rows are live or stored. */
  public Figure figure() {
    if (!hasFigure()) {
      throw new IllegalArgumentException(experiment.id() + " has no figure: see its table()");
    }
    Figure figure = experiment.drawing().get().draw().apply(table());
    return figure.caption(toString());
  }

  /** The claims with their verdicts, as a table. */
  public Table claims() {
    return Claim.table(verdicts()).setName(experiment.id() + " claims (" + source() + ")");
  }

  /** The claims, a line each, and a link to the experiment's source. */
  public Scorecard scorecard() {
    Scorecard card = Scorecard.of(verdicts());
    return experiment.sourceFile().map(card::computedBy).orElse(card);
  }

  /** The claims. Nothing is judged from a table in which tasks have failed. */
  public List<Claim> verdicts() {
    Rows rows = rows();
    Rows failures = rows.failures();
    return failures.isEmpty()
        ? judge(rows)
        : List.of(
            Claim.notComparable(
                    experiment.title(),
                    "not compared",
                    failures.size() + " failed",
                    "not comparable if any task fails")
                .because(failures.get(0).text("error")));
  }

  private List<Claim> judge(Rows rows) {
    try {
      return experiment.judge(rows).stream()
          .map(claim -> origin.scale == Scale.QUICK ? claim.atQuickScale() : claim)
          .toList();
    } catch (IllegalArgumentException lacking) {
      if (!origin.dated) {
        throw lacking;
      }
      return List.of(
          Claim.notComparable(
                  experiment.title(),
                  "not compared",
                  "stored by an earlier version",
                  "not comparable if the table lacks what the claims need")
              .because("Compute it again: " + lacking.getMessage()));
    }
  }

  Origin origin() {
    return origin;
  }

  @Override
  public String toString() {
    int failed = table.containsColumn("error") ? rows().failures().size() : 0;
    return experiment
        + " ("
        + (experiment.hasTable() ? source() : "live")
        + ")"
        + (failed > 0 ? ", " + failed + " failed" : "");
  }
}
