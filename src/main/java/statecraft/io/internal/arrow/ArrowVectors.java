package statecraft.io.internal.arrow;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import statecraft.io.internal.Cells;
import statecraft.io.internal.Cells.Kind;

/** Plain values into Arrow's vectors. */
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
}
