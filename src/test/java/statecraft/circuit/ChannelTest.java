package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Gate.Standard;
import statecraft.engine.Marginal;
import statecraft.math.Matrix;
import statecraft.testing.DenseChannels;

class ChannelTest {
  @Test
  void namedChannelsActAsDefined() {
    assertOnPlus(Channel.depolarizing(0.2, 0), 0.5, 0.4);
    assertOnPlus(Channel.amplitudeDamping(0.36, 0), 0.32, 0.4);
    assertOnPlus(Channel.phaseDamping(0.36, 0), 0.5, 0.4);
    assertOnPlus(Channel.thermalRelaxation(4, 5, 2, 0), Math.exp(-0.5) / 2, Math.exp(-0.4) / 2);
    assertOnPlus(
        Channel.thermalRelaxation(Double.POSITIVE_INFINITY, 5, 2, 0), 0.5, Math.exp(-0.4) / 2);
    assertOnPlus(Channel.reset(0), 0, 0);
    Matrix mixed = DenseChannels.state(Circuit.on(2).add(Channel.depolarizing(0.4, 0, 1)).build());
    assertEquals(0, mixed.distance(Matrix.diagonal(0.7, 0.1, 0.1, 0.1)), 1e-15);
  }

  private static void assertOnPlus(Channel channel, double excited, double coherence) {
    Matrix expected = Matrix.real(new double[][] {{1 - excited, coherence}, {coherence, excited}});
    assertEquals(
        0, DenseChannels.state(Circuit.on(1).h(0).add(channel).build()).distance(expected), 1e-15);
  }

  @Test
  void measurementsTeleport() {
    Circuit prepare = Circuit.on(1).ry(0, 0.7).rz(0, 0.4).build();
    Circuit teleport =
        Circuit.on(3)
            .append(prepare)
            .h(1)
            .cnot(1, 2)
            .cnot(0, 1)
            .h(0)
            .add(Measurement.of(1, Standard.X.on(2)))
            .add(Measurement.of(0, Standard.Z.on(2)))
            .build();
    assertEquals(
        0, Marginal.of(teleport, 2).state().matrix().distance(DenseChannels.state(prepare)), 1e-14);
  }

  @Test
  void readoutErrorFlipsEachBitAndInverts() {
    ReadoutError error = new ReadoutError(List.of(0.1, 0.3), List.of(0.2, 0.05));
    double[] read = error.apply(new double[] {0, 1, 0, 0});
    assertArrayEquals(new double[] {0.2 * 0.7, 0.8 * 0.7, 0.2 * 0.3, 0.8 * 0.3}, read, 1e-15);
    assertArrayEquals(new double[] {0, 1, 0, 0}, error.invert(read), 1e-15);
    assertEquals(0.3, error.matrix(1).re(1, 0));
  }

  @Test
  void badInputNamesItsCause() {
    assertRefused(
        () -> Channel.kraus("E", List.of(Matrix.diagonal(1, 0.5)), 0), "does not keep the trace");
    assertRefused(() -> Channel.kraus("E", List.of(Matrix.identity(2)), 0, 1), "4 × 4");
    assertRefused(() -> Channel.depolarizing(0.1, 1, 1), "repeats a qubit");
    assertRefused(() -> Channel.depolarizing(0.1, new int[20]), "1 to 4");
    assertRefused(() -> Channel.amplitudeDamping(Double.NaN, 0), "NaN");
    assertRefused(() -> Channel.thermalRelaxation(1, 3, 1, 0), "2 T1");
    assertRefused(() -> Measurement.of(0, Standard.X.on(0)), "measured qubit");
    assertRefused(
        () -> ReadoutError.uniform(1, 0.5, 0.5).invert(new double[2]), "cannot be undone");
  }
}
