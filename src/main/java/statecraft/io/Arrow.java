package statecraft.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import statecraft.engine.State;
import statecraft.io.internal.Cells;
import statecraft.io.internal.arrow.ArrowFile;
import statecraft.io.internal.arrow.ArrowFile.Series;
import statecraft.io.internal.arrow.ArrowInput;
import statecraft.io.internal.arrow.ArrowLayouts;
import statecraft.math.internal.Checks;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliSum;
import statecraft.model.Space;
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
    Cells.requireRoomForValues(table);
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

  /**
   * Reads a state vector or a density matrix. In a file that has been through pandas, a vector's
   * labels tell its space, and a matrix is taken to be on qubits.
   */
  public static State readState(Path file) {
    return readState(file, Optional.empty());
  }

  /** Reads a state on a space that the file no longer names. */
  public static State readState(Path file, Space space) {
    return readState(file, Optional.of(space));
  }

  private static State readState(Path file, Optional<Space> space) {
    return ArrowInput.read(
        file,
        (metadata, column) -> !column.equals("label") || !ArrowLayouts.isLabelled(metadata),
        content -> ArrowLayouts.toState(content, space));
  }

  /** Reads a Hamiltonian: the same operator, as a plain sum or matrix and not as a named model. */
  public static Hamiltonian readHamiltonian(Path file) {
    return ArrowInput.read(file, (metadata, column) -> true, ArrowLayouts::toHamiltonian);
  }

  /** Reads a Hamiltonian on qubits. */
  public static PauliSum readPauliSum(Path file) {
    return ArrowInput.read(file, (metadata, column) -> true, ArrowLayouts::toPauliSum);
  }

  /** Reads any file or stream of numbers, booleans, text, times and lists of numbers. */
  public static Table readTable(Path file) {
    return ArrowInput.read(file, (metadata, column) -> true, content -> toTable(content, file));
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
    return Collections.unmodifiableMap(new TreeMap<>(ArrowInput.readMetadata(file)));
  }
}
