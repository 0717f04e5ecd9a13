package statecraft.engine;

import java.util.Arrays;
import statecraft.math.Matrix;
import statecraft.model.Space;

/** βE − S on mixed states, whose derivative is βH on the system plus 1 + ln p on the ancillas. */
record MixedFreeEnergy(FreeEnergy cost) implements MixedCost {
  @Override
  public String name() {
    return cost.name();
  }

  @Override
  public MixedFreeEnergy fitTo(Space space) {
    return new MixedFreeEnergy(cost.fitTo(space));
  }

  @Override
  public double value(DensityMatrix rho) {
    return cost.valueOf(rho);
  }

  @Override
  public Matrix derivative(DensityMatrix rho) {
    int size = cost.hamiltonian().space().dimension();
    double[] joint = rho.probabilities();
    double[] slopes = new double[size];
    for (int ancilla = 0; ancilla < size; ancilla++) {
      double p = Arrays.stream(joint, ancilla * size, (ancilla + 1) * size).sum();
      slopes[ancilla] = p > 0 ? 1 + Math.log(p) : 0;
    }
    Matrix one = Matrix.identity(size);
    return one.kron(cost.hamiltonian().toMatrix().times(cost.beta()))
        .plus(Matrix.diagonal(slopes).kron(one));
  }
}
