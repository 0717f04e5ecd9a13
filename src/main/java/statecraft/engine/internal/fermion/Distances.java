package statecraft.engine.internal.fermion;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import statecraft.math.Matrix;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SingularValues;

/** Entropies and distances of sums of {@link Part}s along one order, each in O(N³). */
final class Distances {
  /** A weight up to this, outside the support of another state, is taken for rounding. */
  private static final double STRAY_WEIGHT = 1e-12;

  private Distances() {}

  static boolean isPure(List<Part> parts) {
    return parts.size() == 1 && parts.get(0).state().isPure();
  }

  static double entropy(List<Part> parts) {
    return parts.stream()
        .mapToDouble(
            p -> p.crossEntropy(p.trace(), p.moments().lambdas(), Double.POSITIVE_INFINITY))
        .sum();
  }

  /** F, unless both states are mixed and one has several parts of a parity. */
  static OptionalDouble fidelity(List<Part> rho, List<Part> sigma) {
    if (isPure(rho) || isPure(sigma)) {
      Covariance pure = (isPure(rho) ? rho : sigma).get(0).state();
      ModeOverlap overlap = new ModeOverlap(pure);
      return OptionalDouble.of(
          at((int) pure.parity(), isPure(rho) ? sigma : rho).stream()
              .mapToDouble(part -> -part.weight() * overlap.of(part.state()))
              .sum());
    } else if (rho.get(0).parity() == 0 && sigma.get(0).parity() == 0) {
      return OptionalDouble.of(fidelity(rho.get(0).state(), sigma.get(0).state()));
    }
    double root = 0;
    for (int parity = -1; parity <= 1; parity += 2) {
      List<Part> ours = at(parity, rho);
      List<Part> theirs = at(parity, sigma);
      if (ours.size() * theirs.size() > 1) {
        return OptionalDouble.empty();
      } else if (ours.size() * theirs.size() == 1) {
        // Tr|√ρ√σ| is √F, and with ΠX beside it the trace is Tr(ΠX ρσ)/√F.
        Covariance a = ours.get(0).state();
        Covariance b = theirs.get(0).state();
        double whole = Math.sqrt(fidelity(a, b));
        double signed = whole > 0 ? ModeOverlap.timesParity(a, b.matrix()) / whole : 0;
        double share = (whole + parity * Math.max(-whole, Math.min(whole, signed))) / 2;
        root += Math.sqrt(ours.get(0).weight() * theirs.get(0).weight()) * share;
      }
    }
    return OptionalDouble.of(root * root);
  }

  /**
   * √(1 − F) for pure states. Near F = 1 it comes from the sines in Γ_ρ − Γ_σ, and loses nothing.
   */
  static OptionalDouble traceDistance(List<Part> rho, List<Part> sigma) {
    if (!isPure(rho) || !isPure(sigma)) {
      return OptionalDouble.empty();
    }
    double infidelity = 1 - fidelity(rho, sigma).orElseThrow();
    if (infidelity < 0.5) {
      Matrix difference = gamma(rho.get(0).state()).minus(gamma(sigma.get(0).state()));
      double[] twiceSines = SingularValues.of(difference);
      infidelity =
          0 - Math.expm1(Arrays.stream(twiceSines).map(s -> Math.log1p(-s * s / 4)).sum() / 4);
    }
    return OptionalDouble.of(Math.sqrt(infidelity));
  }

  /** D(ρ‖σ), unless σ has several parts of a parity. */
  static OptionalDouble relativeEntropy(List<Part> rho, List<Part> sigma) {
    double cross = 0;
    for (int parity = -1; parity <= 1; parity += 2) {
      List<Part> theirs = at(parity, sigma);
      if (theirs.size() > 1) {
        return OptionalDouble.empty();
      }
      for (Part whole : at(parity, rho)) {
        Part ours = new Part(whole.weight(), parity, whole.state());
        if (!theirs.isEmpty()) {
          double[] moments = momentsIn(theirs.get(0).state(), ours.moments());
          cross += theirs.get(0).crossEntropy(ours.trace(), moments, STRAY_WEIGHT);
        } else if (ours.trace() > STRAY_WEIGHT) {
          return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
      }
    }
    return OptionalDouble.of(cross - entropy(rho));
  }

  private static List<Part> at(int parity, List<Part> parts) {
    return parts.stream().filter(part -> part.meets(parity)).toList();
  }

  /** The entry of Γ that belongs to each fermion of another state. */
  private static double[] momentsIn(Covariance basis, Covariance state) {
    Matrix o = Matrix.real(basis.rotation());
    Matrix turned = o.transpose().times(gamma(state)).times(o);
    double[] moments = new double[state.sites()];
    Arrays.setAll(moments, k -> turned.re(2 * k, 2 * k + 1));
    return moments;
  }

  /**
   * F = Tr ρσ · Π(1 + μ_k), where Tr ρσ = √det(M/2) with M = 1 − Γ_σ Γ_ρ. The μ_k are the singular
   * values of √(1 + Γ_ρ²) M⁻¹ √(1 + Γ_σ²), which has each of them twice. This is the formula of
   * Banchi, Giorda and Zanardi (2014), arranged so that no root is taken of a computed eigenvalue.
   */
  private static double fidelity(Covariance rho, Covariance sigma) {
    int size = 2 * rho.sites();
    Memory.require(96.0 * size * size, "The fidelity of " + rho.sites() + " free fermions");
    Matrix product = gamma(sigma).times(gamma(rho));
    DMatrixRMaj m = new DMatrixRMaj(size, size);
    Arrays.setAll(m.data, k -> (k / size == k % size ? 1 : 0) - product.re(k / size, k % size));
    LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
    LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(lu);
    Interrupts.poll();
    solver.setA(m);
    double logarithm = 0;
    for (int k = 0; k < size; k++) {
      logarithm += Math.log(Math.abs(lu.getLU().get(k, k)) / 2);
    }
    DMatrixRMaj solved = new DMatrixRMaj(size, size);
    Interrupts.poll();
    solver.solve(new DMatrixRMaj(spread(sigma)), solved);
    if (!Arrays.stream(solved.data).allMatch(Double::isFinite)) {
      return 0;
    }
    Matrix core = Matrix.real(spread(rho)).transpose().times(Matrix.real(solved.get2DData()));
    for (double mu : SingularValues.of(core)) {
      logarithm += Math.log1p(Math.min(1, mu));
    }
    return Math.exp(logarithm / 2);
  }

  /** O · diag √(1 − λ²), which is √(1 + Γ²) up to a rotation from the right. */
  private static double[][] spread(Covariance state) {
    double[][] o = state.rotation();
    for (double[] row : o) {
      for (int j = 0; j < row.length; j++) {
        double lambda = state.lambdas()[j / 2];
        row[j] *= Math.sqrt((1 - lambda) * (1 + lambda));
      }
    }
    return o;
  }

  private static Matrix gamma(Covariance state) {
    return Matrix.real(state.matrix());
  }
}
