package statecraft.io.internal.text;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.io.internal.text.Literal.Entry;
import statecraft.io.internal.text.Sheet.Row;

/**
 * A table with named columns as rows of {@link Fields}, from CSV or any of pandas' JSON layouts.
 */
public final class Records {
  private Records() {}

  /** The rows below a header. One may be shorter than the header, but not longer. */
  public static List<Fields> of(TextFile file, Sheet sheet, Row header, List<Row> rows) {
    file.requireFew(header.line(), (long) header.size() * rows.size(), "cells");
    List<Fields> records = new ArrayList<>();
    for (Row row : rows) {
      if (row.size() > header.size()) {
        throw sheet.wrongWidth(row, header.size() + " cells, as in the header");
      }
      List<Literal> cells =
          IntStream.range(0, header.size())
              .mapToObj(k -> Literal.scalar(row.line(), sheet.numeral(row, k)))
              .toList();
      records.add(new Fields(file, row.line(), "column", header.cells(), cells));
    }
    return records;
  }

  /** Whether a dictionary has the layout "split": the names of the columns, and rows of data. */
  public static boolean isSplit(Literal root) {
    List<String> keys = root.entries().stream().map(entry -> entry.key().text()).toList();
    return keys.containsAll(List.of("columns", "data"))
        && List.of("columns", "index", "data").containsAll(keys);
  }

  /** The rows of a dictionary for which {@link #isSplit} holds. */
  public static List<Fields> ofSplit(TextFile file, Literal root) {
    Fields parts = Fields.of(file, root);
    List<String> names =
        parts.get(List.of("columns")).items(file, "a list of names").stream()
            .map(name -> name.text(file, "a name"))
            .toList();
    List<Fields> records = new ArrayList<>();
    for (Literal row : parts.get(List.of("data")).items(file, "a list of rows")) {
      if (row.items().size() != names.size()) {
        throw row.unexpected(file, "a row of " + names.size() + " values");
      }
      records.add(new Fields(file, row.line(), "column", names, row.items()));
    }
    return records;
  }

  /** Whether a dictionary has the layout "index": a dictionary under each row's number. */
  public static boolean isNumbered(Literal root) {
    return !root.entries().isEmpty()
        && root.entries().stream()
            .allMatch(entry -> entry.key().text().matches("\\d+") && entry.value().isMap());
  }

  /**
   * The rows of columns that stand side by side, each a list or a dictionary by row. It takes those
   * of the fields that are as long as {@code first}, a column that was taken already.
   */
  public static List<Fields> ofColumns(TextFile file, String name, Literal first, Fields fields) {
    List<String> index = List.copyOf(cells(first).keySet());
    List<String> names = new ArrayList<>(List.of(name));
    List<Map<String, Literal>> columns = new ArrayList<>(List.of(cells(first)));
    fields.takeAll(
        (other, column) -> {
          Map<String, Literal> cells = cells(column);
          boolean beside =
              column.kind() == first.kind()
                  && cells.size() == index.size()
                  && cells.keySet().containsAll(index);
          if (beside) {
            names.add(other);
            columns.add(cells);
          }
          return beside;
        });
    return index.stream()
        .map(row -> columns.stream().map(column -> column.get(row)).toList())
        .map(cells -> new Fields(file, cells.get(0).line(), "key", names, cells))
        .toList();
  }

  /** Refuses a column of these names that {@link #ofColumns} has left, as its length differs. */
  public static void requireNoRagged(
      TextFile file, Fields fields, List<String> names, int rows, String what) {
    fields.forEachLeft(
        (name, column) -> {
          if (Sheet.isNamed(name, names)) {
            throw file.error(
                column.line(),
                "there are " + rows + " " + what + ", but " + quote(name) + " has other rows");
          }
        });
  }

  private static Map<String, Literal> cells(Literal column) {
    Map<String, Literal> cells = new LinkedHashMap<>();
    column.items().forEach(item -> cells.put(Integer.toString(cells.size()), item));
    for (Entry entry : column.entries()) {
      cells.put(entry.key().text(), entry.value());
    }
    return cells;
  }
}
