package statecraft.engine.internal.mps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import statecraft.engine.internal.plan.Plan;
import statecraft.model.internal.mpo.Mpo;
import statecraft.testing.Samples;

class AdjointTest {
  @Test
  void checkpointsChangeNothing() {
    Random random = new Random(2);
    Program program = new Program(Plan.of(Samples.circuit(6, 40, random)), 4, 1e-14);
    Adjoint adjoint =
        new Adjoint(program, ChainCost.energy(Mpo.of(Samples.hamiltonian(6, 9, random))), 1);
    double[] x = Samples.angles(5, random);
    double[] whole = new double[5];
    double value = adjoint.valueAndGradient(x, whole);
    for (double bytes : new double[] {0, 2e4}) {
      adjoint.longestTape = bytes;
      double[] inParts = new double[5];
      assertEquals(value, adjoint.valueAndGradient(x, inParts));
      assertArrayEquals(whole, inParts, 1e-14);
    }
  }
}
