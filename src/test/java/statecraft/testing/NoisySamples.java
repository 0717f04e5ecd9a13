package statecraft.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.math.Matrix;

/** Random open-system inputs for property tests. */
public final class NoisySamples {
  private NoisySamples() {}

  /** Three Kraus operators, cut from a random isometry. */
  public static Channel channel(int[] qubits, Random random) {
    int d = 1 << qubits.length;
    Matrix u = Samples.unitary(3 * d, random);
    return Channel.kraus(
        "E",
        IntStream.range(0, 3)
            .mapToObj(k -> Matrix.of(d, d, (i, j) -> u.get(k * d + i, j)))
            .toList(),
        qubits);
  }

  /** {@link Samples#circuit} with channels, resets and measurements mixed in. */
  public static Circuit circuit(int register, int length, Random random) {
    Circuit.Builder circuit = Samples.circuit(register, 0, random).toBuilder();
    for (Operation gate : Samples.circuit(register, length, random).operations()) {
      int qubit = random.nextInt(register);
      int kind = random.nextInt(12);
      circuit.add(
          kind < 3 && !gate.sites().contains(qubit) ? new Measurement(qubit, List.of(gate)) : gate);
      switch (kind) {
        case 3 ->
            circuit.add(channel(Samples.qubits(1 + random.nextInt(3), register, random), random));
        case 4 -> circuit.add(Channel.depolarizing(0.2, Samples.qubits(2, register, random)));
        case 5 -> circuit.add(random.nextBoolean() ? Channel.reset(qubit) : Measurement.of(qubit));
        default -> {}
      }
    }
    return circuit.build();
  }
}
