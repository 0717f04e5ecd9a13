package statecraft.io.internal.arrow;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.UInt8Vector;
import org.apache.arrow.vector.complex.BaseListVector;
import org.apache.arrow.vector.complex.LargeListVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import statecraft.io.internal.Cells.Kind;
import statecraft.math.internal.Checks;

/** Plain values out of Arrow's vectors, of all the types that pandas writes for a table. */
final class ArrowValues {
  /**
   * The heap of a boxed number, of a text apart from its characters, and of a list's entry as text.
   */
  private static final double BYTES_OF_NUMBER = 28;

  private static final double BYTES_OF_TEXT = 130;
  private static final double BYTES_OF_ENTRY = 50;

  private ArrowValues() {}

  static Kind kind(Field field, DictionaryProvider dictionaries) {
    if (field.getDictionary() != null) {
      return kind(words(field, dictionaries).getField(), dictionaries);
    }
    return switch (field.getType().getTypeID()) {
      case Bool -> Kind.FLAG;
      case Int -> {
        ArrowType.Int type = (ArrowType.Int) field.getType();
        yield type.getBitWidth() < (type.getIsSigned() ? 64 : 32) ? Kind.INT : Kind.LONG;
      }
      case FloatingPoint, Null -> Kind.DOUBLE;
      case Utf8, LargeUtf8, Utf8View, Timestamp, Date, Time, Duration -> Kind.TEXT;
      case List, LargeList, FixedSizeList -> {
        Field item = field.getChildren().get(0);
        Checks.require(
            List.of(Kind.INT, Kind.LONG, Kind.DOUBLE).contains(kind(item, dictionaries)),
            "the column %s holds lists of %s, but only lists of numbers can be read",
            field.getName(),
            item.getType());
        yield Kind.LIST;
      }
      default ->
          throw new IllegalArgumentException(
              "the column "
                  + field.getName()
                  + " has the type "
                  + field.getType()
                  + ", but only numbers, booleans, text, times and lists of numbers can be read");
    };
  }

  /** About what the values of a vector take on the heap. */
  static double heapBytes(FieldVector vector, DictionaryProvider dictionaries) {
    double rows = vector.getValueCount();
    if (vector.getField().getDictionary() != null) {
      return BYTES_OF_NUMBER * rows
          + heapBytes(words(vector.getField(), dictionaries), dictionaries);
    }
    return switch (kind(vector.getField(), dictionaries)) {
      case TEXT -> BYTES_OF_TEXT * rows + 2.0 * vector.getBufferSize();
      case LIST -> BYTES_OF_TEXT * rows + BYTES_OF_ENTRY * entries(vector).getValueCount();
      default -> BYTES_OF_NUMBER * rows;
    };
  }

  /** Appends the values of a vector, with null for a missing one. */
  static void drain(FieldVector vector, DictionaryProvider dictionaries, List<Object> values) {
    Kind kind = kind(vector.getField(), dictionaries);
    boolean coded = vector.getField().getDictionary() != null;
    List<Object> parts = new ArrayList<>();
    if (coded || kind == Kind.LIST) {
      drain(coded ? words(vector.getField(), dictionaries) : entries(vector), dictionaries, parts);
    }
    long end = 0;
    for (int row = 0; row < vector.getValueCount(); row++) {
      if (vector.isNull(row)) {
        values.add(null);
      } else if (coded) {
        values.add(parts.get(Math.toIntExact(((BaseIntVector) vector).getValueAsLong(row))));
      } else if (kind == Kind.LIST) {
        long start = offset(vector, row);
        Checks.require(start >= end, "the lists of the column %s overlap", vector.getName());
        end = offset(vector, row + 1);
        values.add(list(vector, parts.subList(Math.toIntExact(start), Math.toIntExact(end))));
      } else {
        values.add(value(vector, kind, row));
      }
    }
  }

  private static long offset(FieldVector lists, int row) {
    return lists instanceof LargeListVector large
        ? large.getElementStartIndex(row)
        : ((BaseListVector) lists).getElementStartIndex(row);
  }

  private static double[] list(FieldVector column, List<Object> entries) {
    double[] list = new double[entries.size()];
    for (int k = 0; k < list.length; k++) {
      list[k] = entries.get(k) == null ? Double.NaN : ((Number) entries.get(k)).doubleValue();
      if (entries.get(k) instanceof Long whole && (long) list[k] != whole) {
        throw new IllegalArgumentException(
            "a list of the column "
                + column.getName()
                + " holds "
                + whole
                + ", which no double is");
      }
    }
    return list;
  }

  private static Object value(FieldVector vector, Kind kind, int row) {
    return switch (kind) {
      case INT -> (Object) (int) ((BaseIntVector) vector).getValueAsLong(row);
      case LONG -> {
        long value = ((BaseIntVector) vector).getValueAsLong(row);
        Checks.require(
            value >= 0 || !(vector instanceof UInt8Vector) || vector.getName().equals("seed"),
            "the column %s holds a number above 2^63 - 1",
            vector.getName());
        yield (Object) value;
      }
      case DOUBLE -> (Object) ((FloatingPointVector) vector).getValueAsDouble(row);
      case TEXT ->
          vector instanceof BaseFixedWidthVector times
              ? time(times, row)
              : vector.getObject(row).toString();
      default -> vector.getObject(row);
    };
  }

  /** A time stamp, a date, a time of day or a duration, as ISO 8601 writes it. */
  private static String time(BaseFixedWidthVector vector, int row) {
    long ticks =
        vector.getTypeWidth() == Long.BYTES
            ? vector.getDataBuffer().getLong((long) row * Long.BYTES)
            : vector.getDataBuffer().getInt((long) row * Integer.BYTES);
    ArrowType type = vector.getField().getType();
    if (type instanceof ArrowType.Date date) {
      long ticksOfDay = date.getUnit() == DateUnit.DAY ? 1 : Duration.ofDays(1).toMillis();
      return LocalDate.ofEpochDay(Math.floorDiv(ticks, ticksOfDay)).toString();
    }
    if (type instanceof ArrowType.Time time) {
      return LocalTime.MIDNIGHT
          .plus(span(ticks, time.getUnit()))
          .format(DateTimeFormatter.ISO_LOCAL_TIME);
    }
    if (type instanceof ArrowType.Duration duration) {
      return span(ticks, duration.getUnit()).toString();
    }
    ArrowType.Timestamp stamp = (ArrowType.Timestamp) type;
    Instant instant = Instant.EPOCH.plus(span(ticks, stamp.getUnit()));
    return stamp.getTimezone() == null || stamp.getTimezone().isEmpty()
        ? LocalDateTime.ofInstant(instant, ZoneOffset.UTC).format(DateTimeFormatter.ISO_DATE_TIME)
        : instant.atZone(zone(stamp.getTimezone())).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
  }

  /** The instant is the same in any zone, so one that Java does not know becomes UTC. */
  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException unknown) {
      return ZoneOffset.UTC;
    }
  }

  private static Duration span(long ticks, TimeUnit unit) {
    return Duration.of(
        ticks,
        switch (unit) {
          case SECOND -> ChronoUnit.SECONDS;
          case MILLISECOND -> ChronoUnit.MILLIS;
          case MICROSECOND -> ChronoUnit.MICROS;
          case NANOSECOND -> ChronoUnit.NANOS;
        });
  }

  private static FieldVector entries(FieldVector lists) {
    return lists.getChildrenFromFields().get(0);
  }

  private static FieldVector words(Field field, DictionaryProvider dictionaries) {
    return dictionaries.lookup(field.getDictionary().getId()).getVector();
  }
}
