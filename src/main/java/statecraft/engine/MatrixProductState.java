package statecraft.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.engine.internal.mps.TensorChain;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Memory;
import statecraft.math.internal.Numbers;
import statecraft.model.BosonSpace;
import statecraft.model.Fock;
import statecraft.model.Hamiltonian;
import statecraft.model.Levels;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.model.internal.mpo.Mpo;

/**
 * A pure state of a chain, whose amplitude for the levels s₀, s₁, … is a product of matrices A₀[s₀]
 * A₁[s₁] ⋯. Their largest size is its bond dimension. Means, overlaps, entanglement and samples
 * need no full vector. After final measurements it gives means and samples only.
 */
public final class MatrixProductState implements State, Target {
  /** Tensors on a Fock space may have this weight outside it. */
  private static final double STRAY_BOSONS = 1e-8;

  private final Space space;
  private final TensorChain chain;
  private final Readout readout;

  MatrixProductState(Space space, TensorChain chain, Readout readout) {
    this.space = space;
    this.chain = chain;
    this.readout = readout;
  }

  private MatrixProductState(Space space, TensorChain chain) {
    this(space, chain, new Readout(new BitSet()));
  }

  /**
   * The state in the direction of some tensors, of any norm and gauge. A mode of a Fock space with
   * N bosons has the levels 0 to N.
   *
   * @param tensors for each site, the matrix of each level. The first have one row, and the last
   *     one column
   * @param discardedWeight what was lost in making them
   */
  public static MatrixProductState of(
      Space space, List<List<Matrix>> tensors, double discardedWeight) {
    requireChain(space);
    Checks.require(
        discardedWeight >= 0 && discardedWeight <= 1,
        "a discarded weight lies between 0 and 1, but is %s",
        discardedWeight);
    Checks.require(
        tensors.size() == space.sites(),
        "a state on %s needs %d tensors, not %d",
        space,
        space.sites(),
        tensors.size());
    int levels = TensorChain.levels(space);
    int rows = 1;
    for (int site = 0; site < tensors.size(); site++) {
      List<Matrix> tensor = tensors.get(site);
      Checks.require(
          tensor.size() == levels,
          "site %d needs %d matrices, not %d",
          site,
          levels,
          tensor.size());
      int columns = site == tensors.size() - 1 ? 1 : tensor.get(0).columns();
      for (Matrix matrix : tensor) {
        Checks.require(
            matrix.rows() == rows && matrix.columns() == columns,
            "the matrices of site %d must be %d × %d, but one is %d × %d",
            site,
            rows,
            columns,
            matrix.rows(),
            matrix.columns());
      }
      rows = columns;
    }
    TensorChain chain = TensorChain.of(tensors, discardedWeight);
    if (space instanceof Fock fock) {
      Checks.require(
          chain.weightWithTotal(fock.photons()) >= 1 - STRAY_BOSONS,
          "the tensors do not hold exactly %s",
          space);
    }
    return new MatrixProductState(space, chain);
  }

  /** A vector, with nothing discarded. */
  public static MatrixProductState of(StateVector vector) {
    requireChain(vector.space());
    return new MatrixProductState(
        vector.space(), TensorChain.of(vector.space(), vector.amplitudes()));
  }

  private static void requireChain(Space space) {
    Checks.require(
        space instanceof Qubits || space instanceof BosonSpace,
        "a matrix product state needs sites that are qubits or hold bosons, not %s",
        space);
  }

  @Override
  public Space space() {
    return space;
  }

  /** The largest dimension of a bond. */
  public int bond() {
    return IntStream.of(chain.bonds()).max().orElse(1);
  }

  /**
   * The weight that truncation took on the way to this state. It estimates the infidelity to the
   * state that an unlimited bond would give, and is no strict bound.
   */
  public double discardedWeight() {
    return chain.discarded();
  }

  @Override
  public double expectation(Hamiltonian observable) {
    return readout.before(new Cost.Energy(observable).fitTo(space)).orElse(null)
            instanceof Cost.Energy energy
        ? chain.mean(Mpo.of(energy.hamiltonian()))
        : toDensityMatrix().expectation(observable);
  }

  /** The inner product ⟨this|other⟩. */
  public Complex overlap(MatrixProductState other) {
    Checks.require(
        space.equals(other.space),
        "a state on %s has no overlap with one on %s",
        space,
        other.space);
    return chain().overlap(other.chain());
  }

  /** The amplitude of the basis state with those levels on the sites 0, 1, and so on. */
  public Complex amplitude(int... levels) {
    Checks.require(
        levels.length == space.sites(),
        "a basis state of %s has %d levels, not %d",
        space,
        space.sites(),
        levels.length);
    IntStream.of(levels).forEach(level -> Checks.index("level", level, TensorChain.levels(space)));
    return chain().amplitude(levels);
  }

  /**
   * The Schmidt coefficients between some sites and the rest, descending, less those that the bonds
   * force to be zero. They are cheap for a few sites, and for all the sites up to a cut.
   */
  public double[] schmidtCoefficients(int... sites) {
    return chain().schmidtCoefficients(requireSites(sites));
  }

  /** The state of a few sites alone. The first listed becomes site 0. */
  public DensityMatrix reducedTo(int... sites) {
    Space part =
        space instanceof Qubits
            ? new Qubits(requireSites(sites).length)
            : new Levels(requireSites(sites).length, TensorChain.levels(space));
    Memory.requireMatrix(part.dimension(), part.dimension());
    return DensityMatrix.ofFactor(part, chain().factor(sites));
  }

  private int[] requireSites(int[] sites) {
    Checks.require(sites.length > 0, "name at least one site to keep");
    IntStream.of(sites).forEach(site -> Checks.index("site", site, space.sites()));
    Checks.require(
        IntStream.of(sites).distinct().count() == sites.length,
        "a site is listed twice in %s",
        Arrays.toString(sites));
    return sites;
  }

  /** The level of each site, site 0 first, in each of that many shots, which the seed fixes. */
  public int[][] samples(int shots, long seed) {
    Checks.atLeast("the number of shots", shots, 1);
    Memory.require(shots * (24 + 4.0 * space.sites()), shots + " samples of " + space);
    return chain.samples(shots, RandomStream.of(seed));
  }

  @Override
  public double[] probabilities() {
    return unmeasured().toVector().probabilities();
  }

  @Override
  public StateVector toVector() {
    Memory.require(16 * space.size(), "A full vector (unlike means and samples) on " + space);
    ComplexArray vector = chain().toVector(space);
    return new StateVector(space, vector.re, vector.im);
  }

  @Override
  public boolean hasAmplitudes() {
    return readout.measured().isEmpty();
  }

  @Override
  public DensityMatrix toDensityMatrix() {
    return readout.after(unmeasured().toVector()).toDensityMatrix();
  }

  @Override
  public List<StateVector> basis() {
    return List.of(toVector());
  }

  @Override
  public Optional<MatrixProductState> matrixProduct() {
    return hasAmplitudes() ? Optional.of(this) : Optional.empty();
  }

  private MatrixProductState unmeasured() {
    return new MatrixProductState(space, chain);
  }

  /** The tensors, if they are the whole truth. */
  TensorChain chain() {
    Checks.require(
        hasAmplitudes(),
        "a measured matrix product state is mixed, and gives means and samples only");
    return chain;
  }

  @Override
  public String toString() {
    return "matrix product state on "
        + space
        + ", with bond dimension "
        + bond()
        + " and discarded weight "
        + Numbers.format(discardedWeight(), 2);
  }
}
