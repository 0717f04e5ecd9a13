package statecraft.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Spider;
import statecraft.engine.DensityMatrix;
import statecraft.engine.Engine;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.model.Encoding;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;

class NegativityAndBoundsTest {
  @Test
  void wernerStatesAreEntangledPastOneThird() {
    Matrix bell = StateVector.normalized(new Qubits(2), 1, 0, 0, 1).toDensityMatrix().matrix();
    for (double p : new double[] {0, 0.3, 0.5, 1}) {
      Matrix rho = bell.times(p).plus(Matrix.identity(4).times((1 - p) / 4));
      assertEquals(
          Math.log(Math.max(1, (1 + 3 * p) / 2)) / Math.log(2),
          Negativity.logarithmic(DensityMatrix.of(new Qubits(2), rho), 1),
          1e-12);
    }
  }

  @Test
  void pureAndMixedFormulasAgreeOnQutrits() {
    StateVector psi =
        StateVector.normalized(new Levels(3, 3), RandomStream.of(1).doubles(27, -1, 1).toArray());
    assertEquals(
        Negativity.logarithmic(psi, 2, 0),
        Negativity.logarithmic(psi.toDensityMatrix(), 2, 0),
        1e-11);
  }

  /** Collective fields on three spins leave one spin 3/2 and two copies of spin 1/2. */
  @Test
  void sectorsSeparateEquivalentCopies() {
    PauliSum y = PauliSum.y(0).plus(PauliSum.y(1)).plus(PauliSum.y(2));
    PauliSum z = PauliSum.z(0).plus(PauliSum.z(1)).plus(PauliSum.z(2));
    OrbitBound bound = OrbitBound.of(Thermal.of(y, 0.4), Thermal.of(z, 0.4), y, z);
    assertEquals(List.of(2, 2, 4), bound.sectors());
    assertEquals(1, bound.fidelity(), 1e-12);
    assertEquals(0, bound.relativeEntropy(), 1e-12);
    Thermal uneven = Thermal.of(PauliSum.x(0).withQubits(3), 1);
    assertThrows(
        IllegalArgumentException.class, () -> OrbitBound.of(uneven, Thermal.of(z, 1), y, z));
  }

  @Test
  void anInfeasibleStateLeaksWhollyAndCannotBeDecoded() {
    CodeSpace code = new CodeSpace(Encoding.symmetric(3));
    StateVector singlet = StateVector.normalized(new Qubits(2), 0, 1, -1, 0);
    assertEquals(1, code.leakage(singlet), 1e-15);
    assertThrows(IllegalArgumentException.class, () -> code.decode(singlet));
    assertThrows(
        IllegalArgumentException.class,
        () -> code.leakage(StateVector.basisState(new Qubits(3), 0)));
  }

  @Test
  void takesAFreeFermionStateAsPure() {
    State ghz = Engine.FREE_FERMION.simulator(Spider.covering(Lattice.chain(16)).circuit()).run();
    assertEquals(1, Negativity.logarithmic(ghz, 0, 1), 1e-10);
  }
}
