package statecraft.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.Checks;
import statecraft.model.Electrons;
import statecraft.model.FermionSum;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.QubitHamiltonian;

/**
 * T = a†_p a†_q … a_j a_i, which moves fermions from the modes i, j, … to the modes p, q, …. Its
 * gate is exp(θ(T − T†)/2), which takes |ψ⟩ to cos(θ/2)|ψ⟩ + sin(θ/2) T|ψ⟩ where T|ψ⟩ is not zero.
 * As a Hamiltonian it is the generator G = i(T − T†)/2 of that gate, exp(−iθG).
 */
public final class Excitation implements QubitHamiltonian {
  private static final int MOST_MOVED = 6;

  private final int[] from;
  private final int[] to;

  private Excitation(int[] from, int[] to) {
    this.from = from;
    this.to = to;
    Checks.require(
        from.length == to.length && from.length >= 1 && from.length <= MOST_MOVED,
        "an excitation moves 1 to %d fermions to as many modes, unlike %s",
        MOST_MOVED,
        this);
    Checks.require(
        IntStream.concat(IntStream.of(from), IntStream.of(to))
                .filter(m -> m >= 0)
                .distinct()
                .count()
            == 2L * from.length,
        "an excitation needs distinct modes from 0 up, unlike %s",
        this);
  }

  /** The single excitation a†_to a_from. */
  public static Excitation of(int from, int to) {
    return new Excitation(new int[] {from}, new int[] {to});
  }

  /** The excitation of as many fermions as there are modes in each list. */
  public static Excitation of(int[] from, int[] to) {
    return new Excitation(from.clone(), to.clone());
  }

  /**
   * Every double and then every single excitation from the {@linkplain Electrons#lowestModes lowest
   * modes} that keeps the numbers of up and down electrons.
   */
  public static List<Excitation> singlesAndDoubles(Electrons electrons) {
    return Uccsd.excitations(electrons);
  }

  /** The modes that it empties. */
  public int[] from() {
    return from.clone();
  }

  /** The modes that it fills. */
  public int[] to() {
    return to.clone();
  }

  /** exp(θ(T − T†)/2), as commuting rotations. */
  public Composite gate(Angle theta) {
    return new Composite(
        "T" + from.length, List.of(theta), Layer.evolution("T", this, theta).expand());
  }

  /** The gate for a fixed angle. */
  public Composite gate(double theta) {
    return gate(Angle.of(theta));
  }

  /** The gate of a single excitation, without the signs of the modes between. */
  static Composite givens(int from, int to, Angle theta) {
    return new Composite(
        "G",
        List.of(theta),
        List.of(
            new Rotation(PauliString.of("XY", from, to), theta.times(0.5)),
            new Rotation(PauliString.of("YX", from, to), theta.times(-0.5))));
  }

  /** T. */
  FermionSum raising() {
    FermionSum product = FermionSum.of(1, "");
    for (int k = from.length - 1; k >= 0; k--) {
      product = FermionSum.create(to[k]).times(product).times(FermionSum.annihilate(from[k]));
    }
    return product;
  }

  @Override
  public PauliSum toPauliSum() {
    FermionSum raising = raising();
    return raising.minus(raising.adjoint()).times(new Complex(0, 0.5)).toPauliSum();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Excitation that
        && Arrays.equals(from, that.from)
        && Arrays.equals(to, that.to);
  }

  @Override
  public int hashCode() {
    return 8191 * Arrays.hashCode(from) + Arrays.hashCode(to);
  }

  @Override
  public String toString() {
    return Arrays.toString(from) + " → " + Arrays.toString(to);
  }
}
