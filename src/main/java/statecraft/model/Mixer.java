package statecraft.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Components;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.Memory;
import statecraft.model.internal.Operators;

/** The Hamiltonian b that drives one encoded site. On a lattice the mixer is B = Σ_l b_l. */
public final class Mixer {
  /** Relative to the size of b without its constant, less than this is rounding. */
  private static final double ROUNDING = 1e-10;

  private final String name;
  private final Encoding encoding;
  private final PauliSum onQubits;
  private final Matrix projected;
  private final boolean preservesCode;

  private Mixer(String name, Encoding encoding, PauliSum sum) {
    this.name = name;
    this.encoding = encoding;
    onQubits = sum.withQubits(encoding.qubits()).requireHermitian();
    Matrix image = image(Operators.of(onQubits.plus(-constant())), encoding.isometry());
    Matrix inside = encoding.isometry().adjoint().times(image);
    double noise = ROUNDING * image.norm();
    preservesCode = encoding.isometry().times(inside).distance(image) <= noise;
    projected =
        Matrix.of(
            inside.rows(),
            inside.rows(),
            (i, j) ->
                (inside.get(i, j).abs() <= noise ? Complex.ZERO : inside.get(i, j))
                    .plus(Complex.of(i == j ? constant() : 0)));
  }

  private double constant() {
    return onQubits.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO).re();
  }

  /** Any Hermitian operator on the qubits of one site. */
  public static Mixer of(String name, Encoding encoding, PauliSum onQubits) {
    return new Mixer(name, encoding, onQubits);
  }

  /** b = |d⟩⟨e| + |e⟩⟨d| on two levels, encoded. */
  public static Mixer pair(Encoding encoding, int d, int e) {
    return pairs(encoding, new int[] {d, e});
  }

  /** b = Σ (|d⟩⟨e| + |e⟩⟨d|) over pairs of levels, encoded. */
  public static Mixer pairs(Encoding encoding, int[]... pairs) {
    Checks.require(pairs.length > 0, "a mixer needs at least one pair of levels");
    int levels = encoding.levels();
    Set<Integer> entries = new HashSet<>();
    for (int[] pair : pairs) {
      Checks.require(
          pair.length == 2 && pair[0] != pair[1],
          "%s is not a pair of two different levels",
          Arrays.toString(pair));
      int d = Checks.index("level", pair[0], levels);
      int e = Checks.index("level", pair[1], levels);
      Checks.require(
          entries.add(d * levels + e) && entries.add(e * levels + d),
          "the pair (%d, %d) is listed twice",
          d,
          e);
    }
    return new Mixer(
        Arrays.stream(pairs).map(p -> p[0] + "↔" + p[1]).collect(Collectors.joining(" ")),
        encoding,
        encoding.encode(
            Matrix.real(levels, levels, (d, e) -> entries.contains(d * levels + e) ? 1 : 0)));
  }

  /** The usual Σ X_k. It preserves the symmetric code, and any code that fills its qubits. */
  public static Mixer sumX(Encoding encoding) {
    PauliSum.Builder sum = PauliSum.on(encoding.qubits());
    Arrays.stream(encoding.qubitsOf(0)).forEach(q -> sum.add(1, "X", q));
    return new Mixer("ΣX", encoding, sum.build());
  }

  /** Σ (X_k X_{k+1} + Y_k Y_{k+1})/2, which joins neighbouring levels of the unary code. */
  public static Mixer xyChain(Encoding encoding) {
    Checks.require(encoding.qubits() > 1, "the %s has no pair of qubits to couple", encoding);
    PauliSum.Builder sum = PauliSum.on(encoding.qubits());
    for (int q = 0; q + 1 < encoding.qubits(); q++) {
      sum.add(0.5, "XX", q, q + 1).add(0.5, "YY", q, q + 1);
    }
    return new Mixer("XY chain", encoding, sum.build());
  }

  /** The set of level pairs with the fewest {@link #cnots}, connected or not. */
  public static Mixer cheapest(Encoding encoding) {
    return pairs(encoding, new PairSearch(encoding).cheapest());
  }

  /**
   * The connected mixer with the fewest {@link #cnots}: {@link #sumX} where it preserves the code,
   * and otherwise the best of all sets of level pairs.
   */
  public static Mixer cheapestConnected(Encoding encoding) {
    Mixer free = sumX(encoding);
    return free.preservesCode() && free.isConnected()
        ? free
        : pairs(encoding, new PairSearch(encoding).cheapestConnected());
  }

  /** What it is called, such as 0↔2. */
  public String name() {
    return name;
  }

  /** The code of the site. */
  public Encoding encoding() {
    return encoding;
  }

  /** b on the K qubits of one site. */
  public PauliSum onQubits() {
    return onQubits;
  }

  /** M† b M on the D levels of one site. Refuses a mixer that leaves the code. */
  public Hamiltonian onLevels() {
    Checks.require(preservesCode, "the %s leaves the code, so it needs the qubits", this);
    return new MatrixHamiltonian(new Levels(1, encoding.levels()), projected);
  }

  /** B = Σ_l b_l on the levels of that many sites, as a dense matrix. */
  public Hamiltonian onLevels(int sites) {
    Levels space = new Levels(sites, encoding.levels());
    Memory.requireMatrix(space.dimension(), space.dimension());
    Matrix b = onLevels().toMatrix();
    Matrix sum = b;
    while (sum.rows() < space.dimension()) {
      sum = b.kron(Matrix.identity(sum.rows())).plus(Matrix.identity(b.rows()).kron(sum));
    }
    return new MatrixHamiltonian(space, sum);
  }

  /** Whether it keeps feasible states feasible. */
  public boolean preservesCode() {
    return preservesCode;
  }

  /** Whether its matrix elements between code words join all D levels. */
  public boolean isConnected() {
    return Components.of(projected, 0).size() == 1;
  }

  /** The CNOTs of one Trotter step: 2(w − 1) for each string of weight w, and none shared. */
  public int cnots() {
    return onQubits.terms().keySet().stream().mapToInt(Mixer::cnots).sum();
  }

  /** The eigenstates that a start is chosen from: within the code, if it preserves the code. */
  public Spectrum spectrum() {
    return Spectrum.of(preservesCode ? projected : onQubits.toMatrix());
  }

  /** The lowest state of {@link #spectrum} as a column on the qubits. Refuses a degenerate one. */
  public Matrix groundState() {
    Spectrum spectrum =
        constant() == 0 ? spectrum() : of(name, encoding, onQubits.plus(-constant())).spectrum();
    Checks.require(
        spectrum.value(1) - spectrum.value(0) > ROUNDING * Math.abs(spectrum.value(0)),
        "the %s has a degenerate ground state, so it gives no pure start: choose other pairs",
        this);
    Matrix vectors = spectrum.vectors();
    int lead = 0;
    while (vectors.get(lead, 0).abs() < ROUNDING) {
      lead++;
    }
    Complex phase = vectors.get(lead, 0).conjugate().times(1 / vectors.get(lead, 0).abs());
    Matrix column = Matrix.of(vectors.rows(), 1, (i, j) -> vectors.get(i, 0).times(phase));
    return preservesCode ? encoding.isometry().times(column) : column;
  }

  static int cnots(PauliString string) {
    return 2 * Math.max(0, string.weight() - 1);
  }

  private static Matrix image(LinearOperator operator, Matrix columns) {
    List<ComplexArray> images = new ArrayList<>();
    for (int d = 0; d < columns.columns(); d++) {
      images.add(ComplexArray.zeros(columns.rows()));
      operator.apply(ComplexArray.column(columns, d), images.get(d));
    }
    return ComplexArray.toMatrix(images);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Mixer that
        && encoding.equals(that.encoding)
        && onQubits.equals(that.onQubits);
  }

  @Override
  public int hashCode() {
    return 31 * encoding.hashCode() + onQubits.hashCode();
  }

  @Override
  public String toString() {
    return "mixer " + name + " of the " + encoding;
  }
}
