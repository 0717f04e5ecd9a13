package statecraft.cli;

import java.io.UncheckedIOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import statecraft.io.internal.Version;
import statecraft.papers.Paper;
import statecraft.papers.Papers;

/** The terminal's entry. It exits with 0 on success, 1 on a failure and 2 on wrong usage. */
@Command(
    name = "statecraft",
    version = "Statecraft " + Version.LIBRARY,
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
public final class Main {
  private Main() {}

  /** Runs {@code reproduce}, {@code verify} or {@code store}. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Spark brings a second logging back end, which SLF4J would remark on.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    CommandLine commands = commands(Papers.andBeyond());
    commands.setExecutionStrategy(
        parsed -> {
          // Also limits the loops that run outside a study, or inside its only task.
          if (parsed.hasSubcommand() && parsed.subcommand().hasMatchedOption("--threads")) {
            Object threads = parsed.subcommand().matchedOption("--threads").getValue();
            System.setProperty("statecraft.threads", threads.toString());
          }
          return new CommandLine.RunLast().execute(parsed);
        });
    System.exit(commands.execute(arguments));
  }

  static CommandLine commands(List<Paper> papers) {
    return new CommandLine(new Main())
        .addSubcommand(new Reproduce(papers))
        .addSubcommand(new Verify(papers))
        .addSubcommand(new ReadStore())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (mistake, arguments) -> {
              CommandLine command = mistake.getCommandLine();
              command.getErr().println(mistake.getMessage());
              command
                  .getErr()
                  .println("See " + command.getCommandSpec().qualifiedName() + " --help");
              return CommandLine.ExitCode.USAGE;
            })
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println(describe(failure));
              return CommandLine.ExitCode.SOFTWARE;
            });
  }

  /** The message of a refusal; for anything else, also its type and where it was thrown. */
  static String describe(Exception failure) {
    boolean refusal =
        failure instanceof IllegalArgumentException
            || failure instanceof IllegalStateException
            || failure instanceof UncheckedIOException;
    if (refusal && failure.getMessage() != null) {
      return failure.getMessage();
    }
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (frame.getClassName().startsWith("statecraft.")) {
        return failure + " at " + frame;
      }
    }
    return failure.toString();
  }

  /** The paper with that ID, or every paper for "all". */
  static List<Paper> choose(List<Paper> papers, String id, CommandLine command) {
    List<Paper> chosen =
        papers.stream()
            .filter(p -> id.equalsIgnoreCase("all") || id.equalsIgnoreCase(p.id()))
            .toList();
    if (chosen.isEmpty()) {
      throw new CommandLine.ParameterException(
          command,
          "there is no paper "
              + id
              + ": choose from "
              + String.join(", ", papers.stream().map(Paper::id).toList())
              + " or all");
    }
    return chosen;
  }
}
