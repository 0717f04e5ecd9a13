package statecraft.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.UInt8Vector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import statecraft.io.internal.Cells;
import statecraft.io.internal.Cells.Kind;
import statecraft.math.internal.Checks;

/** Plain values into Arrow's vectors and out again. */
final class ArrowVectors {
  private ArrowVectors() {}

  static Field field(String name, Kind kind) {
    ArrowType type =
        switch (kind) {
          case FLAG -> ArrowType.Bool.INSTANCE;
          case INT -> new ArrowType.Int(32, true);
          case LONG -> new ArrowType.Int(64, true);
          case DOUBLE -> new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE);
          case TEXT -> ArrowType.Utf8.INSTANCE;
          case LIST -> ArrowType.List.INSTANCE;
        };
    List<Field> children = kind == Kind.LIST ? List.of(field("item", Kind.DOUBLE)) : List.of();
    return new Field(name, FieldType.nullable(type), children);
  }

  /** Also takes what pandas writes: narrow and unsigned numbers, large strings and categories. */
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
      case Utf8, LargeUtf8, Utf8View -> Kind.TEXT;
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
                  + ", but only numbers, booleans, text and lists of numbers can be read");
    };
  }

  static void fill(FieldVector vector, List<?> values) {
    for (int row = 0; row < values.size(); row++) {
      Object value = values.get(row);
      if (value == null) {
        vector.setNull(row);
      } else if (vector instanceof Float8Vector doubles) {
        doubles.setSafe(row, ((Number) value).doubleValue());
      } else if (vector instanceof BigIntVector longs) {
        longs.setSafe(row, ((Number) value).longValue());
      } else if (vector instanceof IntVector ints) {
        ints.setSafe(row, (Integer) value);
      } else if (vector instanceof BitVector flags) {
        flags.setSafe(row, (Boolean) value ? 1 : 0);
      } else if (vector instanceof ListVector lists) {
        double[] list = (double[]) value;
        int start = lists.startNewValue(row);
        for (int i = 0; i < list.length; i++) {
          ((Float8Vector) lists.getDataVector()).setSafe(start + i, list[i]);
        }
        lists.endValue(row, list.length);
      } else {
        ((VarCharVector) vector).setSafe(row, Cells.text(value).getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  static void drain(FieldVector vector, DictionaryProvider dictionaries, List<Object> values) {
    FieldVector source =
        vector.getField().getDictionary() == null ? vector : words(vector.getField(), dictionaries);
    Kind kind = kind(source.getField(), dictionaries);
    for (int row = 0; row < vector.getValueCount(); row++) {
      if (vector.isNull(row)) {
        values.add(null);
      } else {
        boolean coded = vector.getField().getDictionary() != null;
        values.add(
            value(source, kind, coded ? (int) ((BaseIntVector) vector).getValueAsLong(row) : row));
      }
    }
  }

  private static Object value(FieldVector vector, Kind kind, int row) {
    return switch (kind) {
      case FLAG -> vector.getObject(row);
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
      case TEXT -> vector.getObject(row).toString();
      case LIST ->
          ((List<?>) vector.getObject(row))
              .stream()
                  .mapToDouble(x -> x == null ? Double.NaN : ((Number) x).doubleValue())
                  .toArray();
    };
  }

  private static FieldVector words(Field field, DictionaryProvider dictionaries) {
    return dictionaries.lookup(field.getDictionary().getId()).getVector();
  }
}
