package statecraft.circuit;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * One immutable step of a circuit. For a gate of your own, use a {@link Gate} (a fixed matrix) or a
 * {@link Composite} (a named sequence, with gradients). An engine refuses a kind that it does not
 * know.
 */
public interface Operation {
  /** The short name that a diagram shows. */
  String name();

  /** The distinct sites that it acts on. */
  List<Integer> sites();

  /** The angles that it depends on. */
  default List<Angle> angles() {
    return List.of();
  }

  /** The operations that it stands for, in time order and fully expanded: itself, if primitive. */
  default List<Operation> expand() {
    return List.of(this);
  }

  /** Whether it has a meaning on that space. */
  default boolean actsOn(Space space) {
    return space instanceof Qubits;
  }

  /** U†, with the same parameters. What is not unitary refuses. */
  default Operation inverse() {
    return Inverses.of(this);
  }

  /**
   * This operation where all of up to 16 further qubits are 1, and nothing elsewhere. Its global
   * phase becomes a relative one. What is not a unitary on qubits refuses.
   */
  default Operation controlledBy(int... controls) {
    return new Controls(controls).apply(this);
  }

  /** The same operation on other sites and with other angles. */
  Operation relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle);
}
