package statecraft.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static statecraft.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.internal.Operators;
import statecraft.testing.Dense;
import statecraft.testing.Samples;

class PauliSumTest {
  @Property(seed = "1")
  void algebraFollowsTheMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    PauliSum a = Samples.hamiltonian(4, 5, random).times(new Complex(0.3, 0.8));
    PauliSum b = Samples.hamiltonian(4, 5, random);
    Matrix ma = Dense.matrix(a);
    Matrix mb = Dense.matrix(b);
    assertEquals(0, a.toMatrix().distance(ma), 1e-12);
    assertEquals(0, a.times(b).toMatrix().distance(ma.times(mb)), 1e-12);
    assertEquals(0, a.commutator(b).toMatrix().distance(ma.times(mb).minus(mb.times(ma))), 1e-12);
    assertEquals(
        0,
        a.adjoint().plus(2).toMatrix().distance(ma.adjoint().plus(Matrix.identity(16).times(2))),
        1e-12);
  }

  @Property(seed = "2")
  void stringsCommuteAndSortAsTheirMatricesAndLabelsDo(@ForAll long seed) {
    Random random = new Random(seed);
    PauliString a = Samples.string("IXYZ", 4, random);
    PauliString b = Samples.string("IXYZ", 4, random);
    Matrix ab = Dense.pauli(a, 4).times(Dense.pauli(b, 4));
    assertEquals(ab.distance(ab.adjoint()) == 0, a.commutesWith(b));
    assertEquals(
        Integer.signum(a.toLabel(4).compareTo(b.toLabel(4))), Integer.signum(a.compareTo(b)));
    assertEquals(a, PauliString.ofLabel(a.toLabel(4)));
  }

  @Test
  void readsAsItIsWritten() {
    assertEquals("0.5 X0 X1 - Z2", PauliSum.of(0.5, "XX", 1, 0).minus(PauliSum.z(2)).toString());
    assertEquals(PauliString.of("XZ", 0, 3), PauliString.ofLabel("ZIIX"));
  }

  @Test
  void namesWhatIsWrong() {
    assertRefused(
        () -> Operators.of(PauliSum.x(0).times(PauliSum.y(0))), "not Hermitian", "Z0", "1i");
    assertRefused(() -> PauliSum.of(Double.NaN, "X", 2), "X2", "NaN");
    assertRefused(() -> PauliSum.of(1, "XQ", 0, 1), "'Q'");
    assertRefused(() -> PauliSum.of(1, "XX", 1, 1), "qubit 1");
    assertRefused(() -> PauliSum.z(-1), "qubit -1");
  }

  @Test
  void productsAndExpectationsStopOnAnInterrupt() {
    PauliSum sum = PauliSum.x(0).plus(PauliSum.z(1));
    StateVector state = StateVector.basisState(sum.space(), 0);
    for (Executable call :
        List.<Executable>of(() -> sum.times(sum), () -> state.expectation(sum))) {
      Thread.currentThread().interrupt();
      try {
        assertThrows(CancellationException.class, call);
      } finally {
        Thread.interrupted();
      }
    }
  }
}
