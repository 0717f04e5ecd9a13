package statecraft.engine.internal.vector;

import static statecraft.engine.internal.vector.Register.PAD;

import java.util.List;
import java.util.function.DoubleSupplier;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Reals;

/**
 * Sets λ = ψ − Pψ and returns ‖λ‖², the infidelity, where P projects on some orthonormal vectors.
 */
public final class Projection implements DoubleSupplier {
  private final Workspace work;
  private final Register[] targets;
  private final PartSums sum;

  /** In a halved layout, each vector must lie wholly inside or wholly outside the sector. */
  public Projection(Workspace work, Layout layout, List<ComplexArray> basis) {
    this.work = work;
    sum = new PartSums(work, 1);
    targets = basis.stream().map(layout::fold).toArray(Register[]::new);
  }

  @Override
  public double getAsDouble() {
    Register lambda = work.lambda;
    System.arraycopy(work.psi.re, PAD, lambda.re, PAD, lambda.size);
    System.arraycopy(work.psi.im, PAD, lambda.im, PAD, lambda.size);
    for (Register target : targets) {
      double re = dot(target.re, lambda.re) + dot(target.im, lambda.im);
      double im = dot(target.re, lambda.im) - dot(target.im, lambda.re);
      Reals.addScaled(lambda.re, -re, target.re);
      Reals.addScaled(lambda.re, im, target.im);
      Reals.addScaled(lambda.im, -re, target.im);
      Reals.addScaled(lambda.im, -im, target.re);
    }
    return dot(lambda.re, lambda.re) + dot(lambda.im, lambda.im);
  }

  private double dot(double[] a, double[] b) {
    work.kernels.dot(a, b, 0, work.psi.size, sum.of(0));
    return sum.take(0, 0);
  }
}
