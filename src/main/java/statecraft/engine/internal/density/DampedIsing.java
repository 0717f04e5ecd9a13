package statecraft.engine.internal.density;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.circuit.Lindblad;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * Lindblad evolution in closed form, for H = Σ h Z + Σ J ZZ on any graph with decay, pumping and
 * dephasing of single qubits (compare Foss-Feig et al., Phys. Rev. A 87, 042101).
 *
 * <p>In an entry ρ(r, c), let s = (z(r) − z(c))/2 for each qubit. Nothing changes s. A qubit with s
 * = ±1 only gathers a phase and decays. One with s = 0 has two populations, which evolve by a 2 × 2
 * matrix in the constant field f = 2 Σ J s of its neighbours. So one pass a qubit is exact.
 */
final class DampedIsing {
  /** 1 + s for each digit of an entry's index. */
  private static final int[] TRIT = {1, 0, 2, 1};

  private final int qubits;
  private final double[] fields;
  private final double[][] couplings;
  private final double[] up;
  private final double[] down;
  private final double[] dephasing;
  private final int[][] neighbours;

  /** The 2 × 2 complex matrix for each arrangement of one qubit's neighbours. */
  private double[] table = {};

  private DampedIsing(int qubits) {
    this.qubits = qubits;
    fields = new double[qubits];
    couplings = new double[qubits][qubits];
    up = new double[qubits];
    down = new double[qubits];
    dephasing = new double[qubits];
    neighbours = new int[qubits][];
  }

  /** The closed form, if the evolution has one. */
  static Optional<DampedIsing> of(Lindblad lindblad, int qubits) {
    DampedIsing model = new DampedIsing(qubits);
    if (!lindblad.hamiltonian().terms().entrySet().stream().allMatch(model::addTerm)
        || !lindblad.collapse().stream().allMatch(model::addCollapse)) {
      return Optional.empty();
    }
    Arrays.setAll(
        model.neighbours,
        q -> IntStream.range(0, qubits).filter(k -> model.couplings[q][k] != 0).toArray());
    int degree = Arrays.stream(model.neighbours).mapToInt(list -> list.length).max().orElse(0);
    Memory.require(64 * Math.pow(3, degree), "A Lindblad evolution of " + qubits + " qubits");
    model.table = new double[8 * (int) Math.pow(3, degree)];
    return Optional.of(model);
  }

  private boolean addTerm(Map.Entry<PauliString, Complex> term) {
    int[] sites = term.getKey().qubits();
    double weight = term.getValue().re();
    switch (term.getKey().letters()) {
      case "Z" -> fields[sites[0]] = weight;
      case "ZZ" -> {
        couplings[sites[0]][sites[1]] = weight;
        couplings[sites[1]][sites[0]] = weight;
      }
      default -> {
        return sites.length == 0;
      }
    }
    return true;
  }

  private boolean addCollapse(PauliSum collapse) {
    int[] sites =
        collapse.terms().keySet().stream()
            .flatMapToInt(string -> Arrays.stream(string.qubits()))
            .distinct()
            .toArray();
    if (sites.length != 1) {
      return sites.length == 0;
    }
    Matrix c = collapse.relabel(site -> 0).toMatrix();
    double z = c.get(0, 0).abs();
    double raising = c.get(1, 0).abs();
    double lowering = c.get(0, 1).abs();
    up[sites[0]] += raising * raising;
    down[sites[0]] += lowering * lowering;
    dephasing[sites[0]] += z * z;
    return c.trace().abs() == 0
        && Math.signum(z) + Math.signum(raising) + Math.signum(lowering) == 1;
  }

  /** Evolves Pauli coefficients in place, by the map or by its adjoint. */
  void evolve(double[] re, double time, boolean adjoint, double[] im) {
    int size = 1 << (2 * qubits);
    double trace = re[0];
    Arrays.fill(im, 0, size, 0);
    PauliBasis.toEntries(re, im, size);
    for (int q = 0; q < qubits; q++) {
      Interrupts.poll();
      tabulate(q, time, adjoint);
      double damping = (up[q] + down[q]) / 2 + 2 * dephasing[q];
      Complex coherence = exp(new Complex(-damping, (adjoint ? -2 : 2) * fields[q]), time);
      pass(re, im, size, q, coherence.re(), coherence.im());
    }
    PauliBasis.toCoefficients(re, im, size);
    re[0] = adjoint ? re[0] : trace;
  }

  /** Multiplies ρ₁₀ by a + ib and ρ₀₁ by its conjugate, and mixes ρ₀₀ with ρ₁₁ by the table. */
  private void pass(double[] re, double[] im, int size, int qubit, double a, double b) {
    int s = 1 << (2 * qubit);
    int[] around = neighbours[qubit];
    double[] m = table;
    for (int i = 0; i < size; i = (i + 3 * s + 1) & ~(3 * s)) {
      int key = 0;
      for (int k = around.length - 1; k >= 0; k--) {
        key = 3 * key + TRIT[(i >> (2 * around[k])) & 3];
      }
      int t = 8 * key;
      double re0 = re[i];
      double im0 = im[i];
      double re1 = re[i + 3 * s];
      double im1 = im[i + 3 * s];
      re[i] = m[t] * re0 - m[t + 1] * im0 + m[t + 2] * re1 - m[t + 3] * im1;
      im[i] = m[t] * im0 + m[t + 1] * re0 + m[t + 2] * im1 + m[t + 3] * re1;
      re[i + 3 * s] = m[t + 4] * re0 - m[t + 5] * im0 + m[t + 6] * re1 - m[t + 7] * im1;
      im[i + 3 * s] = m[t + 4] * im0 + m[t + 5] * re0 + m[t + 6] * im1 + m[t + 7] * re1;
      multiply(re, im, i + s, a, b);
      multiply(re, im, i + 2 * s, a, -b);
    }
  }

  private static void multiply(double[] re, double[] im, int i, double a, double b) {
    double old = re[i];
    re[i] = a * old - b * im[i];
    im[i] = a * im[i] + b * old;
  }

  private void tabulate(int qubit, double time, boolean adjoint) {
    int arrangements = (int) Math.pow(3, neighbours[qubit].length);
    for (int key = 0; key < arrangements; key++) {
      double field = 0;
      int trits = key;
      for (int neighbour : neighbours[qubit]) {
        field += 2 * couplings[qubit][neighbour] * (trits % 3 - 1);
        trits /= 3;
      }
      exponentiate(8 * key, adjoint ? -field : field, up[qubit], down[qubit], time, adjoint);
    }
  }

  /**
   * Stores exp(At) or its transpose, for A = [[−if − u, d], [u, if − d]]. With m its mean
   * eigenvalue and m ± w the two, that is e^(mt) (cosh wt + (A − m) sinh(wt)/w). The slow
   * eigenvalue is det A over the fast one, since m + w would cancel.
   */
  private void exponentiate(int at, double f, double u, double d, double t, boolean transpose) {
    double mean = -(u + d) / 2;
    Complex delta = new Complex((d - u) / 2, -f);
    Complex square = delta.times(delta).plus(Complex.of(u * d));
    Complex w = root(square);
    Complex fast = Complex.of(mean).minus(w);
    double size = fast.abs();
    Complex slow =
        size == 0
            ? fast
            : new Complex(f * f / size, f * (d - u) / size).times(fast.conjugate()).times(1 / size);
    Complex plus = exp(slow, t).times(0.5);
    Complex minus = exp(fast, t).times(0.5);
    Complex sinh;
    if (w.abs() * t > 0.02) {
      sinh = plus.minus(minus).times(w.conjugate()).times(1 / square.abs());
    } else {
      Complex z = w.times(t).times(w.times(t));
      Complex series = z.times(1.0 / 5040).plus(Complex.of(1.0 / 120));
      series = series.times(z).plus(Complex.of(1.0 / 6)).times(z).plus(Complex.ONE);
      sinh = series.times(t * Math.exp(mean * t));
    }
    store(at, plus.plus(minus).plus(sinh.times(delta)));
    store(at + 2, sinh.times(transpose ? u : d));
    store(at + 4, sinh.times(transpose ? d : u));
    store(at + 6, plus.plus(minus).minus(sinh.times(delta)));
  }

  /** The root with a real part of at least 0, which is exactly 0 for a negative number. */
  private static Complex root(Complex z) {
    double large = Math.sqrt((z.abs() + Math.abs(z.re())) / 2);
    double small = large == 0 ? 0 : Math.abs(z.im()) / (2 * large);
    return z.re() >= 0
        ? new Complex(large, Math.copySign(small, z.im()))
        : new Complex(small, Math.copySign(large, z.im()));
  }

  /** e^(rate · t) for a rate that does not grow, however long the time. */
  private static Complex exp(Complex rate, double t) {
    double modulus = Math.exp(Math.min(0, rate.re()) * t);
    return modulus == 0 ? Complex.ZERO : Complex.phase(rate.im() * t).times(modulus);
  }

  private void store(int at, Complex value) {
    table[at] = value.re();
    table[at + 1] = value.im();
  }
}
