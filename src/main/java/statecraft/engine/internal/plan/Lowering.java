package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import statecraft.circuit.Angle;
import statecraft.circuit.Composite;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Operation;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;

/**
 * Rewrites operations, exactly, into a few kinds:
 *
 * <ul>
 *   <li>rotations, which also stand for one-qubit gates, for gates that are made of commuting
 *       rotations, for small pure preparations and for evolutions whose terms commute;
 *   <li>gates, which are Cliffords that nothing undoes, or dense blocks;
 *   <li>evolutions, without a constant term, and large pure preparations;
 *   <li>channels, measurements, and Lindblad evolutions whose collapse operators have no constant.
 * </ul>
 *
 * <p>Any other operation passes through, for an engine to run or to refuse.
 */
public final class Lowering {
  /** An angle, or an entry of a unitary, below this is rounding. Neither has units. */
  public static final double ROUNDING = 1e-14;

  /** A pure state of more qubits is loaded as it is, not as 2^n rotations. */
  private static final int MOST_EXPANDED = 6;

  private static final List<Gate> PERMUTATIONS =
      List.of(Gate.Standard.X.on(0), Gate.Standard.CNOT.on(0, 1), Gate.Standard.SWAP.on(0, 1));

  private final List<Operation> lowered = new ArrayList<>();

  /** What each distinct matrix becomes, on the qubits 0, 1, …. */
  private final Map<Matrix, Optional<List<? extends Operation>>> forms = new HashMap<>();

  private Lowering() {}

  /** The lowered form of some operations. */
  public static List<Operation> of(List<? extends Operation> operations) {
    Lowering lowering = new Lowering();
    open(operations).forEach(lowering::add);
    List<Operation> paired = Sandwiches.fold(lowering.lowered);
    return Loops.fold(paired).map(rest -> Sandwiches.fold(rest)).orElse(paired);
  }

  /** Writes out boxes and layers, but neither evolutions nor preparations. */
  static List<Operation> open(List<? extends Operation> operations) {
    List<Operation> opened = new ArrayList<>();
    for (Operation operation : operations) {
      Plan.step(opened.size());
      if (operation instanceof Composite box) {
        opened.addAll(open(box.body()));
      } else if (operation instanceof Evolution || operation instanceof Preparation) {
        opened.add(operation);
      } else {
        opened.addAll(operation.expand());
      }
    }
    return opened;
  }

  /** Multiplication by e^(iα). */
  static Rotation phase(double alpha) {
    return new Rotation(PauliString.IDENTITY, Angle.of(-2 * alpha));
  }

  /** The α in a = e^(iα) b for two unitaries, if there is one. */
  static Optional<Double> phaseBetween(Matrix a, Matrix b) {
    if (a.rows() != b.rows()) {
      return Optional.empty();
    }
    double alpha = b.adjoint().times(a).trace().arg();
    return a.distance(b.times(Complex.phase(alpha))) <= ROUNDING * a.rows()
        ? Optional.of(alpha)
        : Optional.empty();
  }

  private void add(Operation operation) {
    Plan.step(lowered.size());
    if (operation instanceof Rotation rotation) {
      if (!rotation.angle().isConstant() || rotation.angle().offset() != 0) {
        lowered.add(rotation);
      }
    } else if (operation instanceof Gate gate) {
      addGate(gate);
    } else if (operation instanceof Evolution evolution
        && evolution.hamiltonian() instanceof PauliSum sum) {
      addEvolution(evolution, sum);
    } else if (operation instanceof Preparation start && start.space() instanceof Qubits) {
      if (start.isPure() && start.sites().size() > MOST_EXPANDED) {
        lowered.add(start);
      } else {
        start.expand().forEach(this::add);
      }
    } else if (operation instanceof Lindblad lindblad) {
      addLindblad(lindblad);
    } else {
      lowered.add(operation);
    }
  }

  private void addGate(Gate gate) {
    List<Integer> sites = gate.sites();
    if (sites.size() > GateRotations.MOST_QUBITS) {
      lowered.add(gate);
      return;
    }
    forms
        .computeIfAbsent(gate.matrix(), matrix -> formOf(gate.relabel(sites::indexOf, a -> a)))
        .ifPresentOrElse(
            parts -> parts.forEach(part -> lowered.add(part.relabel(sites::get, a -> a))),
            () -> lowered.add(gate));
  }

  /** What to put in place of a gate, or nothing to keep it. */
  private Optional<List<? extends Operation>> formOf(Gate gate) {
    if (Cliffords.of(gate).isEmpty()) {
      // On more qubits, one dense pass beats several rotations that flip.
      return GateRotations.of(gate)
          .filter(
              parts ->
                  gate.sites().size() <= 2
                      || parts.stream().filter(part -> part.axis().xMask() != 0).count() <= 1)
          .map(parts -> parts);
    }
    for (Gate standard : PERMUTATIONS) {
      if (standard.matrix().equals(gate.matrix())) {
        return Optional.empty();
      }
      Optional<Double> alpha = phaseBetween(gate.matrix(), standard.matrix());
      if (alpha.isPresent()) {
        return Optional.of(List.of(standard, phase(alpha.get())));
      }
    }
    Matrix swap = PERMUTATIONS.get(2).matrix();
    return phaseBetween(gate.matrix(), swap.times(PERMUTATIONS.get(1).matrix()).times(swap))
        .map(alpha -> List.of(Gate.Standard.CNOT.on(1, 0), phase(alpha)));
  }

  private void addEvolution(Evolution evolution, PauliSum sum) {
    if (evolution.commutes()) {
      evolution.expand().forEach(this::add);
      return;
    }
    double constant = constantOf(sum).re();
    Angle time = evolution.time();
    if (constant != 0) {
      add(new Rotation(PauliString.IDENTITY, time.times(2 * constant)));
    }
    lowered.add(
        constant == 0
            ? evolution
            : new Evolution(evolution.name(), sum.plus(-constant), evolution.sites(), time));
  }

  /** A constant c in a collapse operator c + C only adds (i/2)(c* C − c C†) to the Hamiltonian. */
  private void addLindblad(Lindblad lindblad) {
    PauliSum.Builder hamiltonian = PauliSum.on(1).add(lindblad.hamiltonian());
    List<PauliSum> collapse = new ArrayList<>();
    for (PauliSum whole : lindblad.collapse()) {
      Complex c = constantOf(whole);
      PauliSum rest = PauliSum.on(1).add(whole).add(c.times(-1), PauliString.IDENTITY).build();
      PauliSum half = rest.times(c.conjugate().times(new Complex(0, 0.5)));
      PauliSum shift = half.plus(half.adjoint());
      // A negative duration reverses the Hamiltonian alone, so nothing may then move into it.
      boolean moves = shift.terms().isEmpty() || lindblad.duration().isConstant();
      if (moves) {
        hamiltonian.add(shift);
      }
      collapse.add(moves ? rest : whole);
    }
    lowered.add(new Lindblad(hamiltonian.build(), collapse, lindblad.duration()));
  }

  private static Complex constantOf(PauliSum sum) {
    return sum.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO);
  }
}
