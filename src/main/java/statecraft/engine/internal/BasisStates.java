package statecraft.engine.internal;

import java.util.AbstractList;
import java.util.Spliterator;
import statecraft.engine.StateVector;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.model.Space;

/**
 * The basis of a target that is a set of basis states, such as the best cuts of a graph. There may
 * be thousands, so a vector is written out only when it is asked for.
 */
public final class BasisStates extends AbstractList<StateVector> {
  private final Space space;
  private final int[] indices;

  /** Takes the array over. */
  public BasisStates(Space space, int[] indices) {
    this.space = space;
    this.indices = indices;
  }

  /** The index of the k-th basis state. */
  public int index(int k) {
    return indices[k];
  }

  /** Removes from a complex vector its part within the target. */
  public void projectOut(ComplexArray vector) {
    for (int index : indices) {
      vector.re[index] = 0;
      vector.im[index] = 0;
    }
  }

  @Override
  public StateVector get(int k) {
    return StateVector.basisState(space, indices[k]);
  }

  @Override
  public int size() {
    return indices.length;
  }

  @Override
  public Object[] toArray() {
    requireAll();
    return super.toArray();
  }

  @Override
  public <T> T[] toArray(T[] array) {
    requireAll();
    return super.toArray(array);
  }

  @Override
  public Spliterator<StateVector> spliterator() {
    requireAll();
    return super.spliterator();
  }

  private void requireAll() {
    Memory.require(16 * space.size() * size(), "Writing out " + size() + " states on " + space);
  }
}
