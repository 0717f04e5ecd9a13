package statecraft.circuit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import statecraft.model.PauliSum;

class NoiseModelTest {
  private static final NoiseModel NOISE = NoiseModel.depolarizing(0, 0.01);

  private static String warnings(Circuit circuit) {
    PrintStream usual = System.err;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    System.setErr(new PrintStream(said, true, UTF_8));
    try {
      NOISE.applyTo(circuit);
    } finally {
      System.setErr(usual);
    }
    return said.toString(UTF_8);
  }

  @Test
  void anOperationOfManyCnotsDoesNotPassForOneInSilence() {
    Circuit wide =
        Circuit.on(4).rotate("XXXY", 0.3, 0, 1, 2, 3).rotate("YXXX", 1, 0, 1, 2, 3).build();
    String said = warnings(wide);
    assertTrue(said.contains("4 qubits") && said.contains("Native.lower"), said);
    assertEquals(1, said.lines().count());
    assertEquals("", warnings(Native.lower(wide)));

    PauliSum h = PauliSum.of(1, "ZZ", 0, 1).plus(PauliSum.x(0));
    assertTrue(warnings(Circuit.on(2).evolve(h, Angle.of(1)).build()).contains("Trotter"));
    assertRefused(
        () -> NOISE.applyTo(Circuit.on(6).rotate("XXXXXY", 1, 0, 1, 2, 3, 4, 5).build()),
        "6 qubits",
        "Native.lower");
  }
}
