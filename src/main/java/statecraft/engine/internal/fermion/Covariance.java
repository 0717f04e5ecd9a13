package statecraft.engine.internal.fermion;

import statecraft.engine.internal.fermion.JordanWigner.Monomial;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;

/** The correlations of a Gaussian state with ΠX = +1, by Wick's theorem. */
public final class Covariance {
  private final JordanWigner order;
  private final double[] modes;

  Covariance(JordanWigner order, double[] modes) {
    this.order = order;
    this.modes = modes;
  }

  /** ⟨P⟩ for any Pauli string: the Pfaffian of Γ on the string's modes. */
  public double expectation(PauliString string) {
    return order.monomial(string).map(m -> m.sign() * pfaffian(restrictedTo(m))).orElse(0.0);
  }

  /** Γ_uv, from the offsets of rows u and v of O. */
  static double entry(double[] modes, int u, int v, int columns) {
    double sum = 0;
    for (int k = 0; k < columns; k += 2) {
      sum += modes[u + k] * modes[v + k + 1] - modes[u + k + 1] * modes[v + k];
    }
    return sum;
  }

  private double[][] restrictedTo(Monomial monomial) {
    int columns = 2 * order.sites();
    int width = Rows.padded(columns);
    int[] rows = monomial.modes();
    Memory.require(8.0 * rows.length * rows.length, "The mean of a long Pauli string");
    double[][] gamma = new double[rows.length][rows.length];
    for (int u = 0; u < rows.length; u++) {
      Interrupts.poll();
      for (int v = 0; v < u; v++) {
        gamma[u][v] = entry(modes, rows[u] * width, rows[v] * width, columns);
        gamma[v][u] = -gamma[u][v];
      }
    }
    return gamma;
  }

  /** Eliminates two rows and columns at a time, with pivoting (Parlett and Reid, 1970). */
  private static double pfaffian(double[][] a) {
    double product = 1;
    for (int k = 0; k < a.length; k += 2) {
      Interrupts.poll();
      int largest = k + 1;
      for (int j = k + 2; j < a.length; j++) {
        largest = Math.abs(a[k][j]) > Math.abs(a[k][largest]) ? j : largest;
      }
      swap(a, k + 1, largest);
      double pivot = a[k][k + 1];
      if (pivot == 0) {
        return 0;
      }
      product *= largest == k + 1 ? pivot : -pivot;
      for (int i = k + 2; i < a.length; i++) {
        for (int j = k + 2; j < a.length; j++) {
          a[i][j] += (a[k + 1][i] * a[k][j] - a[k][i] * a[k + 1][j]) / pivot;
        }
      }
    }
    return product;
  }

  private static void swap(double[][] a, int i, int j) {
    double[] kept = a[i];
    a[i] = a[j];
    a[j] = kept;
    for (double[] row : a) {
      double entry = row[i];
      row[i] = row[j];
      row[j] = entry;
    }
  }
}
