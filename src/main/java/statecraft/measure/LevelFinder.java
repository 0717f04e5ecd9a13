package statecraft.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import statecraft.engine.StateVector;
import statecraft.math.Complex;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Lanczos;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.LowestEigenvalue;
import statecraft.math.internal.Memory;
import statecraft.model.Hamiltonian;
import statecraft.model.Sector;
import statecraft.model.Space;

/** Collects the eigenvectors of the lowest level of one sector. */
final class LevelFinder {
  private static final int LARGEST_DENSE = 128;

  /** Up to this size, a level with too many states for Lanczos is left to the dense solver. */
  private static final int LARGEST_FALLBACK = 2048;

  private static final int MOST_LANCZOS_STATES = 64;
  private static final double SAME_LEVEL = 1e-10;

  private final Space space;
  private final Sector.Basis basis;
  private final LinearOperator operator;

  LevelFinder(Hamiltonian hamiltonian, Sector sector) {
    space = hamiltonian.space();
    basis = sector.basisIn(space);
    operator = hamiltonian.operator(basis);
  }

  double lowestEnergy() {
    return LowestEigenvalue.of(operator);
  }

  GroundState.Level lowest(Exact.Solver solver) {
    boolean dense =
        solver == Exact.Solver.DENSE
            || (solver == Exact.Solver.AUTOMATIC && operator.dimension() <= LARGEST_DENSE);
    IntFunction<Lanczos.Pair> pairs = dense ? densePairs() : lanczosPairs();
    Lanczos.Pair first = pairs.apply(0);
    List<StateVector> states = new ArrayList<>(List.of(toState(first.vector())));
    double gap = Double.POSITIVE_INFINITY;
    while (states.size() < operator.dimension()) {
      if (!dense && states.size() > MOST_LANCZOS_STATES) {
        Checks.require(
            solver == Exact.Solver.AUTOMATIC && operator.dimension() <= LARGEST_FALLBACK,
            "the ground level is more than %d-fold degenerate: choose a smaller sector, or Solver.DENSE",
            MOST_LANCZOS_STATES);
        return lowest(Exact.Solver.DENSE);
      }
      Lanczos.Pair next = pairs.apply(states.size());
      if (next.value() - first.value() > SAME_LEVEL * Math.max(1, Math.abs(first.value()))) {
        gap = next.value() - first.value();
        break;
      }
      states.add(toState(next.vector()));
    }
    return new GroundState.Level(first.value(), gap, states.size(), () -> states);
  }

  private IntFunction<Lanczos.Pair> densePairs() {
    Spectrum spectrum = Spectrum.of(operator.toMatrix());
    return k -> new Lanczos.Pair(spectrum.value(k), ComplexArray.column(spectrum.vectors(), k));
  }

  private IntFunction<Lanczos.Pair> lanczosPairs() {
    Lanczos lanczos = new Lanczos(operator);
    return k -> lanczos.next();
  }

  /** Expands into the whole space, with the phase that makes the largest amplitude positive. */
  private StateVector toState(ComplexArray vector) {
    Memory.require(48 * space.size(), "A ground state on " + space);
    double[] im = vector.isReal() ? new double[vector.re.length] : vector.im;
    ComplexArray full = new ComplexArray(basis.expand(vector.re), basis.expand(im));
    Complex largest = Complex.ZERO;
    double threshold = 0;
    for (int i = 0; i < full.re.length; i++) {
      double weight = full.re[i] * full.re[i] + full.im[i] * full.im[i];
      if (weight > threshold) {
        largest = new Complex(full.re[i], full.im[i]);
        threshold = weight * (1 + 1e-9); // Of amplitudes equal to rounding, the first counts.
      }
    }
    ComplexArray turned = ComplexArray.zeros(full.re.length);
    turned.add(largest.re(), -largest.im(), full);
    return StateVector.normalized(space, turned.re, turned.im);
  }
}
