package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.internal.Synthesis;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.FermionSum;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.testing.Dense;

class GatesTest {
  private static final double[] X = {0.7, -1.3};

  private static Circuit mixedBag() {
    Circuit.Builder builder = Circuit.on(3);
    Angle a = builder.parameter("a");
    Angle b = builder.parameter("b");
    Matrix start = Matrix.of(2, 1, (i, j) -> i == 0 ? new Complex(0, 0.6) : Complex.of(-0.8));
    return builder
        .add(Preparation.of("ψ", new Qubits(1), start, 1))
        .h(0)
        .s(0)
        .t(1)
        .sx(2)
        .y(1)
        .rotate("", a)
        .rotate("XY", a.times(b).plus(0.2), 2, 0)
        .cnot(2, 1)
        .swap(0, 2)
        .crx(1, 0, b)
        .toffoli(2, 0, 1)
        .evolve(PauliSum.of(0.4, "ZZ", 0, 1).plus(PauliSum.x(2)).plus(0.3), a)
        .build();
  }

  private static Matrix controlled(Matrix u) {
    return Matrix.diagonal(1, 0)
        .kron(Matrix.identity(u.rows()))
        .plus(Matrix.diagonal(0, 1).kron(u));
  }

  private static void assertSame(Matrix expected, Circuit circuit, double... x) {
    assertEquals(0, expected.distance(Dense.unitary(circuit, x)), 1e-12);
  }

  @Test
  void inverseAndControlledFormsKeepTheGlobalPhase() {
    Circuit circuit = mixedBag();
    Matrix u = Dense.unitary(circuit, X);
    assertSame(u.adjoint(), circuit.inverse(), X);
    assertSame(controlled(u), circuit.controlled(), X);
    assertSame(controlled(controlled(u)), circuit.controlled().controlled(), X);
    assertTrue(((Gate) Standard.T.on(0).inverse()).is(Standard.TDG));
    assertTrue(((Gate) Standard.X.on(0).controlledBy(1)).is(Standard.CNOT));
  }

  @Test
  void manyControlsActOnlyWhereAllAreSet() {
    Operation gate = Standard.SX.on(0).controlledBy(1, 2, 3, 4, 5, 6, 7);
    for (int set = 6; set <= 7; set++) {
      Circuit.Builder builder = Circuit.on(8);
      for (int q = 1; q <= set; q++) {
        builder.x(q);
      }
      Complex kept =
          Simulator.of(builder.add(gate).build()).run().toVector().amplitude((2 << set) - 2);
      assertEquals(0, kept.minus(set == 7 ? new Complex(0.5, 0.5) : Complex.ONE).abs(), 1e-12);
    }
  }

  @Test
  void anExactEvolutionIsControlledAndUndone() {
    PauliSum h = Ising.transverseField(Lattice.chain(2), 0.8).toPauliSum().plus(0.4);
    Operation step = Evolution.of("H", h, 0.9, 2, 0);
    StateVector plain = Simulator.of(Circuit.on(3).add(step).build()).run().toVector();
    Circuit test = Circuit.on(3).h(1).add(step.controlledBy(1)).build();
    assertEquals(
        plain.amplitude(0).im(), Simulator.of(test).run().expectation(PauliSum.y(1)), 1e-12);
    Circuit back = Circuit.on(3).add(step).add(step.inverse()).build();
    assertEquals(1, Simulator.of(back).run().toVector().amplitude(0).re(), 1e-12);
  }

  @Test
  void photonicGatesAreUndone() {
    Operation box =
        new Composite(
            "U",
            List.of(),
            List.of(new BeamSplitter(0, 1, 0.4, 0.9), new Kerr(0, 0.3), new PhaseShift(1, 1.1)));
    Circuit back = Photons.in(2, 0).add(box).add(box.inverse()).build();
    assertEquals(1, Simulator.of(back).run().toVector().amplitude(0).re(), 1e-12);
  }

  @Test
  void namedGatesHaveTheirMatrices() {
    double c = Math.cos(0.35);
    double s = Math.sin(0.35);
    assertSame(
        Matrix.real(new double[][] {{1, 0, 0, 0}, {0, c, -s, 0}, {0, s, c, 0}, {0, 0, 0, 1}}),
        Circuit.on(2).givens(0, 1, 0.7).build());
    assertSame(
        controlled(Matrix.real(new double[][] {{c, -s}, {s, c}})),
        Circuit.on(2).cry(1, 0, 0.7).build());
    assertSame(
        Matrix.of(4, 4, (i, j) -> i != j ? Complex.ZERO : Complex.phase(i == 3 ? 0.7 : 0)),
        Circuit.on(2).cphase(0, 1, 0.7).build());
    Circuit toffoli = Circuit.on(3).toffoli(2, 1, 0).build();
    Matrix flip = controlled(controlled(Matrix.real(new double[][] {{0, 1}, {1, 0}})));
    assertSame(flip, toffoli);
    assertSame(
        flip,
        new Circuit(new Qubits(3), List.of(), Synthesis.of((Gate) toffoli.operations().get(0))));
    assertEquals(6, GateCount.of(toffoli).cnot());
  }

  @Test
  void anExcitationIsTheExponentialOfItsOperator() {
    Matrix t = FermionSum.of(1, "5^ 1^ 3 0").toMatrix();
    Matrix generator = t.minus(t.adjoint()).times(new Complex(0, 0.5));
    assertSame(
        Spectrum.of(generator).map(e -> Complex.phase(-0.7 * e)),
        Circuit.on(6).excite(new int[] {0, 3}, new int[] {5, 1}, 0.7).build());
  }

  @Test
  void whatIsNotUnitaryIsRefused() {
    Circuit noisy = Circuit.on(1).add(Channel.phaseDamping(0.1, 0)).build();
    assertRefused(noisy::inverse, "no inverse");
    assertRefused(noisy::controlled, "no controlled form");
    assertRefused(() -> Standard.H.on(1).controlledBy(1), "acts there");
    assertRefused(() -> Excitation.of(2, 2), "distinct");
  }

  @Test
  void anAngleOfAnotherBuilderIsRefusedByName() {
    Circuit.Builder first = Circuit.on(2);
    Angle foreign = first.parameter("θ");
    Circuit.Builder second = Circuit.on(2);
    Angle own = second.parameter("θ");
    Operation turn = new Rotation(PauliString.of("X", 0), foreign.plus(1));
    for (Operation operation :
        List.of(
            turn,
            turn.inverse(),
            turn.controlledBy(1),
            new Composite("box", List.of(), List.of(turn)),
            Measurement.of(1, turn),
            new Rotation(PauliString.of("X", 0), own.times(foreign)),
            Evolution.of("H", PauliSum.x(0).plus(PauliSum.z(0)), foreign.times(2)))) {
      assertRefused(() -> second.add(operation), "θ₁", "another builder");
    }
    assertRefused(() -> Circuit.on(1).ry(0, foreign), "θ₁", "another builder");
    Circuit built = first.add(turn).build();
    assertEquals(2, built.toBuilder().ry(1, foreign).build().operations().size());
    assertRefused(() -> second.append(built).ry(1, foreign), "another builder");
    assertEquals(2, second.ry(0, Angle.parameter(0)).build().parameterCount());
  }
}
