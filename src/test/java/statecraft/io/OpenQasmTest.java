package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Angle;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Measurement;
import statecraft.circuit.Parameter;
import statecraft.circuit.Trotter;
import statecraft.model.PauliSum;

/** The text of the programs. That Qiskit gets our states from them is tested in Python. */
class OpenQasmTest {
  private static Circuit example() {
    Circuit.Builder circuit = Circuit.on(2);
    Angle gamma = circuit.parameter("γ");
    return circuit
        .sx(0)
        .rotate("ZZ", gamma.times(-2).plus(0.5), 1, 0)
        .ry(1, 1e-5 / 3)
        .rotate("", 1.0)
        .add(Measurement.of(0, Standard.X.on(1)))
        .add(Channel.reset(0))
        .build();
  }

  @Test
  void version3InAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertEquals(
          """
          OPENQASM 3.0;
          include "stdgates.inc";
          input float[64] gamma_1;
          qubit[2] q;
          bit[2] c;
          sx q[0];
          cx q[0], q[1];
          rz(-2.0*gamma_1 + 0.5) q[1];
          cx q[0], q[1];
          ry(3.3333333333333337e-6) q[1];
          gphase(-0.5);
          c[0] = measure q[0];
          if (c[0]) x q[1];
          reset q[0];
          """,
          OpenQasm.version3(example()));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void version2() {
    assertTrue(
        OpenQasm.version2(example(), 1)
            .endsWith(
                """
                qreg q[2];
                creg c0[1];
                rx(pi/2) q[0];
                cx q[0], q[1];
                rz(-1.5) q[1];
                cx q[0], q[1];
                ry(3.3333333333333337e-6) q[1];
                measure q[0] -> c0[0];
                if (c0 == 1) x q[1];
                reset q[0];
                """));
    assertThrows(IllegalArgumentException.class, () -> OpenQasm.version2(example()));
  }

  @Test
  void namesStayNames() {
    Circuit.Builder circuit = Circuit.on(1);
    List.of("a; x q", "a__x_q", "2", "角")
        .forEach(name -> circuit.parameter(new Parameter(name, 1, 0)));
    assertEquals(
        List.of("a__x_q_1;", "a__x_q_1_1;", "p2_1;", "p__1;"),
        OpenQasm.version3(circuit.build())
            .lines()
            .filter(l -> l.startsWith("input"))
            .map(l -> l.substring(l.lastIndexOf(' ') + 1))
            .toList());
  }

  @Test
  void refusesWhatHasNoGateFormAndOffersTrotter() {
    Circuit exact =
        Circuit.on(1)
            .add(Evolution.of("H", PauliSum.x(0).plus(PauliSum.z(0)), Angle.of(1)))
            .build();
    String message =
        assertThrows(IllegalArgumentException.class, () -> OpenQasm.version3(exact)).getMessage();
    assertTrue(message.contains("Trotter.byStrings(steps).apply(circuit)"), message);
    assertTrue(OpenQasm.version3(Trotter.byStrings(2).apply(exact)).contains("rx(1.0) q[0];"));
    Circuit noisy = Circuit.on(1).add(Channel.depolarizing(0.1, 0)).build();
    assertThrows(IllegalArgumentException.class, () -> OpenQasm.version2(noisy));
  }
}
