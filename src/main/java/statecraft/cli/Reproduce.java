package statecraft.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import statecraft.math.internal.Checks;
import statecraft.papers.Experiment;
import statecraft.papers.Findings;
import statecraft.papers.Paper;
import statecraft.papers.Reproduction;
import statecraft.papers.Scale;
import statecraft.papers.beyond.Beyond;
import statecraft.study.DataRow;
import statecraft.study.Progress;
import statecraft.study.Rows;
import statecraft.study.Runner;

/** Computes experiments into a folder. One that fails is reported, and the others go on. */
@Command(
    name = "reproduce",
    description = "Computes a paper's tables, figures and claims, resuming from the output folder.",
    sortOptions = false,
    sortSynopsis = false)
final class Reproduce implements Callable<Integer> {
  private static final String TASKS = ".tasks";
  private static final int FAILURES_SHOWN = 5;

  private final List<Paper> papers;

  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PAPER",
      description = "prh-qaoa, gibbs, photonic, bosonic-qaoa, all (those four) or beyond.")
  String paperId;

  @Parameters(
      index = "1..*",
      paramLabel = "ID",
      description = "Experiments, such as fig1 (default: all).")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--scale",
      paramLabel = "quick|paper",
      description = "A small grid (default) or the published one.")
  Scale scale = Scale.QUICK;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random draws (default: 0).")
  long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: every core).")
  Integer threads;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder (default: results).")
  Path out = Path.of("results");

  @Option(
      names = "--arrow-to",
      paramLabel = "DIR",
      description = "Also write the Arrow files, and only those, here.")
  Path arrowTo;

  @Option(names = "--fresh", description = "Compute these experiments' tasks again.")
  boolean fresh;

  @Option(
      names = "--accept-other-builds",
      description = "Take tasks that differ only in the build of Statecraft.")
  boolean otherBuilds;

  @Option(
      names = "--accept",
      paramLabel = "SET",
      description = "Take the tasks of this set, whatever made them.")
  List<String> accepted = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only share I of 1 to N, and draw nothing.")
  String shard;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run the tasks on this Apache Spark master.")
  String spark;

  @Option(names = "--list", description = "List the experiments instead.")
  boolean list;

  private record Job(Paper paper, Experiment experiment) {
    @Override
    public String toString() {
      return paper.id() + " " + experiment.id();
    }
  }

  Reproduce(List<Paper> papers) {
    this.papers = papers;
  }

  @Override
  public Integer call() {
    List<Job> jobs;
    Runner runner;
    try {
      jobs = jobs();
      runner = runner();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
    if (list) {
      jobs.forEach(job -> say(job.paper.id() + " " + job.experiment));
      return 0;
    }
    List<String> failed = new ArrayList<>();
    for (Job job : jobs) {
      say(job.paper.id() + " " + job.experiment);
      TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr());
      Progress.reportTo(progress::newListener);
      try {
        if (!(shard == null ? run(job, runner) : runShare(job, runner, progress))) {
          failed.add(job.toString());
        }
      } catch (CancellationException | UncheckedIOException e) {
        throw e;
      } catch (RuntimeException e) {
        complain("  failed: " + Main.describe(e));
        failed.add(job.toString());
      } finally {
        Progress.reportTo(() -> ignored -> {});
      }
    }
    if (!failed.isEmpty()) {
      complain("Failed: " + String.join(", ", failed));
      return 1;
    }
    say(
        shard == null
            ? "The results at " + scale + " scale are in " + out
            : "Shard " + shard + " is saved. After the last one, run this again without --shard.");
    return 0;
  }

  private boolean run(Job job, Runner runner) {
    Reproduction reproduction = Reproduction.of(job.paper, scale).using(runner);
    Findings findings = reproduction.live(job.experiment.id());
    Rows failures = findings.rows().failures();
    failures.stream()
        .limit(FAILURES_SHOWN)
        .forEach(row -> complain("  failed: " + row.text("error") + ", at " + point(row)));
    reproduction.export(out);
    if (arrowTo != null && failures.isEmpty()) {
      reproduction.export(arrowTo);
    }
    findings.verdicts().forEach(claim -> say("  " + claim));
    reproduction.exportFigures(out);
    return failures.isEmpty();
  }

  /**
   * Whatever follows an experiment's first study may need rows that other shards have yet to
   * compute. If it fails here, it is left to the ordinary run, which reports any real failure.
   */
  private boolean runShare(Job job, Runner runner, TerminalProgress progress) {
    try {
      Reproduction.of(job.paper, scale).using(runner).live(job.experiment.id());
    } catch (CancellationException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      if (progress.ends().isEmpty()) {
        throw e;
      }
      say("  the rest is left to the run without --shard");
    }
    return progress.ends().stream().limit(1).allMatch(end -> end.failed() == 0);
  }

  private static DataRow point(DataRow row) {
    return row.without(row.names().stream().filter(name -> !row.has(name)).toArray(String[]::new))
        .without("error");
  }

  private List<Job> jobs() {
    List<Paper> chosen =
        Main.choose(papers, paperId, spec.commandLine()).stream()
            .filter(paper -> !(paper instanceof Beyond && paperId.equalsIgnoreCase("all")))
            .toList();
    List<Job> jobs = new ArrayList<>();
    for (Paper paper : chosen) {
      List<Experiment> experiments = paper.experiments();
      if (ids.isEmpty()) {
        experiments.forEach(experiment -> jobs.add(new Job(paper, experiment)));
      }
      for (String id : ids.stream().distinct().toList()) {
        if (chosen.size() == 1 || experiments.stream().anyMatch(e -> e.id().equalsIgnoreCase(id))) {
          jobs.add(new Job(paper, paper.experiment(id)));
        }
      }
    }
    for (String id : ids) {
      Checks.require(
          jobs.stream().anyMatch(job -> job.experiment.id().equalsIgnoreCase(id)),
          "no paper has the experiment %s",
          id);
    }
    return jobs;
  }

  private Runner runner() {
    Runner runner = Runner.local().seed(seed).savingIn(out.resolve(TASKS));
    if (threads != null) {
      runner = runner.threads(threads);
    }
    if (shard != null) {
      Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard);
      Checks.require(parts.matches(), "--shard takes I/N, such as 2/8, not %s", shard);
      Checks.require(
          !fresh,
          "--fresh cannot go with --shard, as the old tasks of a lost job would be collected unnoticed: use a new --out folder");
      runner = runner.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
    runner = runner.accepting(accepted.toArray(String[]::new));
    runner = otherBuilds ? runner.acceptingOtherBuilds() : runner;
    runner = fresh ? runner.fresh() : runner;
    return spark == null ? runner : runner.onSpark(spark);
  }

  private void say(String line) {
    print(spec.commandLine().getOut(), line);
  }

  private void complain(String line) {
    print(spec.commandLine().getErr(), line);
  }

  private static void print(PrintWriter writer, String line) {
    writer.println(line);
    writer.flush();
  }
}
