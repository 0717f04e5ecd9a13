package statecraft.study;

import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;

/**
 * What a task is given: one value for each axis of the grid, and a seed.
 *
 * <p>It is also a row, so one method that builds a model from a {@link DataRow} serves both the
 * task and whoever reads the results later.
 */
public final class Point extends DataRow {
  private static final long serialVersionUID = 1;

  private final String study;
  private final long runSeed;
  private final String identity;

  Point(DataRow coordinates, String study, long runSeed) {
    super(coordinates);
    this.study = study;
    this.runSeed = runSeed;
    identity = runSeed + "/" + key();
  }

  /**
   * A seed that depends only on the runner's seed, the study's name and this point: not on the rest
   * of the grid, the order of the axes, the threads or the machine.
   */
  @Override
  public long seed() {
    return RandomStream.of(runSeed).derive(study).derive(key()).seed();
  }

  /**
   * A seed that depends only on the runner's seed and those axes, even across studies. With {@code
   * seedOf("sample")}, every depth sees the same disorder.
   */
  public long seedOf(String... axes) {
    DataRow part = DataRow.empty();
    for (String axis : axes) {
      Checks.require(has(axis), "there is no %s among %s", axis, names());
      part = part.with(axis, values().get(axis));
    }
    return RandomStream.of(runSeed).derive(part.key()).seed();
  }

  /** A new stream from {@link #seed()}. */
  public RandomStream random() {
    return RandomStream.of(seed());
  }

  /** What names this task in a store. */
  String identity() {
    return identity;
  }
}
