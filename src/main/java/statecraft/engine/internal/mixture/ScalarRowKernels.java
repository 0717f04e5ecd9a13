package statecraft.engine.internal.mixture;

/** The kernels one number at a time: for a single column, and for a JVM without the Vector API. */
final class ScalarRowKernels implements RowKernels {
  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void turn(double[] psi, int[] pairs, double cos, double sin) {
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      double a = psi[i];
      double b = psi[j];
      psi[i] = cos * a - sin * b;
      psi[j] = sin * a + cos * b;
    }
  }

  @Override
  public void unturn(
      double[] psi, double[] lambda, int[] pairs, double cos, double sin, double[] slopes) {
    double slope = 0;
    for (int k = 0; k < pairs.length - 1; k += 2) {
      int i = pairs[k];
      int j = pairs[k + 1];
      double a = psi[i];
      double b = psi[j];
      double la = lambda[i];
      double lb = lambda[j];
      slope += lb * a - la * b;
      psi[i] = cos * a + sin * b;
      psi[j] = cos * b - sin * a;
      lambda[i] = cos * la + sin * lb;
      lambda[j] = cos * lb - sin * la;
    }
    slopes[0] = slope;
  }

  @Override
  public void addScaled(double[] out, double[] in, int[] pairs, double[] factors) {
    for (int k = 0; k < factors.length; k++) {
      out[pairs[2 * k]] += factors[k] * in[pairs[2 * k + 1]];
    }
  }

  @Override
  public void addProducts(double[] out, double[] left, double[] right, int[] pairs) {
    for (int k = 0; k < pairs.length - 1; k += 2) {
      out[pairs[k]] += left[pairs[k + 1]] * right[pairs[k + 1]];
    }
  }

  @Override
  public void weigh(double[] values, double[] weights, int[] pairs) {
    for (int k = 0; k < pairs.length - 1; k += 2) {
      values[pairs[k + 1]] *= weights[pairs[k]];
    }
  }
}
