package statecraft.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Composite;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.circuit.internal.Ladder;
import statecraft.circuit.internal.Synthesis;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.internal.PauliExpansion;

/** Writes a circuit another way, without changing what it does, global phase included. */
public final class Spellings {
  private final Random random;
  private final int qubits;
  private final List<Operation> written = new ArrayList<>();

  private Spellings(int qubits, Random random) {
    this.qubits = qubits;
    this.random = random;
  }

  /** Each gate and rotation in one of its spellings, drawn at random. */
  public static Circuit respell(Circuit circuit, Random random) {
    Spellings spellings = new Spellings(circuit.sites(), random);
    circuit.expand().forEach(spellings::add);
    return new Circuit(circuit.space(), circuit.parameters(), spellings.written);
  }

  private void add(Operation operation) {
    if (operation instanceof Rotation rotation && rotation.axis().weight() > 0) {
      switch (random.nextInt(5)) {
        case 0 -> Ladder.of(rotation).forEach(this::addFixed);
        case 1 -> addAsEvolution(rotation);
        case 2 -> addBetweenCliffords(rotation);
        case 3 -> written.add(new Composite("box", List.of(), List.of(rotation)));
        default -> addFixed(rotation);
      }
    } else {
      addFixed(operation);
    }
  }

  private void addAsEvolution(Rotation rotation) {
    double unit = Math.pow(10, random.nextInt(25) - 12);
    PauliSum h = PauliSum.on(1).add(Complex.of(unit), rotation.axis()).build();
    written.add(Evolution.of("H", h, rotation.angle().times(0.5 / unit)));
  }

  /** C, then the rotation about CPC†, and then C† in another spelling. */
  private void addBetweenCliffords(Rotation rotation) {
    int[] own = rotation.axis().qubits();
    PauliSum axis = PauliSum.on(1).add(Complex.ONE, rotation.axis()).build();
    List<Operation> undo = new ArrayList<>();
    for (int k = random.nextInt(3); k >= 0; k--) {
      int a = own[random.nextInt(own.length)];
      int b = (a + 1 + random.nextInt(Math.max(1, qubits - 1))) % qubits;
      List<Standard> kinds =
          List.of(
              Standard.H,
              Standard.S,
              Standard.SX,
              Standard.Y,
              Standard.CNOT,
              Standard.CZ,
              Standard.SWAP);
      int kind = random.nextInt(a == b ? 4 : 7);
      Gate gate = kind < 4 ? kinds.get(kind).on(a) : kinds.get(kind).on(a, b);
      PauliSum u = PauliExpansion.of(gate.matrix()).relabel(gate.sites()::get);
      axis = u.times(axis).times(u.adjoint()).withoutTermsBelow(0.5);
      written.add(gate);
      undo.add(0, new Gate("undo", gate.matrix().adjoint(), gate.sites()));
    }
    axis.terms()
        .forEach(
            (string, c) ->
                written.add(new Rotation(string, rotation.angle().times(Math.signum(c.re())))));
    undo.forEach(this::addFixed);
  }

  private void addFixed(Operation operation) {
    List<Integer> sites = operation.sites();
    if (random.nextBoolean()) {
      written.add(operation);
    } else if (operation instanceof Gate gate && gate.is(Standard.CNOT) && random.nextBoolean()) {
      written.add(Standard.H.on(sites.get(1)));
      written.add(Standard.CZ.on(sites.get(1), sites.get(0)));
      written.add(Standard.H.on(sites.get(1)));
    } else if (operation instanceof Gate gate && sites.size() == 1 && random.nextBoolean()) {
      written.addAll(Synthesis.of(gate));
    } else if (operation instanceof Gate gate) {
      addMatrix(gate.matrix(), sites);
    } else if (operation instanceof Rotation turn
        && turn.angle().isConstant()
        && sites.size() <= 4) {
      addMatrix(
          Dense.matrix(turn.relabel(sites::indexOf, a -> a), sites.size(), new double[0]), sites);
    } else {
      written.add(operation);
    }
  }

  /** The matrix times a phase, and the opposite phase. */
  private void addMatrix(Matrix matrix, List<Integer> sites) {
    double alpha = random.nextGaussian();
    written.add(new Gate("U", matrix.times(Complex.phase(alpha)), sites));
    written.add(new Rotation(PauliString.IDENTITY, Angle.of(2 * alpha)));
  }
}
