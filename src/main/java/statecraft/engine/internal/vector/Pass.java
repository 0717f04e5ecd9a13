package statecraft.engine.internal.vector;

/**
 * An operation that can be applied one tile at a time, so that a {@link Trip} can carry several.
 */
interface Pass {
  /** The index bits that it flips. A tile must hold every amplitude that these connect. */
  int flips();

  /** Whether it flips those bits only all together, so that a tile and one partner tile will do. */
  default boolean flipsAtOnce() {
    return false;
  }

  /** Gets ready to {@link #apply} at the parameters x. */
  void prepare(double[] x);

  /** ψ ← Uψ on the indices that differ from {@code base} only in the bits of {@code free}. */
  void apply(int base, int free);

  /** Gets ready to {@link #undo}, at the parameters of the last {@link #prepare}. */
  void prepareUndo();

  /** Adds a tile's slopes to the sums of a part, then sets ψ ← U†ψ and λ ← U†λ on it. */
  void undo(int part, int base, int free);

  /** Passes the slopes of all tiles on to the parameters. */
  void addGradient(double[] x, double[] gradient);
}
