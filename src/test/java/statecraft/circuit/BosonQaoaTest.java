package statecraft.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import statecraft.engine.Engine;
import statecraft.engine.Simulator;
import statecraft.engine.State;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.measure.CodeSpace;
import statecraft.measure.Exact;
import statecraft.measure.Metrics;
import statecraft.measure.Thermal;
import statecraft.model.BoseHubbard;
import statecraft.model.Encoding;
import statecraft.model.Lattice;
import statecraft.model.Levels;
import statecraft.model.Mixer;
import statecraft.model.Qubits;
import statecraft.optimize.Objective;
import statecraft.optimize.Optimizer;
import statecraft.optimize.Rescaled;
import statecraft.optimize.Result;
import statecraft.optimize.Search;
import statecraft.testing.Dense;

class BosonQaoaTest {
  private static final BoseHubbard UNEVEN =
      BoseHubbard.of(Lattice.chain(3), new Levels(3, 3), 1, 2).withSiteEnergies(0.3, -1, 0.7);
  private static final BoseHubbard PAIR =
      BoseHubbard.of(Lattice.chain(2), new Levels(2, 3), -1, 0).withSiteEnergies(2, 1);
  private static final double[] X = {0.3, -0.5, 0.9, 0.4};

  @Test
  void levelsAndQubitsAgreeForMixersThatPreserveTheCode() {
    for (Mixer mixer :
        List.of(
            Mixer.pair(Encoding.gray(3), 0, 2),
            Mixer.pair(Encoding.symmetric(3), 0, 1),
            Mixer.xyChain(Encoding.unary(3)))) {
      BosonQaoa exact = BosonQaoa.of(UNEVEN, mixer);
      CodeSpace code = new CodeSpace(mixer.encoding());
      for (BosonQaoa qaoa : List.of(exact, exact.withTrotter(Trotter.byBonds(2).secondOrder()))) {
        State onQubits = Simulator.of(qaoa.withPenalty(5).circuit(2)).run(X);
        State onLevels = Simulator.of(qaoa.circuit(2)).run(X);
        assertEquals(0, code.leakage(onQubits), 1e-12);
        assertEquals(0, Metrics.traceDistance(onLevels, code.decode(onQubits)), 1e-11);
      }
    }
  }

  @Test
  void purificationAndChannelsGiveTheThermalStart() {
    for (Mixer mixer :
        List.of(Mixer.sumX(Encoding.symmetric(3)), Mixer.pair(Encoding.binary(3), 1, 2))) {
      BosonQaoa qaoa = BosonQaoa.of(PAIR, mixer).onQubits().fromThermal(0.7);
      State start = Simulator.of(qaoa.firstLayers(0, X)).run();
      Thermal thermal = Thermal.of(mixer.encoding().onEverySite(mixer.onQubits(), 2), 0.7);
      assertEquals(0, Metrics.traceDistance(start, thermal), 1e-12);
      Circuit circuit = qaoa.circuit(2);
      State mixed = Engine.LEVELS.simulator(circuit).run(X);
      State pure = Simulator.of(Preparation.purify(circuit)).run(X);
      assertEquals(0, Metrics.traceDistance(mixed, Metrics.partialTrace(pure, 0, 1, 2, 3)), 1e-11);
      State dephased = Engine.DENSITY_MATRIX.simulator(circuit).run(X);
      assertEquals(0, Metrics.traceDistance(mixed, dephased), 1e-11);
    }
  }

  @Test
  void theStandardMixerStartsWithTheFewestCnots() {
    BosonQaoa qaoa = BosonQaoa.of(PAIR, Mixer.sumX(Encoding.symmetric(3))).onQubits();
    assertEquals(0, GateCount.of(Native.lower(qaoa.circuit(0))).cnot());
    Circuit purified = Preparation.purify(qaoa.fromThermal(0.5).circuit(0));
    assertEquals(4, GateCount.of(Native.lower(purified)).cnot());
  }

  @Property(tries = 30, seed = "3")
  void purePreparationsExpandExactly(@ForAll long seed, @ForAll boolean real) {
    RandomStream random = RandomStream.of(seed);
    Matrix raw =
        Matrix.of(
            8,
            1,
            (i, j) ->
                i != 5 && random.nextBoolean()
                    ? Complex.ZERO
                    : new Complex(random.normal(0, 1), real ? 0 : random.normal(0, 1)));
    Matrix column = raw.times(1 / raw.norm());
    Circuit circuit =
        Circuit.on(3).add(Preparation.of("ψ", new Qubits(3), column, 0, 1, 2)).build();
    assertEquals(0, column.distance(Dense.state(circuit)), 1e-12);
  }

  @Test
  void symmetricReadoutTellsEveryLevel() {
    for (int levels = 2; levels <= 6; levels++) {
      Matrix words =
          Dense.unitary(SymmetricReadout.circuit(1, levels))
              .times(Encoding.symmetric(levels).isometry());
      for (int d = 0; d < levels; d++) {
        assertEquals(1, words.get((1 << d) - 1, d).abs(), 1e-12);
        assertEquals(OptionalInt.of(d), SymmetricReadout.level((1 << d) - 1));
      }
    }
    assertEquals(OptionalInt.empty(), SymmetricReadout.level(0b10));
  }

  @Test
  void aRescaledSearchFromTheRampFindsTheGroundState() {
    BoseHubbard weak =
        BoseHubbard.of(Lattice.chain(4), new Levels(4, 3), 10, 1).withChemicalPotential(-12.5);
    BosonQaoa qaoa = BosonQaoa.of(weak, Mixer.pair(Encoding.binary(3), 0, 2));
    Circuit circuit = qaoa.circuit(20);
    Objective energy = Objective.energy(circuit, weak).comparedWith(Exact.groundState(weak));
    Result best =
        Search.restarts(1)
            .using(Rescaled.of(Optimizer.bfgs(), circuit, "γ", qaoa.scale()))
            .minimize(energy);
    assertEquals(best.value(), energy.value(best.parameters()), 1e-12);
    assertTrue(best.fidelity().orElseThrow() > 0.999, best.toString());
  }

  @Test
  void refusesWhatHasNoMeaning() {
    Encoding code = Encoding.binary(3);
    Mixer all = Mixer.pairs(code, new int[][] {{0, 1}, {0, 2}, {1, 2}});
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> BosonQaoa.of(PAIR, all).circuit(1));
    assertTrue(e.getMessage().contains("degenerate"));
    assertThrows(
        IllegalArgumentException.class, () -> BosonQaoa.of(PAIR, Mixer.sumX(Encoding.binary(4))));
    assertThrows(IllegalArgumentException.class, () -> BosonQaoa.of(PAIR, all).fromThermal(-1));
    assertThrows(IllegalArgumentException.class, () -> BosonQaoa.of(PAIR, all).circuit(1 << 30));
    assertThrows(IllegalArgumentException.class, () -> new CnotNoise(Double.NaN, 0, 1, 0));
  }
}
