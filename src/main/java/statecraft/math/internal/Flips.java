package statecraft.math.internal;

import java.lang.invoke.MethodHandles;

/** The one loop of an operator that flips bits of an index, in its scalar form. */
public class Flips {
  private static final Flips FASTEST =
      VectorApi.load(MethodHandles.lookup(), "SimdFlips", Flips.class).orElseGet(Flips::new);

  Flips() {}

  /** The fastest form of the loop, which threads may share. */
  public static Flips fastest() {
    return FASTEST;
  }

  /**
   * out[at + i] += factor · weights[i] · in[(at + i) ⊕ flips] for each weight. Their number is a
   * power of two that divides {@code at}.
   */
  public void add(double[] out, int at, double factor, double[] weights, double[] in, int flips) {
    for (int i = 0; i < weights.length; i++) {
      out[at + i] += factor * weights[i] * in[(at + i) ^ flips];
    }
  }
}
