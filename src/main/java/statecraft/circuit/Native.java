package statecraft.circuit;

import static java.lang.Math.PI;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.internal.GateForm;
import statecraft.circuit.internal.Ladder;
import statecraft.circuit.internal.Synthesis;
import statecraft.math.internal.Interrupts;

/**
 * Lowers a qubit circuit to Rz, √X and CNOT, up to a global phase. The result has the same
 * parameters, and its √X and CNOT gates do not depend on their values. Channels and measurements
 * stay in place.
 */
public final class Native {
  private final NativeGates out = new NativeGates();
  private final boolean shareCnots;

  private Native(boolean shareCnots) {
    this.shareCnots = shareCnots;
  }

  /**
   * A Pauli rotation of weight w takes 2(w − 1) CNOTs, except that consecutive commuting rotations
   * on one pair of qubits share theirs: two, such as XY and YX, take 2, and XX, YY and ZZ take 3.
   */
  public static Circuit lower(Circuit circuit) {
    return lower(circuit, true);
  }

  /** As {@link #lower}, but every Pauli rotation of weight w takes its own 2(w − 1) CNOTs. */
  public static Circuit lowerTermByTerm(Circuit circuit) {
    return lower(circuit, false);
  }

  private static Circuit lower(Circuit circuit, boolean shareCnots) {
    return new Circuit(
        circuit.space(), circuit.parameters(), lower(GateForm.of(circuit), shareCnots));
  }

  private static List<Operation> lower(List<Operation> operations, boolean shareCnots) {
    Native lowering = new Native(shareCnots);
    lowering.addAll(operations);
    return lowering.out.toList();
  }

  private void addAll(List<Operation> operations) {
    int next = 0;
    while (next < operations.size()) {
      Interrupts.poll();
      List<Rotation> group = shareCnots ? commutingOnOnePair(operations, next) : List.of();
      if (group.size() == 2) {
        pair(group.get(0), group.get(1));
      } else if (group.size() == 3) {
        exchange(group);
      } else {
        add(operations.get(next));
      }
      next += Math.max(1, group.size());
    }
  }

  /** The run of distinct, commuting rotations on the same two qubits that starts at an index. */
  private static List<Rotation> commutingOnOnePair(List<Operation> operations, int start) {
    List<Rotation> group = new ArrayList<>();
    for (Operation operation : operations.subList(start, Math.min(start + 3, operations.size()))) {
      if (!(operation instanceof Rotation next)
          || next.axis().weight() != 2
          || !group.stream().allMatch(earlier -> sharesCnots(earlier, next))) {
        break;
      }
      group.add(next);
    }
    boolean exchange =
        group.stream().allMatch(r -> r.axis().letters().charAt(0) == r.axis().letters().charAt(1));
    return group.size() == 3 && !exchange ? group.subList(0, 2) : group;
  }

  private static boolean sharesCnots(Rotation a, Rotation b) {
    return a.sites().equals(b.sites())
        && !a.axis().equals(b.axis())
        && a.axis().commutesWith(b.axis());
  }

  private void add(Operation operation) {
    if (operation instanceof Rotation rotation) {
      rotation(rotation);
    } else if (operation instanceof Gate gate) {
      GateForm.standard(gate)
          .ifPresentOrElse(name -> standard(name, gate.sites()), () -> addAll(Synthesis.of(gate)));
    } else if (operation instanceof Measurement measurement) {
      out.add(new Measurement(measurement.qubit(), lower(measurement.ifOne(), shareCnots)));
    } else {
      out.add(operation);
    }
  }

  private void rotation(Rotation rotation) {
    if (rotation.axis().weight() == 1) {
      int qubit = rotation.sites().get(0);
      switch (rotation.axis().letter(qubit)) {
        case 'X' -> out.rx(qubit, rotation.angle());
        case 'Y' -> out.ry(qubit, rotation.angle());
        default -> out.rz(qubit, rotation.angle());
      }
    } else if (rotation.axis().weight() > 1) {
      for (Operation part : Ladder.of(rotation)) {
        if (part instanceof Rotation turn && turn.axis().letters().equals("X")) {
          out.quarterTurn(turn.sites().get(0), turn.angle().offset() > 0);
        } else {
          add(part);
        }
      }
    }
  }

  private void standard(Standard gate, List<Integer> sites) {
    int a = sites.get(0);
    int b = sites.get(sites.size() - 1);
    switch (gate) {
      case H -> out.h(a);
      case X -> out.sx(a).sx(a);
      case Y -> out.rz(a, PI).sx(a).sx(a);
      case Z -> out.rz(a, PI);
      case S -> out.rz(a, PI / 2);
      case SDG -> out.rz(a, -PI / 2);
      case T -> out.rz(a, PI / 4);
      case TDG -> out.rz(a, -PI / 4);
      case SX -> out.sx(a);
      case CNOT -> out.cnot(a, b);
      case CZ -> out.h(b).cnot(a, b).h(b);
      case SWAP -> out.cnot(a, b).cnot(b, a).cnot(a, b);
    }
  }

  /** Two CNOTs around Rx on the control and Rz on the target rotate about XX and about ZZ. */
  private void pair(Rotation first, Rotation second) {
    String letters = first.axis().letters();
    int control = letters.charAt(0) <= letters.charAt(1) ? 0 : 1;
    int a = first.sites().get(control);
    int b = first.sites().get(1 - control);
    Frame onA = Frame.valueOf("" + first.axis().letter(a) + second.axis().letter(a));
    Frame onB = Frame.valueOf("" + first.axis().letter(b) + second.axis().letter(b));
    onA.enter(out, a);
    onB.enter(out, b);
    out.cnot(a, b).rx(a, first.angle().times(onA.sign * onB.sign)).rz(b, second.angle()).cnot(a, b);
    onA.leave(out, a);
    onB.leave(out, b);
  }

  /** Rotations about XX, YY and ZZ in three CNOTs (Vatan and Williams, Phys. Rev. A 69, 032315). */
  private void exchange(List<Rotation> group) {
    List<Angle> angles =
        group.stream().sorted(Comparator.comparing(Rotation::axis)).map(Rotation::angle).toList();
    int a = group.get(0).sites().get(0);
    int b = group.get(0).sites().get(1);
    out.rz(b, -PI / 2).cnot(b, a);
    out.rz(a, angles.get(2).plus(PI / 2)).ry(b, angles.get(0).times(-1).plus(-PI / 2)).cnot(a, b);
    out.ry(b, angles.get(1).plus(PI / 2)).cnot(b, a).rz(a, PI / 2);
  }

  /** The gates Rz, √X, Rz that take the first letter of the name to ±X and the second to Z. */
  private enum Frame {
    XZ(0, false, 0, 1),
    XY(0, true, 0, 1),
    YX(PI / 2, true, 0, -1),
    YZ(PI / 2, false, 0, -1),
    ZX(PI / 2, true, PI / 2, 1),
    ZY(0, true, PI / 2, 1);

    private final double before;
    private final boolean turns;
    private final double after;
    private final int sign;

    Frame(double before, boolean turns, double after, int sign) {
      this.before = before;
      this.turns = turns;
      this.after = after;
      this.sign = sign;
    }

    void enter(NativeGates out, int qubit) {
      out.rz(qubit, before);
      if (turns) {
        out.quarterTurn(qubit, true).rz(qubit, after);
      }
    }

    void leave(NativeGates out, int qubit) {
      if (turns) {
        out.rz(qubit, -after).quarterTurn(qubit, false);
      }
      out.rz(qubit, -before);
    }
  }
}
