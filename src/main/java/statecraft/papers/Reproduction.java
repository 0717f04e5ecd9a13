package statecraft.papers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.study.Runner;
import statecraft.study.Scorecard;
import tech.tablesaw.api.Table;

/**
 * A walk through a paper, as a notebook takes it. It is not immutable: it remembers the latest
 * findings of each experiment, for the closing table of claims and the export.
 *
 * <pre>{@code
 * var paper = Reproduction.of("gibbs", Scale.QUICK);   // Scale.PAPER computes everything anew
 * paper.live("fig13").figure()
 * paper.stored("fig6").claims()
 * }</pre>
 */
public final class Reproduction {
  private final Paper paper;
  private final Scale scale;
  private final Runner runner;
  private final Path results;
  private final Map<String, Findings> latest = new ConcurrentHashMap<>();

  private Reproduction(Paper paper, Scale scale, Runner runner, Path results) {
    this.paper = paper;
    this.scale = scale;
    this.runner = runner;
    this.results = results;
  }

  /** Of one of {@link Papers}, on every core. */
  public static Reproduction of(String paper, Scale scale) {
    return of(Papers.named(paper), scale);
  }

  /** Of any paper, on every core. */
  public static Reproduction of(Paper paper, Scale scale) {
    return new Reproduction(paper, scale, Runner.local(), storedResults());
  }

  /** A new reproduction with another runner, for a seed, a folder to resume from or a cluster. */
  public Reproduction using(Runner other) {
    return new Reproduction(paper, scale, other, results);
  }

  /** A new reproduction whose stored results are those in {@code folder/<paper>}. */
  public Reproduction storedIn(Path folder) {
    return new Reproduction(paper, scale, runner, folder);
  }

  /**
   * The stored results of the papers: the {@code notebooks/results} under {@code
   * -Dstatecraft.home}, or else the nearest above the working directory or the library, or else
   * {@code results}.
   */
  public static Path storedResults() {
    return Checkout.storedResults();
  }

  /** The scale of what is computed live. */
  public Scale scale() {
    return scale;
  }

  /** Computes an experiment now, at this reproduction's scale. */
  public Findings live(String id) {
    Experiment experiment = paper.experiment(id);
    return remember(
        new Findings(
            experiment,
            experiment.compute(scale, runner),
            new Findings.Origin(scale, runner.seed(), true)));
  }

  /** Loads an experiment's stored results; at {@link Scale#PAPER}, computes them instead. */
  public Findings stored(String id) {
    Experiment experiment = paper.experiment(id);
    return scale == Scale.PAPER || !experiment.hasTable()
        ? live(id)
        : remember(new ResultsFolder(results, paper).read(experiment));
  }

  /** The claims of the latest findings of each experiment, with their {@code id} and source. */
  public Table claims() {
    List<DataRow> rows = new ArrayList<>();
    for (Findings findings : findings()) {
      DataRow id = DataRow.of("id", findings.experiment().id());
      findings
          .verdicts()
          .forEach(claim -> rows.add(id.with(claim.toRow()).with("source", findings.source())));
    }
    return Rows.of(rows).toTable(paper.id() + " claims");
  }

  /** The claims of the latest findings of each experiment, counted and in full. */
  public Scorecard scorecard() {
    return Scorecard.of(findings().stream().flatMap(found -> found.verdicts().stream()).toList())
        .titled(paper.id());
  }

  /** Writes the tables and claims of the latest findings as Arrow files. Returns their folder. */
  public Path export(Path folder) {
    return new ResultsFolder(folder, paper).writeTables(findings());
  }

  /**
   * Writes the figures of the latest findings as PNG, and diagrams as SVG. Returns their folder.
   */
  public Path exportFigures(Path folder) {
    return new ResultsFolder(folder, paper).writeFigures(findings());
  }

  /** Recomputes the latest findings from their parameters, as the {@code verify} command does. */
  public Verification verify() {
    return Verification.of(paper, findings());
  }

  private Findings remember(Findings findings) {
    latest.put(findings.experiment().id(), findings);
    return findings;
  }

  private List<Findings> findings() {
    return paper.experiments().stream()
        .map(Experiment::id)
        .filter(latest::containsKey)
        .map(latest::get)
        .toList();
  }

  @Override
  public String toString() {
    return paper.citation() + " (" + scale + " scale)";
  }
}
