package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.testing.Refusals.assertRefused;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Circuit;
import statecraft.circuit.Qaoa;
import statecraft.engine.internal.vector.Workspace;
import statecraft.math.Complex;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.testing.Samples;

class EngineContractTest {
  private static final Ising MODEL = Ising.transverseField(Lattice.square(2, 3), 1);
  private static final Circuit QAOA = Qaoa.of(MODEL, 1);

  @Test
  void vectorKernelsRunExactlyWhenTheModuleIsThere() {
    boolean wanted =
        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
            && !Boolean.getBoolean("statecraft.scalar");
    assertEquals(wanted, !Workspace.kernelName().equals("scalar"), Workspace.kernelName());
  }

  @Test
  void infidelityResolvesFarBelowRounding() {
    Circuit.Builder builder = Circuit.on(6).h(3);
    Circuit circuit = builder.rx(2, builder.parameter("θ")).build();
    Evaluator infidelity =
        Engine.STATE_VECTOR.evaluator(
            circuit, new Cost.Infidelity(Simulator.of(circuit).run(0).toVector()));
    assertEquals(1e-24, infidelity.value(new double[] {2e-12}), 1e-30);
  }

  /**
   * Vectors live on the heap until the compiler has removed them, so this waits for that to happen.
   */
  @Test
  void aWarmEvaluationAllocatesNothing() {
    Random random = new Random(1);
    Circuit circuit = Samples.circuit(8, 40, random);
    Evaluator energy =
        Engine.STATE_VECTOR.evaluator(circuit, new Cost.Energy(Samples.hamiltonian(8, 10, random)));
    Evaluator infidelity =
        Engine.STATE_VECTOR.evaluator(circuit, new Cost.Infidelity(Target.ghz(8)));
    double[] x = Samples.angles(5, random);
    double[] gradient = new double[5];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = -1;
    for (int k = 0; k < 200_000 && allocated != 0; k++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      energy.valueAndGradient(x, gradient);
      infidelity.valueAndGradient(x, gradient);
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertEquals(0, allocated);
  }

  @Test
  void refusesARegisterTooLargeWithTheMemoryItNeeds() {
    Ising large = Ising.transverseField(Lattice.square(5, 6), 1);
    assertRefused(
        () -> Engine.STATE_VECTOR.evaluator(Qaoa.of(large, 1), new Cost.Energy(large)),
        "30 qubits",
        "20.0 GiB");
    assertRefused(() -> Simulator.of(Qaoa.of(Lattice.square(8, 8), 6)), "64 qubits", "EiB");
    assertRefused(
        () ->
            Engine.STATE_VECTOR.evaluator(
                Qaoa.of(Lattice.square(8, 8), 1), new Cost.Infidelity(Target.ghz(64))),
        "EiB");
  }

  @Test
  void namesTheOffendingValue() {
    Evaluator energy = Engine.STATE_VECTOR.evaluator(QAOA, new Cost.Energy(MODEL));
    assertRefused(() -> energy.value(new double[3]), "2 parameters", "3 values");
    assertRefused(() -> energy.value(new double[] {0, Double.NaN}), "γ₁", "NaN");
    assertRefused(() -> energy.valueAndGradient(new double[2], new double[1]), "1 entries");
    assertRefused(() -> new Cost.Energy(PauliSum.z(1).times(Complex.I)), "not Hermitian", "Z1");
    assertRefused(
        () -> Engine.cheapestFor(QAOA, new Cost.Energy(PauliSum.z(6))), "7 qubits", "6 qubits");
    assertRefused(() -> Engine.cheapestFor(QAOA, new Cost.Infidelity(Target.ghz(5))), "5 qubits");
    assertRefused(() -> Engine.FOCK.simulator(QAOA), "fock engine does not apply");
    assertRefused(() -> StateVector.of(QAOA.space(), new double[64], new double[64]), "norm 0");
  }

  @Test
  void aBarePauliSumFitsALargerRegister() {
    assertTrue(
        Simulator.of(Circuit.on(4).x(1).build()).run().expectation(PauliSum.z(1)) < -0.999999);
  }
}
