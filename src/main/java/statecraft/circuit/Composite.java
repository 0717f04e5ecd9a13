package statecraft.circuit;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import statecraft.model.Space;

/**
 * A gate defined by other operations. It is drawn as one box, and runs and differentiates as its
 * body.
 *
 * @param angles the angles to show on the box
 * @param body the operations, in time order
 */
public record Composite(String name, List<Angle> angles, List<Operation> body)
    implements Operation {
  /** Copies the lists. */
  public Composite {
    angles = List.copyOf(angles);
    body = List.copyOf(body);
  }

  /** The sites of the body, in order of first use. */
  @Override
  public List<Integer> sites() {
    return body.stream().flatMap(operation -> operation.sites().stream()).distinct().toList();
  }

  @Override
  public List<Operation> expand() {
    return body.stream().flatMap(operation -> operation.expand().stream()).toList();
  }

  @Override
  public boolean actsOn(Space space) {
    return body.stream().allMatch(operation -> operation.actsOn(space));
  }

  @Override
  public Composite relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new Composite(
        name,
        angles.stream().map(newAngle).toList(),
        body.stream().map(operation -> operation.relabel(newSite, newAngle)).toList());
  }

  @Override
  public String toString() {
    return name + angles + " on " + sites();
  }
}
