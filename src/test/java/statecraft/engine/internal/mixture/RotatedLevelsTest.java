package statecraft.engine.internal.mixture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.Rotation;
import statecraft.math.Matrix;
import statecraft.model.PauliSum;
import statecraft.testing.Dense;
import statecraft.testing.Samples;

class RotatedLevelsTest {
  /** Up to six qubits, where the columns fill two panels. */
  @Property(tries = 30, seed = "1")
  void bothPicturesAndBothKernelsMatchDenseMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(6);
    Circuit.Builder builder = Circuit.on(n);
    IntStream.range(0, 5).forEach(k -> builder.parameter("θ"));
    for (int k = 0; k < 14; k++) {
      builder.add(new Rotation(Samples.string("XYZ", n, random), Samples.angle(5, random)));
      Gate.Standard clifford =
          List.of(Gate.Standard.H, Gate.Standard.S, Gate.Standard.Z, Gate.Standard.CNOT).get(k % 4);
      if (n > 1 && random.nextInt(3) == 0) {
        builder.add(clifford.on(Samples.qubits(k % 4 == 3 ? 2 : 1, n, random)));
      }
    }
    Circuit circuit = builder.build();
    PauliSum sum = Samples.hamiltonian(n, 6, random);
    double[] x = Samples.angles(5, random);
    double[] p = random.doubles(1L << n).toArray();
    Matrix u = Dense.unitary(circuit, x);
    Matrix rotated = u.adjoint().times(Dense.matrix(sum)).times(u);
    double[] expected = IntStream.range(0, p.length).mapToDouble(i -> rotated.re(i, i)).toArray();

    List<Operation> operations = circuit.expand();
    double[] first = null;
    for (RotatedLevels way :
        List.of(
            StringLevels.within(1e6, operations, n, sum).orElseThrow(),
            new ColumnLevels(RowProgram.of(operations, n, RowKernels.SCALAR), sum),
            new ColumnLevels(RowProgram.of(operations, n, RowKernels.FASTEST), sum))) {
      double[] levels = new double[p.length];
      double[] gradient = new double[5];
      way.evaluate(x, levels, 0.7, p, gradient);
      assertArrayEquals(expected, levels, 1e-12);
      first = first == null ? gradient : first;
      assertArrayEquals(first, gradient, 1e-10);
    }
  }

  @Test
  void matchgatesKeepParityBlocksAndFewStrings() {
    List<Operation> operations = ParityLayers.ring(6, 5).expand();
    assertEquals(2, RowProgram.of(operations, 6).members.length);
    assertInstanceOf(StringLevels.class, RotatedLevels.of(operations, 6, PauliSum.z(2)));
    List<Operation> withGate = ParityLayers.ring(6, 5).toBuilder().z(0).build().expand();
    assertInstanceOf(StringLevels.class, RotatedLevels.of(withGate, 6, PauliSum.z(2)));
  }
}
