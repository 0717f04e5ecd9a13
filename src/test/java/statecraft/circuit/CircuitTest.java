package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static statecraft.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Gate.Standard;
import statecraft.engine.Simulator;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.testing.Dense;
import statecraft.testing.Samples;

class CircuitTest {
  @Test
  void qubitZeroIsTheLowestBitAndTheControlComesFirst() {
    assertEquals(
        1,
        Simulator.of(Circuit.on(3).x(0).cnot(0, 1).cnot(2, 0).build()).run().probabilities()[0b011],
        1e-15);
  }

  @Test
  void namedGatesObeyTheirIdentities() {
    assertSameUnitary(Circuit.on(1).x(0), Circuit.on(1).sx(0).sx(0));
    assertSameUnitary(Circuit.on(1).z(0), Circuit.on(1).h(0).x(0).h(0));
    assertSameUnitary(Circuit.on(1).s(0), Circuit.on(1).t(0).t(0));
    assertSameUnitary(Circuit.on(1).y(0), Circuit.on(1).add(Standard.SDG.on(0)).x(0).s(0));
    assertSameUnitary(Circuit.on(1).t(0).add(Standard.TDG.on(0)), Circuit.on(1));
    assertSameUnitary(
        Circuit.on(1).s(0), Circuit.on(1).rz(0, Math.PI / 2).rotate("", -Math.PI / 2));
    assertSameUnitary(Circuit.on(2).cz(0, 1), Circuit.on(2).h(1).cnot(0, 1).h(1));
    assertSameUnitary(Circuit.on(2).swap(0, 1), Circuit.on(2).cnot(0, 1).cnot(1, 0).cnot(0, 1));
  }

  @Test
  void anEvolutionIsTheExponential() {
    PauliSum h = PauliSum.on(2).add(0.7, "XX", 0, 1).add(-0.2, "YY", 0, 1).add(1.5, "").build();
    Matrix exact = Spectrum.of(Dense.matrix(h)).map(e -> Complex.phase(-0.4 * e));
    assertEquals(
        0, Dense.unitary(Circuit.on(2).evolve(h, Angle.of(0.4)).build()).distance(exact), 1e-14);
  }

  @Test
  void termsThatDoNotCommuteEvolveExactlyToo() {
    PauliSum h = PauliSum.on(3).add(0.7, "XX", 0, 2).add(-0.2, "Z", 0).add(0.4, "Y", 2).build();
    Matrix exact =
        Spectrum.of(Dense.matrix(h))
            .map(e -> Complex.phase(-0.9 * e))
            .times(Dense.state(Circuit.on(3).h(1).build()));
    Circuit circuit = Circuit.on(3).h(1).evolve(h, Angle.of(0.9)).build();
    assertEquals(0, Dense.column(Simulator.of(circuit).run().toVector()).distance(exact), 1e-13);
  }

  @Property(seed = "1", tries = 20)
  void appendingAndBindingKeepTheMeaning(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit low = Samples.circuit(2, 8, random);
    Circuit high = Samples.circuit(2, 8, random);
    Circuit both = Circuit.on(4).append(low).append(high, q -> q + 2).build();
    double[] x = Samples.angles(10, random);
    Matrix expected =
        Dense.unitary(high, Arrays.copyOfRange(x, 5, 10))
            .kron(Dense.unitary(low, Arrays.copyOf(x, 5)));
    assertEquals(0, Dense.unitary(both.bind(x)).distance(expected), 1e-12);
    assertEquals("θ₁₀", both.parameters().get(9).symbol());
  }

  @Test
  void freeWeightsFollowTheAngles() {
    Circuit circuit = Qaoa.withFreeWeights(Lattice.chain(3), 2);
    assertEquals("[β₁, γ₁, β₂, γ₂, h₀, h₁, h₂, J₀, J₁]", circuit.parameters().toString());
    assertArrayEquals(new int[] {1, 3}, circuit.indicesOf("γ"));
  }

  @Test
  void namesWhatIsWrong() {
    assertRefused(() -> Circuit.on(3).cnot(0, 3), "qubit 3", "0 to 2");
    assertRefused(() -> Circuit.on(3).cnot(1, 1), "repeats", "[1, 1]");
    assertRefused(() -> Circuit.on(1).rx(0, Double.NaN), "NaN");
    assertRefused(() -> Circuit.on(1).rx(0, Angle.parameter(2)), "parameter 2");
    assertRefused(() -> Circuit.on(1).gate("U", Matrix.diagonal(1, 2), 0), "not unitary");
    assertRefused(() -> Circuit.on(2).gate("U", Matrix.identity(2), 0, 1), "4 × 4");
    assertRefused(
        () -> Layer.evolution("H", PauliSum.x(0).plus(PauliSum.z(0)), Angle.of(1)), "X0 and Z0");
    Angle x = Angle.parameter(0);
    assertRefused(() -> x.times(x).times(x), "two parameters");
  }

  @Test
  void refusesAPreparationOnAQubitInUse() {
    Preparation zero = Preparation.of("zero", new Qubits(1), Matrix.real(2, 1, (i, j) -> 1 - i), 0);
    Composite boxed = new Composite("box", List.of(), List.of(zero));
    assertRefused(() -> Circuit.on(2).x(0).add(zero).build(), "zero", "comes after");
    assertRefused(() -> Circuit.on(2).cnot(1, 0).add(boxed).build(), "zero", "comes after");
    assertEquals(3, Circuit.on(2).x(1).add(boxed).x(0).build().operations().size());
  }

  private static void assertSameUnitary(Circuit.Builder a, Circuit.Builder b) {
    assertEquals(0, Dense.unitary(a.build()).distance(Dense.unitary(b.build())), 1e-14);
  }
}
