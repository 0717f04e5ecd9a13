package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Damaged input gives a value or a short refusal that names its source, and nothing else. */
class ReaderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("statecraft.fuzz", 3000);
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "|",
          "\"",
          "'",
          "#",
          "//",
          "/*",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ":",
          "=",
          "*",
          "/",
          "+",
          "-",
          "−",
          ".",
          "e",
          "j",
          "i",
          "0",
          "1",
          "999999",
          "1e308",
          "1e999",
          "99999999999",
          "nan",
          "X",
          "Z3",
          "I",
          "₁",
          "٣",
          "\\",
          "$",
          "\0",
          "\uD800",
          "\uFEFF",
          "null",
          "[]",
          "{}",
          "\"\"",
          "sep=;",
          "weight",
          "label",
          "value",
          "@",
          "ctrl @ ",
          "if (c == 1) ",
          "measure ",
          "q[1]");

  @Test
  void pauliSums() {
    fuzz(PauliSums::parse, PauliSumsTest.FORMS);
    fuzz(PauliSums::parse, NeighboursTest.SUMS);
  }

  @Test
  void edgeLists() {
    Function<String, ?> small = text -> EdgeList.parse(text.replace("999999", "9999999"));
    fuzz(small, ListReadersTest.EDGES);
    fuzz(small, NeighboursTest.GRAPHS);
  }

  @Test
  void parameterVectors() {
    fuzz(ParameterVectors::parse, ListReadersTest.VECTORS);
    fuzz(ParameterVectors::parse, NeighboursTest.ANGLES);
  }

  @Test
  void calibrations() {
    fuzz(Calibrations::parse, CalibrationsTest.PROPERTIES, CalibrationsTest.TABLE);
  }

  @Test
  void integrals() {
    fuzz(
        text -> Fcidump.parse(text.replace("999999", "9999999")),
        FcidumpTest.DIMER.replace(",", " "));
  }

  @Test
  void programs() {
    fuzz(
        text -> OpenQasm.parse(text.replace("999999", "9999999")),
        OpenQasmReadingTest.VERSION_2,
        OpenQasmReadingTest.VERSION_3);
  }

  private static void fuzz(Function<String, ?> parser, String... samples) {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(samples[random.nextInt(samples.length)], random);
      try {
        accepted += parser.apply(text) == null ? 0 : 1;
      } catch (RuntimeException e) {
        String message = String.valueOf(e.getMessage());
        if (!(e instanceof IllegalArgumentException
            && message.startsWith("the text")
            && message.length() < 500)) {
          throw new AssertionError("on the input: " + text, e);
        }
      }
    }
    assertTrue(accepted > 0 && accepted < ROUNDS, "the damage should reach both outcomes");
  }

  private static String damage(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
      switch (random.nextInt(4)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        default -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
