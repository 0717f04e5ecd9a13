package statecraft.papers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import statecraft.io.Arrow;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import tech.tablesaw.api.Table;

/** The outcome of recomputing a paper's results. It passes only if something was recomputed. */
public final class Verification {
  private static final int PROBLEMS_SHOWN = 10;

  private final String paper;
  private final List<Audit> audits;

  private Verification(Paper paper, List<Audit> audits) {
    this.paper = paper.id();
    this.audits = List.copyOf(audits);
  }

  /** Recomputes the tables in {@code folder/<paper>}, and the claims that rest on them. */
  public static Verification of(Paper paper, Path folder) {
    ResultsFolder results = new ResultsFolder(folder, paper);
    List<Audit> audits = new ArrayList<>();
    List<DataRow> claims = new ArrayList<>();
    List<Path> unknown = new ArrayList<>(arrowFiles(results.folder()));
    unknown.remove(results.claimsFile());
    for (Experiment experiment : paper.experiments()) {
      if (unknown.remove(results.tableFile(experiment))) {
        audits.add(
            guarded(
                experiment.id(),
                () -> {
                  Findings findings = results.read(experiment);
                  Audit audit = Audit.of(findings);
                  claims.addAll(results.expectedClaims(findings));
                  return audit.expecting(
                      Arrow.readMetadata(results.tableFile(experiment)).get("rows"),
                      findings.rows().size());
                }));
      }
    }
    for (Path file : unknown) {
      audits.add(Audit.failed(file.getFileName().toString(), "no experiment has this name"));
    }
    if (!audits.isEmpty()) {
      audits.add(
          guarded(
              "claims",
              () -> ClaimAudit.of(Rows.of(Arrow.readTable(results.claimsFile())), claims)));
    }
    return new Verification(paper, audits);
  }

  static Verification of(Paper paper, List<Findings> all) {
    return new Verification(
        paper,
        all.stream()
            .filter(findings -> findings.experiment().hasTable())
            .map(findings -> guarded(findings.experiment().id(), () -> Audit.of(findings)))
            .toList());
  }

  /** Whether rows were recomputed and all of them agree. */
  public boolean passed() {
    return problems().isEmpty();
  }

  /** What does not agree, one sentence each. */
  public List<String> problems() {
    return audits.isEmpty()
        ? List.of(paper + ": there are no results to verify")
        : audits.stream()
            .flatMap(a -> a.problems().stream().map(text -> paper + " " + a.id() + ": " + text))
            .toList();
  }

  /** For each experiment, its rows, how many were recomputed, and the largest deviation. */
  public Table table() {
    return Rows.of(audits.stream().map(Audit::toRow).toList()).toTable(paper + " verification");
  }

  /** Returns this, or throws with the problems. */
  public Verification requirePassed() {
    if (!passed()) {
      throw new IllegalStateException(toString());
    }
    return this;
  }

  private static Audit guarded(String id, Supplier<Audit> audit) {
    try {
      return audit.get();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return Audit.failed(id, e.getMessage() == null ? e.toString() : e.getMessage());
    }
  }

  private static List<Path> arrowFiles(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".arrow")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + folder + ": " + e, e);
    }
  }

  @Override
  public String toString() {
    List<String> problems = problems();
    if (!problems.isEmpty()) {
      int hidden = problems.size() - PROBLEMS_SHOWN;
      return problems.stream().limit(PROBLEMS_SHOWN).collect(Collectors.joining("\n"))
          + (hidden > 0 ? "\nand " + hidden + " more" : "");
    }
    List<Audit> experiments = audits.stream().filter(a -> !a.id().equals("claims")).toList();
    int tables = experiments.size();
    return paper
        + ": all "
        + experiments.stream().mapToInt(Audit::recomputed).sum()
        + " recomputed rows of "
        + tables
        + (tables == 1 ? " experiment agree" : " experiments agree");
  }
}
