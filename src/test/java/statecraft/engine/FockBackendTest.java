package statecraft.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import statecraft.circuit.Angle;
import statecraft.circuit.BeamSplitter;
import statecraft.circuit.Circuit;
import statecraft.circuit.Kerr;
import statecraft.circuit.Operation;
import statecraft.circuit.PhaseShift;
import statecraft.circuit.PhotonLoss;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.circuit.Photons;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.model.BoseHubbard;
import statecraft.model.BosonSum;
import statecraft.model.Fock;
import statecraft.model.Lattice;
import statecraft.testing.Dense;
import statecraft.testing.Gradients;
import statecraft.testing.Samples;

class FockBackendTest {
  private static final int PARAMETERS = 4;

  @Property(tries = 25, seed = "1")
  void everyGateIsTheExponentialOfItsGenerator(@ForAll Random random) {
    Circuit circuit = sample(random);
    double[] x = Samples.angles(PARAMETERS, random);
    Fock space = (Fock) circuit.space();
    int[] start = new int[space.modes()];
    Matrix unitary = Matrix.identity(space.dimension());
    for (Operation operation : circuit.operations()) {
      if (operation instanceof Photons source) {
        start[source.mode()] = source.count();
      } else {
        Matrix generator = generator(operation, x).toMatrix(space);
        unitary = Spectrum.of(generator).map(Complex::phase).times(unitary);
      }
    }
    Matrix expected =
        unitary.times(Dense.column(StateVector.basisState(space, space.indexOf(start))));
    assertEquals(
        0, Dense.column(Simulator.of(circuit).run(x).toVector()).distance(expected), 1e-10);
  }

  @Property(tries = 25, seed = "2")
  void gradientsMatchFiniteDifferences(@ForAll Random random) {
    Circuit circuit = sample(random);
    Cost cost =
        random.nextBoolean()
            ? new Cost.Infidelity(Samples.state(circuit.space(), random))
            : new Cost.Energy(
                BoseHubbard.of(Lattice.ring(circuit.sites()), (Fock) circuit.space(), 0.3, -0.1));
    Gradients.assertMatchesFiniteDifferences(
        Engine.FOCK.evaluator(circuit, cost), random.doubles(PARAMETERS, -1, 1).toArray(), 1e-6);
  }

  @Test
  void aSplitterLosesNoDigitsAtManyPhotons() {
    for (int photons : new int[] {127, 128, 1024}) {
      Circuit split = Photons.in(photons, 0).add(new BeamSplitter(0, 1, 0.9, 0.4)).build();
      double[] p = Simulator.of(split).run().probabilities();
      BinomialDistribution law = new BinomialDistribution(photons, Math.pow(Math.sin(0.9), 2));
      for (int k = 0; k <= photons; k++) {
        assertEquals(law.probability(k), p[k], 1e-13);
      }
    }
    // Equal inputs of a balanced splitter leave in pairs, by the discrete arcsine law.
    Circuit twin = Photons.in(64, 64).add(new BeamSplitter(0, 1, Math.PI / 4, 0)).build();
    double[] p = Simulator.of(twin).run().probabilities();
    for (int k = 0; k <= 128; k++) {
      assertEquals(k % 2 == 1 ? 0 : evenSplit(k) * evenSplit(128 - k), p[k], 1e-14);
    }
  }

  @Test
  void theSymmetricDimerCannotFavourAMode() {
    Circuit circuit = PhotonicAnsatz.symmetricDimer(6, 7);
    StateVector state = Simulator.of(circuit).run(Samples.angles(11, new Random(1))).toVector();
    for (int k = 0; k <= 7; k++) {
      assertEquals(0, state.amplitude(k).minus(state.amplitude(7 - k)).abs(), 1e-12);
    }
  }

  @Test
  void equalLossThinsThePhotonsAndLeavesTheSurvivorsAlone() {
    Circuit circuit = PhotonicAnsatz.INTERFEROMETER_FULL.circuit(2, 2, 0, 1);
    double[] x = Samples.angles(circuit.parameterCount(), new Random(1));
    LossyState out = LossyState.of(PhotonLoss.afterKerrGates(circuit, 0.9), x);
    BinomialDistribution law = new BinomialDistribution(3, 0.81);
    for (int n = 0; n <= 3; n++) {
      assertEquals(law.probability(n), out.weights()[n], 1e-13);
    }
    assertEquals(
        1, out.postSelected().overlap(Simulator.of(circuit).run(x).toVector()).abs(), 1e-13);
    LossyState dark = LossyState.of(PhotonLoss.afterKerrGates(circuit, 0), x);
    assertArrayEquals(new double[] {1, 0, 0, 0}, dark.weights(), 1e-13);
    assertThrows(IllegalArgumentException.class, dark::postSelected);
  }

  @Test
  void refusalsNameTheCause() {
    Kerr kerr = new Kerr(0, Angle.of(1));
    Fock space = new Fock(2, 3);
    assertRefused("supply 2 photons", Circuit.on(space).add(new Photons(1, 2)));
    assertRefused("follows a gate", Circuit.on(space).add(kerr).add(new Photons(1, 3)));
    assertRefused("LossyState", Circuit.on(space).add(new PhotonLoss(0, 0.5)));
    assertRefused("limit of 1024", Photons.in(2000, 0));
    assertRefused("memory", Circuit.on(new Fock(30, 30)));
  }

  private static void assertRefused(String cause, Circuit.Builder circuit) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Simulator.of(circuit.build()))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static double evenSplit(int n) {
    return new BinomialDistribution(n, 0.5).probability(n / 2);
  }

  private static Circuit sample(Random random) {
    int modes = 2 + random.nextInt(3);
    Circuit.Builder circuit =
        Photons.in(random.ints(modes, 0, modes == 2 ? 6 : 6 - modes).toArray());
    for (int k = 0; k < PARAMETERS; k++) {
      circuit.parameter("x");
    }
    for (int k = 0; k < 9; k++) {
      int[] pair = Samples.qubits(2, modes, random);
      Angle angle = Samples.angle(PARAMETERS, random);
      circuit.add(
          switch (random.nextInt(4)) {
            case 0 -> new Kerr(pair[0], angle.times(0.2));
            case 1 -> new PhaseShift(pair[0], angle);
            case 2 -> new BeamSplitter(pair[0], pair[1], angle);
            default -> new BeamSplitter(pair[0], pair[1], angle, Samples.angle(PARAMETERS, random));
          });
    }
    return circuit.build();
  }

  /** The Hermitian A of a gate exp(iA). */
  private static BosonSum generator(Operation gate, double[] x) {
    double theta = gate.angles().get(0).value(x);
    if (gate instanceof BeamSplitter b) {
      BosonSum forward =
          BosonSum.create(b.q())
              .times(BosonSum.annihilate(b.p()))
              .times(Complex.phase(b.phi().value(x)));
      return forward.minus(forward.adjoint()).times(new Complex(0, -theta));
    }
    BosonSum n = BosonSum.number(gate.sites().get(0));
    return (gate instanceof Kerr ? n.times(n) : n).times(theta);
  }
}
