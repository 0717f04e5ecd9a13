package statecraft.io.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import statecraft.math.internal.Memory;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.ShortColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Plain values into Tablesaw columns and out again without loss. Null stands for a missing value.
 *
 * <p>Tablesaw has no list column, and its joins and row copies skip column types that they do not
 * know, so a list of doubles is held as exact text, {@code [0.1, -2.5E-7]}.
 */
public final class Cells {
  /** Tablesaw takes every NaN for missing; this payload tells a gap from a computed NaN. */
  private static final long GAP = 0x7ff8_0000_0000_07a2L;

  private static final double BYTES_OF_VALUE = 32;

  private Cells() {}

  /** What a column holds. */
  public enum Kind {
    FLAG,
    INT,
    LONG,
    DOUBLE,
    TEXT,
    LIST;

    /** The kind of a Boolean, Integer, Long, Double, String or double[]. */
    public static Kind of(Object value) {
      if (value instanceof Double) {
        return DOUBLE;
      }
      if (value instanceof Integer) {
        return INT;
      }
      if (value instanceof Long) {
        return LONG;
      }
      if (value instanceof Boolean) {
        return FLAG;
      }
      return value instanceof double[] ? LIST : TEXT;
    }

    private boolean isNumber() {
      return this == INT || this == LONG || this == DOUBLE;
    }
  }

  /** The narrowest kind that holds all the values: text, if they have nothing else in common. */
  public static Kind kindOf(List<?> values, Kind ifAllMissing) {
    Kind common = null;
    for (Object value : values) {
      if (value != null) {
        Kind kind = value.equals(Integer.MIN_VALUE) ? Kind.LONG : Kind.of(value);
        if (common != null && common != kind && !(common.isNumber() && kind.isNumber())) {
          return Kind.TEXT;
        }
        common = common == null || kind.compareTo(common) > 0 ? kind : common;
      }
    }
    return common == null ? ifAllMissing : common;
  }

  /** The kind that a column's type stands for. Dates and the like count as text. */
  public static Kind kindOf(Column<?> column) {
    if (column instanceof DoubleColumn || column instanceof FloatColumn) {
      return Kind.DOUBLE;
    }
    if (column instanceof IntColumn || column instanceof ShortColumn) {
      return Kind.INT;
    }
    if (column instanceof LongColumn) {
      return Kind.LONG;
    }
    return column instanceof BooleanColumn ? Kind.FLAG : Kind.TEXT;
  }

  /** A column of the values. */
  public static Column<?> column(String name, List<?> values, Kind ifAllMissing) {
    Kind kind = kindOf(values, ifAllMissing);
    Column<?> column =
        switch (kind) {
          case FLAG -> BooleanColumn.create(name);
          case INT -> IntColumn.create(name);
          case LONG -> LongColumn.create(name);
          case DOUBLE -> DoubleColumn.create(name);
          case TEXT, LIST -> StringColumn.create(name);
        };
    for (Object value : values) {
      if (column instanceof DoubleColumn doubles) {
        doubles.append(
            value == null ? Double.longBitsToDouble(GAP) : ((Number) value).doubleValue());
      } else if (value == null) {
        column.appendMissing();
      } else if (column instanceof LongColumn longs) {
        longs.append(((Number) value).longValue());
      } else {
        column.appendObj(column instanceof StringColumn ? text(value) : value);
      }
    }
    return column;
  }

  /** Refuses a table whose {@link #values} would not fit in the heap beside it. */
  public static void requireRoomForValues(Table table) {
    Memory.require(
        BYTES_OF_VALUE * table.rowCount() * table.columnCount(),
        "Writing a table of " + table.rowCount() + " rows");
  }

  /** The values of one of a table's columns. Text is a list only if all of its column is. */
  public static List<Object> values(Table table, Column<?> column) {
    Object[] values = new Object[column.size()];
    Arrays.setAll(values, row -> value(column, row));
    if (column instanceof LongColumn seeds
        && column.name().equals("seed")
        && table.containsColumn("objective")) {
      // Tablesaw marks a missing long with −2⁶³, which is also a seed that a search may have.
      for (int row = 0; row < values.length; row++) {
        if (value(table.column("objective"), row) != null) {
          values[row] = seeds.getLong(row);
        }
      }
    }
    if (column instanceof StringColumn) {
      Object[] lists = new Object[values.length];
      for (int row = 0; row < values.length; row++) {
        lists[row] = values[row] == null ? null : list((String) values[row]).orElse(null);
        if (lists[row] == null && values[row] != null) {
          return Arrays.asList(values);
        }
      }
      return Arrays.asList(lists);
    }
    return Arrays.asList(values);
  }

  /** A value as text from which it can be read back exactly. */
  public static String text(Object value) {
    return value instanceof double[] list ? Arrays.toString(list) : Objects.toString(value, "");
  }

  /** The list that {@link #text} writes as exactly this text, if there is one. */
  public static Optional<double[]> list(String text) {
    if (!text.startsWith("[") || !text.endsWith("]")) {
      return Optional.empty();
    }
    String[] entries = text.substring(1, text.length() - 1).split(", ", -1);
    try {
      double[] list =
          text.length() == 2
              ? new double[0]
              : Arrays.stream(entries).mapToDouble(Double::parseDouble).toArray();
      return Optional.of(list).filter(parsed -> text(parsed).equals(text));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Object value(Column<?> column, int row) {
    if (column instanceof DoubleColumn doubles) {
      double value = doubles.getDouble(row);
      return Double.doubleToRawLongBits(value) == GAP ? null : (Object) value;
    }
    if (column.isMissing(row)) {
      return null;
    }
    Object value = column.get(row);
    return switch (kindOf(column)) {
      case DOUBLE -> (Object) ((Number) value).doubleValue();
      case INT -> (Object) ((Number) value).intValue();
      case FLAG, LONG -> value;
      case TEXT, LIST -> value.toString();
    };
  }
}
