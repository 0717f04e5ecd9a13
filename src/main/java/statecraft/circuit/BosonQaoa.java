package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.math.Matrix;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Numbers;
import statecraft.model.BosonHamiltonian;
import statecraft.model.BosonSum;
import statecraft.model.Encoding;
import statecraft.model.Hamiltonian;
import statecraft.model.Levels;
import statecraft.model.Mixer;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.model.Space;
import statecraft.model.internal.EnergyRange;
import statecraft.model.internal.Operators;

/**
 * QAOA for a boson model H and a mixer B = Σ_l b_l. From the ground state of B, or a thermal state
 * of it, layer k applies exp(−iγ_k H) and then exp(−iν_k B). The parameters are (γ₁, …, γ_p, ν₁, …,
 * ν_p).
 *
 * <p>The circuit acts on the D^L levels unless it is sent {@link #onQubits} or has to go there: for
 * a mixer that leaves the code, a penalty, a split by Pauli strings, or noise.
 *
 * <pre>{@code
 * var qaoa = BosonQaoa.of(model, Mixer.pair(Encoding.binary(3), 0, 2));
 * var energy = Objective.energy(qaoa.circuit(10), qaoa.hamiltonian());
 * }</pre>
 */
public final class BosonQaoa {
  private static final int MOST_SITE_LAYERS = 1_000_000;
  private static final double MOST_LANCZOS_STATES = 1 << 16;
  private static final double DEFAULT_PACE = 0.8;

  private final BosonHamiltonian model;
  private final Mixer mixer;
  private final Options options;
  private transient Hamiltonian hamiltonian;
  private transient double costWidth = Double.NaN;

  /** No β means a pure start, no Trotter formula the exact cost, and no noise none. */
  private record Options(
      boolean qubits, double penalty, Double beta, Trotter split, CnotNoise noise) {}

  private BosonQaoa(BosonHamiltonian model, Mixer mixer, Options options) {
    this.model = model;
    this.mixer = mixer;
    this.options = options;
  }

  /** The ansatz with a pure start and the exact cost, for a model on {@link Levels}. */
  public static BosonQaoa of(BosonHamiltonian model, Mixer mixer) {
    mixer.encoding().requireFit(model.space());
    return new BosonQaoa(model, mixer, new Options(!mixer.preservesCode(), 0, null, null, null));
  }

  /** The same on all the qubits of the code. A thermal start then holds infeasible states too. */
  public BosonQaoa onQubits() {
    return withPenalty(options.penalty);
  }

  /** The same with P Σ_l (1 − M M†)_l added to H, in the circuit and in {@link #hamiltonian}. */
  public BosonQaoa withPenalty(double penalty) {
    Checks.require(
        Checks.finite("the penalty", penalty) >= 0, "the penalty cannot be negative: %s", penalty);
    return with(new Options(true, penalty, options.beta, options.split, options.noise));
  }

  /** This ansatz, started from exp(−βB)/Z over the whole of {@link #space}. */
  public BosonQaoa fromThermal(double beta) {
    Checks.require(Checks.finite("β", beta) >= 0, "β cannot be negative: %s", beta);
    return with(new Options(options.qubits, options.penalty, beta, options.split, options.noise));
  }

  /**
   * The same with a product formula for the cost. Bonds join whole sites; the mixer stays exact.
   */
  public BosonQaoa withTrotter(Trotter split) {
    boolean qubits = options.qubits || split.split() == Trotter.Split.STRINGS;
    return with(new Options(qubits, options.penalty, options.beta, split, options.noise));
  }

  /** The same with depolarised CNOTs in the start, the mixers and the readout. */
  public BosonQaoa withNoise(CnotNoise noise) {
    return with(new Options(true, options.penalty, options.beta, options.split, noise));
  }

  /** H on the levels. */
  public BosonHamiltonian model() {
    return model;
  }

  /** b, with its encoding. */
  public Mixer mixer() {
    return mixer;
  }

  /** What the circuits act on: the levels, or the qubits that encode them. */
  public Space space() {
    return options.qubits ? new Qubits(sites() * encoding().qubits()) : model.space();
  }

  /** H on {@link #space}, with any penalty: the energy to minimise. */
  public synchronized Hamiltonian hamiltonian() {
    if (hamiltonian == null) {
      hamiltonian = options.qubits ? encoding().encode(model).plus(penalty(sites())) : model;
    }
    return hamiltonian;
  }

  /** The circuit of that many layers, whose initial values are {@code ramp(depth, 0.8)}. */
  public Circuit circuit(int depth) {
    double[] initial = ramp(depth, DEFAULT_PACE);
    Circuit.Builder circuit = Circuit.on(space());
    for (int k = 0; k < initial.length; k++) {
      circuit.parameter(k < depth ? "γ" : "ν", initial[k]);
    }
    start().forEach(circuit::add);
    Function<Angle, Operation> cost = cost();
    Hamiltonian drive = options.qubits ? mixer.onQubits() : mixer.onLevels();
    CnotNoise noise = options.noise == null ? CnotNoise.NONE : options.noise;
    for (int q = 0; q < space().sites(); q++) {
      noise.after(noise.preparation(), q).forEach(circuit::add);
    }
    for (int k = 0; k < depth; k++) {
      circuit.add(cost.apply(Angle.parameter(k)));
      for (int site = 0; site < sites(); site++) {
        circuit.add(Evolution.of("b", drive, Angle.parameter(depth + k), wires(site)));
        noise.after(noise.mixer(), wires(site)).forEach(circuit::add);
      }
    }
    for (int site = 0; site < sites(); site++) {
      noise.after(noise.readout(), wires(site)).forEach(circuit::add);
    }
    return circuit.build();
  }

  /** The first layers of a deeper circuit, fixed at its parameters x. */
  public Circuit firstLayers(int layers, double... x) {
    Checks.require(
        x.length % 2 == 0, "expected a γ and a ν for each layer, not %d values", x.length);
    Checks.index("layer", layers, x.length / 2 + 1);
    double[] fewer = new double[2 * layers];
    Arrays.setAll(fewer, k -> x[k < layers ? k : k - layers + x.length / 2]);
    return circuit(layers).bind(fewer);
  }

  /**
   * s = width(B) / width(H), where a width is the range of a spectrum. A step of s in γ does about
   * as much as a step of 1 in ν, so searches do best in γ/s. Past 2^16 states, width(H) is bounded
   * by the sum over sites and bonds.
   */
  public double scale() {
    return mixerWidth() / costWidth();
  }

  /**
   * Angles that imitate a slow change from B to H: γ_k = c s u_k and ν_k = c (1 − u_k), with u_k =
   * (k − ½)/p and c = 8 · pace / width(B). Paces from 0.4 to 1.2 make good starts.
   */
  public double[] ramp(int depth, double pace) {
    Checks.require(
        (long) Checks.atLeast("the depth", depth, 0) * sites() <= MOST_SITE_LAYERS,
        "%d layers on %d sites are past the limit of a million mixers",
        depth,
        sites());
    double c = 8 * Checks.finite("the pace", pace) / mixerWidth();
    double s = scale();
    double[] x = new double[2 * depth];
    for (int k = 0; k < depth; k++) {
      double u = (k + 0.5) / depth;
      x[k] = c * s * u;
      x[depth + k] = c * (1 - u);
    }
    return x;
  }

  private List<Preparation> start() {
    Space site = options.qubits ? new Qubits(encoding().qubits()) : mixer.onLevels().space();
    List<Preparation> first = new ArrayList<>();
    if (options.beta == null) {
      Matrix ground = mixer.groundState();
      Matrix column = options.qubits ? ground : encoding().isometry().adjoint().times(ground);
      first.add(Preparation.of("ground", site, column, wires(0)));
    } else if (options.qubits && mixer.cnots() == 0) {
      // Without couplings the state is a product, which one CNOT for each qubit purifies.
      Map<int[], ? extends Hamiltonian> fields = Bonds.of(mixer.onQubits());
      for (int q : wires(0)) {
        Hamiltonian field = fields.get(new int[] {q});
        first.add(
            Preparation.thermal(
                "thermal", field == null ? PauliSum.on(1).build() : field, options.beta, q));
      }
    } else {
      Hamiltonian drive = options.qubits ? mixer.onQubits() : mixer.onLevels();
      first.add(Preparation.thermal("thermal", drive, options.beta, wires(0)));
    }
    return IntStream.range(0, sites())
        .mapToObj(this::wires)
        .flatMap(wires -> first.stream().map(part -> part.relabel(q -> wires[q], angle -> angle)))
        .toList();
  }

  private Function<Angle, Operation> cost() {
    int[] all = IntStream.range(0, space().sites()).toArray();
    Evolution exact = Evolution.of("H", hamiltonian(), Angle.of(1), all);
    if (options.split == null) {
      return exact::withTime;
    }
    if (!options.qubits || options.split.split() == Trotter.Split.STRINGS) {
      return time -> options.split.apply(exact.withTime(time));
    }
    Map<int[], PauliSum> sums = new TreeMap<>(Arrays::compare);
    Bonds.ofBosons(model).forEach((support, part) -> sums.put(support, encoding().encode(part)));
    for (int site = 0; site < sites(); site++) {
      sums.merge(new int[] {site}, penalty(1), PauliSum::plus);
    }
    Map<int[], Evolution> parts = new TreeMap<>(Arrays::compare);
    sums.forEach(
        (support, sum) -> {
          int[] wires = IntStream.of(support).flatMap(site -> IntStream.of(wires(site))).toArray();
          parts.put(support, Evolution.of("H", sum, Angle.of(1), wires));
        });
    return time -> options.split.ofParts("H", time, parts);
  }

  private PauliSum penalty(int sites) {
    return options.penalty == 0
        ? PauliSum.on(sites * encoding().qubits()).build()
        : encoding().penalty(sites).times(options.penalty);
  }

  private double mixerWidth() {
    double[] levels = mixer.spectrum().values();
    return orOne(sites() * width(levels[0], levels[levels.length - 1]));
  }

  private synchronized double costWidth() {
    if (Double.isNaN(costWidth)) {
      var parts =
          model.space().size() <= MOST_LANCZOS_STATES
              ? List.of(model)
              : Bonds.ofBosons(model).values();
      double width = parts.stream().mapToDouble(h -> width(h)).sum();
      costWidth = orOne(Math.max(width, options.penalty * sites()));
    }
    return costWidth;
  }

  private static double width(BosonHamiltonian part) {
    BosonSum varying = part.toBosonSum().where(string -> !string.factors().isEmpty());
    EnergyRange range = EnergyRange.of(Operators.of(varying.on(part.space())));
    return width(range.lowest(), range.highest());
  }

  /** The distance between two levels, unless it is their rounding. */
  private static double width(double lowest, double highest) {
    return highest - lowest > 1e-13 * Math.abs(lowest + highest) ? highest - lowest : 0;
  }

  /** A multiple of the identity sets no scale. */
  private static double orOne(double width) {
    return width > 0 ? width : 1;
  }

  private int[] wires(int site) {
    return options.qubits ? encoding().qubitsOf(site) : new int[] {site};
  }

  private int sites() {
    return model.space().sites();
  }

  private Encoding encoding() {
    return mixer.encoding();
  }

  private BosonQaoa with(Options changed) {
    return new BosonQaoa(model, mixer, changed);
  }

  @Override
  public String toString() {
    return "QAOA on "
        + space()
        + " with the "
        + mixer
        + (options.beta == null ? "" : ", from β = " + Numbers.format(options.beta))
        + (options.penalty == 0 ? "" : ", penalty " + Numbers.format(options.penalty))
        + (options.split == null ? "" : ", " + options.split)
        + (options.noise == null ? "" : ", " + options.noise);
  }
}
