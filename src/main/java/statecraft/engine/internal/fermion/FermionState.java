package statecraft.engine.internal.fermion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.engine.Cost;
import statecraft.engine.DensityMatrix;
import statecraft.engine.State;
import statecraft.engine.StateVector;
import statecraft.math.internal.Checks;
import statecraft.model.Hamiltonian;
import statecraft.model.QubitHamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;

/**
 * A state of free fermions, which is written out only on demand. A measure that it cannot take from
 * the covariance comes back empty, or is refused with the reason if no register could hold the
 * state. If the space is larger than the fermions', the rest are the ancillas of a purification.
 */
public final class FermionState implements State {
  /**
   * Up to this size another engine writes a pure state out quickly, and up to half of it a mixed
   * one.
   */
  public static final int SMALL = 20;

  private static final int MOST_WRITTEN_OUT = 30;

  /** The most sites whose density matrix is put together from their 4^k strings. */
  private static final int MOST_KEPT = 10;

  private final Space space;
  private final Gaussian fermions;
  private final boolean pure;
  private final Supplier<? extends State> writer;
  private transient State written;

  /** The writer gives the same state in full. */
  public FermionState(
      Space space, Gaussian fermions, boolean pure, Supplier<? extends State> writer) {
    this.space = space;
    this.fermions = fermions;
    this.pure = pure;
    this.writer = writer;
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public double expectation(Hamiltonian observable) {
    if (new Cost.Energy(observable).fitTo(space).hamiltonian() instanceof QubitHamiltonian sum
        && sum.toPauliSum().terms().keySet().stream().allMatch(p -> p.span() <= fermions.sites())) {
      return fermions.expectation(sum.toPauliSum());
    }
    return written().expectation(observable);
  }

  /** −Tr ρ ln ρ. */
  public double entropy() {
    return pure ? 0 : fermions.entropy();
  }

  /** The entropy of some sites. */
  public OptionalDouble entropyOf(int... sites) {
    if (!holds(sites)) {
      return OptionalDouble.empty();
    }
    OptionalDouble entropy = fermions.entropyOf(sites);
    return sites.length <= MOST_KEPT
        ? entropy
        : explained(
            entropy,
            "past "
                + MOST_KEPT
                + " sites, an entropy needs neighbours in a row, of a pure state or an open chain");
  }

  /** Whether {@link #reducedTo} applies, and is less work than writing everything out. */
  public boolean reducesTo(int... sites) {
    boolean pays = pure ? space.sites() > 2 * sites.length + 8 : !isSmall();
    return holds(sites) && sites.length <= MOST_KEPT && pays;
  }

  /** The state of a few sites. */
  public DensityMatrix reducedTo(int... sites) {
    return DensityMatrix.of(new Qubits(sites.length), fermions.reducedTo(sites));
  }

  /** F(ρ, σ). */
  public OptionalDouble fidelity(FermionState sigma) {
    return compare(sigma, Distances::fidelity, "neither may be a cold frustrated ring");
  }

  /** ½ Tr |ρ − σ|. */
  public OptionalDouble traceDistance(FermionState sigma) {
    return compare(sigma, Distances::traceDistance, "both must be pure");
  }

  /** D(ρ‖σ). */
  public OptionalDouble relativeEntropy(FermionState sigma) {
    return compare(sigma, Distances::relativeEntropy, "σ may not be a cold frustrated ring");
  }

  @Override
  public double[] probabilities() {
    return written().probabilities();
  }

  @Override
  public StateVector toVector() {
    Checks.require(pure, "a mixed state has no amplitudes");
    return written().toVector();
  }

  @Override
  public boolean hasAmplitudes() {
    return pure;
  }

  @Override
  public DensityMatrix toDensityMatrix() {
    return written().toDensityMatrix();
  }

  /** Past small sizes, matchgates that give the state up to its global phase. */
  @Override
  public Circuit toCircuit() {
    Optional<Circuit> gates = isSmall() || !isWhole() ? Optional.empty() : fermions.toCircuit();
    requireWithinReach(
        gates.isPresent(), "a start must be pure, or mixed on an open chain, and have no ancillas");
    return gates.orElseGet(State.super::toCircuit);
  }

  private OptionalDouble compare(
      FermionState sigma,
      BiFunction<List<Part>, List<Part>, OptionalDouble> measure,
      String condition) {
    return explained(
        isWhole() && sigma.isWhole()
            ? fermions.compare(sigma.fermions, measure)
            : OptionalDouble.empty(),
        "to be compared, two states must have their fields along the same axes, their bonds along"
            + " one chain or ring, and no ancillas, and "
            + condition);
  }

  private OptionalDouble explained(OptionalDouble value, String reason) {
    requireWithinReach(value.isPresent(), reason);
    return value;
  }

  private void requireWithinReach(boolean known, String reason) {
    Checks.require(
        known || space.sites() <= (pure ? MOST_WRITTEN_OUT : MOST_WRITTEN_OUT / 2),
        "a %s is too large to write out, and its covariance does not give this: %s",
        this,
        reason);
  }

  /** Whether these are distinct sites of the fermions. */
  private boolean holds(int[] sites) {
    Arrays.stream(sites).forEach(site -> Checks.index("site", site, space.sites()));
    return sites.length > 0
        && IntStream.of(sites).distinct().filter(s -> s < fermions.sites()).count() == sites.length;
  }

  private boolean isWhole() {
    return space.sites() == fermions.sites();
  }

  private boolean isSmall() {
    return space.sites() <= (pure ? SMALL : SMALL / 2);
  }

  private synchronized State written() {
    if (written == null) {
      written = writer.get();
    }
    return written;
  }

  @Override
  public String toString() {
    return (pure ? "" : "mixed ") + "free-fermion state on " + space;
  }
}
