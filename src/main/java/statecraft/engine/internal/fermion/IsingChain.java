package statecraft.engine.internal.fermion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Eigenpairs;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;
import statecraft.math.internal.SingularValues;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.Sector;

/**
 * The exact spectrum of c − Σ J_k Z_k Z_{k+1} − Σ h_k X_k on a chain or ring. At fixed ΠX it is c −
 * Σ K_jk i m_{2j} m_{2k+1}, with K_kk = h_k, K_{k+1,k} = −J_k and K_{0,N−1} = ΠX · J_{N−1}. Each
 * singular value s of K is a mode that costs 2s, and the empty state has ΠX = sign det K.
 */
public final class IsingChain {
  private final double constant;
  private final double[] fields;
  private final double[] couplings;

  /** Levels closer than this differ by rounding only. */
  private final double tolerance;

  /**
   * The lowest level of a sector.
   *
   * @param degeneracy a whole number, which may be as large as 2^N
   * @param parity ΠX, or 0 if the level holds states of both signs
   */
  public record Level(double energy, double gap, double degeneracy, int parity) {}

  /** Reads the weights of a sum of fields and bonds along an order that fits it. */
  public IsingChain(PauliSum sum, JordanWigner order) {
    int n = order.sites();
    Checks.require(
        n <= JordanWigner.MOST_SITES,
        "an Ising chain of %d sites is past the limit of %d",
        n,
        JordanWigner.MOST_SITES);
    constant = coefficient(sum, "");
    fields = new double[n];
    couplings = new double[n];
    Arrays.setAll(fields, k -> -coefficient(sum, "X", order.siteAt(k)));
    for (int k = 0; k < (n > 2 ? n : n - 1); k++) {
      couplings[k] = -coefficient(sum, "ZZ", order.siteAt(k), order.siteAt((k + 1) % n));
    }
    tolerance =
        Eigenpairs.ACCURACY
            * DoubleStream.concat(Arrays.stream(fields), Arrays.stream(couplings))
                .map(Math::abs)
                .sum();
  }

  /** The chain or ring that a Hermitian sum describes, if it does. */
  public static Optional<IsingChain> of(PauliSum sum) {
    return hasOnlyIsingTerms(sum)
        ? JordanWigner.along(sum.qubits(), sum.terms().keySet())
            .map(order -> new IsingChain(sum, order))
        : Optional.empty();
  }

  /** Whether every term is a constant, an X or a ZZ. */
  public static boolean hasOnlyIsingTerms(PauliSum sum) {
    return sum.terms().keySet().stream()
        .map(PauliString::letters)
        .allMatch(letters -> letters.isEmpty() || letters.equals("X") || letters.equals("ZZ"));
  }

  /** The lowest level, if the sector is the whole space or one of fixed ΠX. */
  public Optional<Level> lowest(Sector sector) {
    return parities(sector).stream()
        .map(this::lowest)
        .reduce(this::merge)
        .map(l -> new Level(constant + l.energy, l.gap, l.degeneracy, l.parity));
  }

  /** Whether exactly one state of the sector's lowest level has ΠX = +1. */
  public boolean hasOneEvenGroundState(Sector sector) {
    List<Integer> parities = parities(sector);
    if (!parities.contains(1)) {
      return false;
    }
    Level even = lowest(1);
    return even.degeneracy == 1 && (parities.size() == 1 || merge(even, lowest(-1)).parity >= 0);
  }

  /** Up to that many of the lowest energies, for the same sectors as {@link #lowest}. */
  public Optional<double[]> energies(Sector sector, int count) {
    Memory.require(200.0 * count, "A list of " + count + " levels");
    return Optional.of(parities(sector))
        .filter(parities -> !parities.isEmpty())
        .map(
            parities ->
                parities.stream()
                    .flatMapToDouble(parity -> energies(parity, count))
                    .sorted()
                    .limit(count)
                    .map(energy -> constant + energy)
                    .toArray());
  }

  /** Some filled modes: their cost, the dearest of them, and whether their number is even. */
  private record Filled(double cost, int last, boolean even) {}

  /** Goes through the sets of modes by cost: each leads on to two that differ in the next mode. */
  private DoubleStream energies(int parity, int count) {
    double[] s = modes(parity);
    double empty = -Arrays.stream(s).sum();
    DoubleStream.Builder energies = DoubleStream.builder();
    PriorityQueue<Filled> queue = new PriorityQueue<>(Comparator.comparingDouble(Filled::cost));
    queue.add(new Filled(0, -1, true));
    boolean evenNumber = determinantSign(parity) == parity;
    for (int listed = 0; listed < count && !queue.isEmpty(); ) {
      Interrupts.poll();
      Filled set = queue.remove();
      if (set.even == evenNumber) {
        energies.add(empty + set.cost);
        listed++;
      }
      int next = set.last + 1;
      if (next < s.length) {
        queue.add(new Filled(set.cost + 2 * s[next], next, !set.even));
        if (next > 0) {
          queue.add(new Filled(set.cost + 2 * (s[next] - s[set.last]), next, set.even));
        }
      }
    }
    return energies.build();
  }

  private static List<Integer> parities(Sector sector) {
    return Stream.of(1, -1)
        .filter(parity -> sector.equals(Sector.all()) || sector.equals(Sector.spinFlip(parity)))
        .toList();
  }

  /**
   * P_jk = ⟨i m_{2j} m_{2k+1}⟩ in the lowest state with ΠX = +1: the rotation nearest to K. The
   * other entries of the covariance vanish.
   */
  double[][] evenGroundCovariance() {
    int n = fields.length;
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(n, n, true, true, true);
    DMatrixRMaj k = weights(1);
    CommonOps_DDRM.scale(Math.scalb(1.0, -Math.getExponent(CommonOps_DDRM.elementMaxAbs(k))), k);
    if (!svd.decompose(k)) {
      throw new IllegalStateException("the modes of a chain of " + n + " sites did not converge");
    }
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(u, false, svd.getW(null), v, false);
    if (CommonOps_DDRM.det(u) * CommonOps_DDRM.det(v) < 0) {
      for (int j = 0; j < n; j++) {
        u.set(j, n - 1, -u.get(j, n - 1));
      }
    }
    return CommonOps_DDRM.multTransB(u, v, new DMatrixRMaj(n, n)).get2DData();
  }

  /** The singular values, ascending. */
  private double[] modes(int parity) {
    return SingularValues.of(Matrix.real(weights(parity).get2DData()));
  }

  /** Without the constant. */
  private Level lowest(int parity) {
    int n = fields.length;
    double[] s = modes(parity);
    boolean filled = determinantSign(parity) != parity;
    s[0] = filled ? -s[0] : s[0]; // The wrong parity is put right by filling the cheapest mode.
    double energy = -Arrays.stream(s).sum();
    // The level ends where exciting the first mode together with mode k starts to cost energy.
    int first =
        IntStream.range(1, n).filter(k -> 2 * (s[0] + s[k]) > tolerance).findFirst().orElse(n);
    double gap = first < n ? 2 * (s[0] + s[first]) : Double.POSITIVE_INFINITY;
    double pair = n > 2 ? 2 * (s[1] + s[2]) : Double.POSITIVE_INFINITY;
    // Either any even number of those modes may be filled, or one fermion has the choice of them.
    return pair <= tolerance
        ? new Level(energy, gap, Math.scalb(1.0, first - 1), parity)
        : new Level(energy, Math.min(gap, pair), first, parity);
  }

  private Level merge(Level even, Level odd) {
    Level low = even.energy <= odd.energy ? even : odd;
    double split = Math.abs(even.energy - odd.energy);
    return split <= tolerance
        ? new Level(low.energy, Math.min(even.gap, odd.gap), even.degeneracy + odd.degeneracy, 0)
        : new Level(low.energy, Math.min(low.gap, split), low.degeneracy, low.parity);
  }

  /** det K = Πh + ΠX · ΠJ, compared in logarithms since long products underflow. */
  private int determinantSign(int parity) {
    return logProduct(fields) >= logProduct(couplings) ? sign(fields) : parity * sign(couplings);
  }

  private static double logProduct(double[] weights) {
    return Arrays.stream(weights).map(w -> Math.log(Math.abs(w))).reduce(0, Double::sum);
  }

  private static int sign(double[] weights) {
    return Arrays.stream(weights).filter(w -> w < 0).count() % 2 == 0 ? 1 : -1;
  }

  /** K. */
  private DMatrixRMaj weights(int parity) {
    int n = fields.length;
    Interrupts.poll();
    Memory.require(64.0 * n * n, "The modes of a chain of " + n + " sites");
    DMatrixRMaj k = CommonOps_DDRM.diag(fields);
    for (int j = 0; j < n; j++) {
      k.add((j + 1) % n, j, j + 1 < n ? -couplings[j] : parity * couplings[j]);
    }
    return k;
  }

  private static double coefficient(PauliSum sum, String letters, int... sites) {
    return sum.terms().getOrDefault(PauliString.of(letters, sites), Complex.ZERO).re();
  }
}
