package statecraft.engine.internal.vector;

import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import statecraft.model.PauliSum;

/**
 * Sets λ = Hψ and returns ⟨ψ|λ⟩. Terms that leave a halved layout's sector add nothing to the
 * energy or its gradient.
 */
public final class PauliEnergy implements DoubleSupplier {
  private final Workspace work;
  private final PauliAction action;
  private final PartSums energy;
  private final IntConsumer sweep = this::sweepPart;

  /** Compiles a Hermitian sum. */
  public PauliEnergy(Workspace work, Layout layout, PauliSum hamiltonian) {
    this.work = work;
    action = new PauliAction(work, layout, hamiltonian);
    energy = new PartSums(work, 1);
  }

  @Override
  public double getAsDouble() {
    energy.clear();
    work.sweep(sweep);
    return energy.take(0);
  }

  private void sweepPart(int part) {
    Register psi = work.psi;
    Register lambda = work.lambda;
    int tile = Math.min(PauliAction.TILE, work.partSize);
    for (int start = part * work.partSize; start < (part + 1) * work.partSize; start += tile) {
      action.apply(psi.re, psi.im, lambda.re, lambda.im, start, tile);
      work.kernels.dot(psi.re, lambda.re, start, tile, energy.of(part));
      work.kernels.dot(psi.im, lambda.im, start, tile, energy.of(part));
    }
  }
}
