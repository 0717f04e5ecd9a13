package statecraft.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import statecraft.io.Arrow;
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.study.TaskStore;
import tech.tablesaw.api.Table;

/** Lists or exports a {@link TaskStore}. */
@Command(
    name = "store",
    description = "Lists the finished tasks in a folder, or exports them as an Arrow table.")
final class ReadStore implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A runner's folder, or the output folder of reproduce.")
  Path folder;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "The study or task set to export (default: all).")
  String name;

  @Option(names = "--out", paramLabel = "FILE.arrow", description = "Export the rows to this file.")
  Path out;

  @Override
  public Integer call() {
    if (out == null && name != null) {
      throw new ParameterException(spec.commandLine(), "give --out FILE.arrow to export " + name);
    }
    if (out != null && !out.toString().toLowerCase(Locale.ROOT).matches(".*\\.(arrow|feather)")) {
      throw new ParameterException(spec.commandLine(), "--out takes a .arrow file, not " + out);
    }
    TaskStore store = TaskStore.open(folder);
    PrintWriter printer = spec.commandLine().getOut();
    if (out == null) {
      Rows sets = Rows.of(store.list());
      sets.forEach(set -> printer.println(line(set).replaceAll("\\p{Cc}", " ")));
      printer.println(count(sets.size(), "task set") + " in " + folder);
    } else {
      Table table = name == null ? store.table() : store.table(name);
      printer.println("Wrote " + count(table.rowCount(), "row") + " to " + Arrow.write(table, out));
    }
    printer.flush();
    return 0;
  }

  private static String line(DataRow set) {
    int damaged = set.integer("damaged lines");
    return set.text("task set")
        + ": "
        + count(set.integer("tasks"), "task")
        + " of "
        + set.text("study")
        + (set.has("library")
            ? " (" + set.text("definition") + "), by " + set.text("library")
            : ", by an earlier version")
        + ", "
        + set.text("written")
        + (damaged > 0 ? ", " + count(damaged, "damaged line") : "");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
