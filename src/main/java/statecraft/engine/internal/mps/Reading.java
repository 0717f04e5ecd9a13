package statecraft.engine.internal.mps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.BeamSplitter;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Kerr;
import statecraft.circuit.Operation;
import statecraft.circuit.PhaseShift;
import statecraft.circuit.Photons;
import statecraft.circuit.Preparation;
import statecraft.circuit.Rotation;
import statecraft.circuit.Trotter;
import statecraft.engine.internal.plan.Plan;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Components;
import statecraft.model.Fock;
import statecraft.model.Hamiltonian;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.model.Space;

/** One form of a plan as small matrices. What has no such form is refused by name. */
final class Reading {
  /** The most basis states of one matrix. */
  private static final int MOST_STATES = 1024;

  /** A rotation about more qubits is folded onto its last two. */
  private static final int MOST_LETTERS = 4;

  /** A start with more amplitudes is decomposed once, and not applied as a gate. */
  private static final int SMALL_START = 64;

  final List<Factor> factors = new ArrayList<>();

  /** Small pure states, which come before all the factors. */
  final List<Factor> loads = new ArrayList<>();

  /** Large pure states of neighbours, which the chain starts from. */
  final List<Preparation> starts = new ArrayList<>();

  /** Each angle α stands for exp(−iα). */
  final List<Angle> phases = new ArrayList<>();

  final BondBounds bounds;

  private final Space space;
  private final int levels;
  private final Map<String, Matrix> named = new HashMap<>();
  private final Map<Hamiltonian, Matrix> generators = new HashMap<>();

  Reading(Space space, List<Operation> operations) {
    this.space = space;
    levels = Amplitudes.levels(space);
    bounds = new BondBounds(space.sites(), levels);
    if (space instanceof Fock fock) {
      require(
          (double) levels * levels <= MOST_STATES,
          "two modes with up to %d photons each have more than %d states",
          fock.photons(),
          MOST_STATES);
      if (operations.stream().noneMatch(o -> o instanceof Photons || o instanceof Preparation)) {
        read(new Photons(0, fock.photons()));
      }
    }
    operations.forEach(this::read);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void require(boolean condition, String reason, Object... arguments) {
    Checks.require(condition, "the matrix product engine does not apply: " + reason, arguments);
  }

  private void read(Operation operation) {
    Plan.step(factors.size());
    List<Integer> sites = operation.sites();
    if (operation instanceof Rotation rotation) {
      rotate(rotation);
    } else if (operation instanceof Gate gate) {
      add(Factor.fixed(gate.matrix(), sites));
    } else if (operation instanceof Evolution evolution) {
      evolve(evolution);
    } else if (operation instanceof Preparation start && start.isPure()) {
      prepare(start);
    } else if (operation instanceof Photons source) {
      load(Matrix.real(levels, 1, (i, j) -> i == source.count() ? 1 : 0), sites);
    } else if (operation instanceof PhaseShift shift) {
      turn(shift.mode(), n -> n, shift.angle());
    } else if (operation instanceof Kerr kerr) {
      turn(kerr.mode(), n -> n * n, kerr.angle());
    } else if (operation instanceof BeamSplitter splitter) {
      split(splitter);
    } else {
      require(false, "it keeps a pure state, and does not run %s", operation);
    }
  }

  private void add(Factor factor) {
    bounds.cross(factor.sites(), Double.POSITIVE_INFINITY);
    factors.add(factor);
  }

  /**
   * Along a long string, each gate (1 + P)/2 + (1 − P)/2 · B hands a letter P on to the next one,
   * with which B anticommutes. These gates are their own inverses.
   */
  private void rotate(Rotation rotation) {
    String letters = rotation.axis().letters();
    List<Integer> sites = IntStream.of(rotation.axis().qubits()).boxed().toList();
    Angle half = rotation.angle().times(0.5);
    if (sites.isEmpty()) {
      phases.add(half);
      return;
    }
    bounds.cross(sites, 2);
    int folded = sites.size() <= MOST_LETTERS ? 0 : sites.size() - 2;
    List<Factor> ladder = new ArrayList<>();
    for (int k = 0; k < folded; k++) {
      String p = letters.substring(k, k + 1);
      String b = letters.charAt(k + 1) == 'Z' ? "X" : "Z";
      Matrix sum = string("II").plus(string(p + "I")).plus(string("I" + b)).minus(string(p + b));
      ladder.add(Factor.fixed(sum.times(0.5), sites.subList(k, k + 2)));
    }
    factors.addAll(ladder);
    factors.add(
        Factor.evolving(
            string(letters.substring(folded)), sites.subList(folded, sites.size()), half));
    Collections.reverse(ladder);
    factors.addAll(ladder);
  }

  private Matrix string(String letters) {
    return named.computeIfAbsent(
        letters,
        key ->
            PauliSum.on(key.length())
                .add(Complex.ONE, PauliString.of(key, IntStream.range(0, key.length()).toArray()))
                .build()
                .toMatrix());
  }

  /** Groups of terms that share no site evolve apart. */
  private void evolve(Evolution evolution) {
    if (evolution.commutes()) {
      evolution.expand().forEach(this::read);
      return;
    }
    if (evolution.sites().size() <= 2) {
      evolveTogether(evolution, List.of(evolution));
      return;
    }
    List<Operation> parts = Trotter.byBonds(1).apply(evolution).body();
    Components groups = new Components(space.sites());
    parts.forEach(part -> part.sites().forEach(site -> groups.join(site, part.sites().get(0))));
    Map<Integer, List<Evolution>> byGroup = new TreeMap<>();
    for (Operation part : parts) {
      byGroup
          .computeIfAbsent(groups.lowest(part.sites().get(0)), key -> new ArrayList<>())
          .add((Evolution) part);
    }
    byGroup.values().forEach(group -> evolveTogether(evolution, group));
  }

  private void evolveTogether(Evolution whole, List<Evolution> parts) {
    TreeSet<Integer> joined = new TreeSet<>();
    parts.forEach(part -> joined.addAll(part.sites()));
    List<Integer> sites = List.copyOf(joined);
    require(
        Math.pow(levels, sites.size()) <= MOST_STATES,
        "the evolution under %s joins %d sites, with more than %d states. Split it first, as"
            + " Trotter.byBonds(steps).apply(circuit) does",
        whole.name(),
        sites.size(),
        MOST_STATES);
    Matrix sum =
        parts.stream()
            .map(
                part ->
                    Factor.fixed(
                            generators.computeIfAbsent(part.hamiltonian(), Hamiltonian::toMatrix),
                            part.sites().stream().map(sites::indexOf).toList())
                        .embedded(levels, sites.size()))
            .reduce(Matrix::plus)
            .orElseThrow();
    double constant = sum.re(0, 0);
    phases.add(whole.time().times(constant));
    add(
        Factor.evolving(
            sum.minus(Matrix.identity(sum.rows()).times(constant)), sites, whole.time()));
  }

  private void prepare(Preparation start) {
    Matrix column = start.factor();
    List<Integer> sites = start.sites();
    boolean neighbours = Collections.max(sites) - Collections.min(sites) == sites.size() - 1;
    if (space instanceof Fock || (neighbours && sites.size() > 1 && column.rows() > SMALL_START)) {
      bounds.cross(sites, column.rows());
      starts.add(start);
      return;
    }
    require(
        column.rows() <= MOST_STATES,
        "the %s has more than %d amplitudes, so its sites must be neighbours",
        start,
        MOST_STATES);
    load(column, sites);
  }

  /** The sites are still in level 0, so this is a matrix with only its first column. */
  private void load(Matrix column, List<Integer> sites) {
    int n = column.rows();
    bounds.cross(sites, n);
    loads.add(
        Factor.fixed(Matrix.of(n, n, (i, j) -> j == 0 ? column.get(i, 0) : Complex.ZERO), sites));
  }

  /** exp(iθ f(n)). */
  private void turn(int mode, IntUnaryOperator f, Angle angle) {
    Matrix h = Matrix.real(levels, levels, (i, j) -> i == j ? -f.applyAsInt(i) : 0);
    add(Factor.evolving(h, List.of(mode), angle));
  }

  /** The phase φ is a turn of the second mode, before and after. */
  private void split(BeamSplitter splitter) {
    Matrix hopping =
        named.computeIfAbsent(
            splitter.name(),
            key -> {
              Matrix lower = Matrix.real(levels, levels, (i, j) -> j == i + 1 ? Math.sqrt(j) : 0);
              Matrix forth = lower.adjoint().kron(lower).times(new Complex(0, 1));
              return forth.plus(forth.adjoint());
            });
    if (splitter.hasPhase()) {
      turn(splitter.q(), n -> -n, splitter.phi());
    }
    add(Factor.evolving(hopping, splitter.sites(), splitter.theta()));
    if (splitter.hasPhase()) {
      turn(splitter.q(), n -> n, splitter.phi());
    }
  }
}
