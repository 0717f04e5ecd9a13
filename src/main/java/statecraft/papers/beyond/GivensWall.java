package statecraft.papers.beyond;

import java.util.concurrent.CancellationException;
import statecraft.math.Matrix;

/**
 * An orthogonal n × n matrix, up to the signs of its columns, as n sublayers of rotations (u, v) ←
 * (cu + sv, cv − su) of neighbouring rows. Sublayer t acts on the bonds (j, j + 1) with j − t even.
 * This is the real case of Clements et al., Optica 3, 1460 (2016).
 */
final class GivensWall {
  /** By sublayer and bond. */
  private final double[][] angles;

  /** Clears the lower triangle by diagonals, in turn from the first gates and from the last. */
  GivensWall(Matrix orthogonal) {
    int n = orthogonal.rows();
    angles = new double[n][n - 1];
    double[][] m = new double[n][n];
    for (int i = 0; i < n * n; i++) {
      m[i / n][i % n] = orthogonal.re(i / n, i % n);
    }
    for (int diagonal = 0; diagonal < n - 1; diagonal++) {
      stopIfInterrupted();
      for (int step = 0; step <= diagonal; step++) {
        if (diagonal % 2 == 0) {
          int bond = diagonal - step;
          double[] row = m[n - 1 - step];
          angles[step][bond] = Math.atan2(-row[bond], row[bond + 1]);
          turnColumns(m, bond, angles[step][bond]);
        } else {
          int bond = n - 2 - diagonal + step;
          angles[n - 1 - step][bond] = Math.atan2(-m[bond + 1][step], m[bond][step]);
          turnRows(m, bond, -angles[n - 1 - step][bond]);
        }
      }
    }
    // What is left is a diagonal of signs between the two halves. It moves through the first.
    for (int t = 0; t < n; t++) {
      for (int bond = t % 2; bond + t < n - 1; bond += 2) {
        angles[t][bond] *= Math.signum(m[bond][bond] * m[bond + 1][bond + 1]);
      }
    }
  }

  double angle(int sublayer, int bond) {
    return angles[sublayer][bond];
  }

  /** The product of the rotations. */
  Matrix rotation() {
    int n = angles.length;
    double[][] m = new double[n][n];
    for (int i = 0; i < n; i++) {
      m[i][i] = 1;
    }
    for (int t = 0; t < n; t++) {
      stopIfInterrupted();
      for (int bond = t % 2; bond < n - 1; bond += 2) {
        turnRows(m, bond, angles[t][bond]);
      }
    }
    return Matrix.real(m);
  }

  private static void turnRows(double[][] m, int first, double angle) {
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    for (int j = 0; j < m.length; j++) {
      double kept = m[first][j];
      m[first][j] = c * kept + s * m[first + 1][j];
      m[first + 1][j] = c * m[first + 1][j] - s * kept;
    }
  }

  private static void turnColumns(double[][] m, int first, double angle) {
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    for (double[] row : m) {
      double kept = row[first];
      row[first] = c * kept + s * row[first + 1];
      row[first + 1] = c * row[first + 1] - s * kept;
    }
  }

  private static void stopIfInterrupted() {
    if (Thread.interrupted()) {
      throw new CancellationException("Stopped");
    }
  }
}
