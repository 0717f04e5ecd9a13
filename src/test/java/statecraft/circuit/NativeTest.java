package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.internal.Synthesis;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.testing.Dense;
import statecraft.testing.DenseChannels;
import statecraft.testing.NoisySamples;
import statecraft.testing.Reference;
import statecraft.testing.Samples;

class NativeTest {
  @Property(tries = 30, seed = "1")
  void keepsTheUnitary(@ForAll @IntRange(min = 1, max = 4) int n, @ForAll long seed) {
    Random random = new Random(seed);
    assertLowers(Samples.circuit(n, 12, random), Samples.angles(5, random));
  }

  @Property(tries = 8, seed = "1")
  void keepsChannelsAndMeasurements(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit circuit = NoisySamples.circuit(3, 12, random);
    double[] x = Samples.angles(5, random);
    Matrix lowered = DenseChannels.state(Native.lower(circuit), x);
    assertEquals(0, lowered.distance(DenseChannels.state(circuit, x)), 1e-11);
  }

  @Test
  void everyPairOfRotationsOnTwoQubits() {
    List<String> axes = List.of("XX", "XY", "XZ", "YX", "YY", "YZ", "ZX", "ZY", "ZZ");
    for (String first : axes) {
      for (String second : axes) {
        Circuit circuit = rotations(List.of(first, second));
        assertLowers(circuit, 0.4, -1.3);
        boolean share = first.charAt(0) != second.charAt(0) && first.charAt(1) != second.charAt(1);
        assertEquals(share ? 2 : 4, GateCount.of(circuit).cnot());
        assertEquals(4, GateCount.of(Native.lowerTermByTerm(circuit)).cnot());
      }
    }
  }

  @Test
  void exchangeTakesThreeCnots() {
    List<String> axes = new ArrayList<>(List.of("XX", "YY", "ZZ"));
    for (int k = 0; k < 3; k++) {
      Collections.rotate(axes, 1);
      assertLowers(rotations(axes), 0.4, -1.3, 0.9);
      assertEquals(3, GateCount.of(rotations(axes)).cnot());
    }
    assertLowers(rotations(List.of("XY", "YX", "ZZ")), 0.4, -1.3, 0.9);
  }

  @Test
  void countsOfRpAndOfPauliRotations() {
    assertEquals(new GateCount(2, 6, 9, 6, 2), GateCount.of(ParityLayers.ring(2, 1)));
    for (int weight = 1; weight <= 5; weight++) {
      Circuit circuit =
          Circuit.on(5)
              .rotate("XYZYX".substring(0, weight), 0.3, IntStream.range(0, weight).toArray())
              .build();
      assertEquals(2 * (weight - 1), GateCount.of(circuit).cnot());
    }
  }

  @TestFactory
  Stream<DynamicTest> resources() {
    return Reference.cases(
        "gibbs",
        "resources",
        c -> {
          Circuit circuit = ansatz(c.at("/inputs/n").asInt(), c.at("/inputs/ansatz")).circuit();
          GateCount count = GateCount.of(circuit);
          assertEquals(
              Stream.of("parameters", "cnot", "sx", "asap_depth_cnot_sx", "asap_depth_cnot")
                  .map(key -> c.get("expected").get(key).asInt())
                  .toList(),
              List.of(
                  circuit.parameterCount(),
                  count.cnot(),
                  count.sx(),
                  count.depth(),
                  count.cnotDepth()));
        });
  }

  static GibbsAnsatz ansatz(int n, JsonNode shape) {
    int ancilla = shape.get("ancilla_layers").asInt();
    int system = shape.get("system_layers").asInt();
    return new GibbsAnsatz(
        shape.get("ancilla").asText().equals("chain")
            ? RyLayers.chain(n, ancilla)
            : RyLayers.brick(n, ancilla),
        shape.get("closed").asBoolean()
            ? ParityLayers.ring(n, system)
            : ParityLayers.open(n, system));
  }

  @Property(tries = 40, seed = "1")
  void synthesisIsExactForAwkwardMatrices(
      @ForAll @IntRange(min = 1, max = 3) int n,
      @ForAll @IntRange(min = 0, max = 16) int decades,
      @ForAll long seed) {
    Random random = new Random(seed);
    int d = 1 << n;
    int[] images = Samples.qubits(d, d, random);
    Matrix nudge =
        Spectrum.of(Samples.hermitian(d, random))
            .map(e -> Complex.phase(e * Math.pow(10, -decades)));
    Matrix permutation = Matrix.real(d, d, (i, j) -> images[j] == i ? 1 : 0);
    Matrix fourier =
        Matrix.of(d, d, (i, j) -> Complex.phase(2 * Math.PI * i * j / d).times(1 / Math.sqrt(d)));
    Matrix diagonal = Matrix.of(d, d, (i, j) -> i == j ? Complex.phase(images[i]) : Complex.ZERO);
    for (Matrix u : List.of(permutation, permutation.times(nudge), nudge, fourier, diagonal)) {
      Gate gate = Gate.of("U", u, Samples.qubits(n, n, random));
      Circuit parts = new Circuit(new Qubits(n), List.of(), Synthesis.of(gate));
      assertEquals(0, Dense.unitary(parts).distance(Dense.embed(u, gate.sites(), n)), 1e-11);
      assertTrue(
          GateCount.of(parts).cnot() <= (u.equals(diagonal) ? d - 2 : 3 * (d * d - 2 * d) / 4));
    }
  }

  @Test
  void refusesEvolutionWithoutGates() {
    Circuit circuit = Circuit.on(1).add(Lindblad.of(PauliSum.x(0), List.of(), Angle.of(1))).build();
    String message =
        assertThrows(IllegalArgumentException.class, () -> Native.lower(circuit)).getMessage();
    assertTrue(message.contains("Trotter"), message);
  }

  private static Circuit rotations(List<String> axes) {
    Circuit.Builder circuit = Circuit.on(2);
    axes.forEach(axis -> circuit.rotate(axis, circuit.parameter("θ"), 1, 0));
    return circuit.build();
  }

  private static void assertLowers(Circuit circuit, double... x) {
    Circuit lowered = Native.lower(circuit);
    for (Operation operation : lowered.operations()) {
      assertTrue(
          operation instanceof Gate gate
              ? gate.is(Standard.SX) || gate.is(Standard.CNOT)
              : operation.name().equals("RZ"),
          operation.toString());
    }
    Matrix ratio = Dense.unitary(lowered, x).times(Dense.unitary(circuit, x).adjoint());
    assertEquals(
        0,
        ratio.distance(Matrix.identity(ratio.rows()).times(ratio.get(0, 0))),
        1e-11,
        circuit.operations().toString());
    assertEquals(lowered.operations().size(), Native.lower(lowered).operations().size());
  }
}
