package statecraft.io;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.circuit.Angle;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Measurement;
import statecraft.circuit.Parameter;
import statecraft.circuit.Qaoa;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;

/** Programs against circuits that are built by hand. Qiskit's own are tested in Python. */
class OpenQasmReadingTest {
  static final String VERSION_2 =
      """
      OPENQASM 2.0;
      include "qelib1.inc"; /* see https://example.org */
      qreg a[1]; qreg b[2];
      creg c[2];
      gate pair(t, unused) p, q { cx p, q; barrier p; ry(t^2/2) q; }
      h a; rx(-sin(1/2)) b;
      pair(2, 1+2j) a[0], b;
      barrier a, b;
      measure b -> c; // final
      """;

  static final String VERSION_3 =
      """
      OPENQASM 3;
      input float[64] _θ_0_;
      input angle g;
      const int n = 3;
      qubit[n] q;
      bit[2] c;
      let ends = q[0] ++ q[-1];
      reset q;
      h ends;
      for int i in [n - 2:-1:0] { rx(2*(pi - _θ_0_)*(i + g)) q[i]; }
      negctrl @ inv @ pow(2) @ ry(g) q[0], q[1];
      delay[10ns] q;
      c[0] = measure q[0];
      if (!c[0] && n > 2) { z q[2]; } else x q[1];
      """;

  private static final String ENTANGLED =
      "qubit[3] q; bit[2] c; ry(0.4) q[0]; rx(1.1) q[1]; cx q[0], q[2]; ry(0.7) q[2]; ry(2) q[0];";

  @TempDir Path folder;

  @Test
  void version2InAnyEncoding() throws IOException {
    Circuit.Builder expected = Circuit.on(3).h(0).rx(1, -Math.sin(0.5)).rx(2, -Math.sin(0.5));
    expected.cnot(0, 1).ry(1, 2).cnot(0, 2).ry(2, 2);
    assertEquals(expected.build().expand(), OpenQasm.parse(VERSION_2).expand());
    Path file = folder.resolve("program");
    Files.writeString(
        file, VERSION_2.replace("\n", "\r\n").replace("-s", "−s"), StandardCharsets.UTF_16);
    assertEquals(OpenQasm.parse(VERSION_2), OpenQasm.read(file));
    expected.add(Measurement.of(1)).add(Measurement.of(2));
    assertEquals(expected.build().expand(), OpenQasm.readWithMeasurements(file).expand());
  }

  @Test
  void inputsStayParameters() {
    Circuit read = OpenQasm.parse(VERSION_3);
    assertEquals(List.of("θ₀", "g₁"), read.parameters().stream().map(Parameter::symbol).toList());
    double theta = 0.7;
    double g = -0.4;
    Circuit.Builder expected = Circuit.on(3).h(0).h(2);
    expected.rx(1, 2 * (Math.PI - theta) * (1 + g)).rx(0, 2 * (Math.PI - theta) * g);
    expected.x(0).cry(0, 1, -2 * g).add(Measurement.of(0, Standard.Z.on(2))).x(0);
    expected.add(Measurement.of(0, Standard.X.on(1)));
    assertSameDensity(expected.build(), read.bind(theta, g));
  }

  @Test
  void gatesThatAreEqualWithTheirPhase() {
    for (String pair :
        List.of(
            "pow(0.5) @ x q[0]; = sx q[0];",
            "pow(-0.25) @ z q[1]; = tdg q[1];",
            "pow(0.5) @ cx q[2], q[0]; = csx q[2], q[0];",
            "U(pi, 0, pi) q[1]; = x q[1];",
            "U(1, 2, 3) q[1]; = p(3) q[1]; ry(1) q[1]; p(2) q[1];",
            "u2(0, pi) q[1]; = h q[1];",
            "ctrl @ gphase(pi/2) q[0]; = s q[0];",
            "cp(pi) q[0], q[2]; = cz q[0], q[2];",
            "cswap q[0], q[1], q[2]; = cx q[2], q[1]; ccx q[0], q[1], q[2]; cx q[2], q[1];",
            "iswap q[0], q[1]; = s q[0:1]; cz q[0], q[1]; swap q[0], q[1];",
            "uint[2] k = 6; if (bool(k[1]) && k == 2) y q[{0, 2}]; = y q[0:2:2];")) {
      String[] sides = pair.split("(?<=;) = ", -1);
      assertSameVector(
          OpenQasm.parse(ENTANGLED + sides[0]), OpenQasm.parse(ENTANGLED + sides[1]), pair);
    }
  }

  @Test
  void conditionsFollowTheOutcomes() {
    assertSameDensity(
        OpenQasm.parse(ENTANGLED + "reset q[0];"),
        OpenQasm.parse(ENTANGLED + "c[0] = measure q[0]; if (c == 1) x q[0];"));
    assertSameDensity(
        OpenQasm.parseWithMeasurements(
            ENTANGLED + "negctrl @ ctrl @ h q[0], q[1], q[2]; measure q[0:1];"),
        OpenQasm.parse(ENTANGLED + "c = measure q[0:1]; if (c == \"10\") h q[2];"));
    Circuit.Builder copied = Circuit.on(4).append(OpenQasm.parse(ENTANGLED)).cnot(0, 3).h(0);
    assertSameDensity(
        copied.add(Measurement.of(3, Standard.S.on(0))).build(),
        OpenQasm.parse(ENTANGLED + "c[1] = measure q[0]; h q[0]; if (c[1]) s q[0];"));
  }

  @Test
  void finalMeasurementsAndFirstResetsLeaveAStatePure() {
    Circuit circuit =
        OpenQasm.parse("qubit[40] q; reset q; h q; barrier q; bit[40] c = measure q;");
    assertEquals(
        IntStream.range(0, 40).mapToObj(q -> Standard.H.on(q)).toList(), circuit.operations());
    assertEquals(6, OpenQasm.parse("ecr $5, $2;").sites());
  }

  @Test
  void oursGoOutAndComeBackInAnyUnit() {
    Random random = new Random(4);
    for (double unit : new double[] {1, 1e-24, 1e12}) {
      PauliSum cost = PauliSums.parse("Z0 Z1 Z2 - 0.3 Z2 + 2").times(unit);
      Circuit.Builder builder = Circuit.on(3).h(0).ry(2, 1).sx(1).swap(0, 1).toffoli(2, 0, 1);
      Angle time = builder.parameter("t");
      Circuit circuit =
          builder.evolve(cost, time).rotate("XY", builder.parameter("θ"), 2, 0).build();
      double[] x = {random.nextDouble() / unit, random.nextDouble()};
      assertSameVector(
          circuit.bind(x), OpenQasm.parse(OpenQasm.version3(circuit)).bind(x), "" + unit);
      assertSameDensity(circuit.bind(x), OpenQasm.parse(OpenQasm.version2(circuit, x)));
    }
    Circuit feedback =
        Qaoa.of(Lattice.chain(3), 1).bind(0.3, 0.8).toBuilder()
            .add(Measurement.of(0, Standard.H.on(2).controlledBy(1)))
            .add(Channel.reset(0))
            .build();
    assertSameDensity(feedback, OpenQasm.parse(OpenQasm.version2(feedback)));
    assertSameDensity(feedback, OpenQasm.parse(OpenQasm.version3(feedback)));
  }

  @Test
  void anythingElseIsRefusedWithItsLineAndName() {
    assertAll(
        Stream.of(
                "while (c[0]) x q; → \"while\"",
                "switch (c) { } → \"switch\"",
                "def f() { } → \"def\"",
                "#pragma noise → pragma",
                "include \"mine.inc\"; → no file is opened",
                "foo q[0]; → \"foo\"",
                "opaque box1 a; box1 q[0]; → \"box1\"",
                "gate g a { g a; } → \"g\" is not defined",
                "gate g a { x q; } → no qubit of the gate",
                "rx q[0]; → 1 angles",
                "cx q[0]; → 2 qubits",
                "cx q[0], q[0]; → twice",
                "cx q, q[0:1]; → sizes",
                "x q[3]; → index 3",
                "x c[0]; → expected qubits",
                "x $1; → mixed",
                "x q[0] → ;",
                "rx(1/2) q; → divides integers",
                "rx(2.0^2) q; → **",
                "rx(1.0/0) q; → zero",
                "rx(sqrt(-1)) q; → finite",
                "rx(c[0]) q; → condition",
                "rx(t) q; → \"t\"",
                "input float t; rx(sin(t)) q; → sin",
                "input float t; rx(t*t*t) q; → three",
                "input int k; → \"int\"",
                "int k = 1; k = 2; → assignment",
                "c = measure q; → 3 qubits for 2",
                "c = measure q[0:1]; if (c[0]) measure q[2]; → measure under",
                "qubit q; → twice",
                "/* open → never ends")
            .map(each -> each.split(" → ", 2))
            .map(
                p ->
                    () ->
                        Spellings.assertRefused(
                            OpenQasm::parse, ENTANGLED + "\n" + p[0], 2, p[1])));
  }

  @Test
  void theSizeAfterExpansionIsLimited() {
    StringBuilder doubling = new StringBuilder("gate g0 a { }");
    for (int k = 1; k < 60; k++) {
      doubling.append("gate g%d a { g%d a; g%d a; }".formatted(k, k - 1, k - 1));
    }
    for (String program :
        List.of(
            doubling + "g59 q;",
            "pow(1e12) @ x q[0];",
            "for int i in [0:2000000000] { }",
            "qubit[2000000000] r;",
            "qubit[30] r; ctrl(29) @ x "
                + String.join(", ", IntStream.range(0, 30).mapToObj(k -> "r[" + k + "]").toList())
                + ";",
            "rx(" + "(".repeat(100_000),
            "{".repeat(100_000))) {
      Spellings.assertRefused(OpenQasm::parse, ENTANGLED + program, 1, "limit");
    }
    Circuit sum = OpenQasm.parse("qubit q; rx(0" + "+1".repeat(50_000) + ") q;");
    assertEquals(Circuit.on(1).rx(0, 50_000).build(), sum);
  }

  private static void assertSameVector(Circuit expected, Circuit actual, String what) {
    StateVector a = Simulator.of(expected).run().toVector();
    StateVector b = Simulator.of(actual).run().toVector();
    assertArrayEquals(a.re(), b.re(), 1e-12, what);
    assertArrayEquals(a.im(), b.im(), 1e-12, what);
  }

  private static void assertSameDensity(Circuit expected, Circuit actual) {
    double distance =
        Simulator.of(expected)
            .run()
            .toDensityMatrix()
            .matrix()
            .distance(Simulator.of(actual).run().toDensityMatrix().matrix());
    assertTrue(distance < 1e-12, actual.operations() + " is off by " + distance);
  }
}
