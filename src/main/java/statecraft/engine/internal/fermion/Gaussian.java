package statecraft.engine.internal.fermion;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.plan.Axes;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.SingularValues;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;

/** A state of qubits as free fermions: a sum of {@link Part}s, in a frame and along an order. */
public final class Gaussian {
  private final Axes axes;
  private final Set<PauliString> bonds;
  private final JordanWigner order;
  private final List<Part> parts;

  /** Makes the state again along another order that fits the bonds. */
  private final Function<JordanWigner, List<Part>> along;

  Gaussian(
      Axes axes,
      Set<PauliString> bonds,
      JordanWigner order,
      List<Part> parts,
      Function<JordanWigner, List<Part>> along) {
    this.axes = axes;
    this.bonds = bonds;
    this.order = order;
    this.parts = parts;
    this.along = along;
  }

  int sites() {
    return order.sites();
  }

  /** ⟨H⟩. */
  double expectation(PauliSum sum) {
    PauliSum seen = axes.seen(sum);
    return sum.terms().getOrDefault(PauliString.IDENTITY, Complex.ZERO).re()
        + parts.stream().mapToDouble(part -> part.mean(seen, order)).sum();
  }

  /** −Tr ρ ln ρ. */
  double entropy() {
    return Math.max(0, Distances.entropy(parts));
  }

  /**
   * The entropy of distinct sites, if they are a stretch of the chain, or of a pure state's ring.
   * The state of other sets is not Gaussian.
   */
  OptionalDouble entropyOf(int[] sites) {
    if (sites.length == sites()) {
      return OptionalDouble.of(entropy());
    }
    Set<Integer> chosen = new HashSet<>(Arrays.stream(sites).boxed().toList());
    boolean complement = Distances.isPure(parts) && chosen.contains(order.siteAt(0));
    int[] modes =
        IntStream.range(0, 2 * sites())
            .filter(mode -> chosen.contains(order.siteAt(mode / 2)) != complement)
            .toArray();
    if (!isGaussian() || modes[modes.length - 1] - modes[0] >= modes.length) {
      return OptionalDouble.empty();
    }
    double[] twice = SingularValues.of(Matrix.real(parts.get(0).state().on(modes)));
    return OptionalDouble.of(
        Arrays.stream(twice).map(lambda -> Covariance.entropy(Math.min(1, lambda))).sum() / 2);
  }

  /** The density matrix of a few distinct sites, from the means of all their strings. */
  Matrix reducedTo(int[] sites) {
    int count = sites.length;
    int[] own = IntStream.range(0, count).toArray();
    PauliSum.Builder rho = PauliSum.on(count);
    char[] letters = new char[count];
    for (int code = 0; code < 1 << (2 * count); code++) {
      Interrupts.poll();
      for (int k = 0; k < count; k++) {
        letters[k] = "IXYZ".charAt((code >> (2 * k)) & 3);
      }
      String string = new String(letters);
      rho.add(Math.scalb(expectation(PauliSum.of(1, string, sites)), -count), string, own);
    }
    return rho.build().toMatrix();
  }

  /** A measure of this and another state along one order, if they are the same kind of fermions. */
  OptionalDouble compare(
      Gaussian other, BiFunction<List<Part>, List<Part>, OptionalDouble> measure) {
    if (!axes.equals(other.axes)) {
      return OptionalDouble.empty();
    } else if (order.equals(other.order)) {
      return measure.apply(parts, other.parts);
    }
    Set<PauliString> both = new HashSet<>(bonds);
    both.addAll(other.bonds);
    return JordanWigner.along(sites(), both)
        .map(joint -> measure.apply(partsAlong(joint), other.partsAlong(joint)))
        .orElse(OptionalDouble.empty());
  }

  /** A start for each qubit and then N(2N − 1) rotations, unless the state has several parts. */
  Optional<Circuit> toCircuit() {
    if (!isGaussian()) {
      return Optional.empty();
    }
    Covariance state = parts.get(0).state();
    Circuit.Builder circuit = Circuit.on(sites());
    for (int place = 0; place < sites(); place++) {
      circuit.add(start(order.siteAt(place), state.lambdas()[place]));
    }
    List<Plane> planes = Plane.reducing(state.rotation());
    for (int k = planes.size() - 1; k >= 0; k--) {
      int u = planes.get(k).u();
      PauliString axis =
          u % 2 == 0
              ? PauliString.of("X", order.siteAt(u / 2))
              : PauliString.of("ZZ", order.siteAt(u / 2), order.siteAt(u / 2 + 1));
      circuit.add(new Rotation(axes.written(axis), planes.get(k).angle().times(-1)));
    }
    return Optional.of(circuit.build());
  }

  private Preparation start(int site, double lambda) {
    String axis = axes.written(PauliString.of("X", site)).letters();
    Matrix eigenvectors = Spectrum.of(PauliSum.of(1, axis, 0).toMatrix()).vectors();
    Matrix roots =
        Math.abs(lambda) == 1
            ? Matrix.real(2, 1, (k, j) -> (k == 1) == (lambda > 0) ? 1 : 0)
            : Matrix.diagonal(Math.sqrt((1 - lambda) / 2), Math.sqrt((1 + lambda) / 2));
    return Preparation.of("start", new Qubits(1), eigenvectors.times(roots), site);
  }

  private boolean isGaussian() {
    return Distances.isPure(parts) || parts.get(0).parity() == 0;
  }

  private List<Part> partsAlong(JordanWigner other) {
    return other.equals(order) ? parts : along.apply(other);
  }
}
