package statecraft.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;
import statecraft.papers.Reproduction;
import statecraft.papers.Verification;
import statecraft.study.DataRow;
import statecraft.study.Rows;

/** Checks a folder that {@link Reproduce} wrote. */
@Command(
    name = "verify",
    description = "Recomputes stored results from their parameters, and fails on a mismatch.")
final class Verify implements Callable<Integer> {
  private final List<Paper> papers;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A folder of results (default: notebooks/results).")
  Path folder = Reproduction.storedResults();

  @Option(names = "--paper", paramLabel = "PAPER", description = "Only this paper.")
  String paperId = "all";

  Verify(List<Paper> papers) {
    this.papers = papers;
  }

  @Override
  public Integer call() {
    List<Paper> chosen = Main.choose(papers, paperId, spec.commandLine());
    Checks.require(Files.isDirectory(folder), "there is no folder %s", folder);
    Path given = folder.toAbsolutePath().normalize();
    PrintWriter out = spec.commandLine().getOut();
    int found = 0;
    boolean passed = true;
    for (Paper paper : chosen) {
      boolean nested = Files.isDirectory(given.resolve(paper.id()));
      if (nested || given.endsWith(paper.id())) {
        Verification verification = Verification.of(paper, nested ? given : given.getParent());
        Rows audits = Rows.of(verification.table());
        audits.forEach(row -> out.println(paper.id() + " " + line(row)));
        absent(paper, audits).ifPresent(out::println);
        out.flush();
        (verification.passed() ? out : spec.commandLine().getErr()).println(verification);
        passed &= verification.passed();
        found++;
      } else if (!papers.stream().map(Paper::id).anyMatch(given::endsWith)) {
        out.println(paper.id() + ": not in this folder");
      }
    }
    Checks.require(found > 0, "%s holds no results to verify", folder);
    return passed ? 0 : 1;
  }

  /** A folder may hold only some experiments, which must not pass for the whole paper. */
  private static Optional<String> absent(Paper paper, Rows audits) {
    return paper.experiments().stream()
        .filter(
            experiment -> experiment.hasTable() && audits.where("id", experiment.id()).isEmpty())
        .map(Experiment::id)
        .reduce((a, b) -> a + ", " + b)
        .map(ids -> paper.id() + " " + ids + ": not in this folder");
  }

  private static String line(DataRow audit) {
    return audit.text("id")
        + ": "
        + audit.text("recomputed")
        + " of "
        + audit.text("rows")
        + " rows recomputed, "
        + (audit.integer("problems") > 0
            ? "MISMATCH"
            : "largest deviation " + Numbers.format(audit.number("largest deviation"), 2));
  }
}
