package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import statecraft.circuit.Gate.Standard;
import statecraft.engine.DensityMatrix;
import statecraft.engine.Marginal;
import statecraft.math.Matrix;
import statecraft.measure.Metrics;
import statecraft.measure.Thermal;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.testing.DenseChannels;
import statecraft.testing.NoisySamples;
import statecraft.testing.Reference;
import statecraft.testing.Samples;

class DeviceTest {
  @TestFactory
  Stream<DynamicTest> gateChannels() {
    return Reference.cases(
        "gibbs",
        "gate_channel",
        c -> {
          double error = c.at("/inputs/error").asDouble();
          double nanos = c.at("/inputs/length_ns").asDouble();
          List<Device.Qubit> qubits =
              Reference.stream(c.at("/inputs/t1_t2_us"))
                  .map(
                      t ->
                          new Device.Qubit(
                              t.get(0).asDouble(), t.get(1).asDouble(), 0, 0, error, nanos))
                  .toList();
          boolean two = qubits.size() == 2;
          Device device =
              new Device(
                  "test",
                  "",
                  qubits,
                  two ? List.of(new Device.Coupler(0, 1, error, nanos)) : List.of());
          double d = two ? 4 : 2;
          double lambda = 0;
          double process = 1;
          for (Channel channel : device.after(two ? Standard.CNOT.on(0, 1) : Standard.SX.on(0))) {
            if (channel.name().equals("relax")) {
              process *= (3 * channel.averageFidelity() - 1) / 2;
            } else {
              lambda = (1 - channel.averageFidelity()) * d / (d - 1);
            }
          }
          double tolerance = c.get("tolerance").asDouble();
          assertEquals(c.at("/expected/depolarising_lambda").asDouble(), lambda, tolerance);
          assertEquals(
              c.at("/expected/relaxation_infidelity").asDouble(),
              d * (1 - process) / (d + 1),
              tolerance);
        });
  }

  @TestFactory
  Stream<DynamicTest> noisyCircuits() {
    return Reference.cases(
        "gibbs",
        "noisy_circuit",
        c -> {
          JsonNode in = c.get("inputs");
          JsonNode expected = c.get("expected");
          double tolerance = c.get("tolerance").asDouble();
          Device device =
              in.get("device").asText().equals("ibm_nairobi")
                  ? Device.nairobi()
                  : Device.guadalupe();
          GibbsAnsatz ansatz = NativeTest.ansatz(2, in.get("ansatz"));
          Circuit circuit =
              Circuit.on(4)
                  .append(ansatz.ancilla())
                  .cnot(0, 2)
                  .cnot(1, 3)
                  .append(ansatz.system())
                  .build();
          int[] copies = Reference.ints(in.get("copy_qubits"));
          int[] layout =
              IntStream.concat(
                      Arrays.stream(Reference.ints(in.get("system_qubits"))), Arrays.stream(copies))
                  .toArray();
          Circuit noisy = device.emulate(device.route(circuit, layout));
          double[] x = Reference.doubles(in.get("parameters"));

          DensityMatrix rho = Marginal.of(noisy, 0, 1).state(x);
          assertEquals(
              0,
              rho.matrix()
                  .distance(
                      Matrix.of(rows(expected.get("rho_real")), rows(expected.get("rho_imag")))),
              tolerance);
          PauliSum h =
              PauliSum.of(-1, "XX", 0, 1)
                  .minus(PauliSum.z(0).plus(PauliSum.z(1)).times(in.at("/model/h").asDouble()));
          assertEquals(expected.get("energy").asDouble(), rho.expectation(h), tolerance);
          assertEquals(
              expected.get("fidelity").asDouble(),
              Metrics.fidelity(rho, Thermal.of(h, in.get("beta").asDouble())),
              tolerance);
          double[] p = Marginal.of(noisy, 2, 3).probabilities(x);
          assertArrayEquals(Reference.doubles(expected.get("copy_probabilities")), p, tolerance);
          assertArrayEquals(
              Reference.doubles(expected.get("copy_probabilities_with_readout_error")),
              device.readout(copies).apply(p),
              tolerance);
          Circuit onPart = device.select(layout).applyTo(Native.lower(circuit));
          assertArrayEquals(p, Marginal.of(onPart, 2, 3).probabilities(x), 1e-14);
        });
  }

  private static double[][] rows(JsonNode matrix) {
    return Reference.stream(matrix).map(Reference::doubles).toArray(double[][]::new);
  }

  @Property(tries = 12, seed = "1")
  void routingKeepsTheStateAndObeysTheMap(@ForAll long seed, @ForAll boolean chosen) {
    Random random = new Random(seed);
    Circuit circuit = NoisySamples.circuit(4, 10, random);
    double[] x = Samples.angles(5, random);
    Device device = Device.nairobi();
    Routing routing =
        chosen ? device.route(circuit) : device.route(circuit, Samples.qubits(4, 7, random));
    Matrix rho = Marginal.of(routing.circuit(), routing.finalLayout()).state(x).matrix();
    assertEquals(0, rho.distance(DenseChannels.state(circuit, x)), 1e-11);
    assertEquals(
        GateCount.of(circuit).cnot() + 3 * routing.swaps(), GateCount.of(routing.circuit()).cnot());
    // The device refuses any CNOT that is off its map.
    int wires = device.emulate(routing).sites();
    assertTrue(chosen ? wires == 4 : wires >= 4);
  }

  @Test
  void emulationPutsEachQubitOnItsOwnWire() {
    Circuit circuit = Circuit.on(3).x(0).cnot(0, 2).build();
    Routing routing = Device.nairobi().route(circuit, 0, 2, 6);
    assertEquals(3, routing.swaps());
    assertTrue(
        Marginal.of(Device.nairobi().emulate(routing), 0, 1, 2).probabilities()[0b101] > 0.85);
  }

  @Test
  void findsALayoutWithoutSwaps() {
    assertEquals(0, Device.guadalupe().route(Qaoa.of(Lattice.ring(12), 1)).swaps());
    assertEquals(0, Device.nairobi().route(Qaoa.of(Lattice.chain(5), 2)).swaps());
    assertEquals(1, Device.nairobi().route(Qaoa.of(Lattice.ring(3), 1)).swaps());
  }

  @Test
  void prefersTheBestCouplers() {
    int[] layout = Device.guadalupe().route(Circuit.on(2).cnot(0, 1).build()).initialLayout();
    assertEquals(
        Device.guadalupe().couplers().stream()
            .mapToDouble(Device.Coupler::error)
            .min()
            .orElseThrow(),
        Device.guadalupe().coupler(layout[0], layout[1]).error());
  }

  @Test
  void drawsBuiltInDevicesAsOnTheChip() {
    for (Device device : List.of(Device.guadalupe(), Device.nairobi())) {
      Lattice map = device.couplingMap();
      for (Lattice.Edge edge : map.edges()) {
        Lattice.Position a = map.positions().get(edge.a());
        Lattice.Position b = map.positions().get(edge.b());
        assertEquals(1, Math.hypot(a.x() - b.x(), a.y() - b.y()), edge.toString());
      }
    }
  }

  @Test
  void refusesWhatDoesNotFit() {
    Device device = Device.nairobi();
    Circuit bell = Circuit.on(2).h(0).cnot(0, 1).build();
    assertThrows(IllegalArgumentException.class, () -> device.applyTo(bell));
    assertThrows(IllegalArgumentException.class, () -> device.after(Standard.CNOT.on(0, 6)));
    assertThrows(IllegalArgumentException.class, () -> device.route(bell, 1, 1));
    assertThrows(IllegalArgumentException.class, () -> device.route(Circuit.on(8).build()));
    assertThrows(IllegalArgumentException.class, () -> device.select(0, 6).route(bell));
    assertThrows(IllegalArgumentException.class, () -> device.select(0, 6).route(bell, 0, 1));
  }
}
