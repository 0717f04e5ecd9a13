package statecraft.engine.internal.fermion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RowsTest {
  @Property(tries = 10, seed = "1")
  void vectorLoopsMatchScalarOnes(@ForAll @IntRange(min = 1, max = 9) int blocks) {
    int length = Rows.BLOCK * blocks;
    assertArrayEquals(exercise(new Rows(), length), exercise(Rows.fastest(), length), 1e-12);
  }

  private static double[] exercise(Rows rows, int length) {
    Random random = new Random(length);
    double[] m = random.doubles(4L * length).toArray();
    double[] adjoint = random.doubles(4L * length).toArray();
    rows.rotate(m, length, 3 * length, length, 0.6, 0.8);
    rows.combine(m, 0, new double[] {9, 0.5, -2, 9}, m, 1, 3, length);
    double slope = rows.rewind(m, adjoint, 2 * length, 0, length, 0.28, -0.96);
    return DoubleStream.concat(
            DoubleStream.of(slope, rows.dot(m, 0, length, length)),
            DoubleStream.concat(DoubleStream.of(m), DoubleStream.of(adjoint)))
        .toArray();
  }
}
