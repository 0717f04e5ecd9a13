package statecraft.engine.internal.fermion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import statecraft.circuit.Angle;
import statecraft.math.Matrix;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SingularValues;

/**
 * H = −Σ_{u&lt;v} B_uv i m_u m_v as independent fermions, −Σ s_k X_k. Plane rotations first leave
 * only the couplings K_jk = B_{2j,2k+1} of even modes to odd ones; a real H needs none. The s_k are
 * the singular values of K, ascending, and s_0 has the sign of det K. So the state with every X_k =
 * 1 has ΠX = +1, and the lowest with ΠX = −1 differs from it in X_0.
 */
public final class NormalForm {
  /** B_uv = −B_vu = weight. Entries in one place add up. */
  record Entry(int u, int v, double weight) {}

  /** K = U diag(s) Vᵀ with det U = det V = 1, and s descending as the solver gives it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Factors(DMatrixRMaj u, double[] s, DMatrixRMaj v) {}

  private final int sites;
  private final DMatrixRMaj couplings;

  /** Row j has the angles of the planes (i − 1, i) that clear column j of B, by i. */
  private final double[][] angles;

  private transient double[] values;
  private transient Factors factors;
  private transient double[] modes;

  NormalForm(int sites, List<Entry> entries) {
    this.sites = sites;
    boolean real = entries.stream().allMatch(e -> (e.u + e.v) % 2 == 1);
    Memory.require(
        (real ? 64.0 : 128.0) * sites * sites, "The modes of a chain of " + sites + " sites");
    couplings = new DMatrixRMaj(sites, sites);
    angles = new double[real ? 0 : 2 * sites - 2][2 * sites];
    if (real) {
      entries.forEach(this::couple);
      return;
    }
    double[][] b = new double[2 * sites][2 * sites];
    for (Entry e : entries) {
      b[e.u][e.v] += e.weight;
      b[e.v][e.u] -= e.weight;
    }
    for (int j = 0; j < angles.length; j++) {
      clearColumn(b, j);
    }
    for (int u = 1; u < 2 * sites; u++) {
      couple(new Entry(u, u - 1, b[u][u - 1]));
    }
  }

  /** s, with no vectors computed. */
  synchronized double[] values() {
    if (values == null) {
      values = SingularValues.of(Matrix.real(couplings.get2DData()));
      values[0] *= determinantSign(couplings);
    }
    return values.clone();
  }

  /** s, as it goes with {@link #modes}. */
  double[] valuesOfModes() {
    double[] s = new double[sites];
    Arrays.setAll(s, k -> factors().s[sites - 1 - k]);
    return s;
  }

  /** The rotations that take H to K, in time order. */
  List<Plane> planes() {
    Memory.require(64.0 * angles.length * angles.length, "The rotations of " + sites + " fermions");
    List<Plane> planes = new ArrayList<>();
    for (double[] column : angles) {
      for (int i = column.length - 1; i > 0; i--) {
        if (column[i] != 0) {
          planes.add(new Plane(i - 1, i, Angle.of(column[i])));
        }
      }
    }
    return planes;
  }

  /** After the {@link #planes}, P_jk = ⟨i m_{2j} m_{2k+1}⟩ in the lowest state of a parity. */
  double[][] nearestRotation(int parity) {
    DMatrixRMaj u = factors().u.copy();
    scaleLastColumn(u, parity);
    return CommonOps_DDRM.multTransB(u, factors().v, new DMatrixRMaj(sites, sites)).get2DData();
  }

  /** The lowest state of a parity. */
  Covariance ground(int parity) {
    double[] lambdas = new double[sites];
    Arrays.setAll(lambdas, k -> k == 0 ? parity : 1);
    return new Covariance(modes(), lambdas);
  }

  /** O, whose pairs of columns are the fermions. The array is shared. */
  synchronized double[] modes() {
    if (modes == null) {
      int width = Rows.padded(2 * sites);
      Memory.require(16.0 * sites * width, "The modes of a chain of " + sites + " sites");
      double[] o = new double[2 * sites * width];
      for (int j = 0; j < sites; j++) {
        for (int k = 0; k < sites; k++) {
          o[2 * j * width + 2 * k] = factors().u.get(j, sites - 1 - k);
          o[(2 * j + 1) * width + 2 * k + 1] = factors().v.get(j, sites - 1 - k);
        }
      }
      Rows rows = Rows.fastest();
      for (int j = angles.length - 1; j >= 0; j--) {
        Interrupts.poll();
        for (int i = j + 2; i < 2 * sites; i++) {
          double angle = angles[j][i];
          rows.rotate(o, (i - 1) * width, i * width, width, Math.cos(angle), -Math.sin(angle));
        }
      }
      modes = o;
    }
    return modes;
  }

  private void couple(Entry e) {
    if (e.u % 2 == 0) {
      couplings.add(e.u / 2, e.v / 2, e.weight);
    } else {
      couplings.add(e.v / 2, e.u / 2, -e.weight);
    }
  }

  /** Turns the rows so that column j ends below the diagonal, and then the columns alike. */
  private void clearColumn(double[][] b, int j) {
    Interrupts.poll();
    int size = b.length;
    double[] cos = new double[size];
    double[] sin = new double[size];
    int last = size - 1;
    while (last > j + 1 && b[last][j] == 0) {
      last--;
    }
    for (int i = last; i > j + 1; i--) {
      angles[j][i] = Math.atan2(b[i][j], b[i - 1][j]);
      cos[i] = Math.cos(angles[j][i]);
      sin[i] = Math.sin(angles[j][i]);
      for (int k = j; k < size; k++) {
        double kept = b[i - 1][k];
        b[i - 1][k] = cos[i] * kept + sin[i] * b[i][k];
        b[i][k] = cos[i] * b[i][k] - sin[i] * kept;
      }
    }
    for (int k = j + 1; k < size; k++) {
      double[] row = b[k];
      for (int i = last; i > j + 1; i--) {
        double kept = row[i - 1];
        row[i - 1] = cos[i] * kept + sin[i] * row[i];
        row[i] = cos[i] * row[i] - sin[i] * kept;
      }
    }
  }

  private synchronized Factors factors() {
    if (factors == null) {
      Interrupts.poll();
      SingularValueDecomposition_F64<DMatrixRMaj> svd =
          DecompositionFactory_DDRM.svd(sites, sites, true, true, true);
      DMatrixRMaj k = couplings.copy();
      int exponent = Math.getExponent(CommonOps_DDRM.elementMaxAbs(k));
      // Entries far below rounding would underflow when squared, and stall the iteration.
      Arrays.setAll(k.data, i -> Math.scalb(k.data[i], -exponent));
      Arrays.setAll(k.data, i -> Math.abs(k.data[i]) < 1e-20 ? 0 : k.data[i]);
      if (!svd.decompose(k)) {
        throw new IllegalStateException("the modes of " + sites + " fermions did not converge");
      }
      DMatrixRMaj u = svd.getU(null, false);
      DMatrixRMaj w = svd.getW(null);
      DMatrixRMaj v = svd.getV(null, false);
      SingularOps_DDRM.descendingOrder(u, false, w, v, false);
      double[] s = new double[sites];
      Arrays.setAll(s, j -> Math.scalb(w.get(j, j), exponent));
      for (DMatrixRMaj side : List.of(u, v)) {
        int sign = determinantSign(side);
        scaleLastColumn(side, sign);
        s[sites - 1] *= sign;
      }
      factors = new Factors(u, s, v);
    }
    return factors;
  }

  private static void scaleLastColumn(DMatrixRMaj a, int sign) {
    for (int j = 0; j < a.numRows; j++) {
      a.set(j, a.numCols - 1, sign * a.get(j, a.numCols - 1));
    }
  }

  /** By elimination, which passes over zeros and forms no product that could underflow. */
  private static int determinantSign(DMatrixRMaj matrix) {
    double[][] a = matrix.get2DData();
    int sign = 1;
    for (int k = 0; k < a.length; k++) {
      Interrupts.poll();
      int largest = k;
      for (int i = k; i < a.length; i++) {
        largest = Math.abs(a[i][k]) > Math.abs(a[largest][k]) ? i : largest;
      }
      double[] pivot = a[largest];
      a[largest] = a[k];
      sign *= (largest != k) == (pivot[k] < 0) ? 1 : -1;
      for (int i = k + 1; i < a.length; i++) {
        if (a[i][k] != 0) {
          double factor = a[i][k] / pivot[k];
          for (int j = k + 1; j < a.length; j++) {
            a[i][j] -= factor * pivot[j];
          }
        }
      }
    }
    return sign;
  }
}
