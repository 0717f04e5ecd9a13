package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * A circuit that starts each qubit along a Pauli axis and then rotates only about fields and bonds,
 * seen in the frame where it starts from |+…+⟩. A field is X there, and a bond is two letters of Y
 * and Z with only X between them. Whether the bonds lie along a chain is left to the engine, since
 * the cost has a say in that.
 */
public final class Matchgates {
  /** The most qubits of one evolution, which takes a time that grows with their cube. */
  private static final int MOST_EVOLVED = 256;

  /** Gates that take |+⟩ to each end of each axis, in time order. */
  private static final List<List<Gate.Standard>> TURNS =
      List.of(
          List.of(),
          List.of(Gate.Standard.Z),
          List.of(Gate.Standard.S),
          List.of(Gate.Standard.SDG),
          List.of(Gate.Standard.H),
          List.of(Gate.Standard.H, Gate.Standard.X));

  private final Frame frame = new Frame();
  private final List<Operation> body = new ArrayList<>();

  private final Set<PauliString> strings = new HashSet<>();
  private String obstacle;

  private Matchgates() {}

  /** A form that is none, for that reason. */
  static Matchgates refused(String obstacle) {
    Matchgates form = new Matchgates();
    form.obstacle = obstacle;
    return form;
  }

  /** For gates, rotations and evolutions. */
  static Matchgates of(List<Operation> operations, int qubits) {
    List<Operation> opening = new ArrayList<>();
    List<Operation> rest = new ArrayList<>();
    BitSet closed = new BitSet();
    for (Operation operation : operations) {
      List<Integer> sites = operation.sites();
      if (sites.size() == 1 && Start.isFixed(operation) && !closed.get(sites.get(0))) {
        opening.add(operation);
      } else if (!sites.isEmpty()) {
        rest.add(operation);
        sites.forEach(closed::set);
      }
    }
    Start start = Start.of(opening).orElseThrow();
    Matchgates form = new Matchgates();
    for (int qubit = 0; qubit < qubits; qubit++) {
      if (!form.align(qubit, start.factor(qubit).amplitudes())) {
        return refused("qubit " + qubit + " does not start along X, Y or Z");
      }
    }
    for (Operation operation : rest) {
      Plan.step(form.body.size());
      if (!form.add(operation)) {
        return refused(operation + " is no matchgate for the axes that its qubits start along");
      } else if (operation instanceof Evolution && operation.sites().size() > MOST_EVOLVED) {
        return refused(
            "it evolves at most " + MOST_EVOLVED + " sites at once: use a Trotter formula");
      }
    }
    return form;
  }

  /** Why the circuit is not of this form after all. Nothing else may then be asked. */
  public Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  /** Whether a string of the circuit's own frame is the identity, a field or a bond. */
  public boolean isFree(PauliString string) {
    return seen(PauliSum.on(1).add(Complex.ONE, string).build()).terms().keySet().stream()
        .allMatch(Matchgates::isFieldOrBond);
  }

  /** The strings of the body. */
  public Set<PauliString> strings() {
    return Collections.unmodifiableSet(strings);
  }

  private static boolean isFieldOrBond(PauliString string) {
    long ends = string.letters().chars().filter(letter -> letter != 'X').count();
    return ends == 2 || (ends == 0 && string.weight() <= 1);
  }

  /** The rotations and evolutions after the start, in this frame and without global phases. */
  public List<Operation> body() {
    return Collections.unmodifiableList(body);
  }

  /** Whether the circuit itself starts from |+…+⟩. */
  public boolean startsAlongX() {
    return frame.isIdentity();
  }

  /** An observable in this frame. */
  public synchronized PauliSum seen(PauliSum observable) {
    return frame.conjugate(observable);
  }

  private boolean align(int qubit, ComplexArray state) {
    double x = 2 * (state.re[0] * state.re[1] + state.im[0] * state.im[1]);
    double y = 2 * (state.re[0] * state.im[1] - state.im[0] * state.re[1]);
    double z = 2 * (state.re[0] * state.re[0] + state.im[0] * state.im[0]) - 1;
    double[] bloch = {x, y, z};
    for (int axis = 0; axis < 3; axis++) {
      double off = Math.hypot(bloch[(axis + 1) % 3], bloch[(axis + 2) % 3]);
      if (off * off <= Start.NEGLIGIBLE) {
        TURNS.get(2 * axis + (bloch[axis] > 0 ? 0 : 1)).forEach(g -> frame.absorb(g.on(qubit)));
        return true;
      }
    }
    return false;
  }

  private boolean add(Operation operation) {
    if (operation instanceof Gate gate && gate.sites().size() == 2) {
      int[] pair = Cliffords.sitesOf(gate);
      PauliSum.Builder u = PauliSum.on(1);
      GateRotations.terms(gate.matrix(), pair).forEach((string, c) -> u.add(c, string.string()));
      return PairModes.rotations(seen(u.build()), pair[0], pair[1])
          .filter(parts -> parts.stream().allMatch(this::addInFrame))
          .isPresent();
    }
    if (operation instanceof Gate gate) {
      return GateRotations.of(gate).filter(parts -> parts.stream().allMatch(this::add)).isPresent();
    }
    if (operation instanceof Evolution evolution) {
      PauliSum sum = seen(((PauliSum) evolution.hamiltonian()).relabel(evolution.sites()::get));
      body.add(Evolution.of(evolution.name(), sum, evolution.time()));
      strings.addAll(sum.terms().keySet());
      return sum.terms().keySet().stream().allMatch(Matchgates::isFieldOrBond);
    }
    return operation instanceof Rotation rotation && addInFrame(frame.conjugate(rotation));
  }

  private boolean addInFrame(Rotation rotation) {
    if (rotation.axis().weight() > 0) {
      body.add(rotation);
    }
    return !strings.add(rotation.axis()) || isFieldOrBond(rotation.axis());
  }
}
