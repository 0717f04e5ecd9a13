package statecraft.io;

import java.util.List;
import java.util.function.Function;
import statecraft.io.internal.text.TextFile;

/**
 * What a reader made of a file: the value, the form that it recognised, and what it left out.
 *
 * @param <T> the type of the value
 */
public final class Parsed<T> {
  private final T value;
  private final String form;
  private final List<String> unused;

  Parsed(T value, String form, List<String> unused) {
    this.value = value;
    this.form = form;
    this.unused = List.copyOf(unused);
  }

  static <T> Parsed<T> of(TextFile file, Function<TextFile, T> reader) {
    T value = reader.apply(file);
    return new Parsed<>(value, file.form(), file.unused());
  }

  /** What {@code read} returns. */
  public T value() {
    return value;
  }

  /** The name of the form, such as "DIMACS graph". */
  public String form() {
    return form;
  }

  /** The titles, columns and keys that describe the data and are no part of the value. */
  public List<String> unused() {
    return unused;
  }

  @Override
  public String toString() {
    return form + (unused.isEmpty() ? "" : ", without " + String.join(", ", unused));
  }
}
