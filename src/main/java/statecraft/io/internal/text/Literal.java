package statecraft.io.internal.text;

import java.util.List;
import java.util.stream.Stream;

/**
 * A value of JSON or as Python prints it, which knows its line. Numbers stay text.
 *
 * @param text the content of a scalar, or the name of a call
 * @param items the entries of a list or tuple, or a call's arguments
 * @param entries those of a dictionary, or a call's keyword arguments
 */
public record Literal(int line, Kind kind, String text, List<Literal> items, List<Entry> entries) {
  /** The shapes of a value. */
  public enum Kind {
    SCALAR,
    LIST,
    MAP,
    CALL
  }

  /** A key and its value. */
  public record Entry(Literal key, Literal value) {}

  /** A number, a text or a table's cell. */
  public static Literal scalar(int line, String text) {
    return new Literal(line, Kind.SCALAR, text, List.of(), List.of());
  }

  /** The value that these lines hold. Several in a row, as in JSON Lines, make a list. */
  public static Literal parse(TextFile file, List<TextFile.Line> lines) {
    return new LiteralParser(file, lines).read();
  }

  public boolean isScalar() {
    return kind == Kind.SCALAR;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isMap() {
    return kind == Kind.MAP;
  }

  /** The text of a scalar. Anything else is refused as not being {@code expected}. */
  public String text(TextFile file, String expected) {
    return as(Kind.SCALAR, file, expected).text;
  }

  /** The items of a list. Anything else is refused as not being {@code expected}. */
  public List<Literal> items(TextFile file, String expected) {
    return as(Kind.LIST, file, expected).items;
  }

  /** This value, if it has that shape. */
  public Literal as(Kind wanted, TextFile file, String expected) {
    if (kind != wanted) {
      throw unexpected(file, expected);
    }
    return this;
  }

  /** The refusal of this value where another was expected. */
  public IllegalArgumentException unexpected(TextFile file, String expected) {
    String found =
        switch (kind) {
          case SCALAR -> TextFile.quote(text);
          case LIST -> "a list of " + items.size();
          case MAP -> "a dictionary";
          case CALL -> TextFile.quote(text + "(…)");
        };
    return file.error(line, "expected " + expected + ", but found " + found);
  }

  /** The text of every scalar in it, keys aside. */
  Stream<String> scalars() {
    return isScalar()
        ? Stream.of(text)
        : Stream.concat(items.stream(), entries.stream().map(Entry::value))
            .flatMap(Literal::scalars);
  }
}
