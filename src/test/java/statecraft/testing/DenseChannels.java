package statecraft.testing;

import java.util.List;
import statecraft.circuit.Channel;
import statecraft.circuit.Circuit;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.PauliSum;

/** {@link Dense} for open systems: full density matrices, straight from the definitions. */
public final class DenseChannels {
  private DenseChannels() {}

  public static Matrix state(Circuit circuit, double... x) {
    int size = 1 << circuit.sites();
    return apply(circuit, x, Matrix.real(size, size, (i, j) -> i + j == 0 ? 1 : 0));
  }

  public static Matrix apply(Circuit circuit, double[] x, Matrix start) {
    return apply(circuit.expand(), circuit.sites(), x, start);
  }

  private static Matrix apply(List<Operation> operations, int n, double[] x, Matrix start) {
    Matrix rho = start;
    for (Operation operation : operations) {
      rho = apply(operation, n, x, rho);
    }
    return rho;
  }

  private static Matrix apply(Operation operation, int n, double[] x, Matrix rho) {
    if (operation instanceof Channel channel) {
      return channel.kraus().stream()
          .map(k -> sandwich(Dense.embed(k, channel.sites(), n), rho))
          .reduce(Matrix::plus)
          .orElseThrow();
    }
    if (operation instanceof Measurement measurement) {
      List<Integer> qubit = List.of(measurement.qubit());
      Matrix zero = sandwich(Dense.embed(Matrix.diagonal(1, 0), qubit, n), rho);
      Matrix one = sandwich(Dense.embed(Matrix.diagonal(0, 1), qubit, n), rho);
      return zero.plus(apply(measurement.ifOne(), n, x, one));
    }
    if (operation instanceof Lindblad lindblad) {
      return evolve(lindblad, n, lindblad.duration().value(x), rho);
    }
    return sandwich(Dense.matrix(operation, n, x), rho);
  }

  /** Forty short steps, each a Taylor series of order 14. */
  private static Matrix evolve(Lindblad lindblad, int n, double time, Matrix start) {
    Matrix h = full(lindblad.hamiltonian(), n).times(new Complex(0, -Math.signum(time)));
    List<Matrix> collapse = lindblad.collapse().stream().map(c -> full(c, n)).toList();
    Matrix rho = start;
    for (int step = 0; step < 40; step++) {
      Matrix term = rho;
      for (int order = 1; order <= 14; order++) {
        Matrix rate = h.times(term).minus(term.times(h));
        for (Matrix c : collapse) {
          Matrix loss = c.adjoint().times(c).times(0.5);
          rate = rate.plus(sandwich(c, term)).minus(loss.times(term)).minus(term.times(loss));
        }
        term = rate.times(Math.abs(time) / 40 / order);
        rho = rho.plus(term);
      }
    }
    return rho;
  }

  private static Matrix full(PauliSum sum, int n) {
    return Dense.matrix(sum.withQubits(n));
  }

  private static Matrix sandwich(Matrix k, Matrix rho) {
    return k.times(rho).times(k.adjoint());
  }
}
