package statecraft.study.internal.rows;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import statecraft.study.DataRow;

/**
 * Text that is equal for equal values, whatever their number types: {@code 1:h=x3fe0000000000000;}
 * for h = 0.5. Seeds are derived from it and stores name their tasks by it, so it can never change.
 */
public final class Keys {
  private final String text;
  private int at;

  private Keys(String text) {
    this.text = text;
  }

  /** The key of named values, in any order. */
  public static String ofRow(Map<String, Object> values) {
    StringBuilder key = new StringBuilder();
    (values.size() > 1 ? new TreeMap<>(values) : values)
        .forEach(
            (name, value) -> append(key.append(name.length()).append(':').append(name), value));
    return key.toString();
  }

  public static String ofValue(Object value) {
    return append(new StringBuilder(), value).toString();
  }

  private static StringBuilder append(StringBuilder key, Object value) {
    if (value instanceof double[] list) {
      key.append('[');
      for (double x : list) {
        append(key, x);
      }
      return key.append(']');
    } else if (value instanceof Double x && !(x == Math.rint(x) && Math.abs(x) < 0x1p63)) {
      // Decimal digits differ between Java versions; bits do not.
      return key.append("=x").append(Long.toHexString(Double.doubleToLongBits(x))).append(';');
    } else if (value instanceof String word) {
      return key.append('\'').append(word.length()).append(':').append(word);
    }
    return key.append('=').append(value instanceof Number n ? n.longValue() : value).append(';');
  }

  /** The row of a key, with its names in alphabetical order and whole numbers as integers. */
  public static DataRow parseRow(String key) {
    Keys keys = new Keys(key);
    Map<String, Object> values = new LinkedHashMap<>();
    while (keys.at < key.length()) {
      values.put(keys.word(), keys.value());
    }
    return DataRow.fromMap(values);
  }

  private Object value() {
    char kind = text.charAt(at++);
    if (kind == '\'') {
      return word();
    } else if (kind == '[') {
      DoubleStream.Builder list = DoubleStream.builder();
      while (text.charAt(at) != ']') {
        list.add(((Number) value()).doubleValue());
      }
      at++;
      return list.build().toArray();
    }
    String plain = upTo(';');
    if (plain.startsWith("x")) {
      return Double.longBitsToDouble(Long.parseUnsignedLong(plain.substring(1), 16));
    } else if (plain.equals("true") || plain.equals("false")) {
      return Boolean.valueOf(plain);
    }
    long whole = Long.parseLong(plain);
    return whole == (int) whole ? (Object) (int) whole : (Object) whole;
  }

  private String word() {
    int length = Integer.parseInt(upTo(':'));
    at += length;
    return text.substring(at - length, at);
  }

  private String upTo(char end) {
    String part = text.substring(at, text.indexOf(end, at));
    at += part.length() + 1;
    return part;
  }
}
