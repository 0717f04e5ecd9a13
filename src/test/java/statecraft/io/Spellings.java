package statecraft.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The ways in which people and their programs save one and the same file. */
final class Spellings {
  private Spellings() {}

  /** Every spelling of the text, with other separators too if it has commas, reads as expected. */
  static <T> void assertAllRead(T expected, String clean, Path folder, Function<Path, T> reader)
      throws IOException {
    assertAllEncodingsRead(expected, clean, folder, reader);
    if (clean.contains(",") && !clean.matches("(?s).*(?:[\\[{]|\\(\\d++,).*")) {
      String european = clean.replace(',', ';').replace('.', ',');
      for (String text :
          List.of(
              clean.replace(',', '\t'),
              clean.replace(",", " , "),
              european,
              "sep=;\nMy model;;\n;;\n" + european.replace("\n", ";\r\n"),
              clean.replaceAll("[^,\n]+", "\"$0\""))) {
        assertEquals(
            expected, reader.apply(Files.writeString(folder.resolve("input"), text)), text);
      }
    }
  }

  /** Line ends, typography, comments and titles change nothing, nor does the encoding. */
  static <T> void assertAllEncodingsRead(
      T expected, String clean, Path folder, Function<Path, T> reader) throws IOException {
    List<String> texts =
        List.of(
            clean,
            clean.replace("\n", "\r\n"),
            clean.replace('\n', '\r'),
            clean.replace('-', '−'),
            clean.replace(' ', '\u00A0'),
            clean.toLowerCase(Locale.ROOT),
            "\n\n" + clean.replace("\n", "\n \n"),
            "# 2 sites; h = 0.5, \"X0\n" + clean.replace("\n", "  # 1.5 Z0\n") + "\n// end",
            "Ising model with 4 sites\n" + clean,
            "Results\n=======\n" + clean);
    Path file = folder.resolve("input");
    for (String text : texts) {
      assertEquals(expected, reader.apply(Files.writeString(file, text)), text);
    }
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String mark : List.of("", "\uFEFF")) {
        Files.write(file, (mark + clean.replace('-', '−').replace("\n", "\r\n")).getBytes(charset));
        assertEquals(expected, reader.apply(file), charset.name());
      }
    }
    Files.write(
        file,
        ("# Ångström\n" + clean.replaceAll("[^\\p{ASCII}]", "a"))
            .getBytes(Charset.forName("windows-1252")));
    assertEquals(expected, reader.apply(file));
  }

  /** The value of a text, or else the message of its refusal. */
  static Object orRefusal(Function<String, ?> parser, String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  static void assertRefused(Function<String, ?> parser, String text, int line, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> parser.apply(text), text).getMessage();
    assertTrue(
        message.contains("line " + line + ": ") && message.contains(cause), text + " → " + message);
  }
}
