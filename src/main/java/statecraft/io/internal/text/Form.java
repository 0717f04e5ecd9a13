package statecraft.io.internal.text;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A named way to read a file. A reader first lists the forms that the file looks like, and each of
 * them then parses all of it or refuses.
 */
public record Form<T>(String name, Supplier<T> parser) {
  /** Reads a file that looks like this form alone. */
  public T read(TextFile file) {
    return only(file, List.of(this), "");
  }

  /**
   * The value on which all forms agree that can parse the file. If none can, the first says why.
   *
   * @param remedy how to write a file that fits two forms so that it fits one
   */
  public static <T> T only(TextFile file, List<Form<T>> forms, String remedy) {
    IllegalArgumentException refusal = null;
    Form<T> chosen = null;
    T value = null;
    for (Form<T> form : forms) {
      T other;
      try {
        other = form.parser.get();
      } catch (IllegalArgumentException e) {
        refusal = refusal == null ? e : refusal;
        continue;
      }
      if (chosen == null) {
        chosen = form;
        value = other;
      } else if (!Objects.deepEquals(value, other)) {
        throw file.error(
            file.firstDataLine(),
            "this is ambiguous, as it fits two forms: "
                + chosen.name
                + ", and "
                + form.name
                + ". "
                + remedy);
      }
    }
    if (chosen == null) {
      throw refusal;
    }
    file.recognise(chosen.name);
    return value;
  }
}
