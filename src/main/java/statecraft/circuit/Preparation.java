package statecraft.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.math.Matrix;
import statecraft.math.Spectrum;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Reals;
import statecraft.model.Fock;
import statecraft.model.Hamiltonian;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.model.internal.Chain;

/**
 * Puts sites that no earlier operation has touched into the state ρ = AA†. With one column in A the
 * state is pure, and on qubits it expands to rotations.
 *
 * @param space the space of the sites alone
 * @param factor A, with a row for each basis state and norm 1
 */
public record Preparation(String name, Space space, Matrix factor, List<Integer> sites)
    implements Operation {
  private static final double NORM_TOLERANCE = 1e-8;

  /** Refuses a factor of the wrong size or norm, and sites that do not match the space. */
  public Preparation {
    sites =
        Chain.requirePlacement(
            name, space instanceof Fock ? new Qubits(space.sites()) : space, sites);
    Checks.require(
        !(space instanceof Fock)
            || (factor.columns() == 1
                && sites.equals(IntStream.range(0, space.sites()).boxed().toList())),
        "a start on %s must be a pure state of all the modes, in their order",
        space);
    Checks.require(
        factor.rows() == space.size(),
        "a state on %s has %.0f amplitudes, not %d",
        space,
        space.size(),
        factor.rows());
    Checks.require(
        Math.abs(factor.norm() - 1) <= NORM_TOLERANCE,
        "the state %s has norm %s, not 1",
        name,
        factor.norm());
  }

  /** The pure state with the amplitudes of a column, or the mixed state AA†. */
  public static Preparation of(String name, Space space, Matrix factor, int... sites) {
    return new Preparation(name, space, factor, IntStream.of(sites).boxed().toList());
  }

  /** exp(−βH)/Z for a Hamiltonian on a few sites. */
  public static Preparation thermal(
      String name, Hamiltonian hamiltonian, double beta, int... sites) {
    Checks.require(beta >= 0 && Double.isFinite(beta), "β must be finite and ≥ 0, but is %s", beta);
    Spectrum spectrum = Spectrum.of(hamiltonian.toMatrix());
    double[] roots =
        IntStream.range(0, spectrum.vectors().rows())
            .mapToDouble(k -> Math.exp(-beta * (spectrum.value(k) - spectrum.value(0)) / 2))
            .toArray();
    Reals.scale(roots, 1 / Reals.norm(roots));
    return of(name, hamiltonian.space(), spectrum.vectors().times(Matrix.diagonal(roots)), sites);
  }

  /** Whether A is a single column. */
  public boolean isPure() {
    return factor.columns() == 1;
  }

  /**
   * Gates that give this state on qubits once the ancillas, one for each, are traced out. With ρ =
   * V diag(p) V† they prepare Σ √p_k |k⟩, copy k to the ancillas with CNOTs and apply V.
   */
  public Composite purified(int... ancillas) {
    Checks.require(space instanceof Qubits, "a purification needs qubits, not %s", space);
    Checks.require(
        ancillas.length == sites.size()
            && IntStream.of(ancillas).distinct().filter(a -> !sites.contains(a)).count()
                == ancillas.length,
        "%s on %s needs %d other qubits as ancillas, not %s",
        name,
        sites,
        sites.size(),
        IntStream.of(ancillas).boxed().toList());
    return mixedBy(k -> Gate.Standard.CNOT.on(sites.get(k), ancillas[k]));
  }

  /**
   * A circuit on N qubits as a pure one on 2N, in which every mixed start is {@link #purified} and
   * qubit q has the ancilla N + q.
   */
  public static Circuit purify(Circuit circuit) {
    Checks.require(
        circuit.space() instanceof Qubits, "a purification needs qubits, not %s", circuit.space());
    int n = circuit.sites();
    return new Circuit(new Qubits(2 * n), circuit.parameters(), purify(circuit.operations(), n));
  }

  private static List<Operation> purify(List<Operation> operations, int shift) {
    List<Operation> result = new ArrayList<>();
    for (Operation operation : operations) {
      if (operation instanceof Preparation mixed && !mixed.isPure()) {
        result.add(mixed.purified(mixed.sites.stream().mapToInt(q -> q + shift).toArray()));
      } else if (operation instanceof Composite box) {
        result.add(new Composite(box.name(), box.angles(), purify(box.body(), shift)));
      } else {
        result.add(operation);
      }
    }
    return result;
  }

  /** The gates of {@link #expand} give the state only from |0…0⟩, so nothing may come before. */
  static void requireFirst(List<Operation> operations) {
    List<Operation> steps = unboxed(operations).toList();
    if (steps.stream().noneMatch(Preparation.class::isInstance)) {
      return;
    }
    Set<Integer> touched = new HashSet<>();
    for (Operation step : steps) {
      Checks.require(
          !(step instanceof Preparation) || Collections.disjoint(touched, step.sites()),
          "the %s comes after another operation on its sites",
          step);
      touched.addAll(step.sites());
    }
  }

  private static Stream<Operation> unboxed(List<Operation> operations) {
    return operations.stream()
        .flatMap(o -> o instanceof Composite box ? unboxed(box.body()) : Stream.of(o));
  }

  private Composite mixedBy(IntFunction<Operation> dephasing) {
    Spectrum rho = Spectrum.of(factor.times(factor.adjoint()));
    Matrix roots = Matrix.real(factor.rows(), 1, (k, j) -> Math.sqrt(Math.max(0, rho.value(k))));
    List<Operation> body = new ArrayList<>(Amplitudes.rotations(roots, sites));
    IntStream.range(0, sites.size()).mapToObj(dephasing).forEach(body::add);
    body.add(new Gate("V", rho.vectors(), sites));
    return new Composite(name, List.of(), body);
  }

  /** On qubits, gates; for a mixed state, with complete dephasing in place of the ancillas. */
  @Override
  public List<Operation> expand() {
    if (!(space instanceof Qubits)) {
      return List.of(this);
    }
    return isPure()
        ? Amplitudes.rotations(factor, sites)
        : mixedBy(k -> Channel.phaseDamping(1, sites.get(k))).body();
  }

  @Override
  public boolean actsOn(Space other) {
    return space.equals(other) || Chain.alike(space, other);
  }

  @Override
  public Preparation relabel(IntUnaryOperator newSite, UnaryOperator<Angle> newAngle) {
    return new Preparation(name, space, factor, sites.stream().map(newSite::applyAsInt).toList());
  }

  @Override
  public String toString() {
    return (isPure() ? "pure state " : "mixed state ") + name + " on " + sites;
  }
}
