package statecraft.io.internal.angles;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.TextFile;
import statecraft.math.internal.Checks;

/** A vector as numpy.save writes it. An array of objects is refused, and never unpickled. */
public final class Npy {
  private static final String MAGIC = "\u0093NUMPY";
  private static final String ZIP = "PK\3\4";
  private static final Pattern TYPE = Pattern.compile("'descr': *+'([<>|=])([^']{1,20})'");
  private static final Pattern SHAPE = Pattern.compile("'shape': *+\\(([\\dL, ]{0,200})\\)");
  private static final String DAMAGED = "it is damaged or cut off";

  private Npy() {}

  /** Whether the bytes are an array, or an archive of arrays. */
  public static boolean fits(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 256), ISO_8859_1);
    return start.startsWith(MAGIC) || (start.startsWith(ZIP) && start.contains(".npy"));
  }

  public static Angles read(Path file, byte[] bytes) {
    try {
      return new Angles(values(bytes), List.of());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private static List<Double> values(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    Checks.require(in.get(0) != 'P', "this is an .npz archive: save one array with numpy.save");
    Checks.require(in.limit() >= 12, DAMAGED);
    int start = in.get(6) == 1 ? 10 : 12;
    int length = start == 10 ? in.getChar(8) : in.getInt(8);
    Checks.require(length >= 0 && length <= in.limit() - start, DAMAGED);
    String header = new String(bytes, start, length, ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    Checks.require(shape.find(), DAMAGED);
    Checks.require(
        type.find() && type.group(2).matches("f[48]|[iu][1248]"),
        "it must hold float64, float32 or integers: save x.astype(float)");
    double[] sides =
        Pattern.compile("\\d++")
            .matcher(shape.group(1))
            .results()
            .mapToDouble(side -> Double.parseDouble(side.group()))
            .filter(side -> side != 1)
            .toArray();
    Checks.require(
        sides.length <= 1,
        "an array of the shape (%s) has no one order: save x.ravel()",
        shape.group(1));
    double count = sides.length == 0 ? 1 : sides[0];
    Checks.require(
        count >= 1 && count <= TextFile.MOST_ITEMS,
        "it has %.0f values, but the range is 1 to %d",
        count,
        TextFile.MOST_ITEMS);
    int width = type.group(2).charAt(1) - '0';
    in.position(start + length);
    Checks.require(in.remaining() >= count * width, DAMAGED);
    Checks.require(in.remaining() == count * width, "more follows the array: save one to a file");
    in.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    List<Double> values = new ArrayList<>();
    while (in.hasRemaining()) {
      values.add(Checks.finite("value " + values.size(), next(in, type.group(2))));
    }
    return values;
  }

  private static double next(ByteBuffer in, String type) {
    return switch (type) {
      case "f8" -> in.getDouble();
      case "f4" -> in.getFloat();
      case "i1" -> in.get();
      case "u1" -> Byte.toUnsignedInt(in.get());
      case "i2" -> in.getShort();
      case "u2" -> in.getChar();
      case "i4" -> in.getInt();
      case "u4" -> (double) Integer.toUnsignedLong(in.getInt());
      case "i8" -> (double) in.getLong();
      default -> Double.parseDouble(Long.toUnsignedString(in.getLong()));
    };
  }
}
