package statecraft.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import statecraft.engine.State;
import statecraft.io.ArrowFile.Series;
import statecraft.io.internal.Cells;
import statecraft.math.internal.Checks;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Arrow IPC files, which pyarrow, pandas and Polars open. What is written is read back without
 * loss. Each {@code write} replaces its file in one step and returns the path.
 *
 * <p>Arrow needs the JVM flag {@code --add-opens=java.base/java.nio=ALL-UNNAMED}.
 */
public final class Arrow {
  private static final String NAME_KEY = "name";

  private Arrow() {}

  /** Writes a table. A text column of lists such as {@code [0.1, 2.0]} becomes a list column. */
  public static Path write(Table table, Path file) {
    return write(table, Map.of(), file);
  }

  /** Writes a table, with more entries for the schema's metadata. */
  public static Path write(Table table, Map<String, String> metadata, Path file) {
    List<Series> columns = new ArrayList<>();
    for (Column<?> column : table.columns()) {
      List<Object> values = Cells.values(table, column);
      columns.add(new Series(column.name(), Cells.kindOf(values, Cells.kindOf(column)), values));
    }
    Map<String, String> all = new TreeMap<>(metadata);
    if (table.name() != null) {
      all.putIfAbsent(NAME_KEY, table.name());
    }
    return new ArrowFile(columns, all).write(file);
  }

  /** Writes a pure state's amplitudes, or the entries of a mixed state's density matrix. */
  public static Path write(State state, Path file) {
    return ArrowLayouts.of(state).write(file);
  }

  /**
   * Writes a Hamiltonian's Pauli or boson terms, or the entries of its matrix if it has neither.
   */
  public static Path write(Hamiltonian hamiltonian, Path file) {
    return ArrowLayouts.of(hamiltonian).write(file);
  }

  /** Reads a state vector or a density matrix. */
  public static State readState(Path file) {
    return ArrowFile.read(file, column -> !column.equals("label"), ArrowLayouts::toState);
  }

  /** Reads a Hamiltonian: the same operator, as a plain sum or matrix and not as a named model. */
  public static Hamiltonian readHamiltonian(Path file) {
    return ArrowFile.read(file, column -> true, ArrowLayouts::toHamiltonian);
  }

  /** Reads a Hamiltonian on qubits. */
  public static PauliSum readPauliSum(Path file) {
    return ArrowFile.read(file, column -> true, ArrowLayouts::toPauliSum);
  }

  /** Reads any uncompressed file of numbers, booleans, text and lists of numbers. */
  public static Table readTable(Path file) {
    return ArrowFile.read(file, column -> true, content -> toTable(content, file));
  }

  private static Table toTable(ArrowFile content, Path file) {
    Table table =
        Table.create(content.metadata().getOrDefault(NAME_KEY, file.getFileName().toString()));
    for (Series series : content.columns()) {
      Checks.require(
          !table.containsColumn(series.name()),
          "two columns are called %s, ignoring case",
          series.name());
      table.addColumns(Cells.column(series.name(), series.values(), series.kind()));
    }
    return table;
  }

  /** Reads the schema's metadata alone. */
  public static Map<String, String> readMetadata(Path file) {
    return Collections.unmodifiableMap(new TreeMap<>(ArrowFile.readMetadata(file)));
  }
}
