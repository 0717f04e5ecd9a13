package statecraft.optimize.internal.methods;

import statecraft.math.internal.Memory;
import statecraft.math.internal.Reals;

/** The two-loop recursion of L-BFGS (Nocedal and Wright, Numerical Optimization, Algorithm 7.4). */
final class LimitedCurvature implements Curvature {
  private final double[][] steps;
  private final double[][] changes;
  private final double[] rho;
  private final double[] alpha;
  private int updates;
  private double scale = 1;

  LimitedCurvature(int size, int memory) {
    Memory.require(16.0 * memory * (size + 4), "L-BFGS with a memory of " + memory + " steps");
    steps = new double[memory][size];
    changes = new double[memory][size];
    rho = new double[memory];
    alpha = new double[memory];
  }

  @Override
  public void descend(double[] gradient, double[] direction) {
    System.arraycopy(gradient, 0, direction, 0, gradient.length);
    int oldest = Math.max(0, updates - rho.length);
    for (int age = updates - 1; age >= oldest; age--) {
      int k = age % rho.length;
      alpha[k] = rho[k] * Reals.dot(steps[k], direction);
      Reals.addScaled(direction, -alpha[k], changes[k]);
    }
    Reals.scale(direction, scale);
    for (int age = oldest; age < updates; age++) {
      int k = age % rho.length;
      Reals.addScaled(direction, alpha[k] - rho[k] * Reals.dot(changes[k], direction), steps[k]);
    }
    Reals.scale(direction, -1);
  }

  @Override
  public void update(double[] s, double[] y) {
    int k = updates++ % rho.length;
    System.arraycopy(s, 0, steps[k], 0, s.length);
    System.arraycopy(y, 0, changes[k], 0, y.length);
    rho[k] = 1 / Reals.dot(s, y);
    scale = 1 / (rho[k] * Reals.dot(y, y));
  }

  @Override
  public void forget() {
    updates = 0;
    scale = 1;
  }
}
