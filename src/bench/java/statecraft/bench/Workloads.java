package statecraft.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.GibbsAnsatz;
import statecraft.circuit.Lindblad;
import statecraft.circuit.ParityLayers;
import statecraft.circuit.PhotonicAnsatz;
import statecraft.circuit.Qaoa;
import statecraft.circuit.RyLayers;
import statecraft.engine.Engine;
import statecraft.engine.Evaluator;
import statecraft.engine.FreeEnergy;
import statecraft.engine.Simulator;
import statecraft.engine.StateVector;
import statecraft.engine.Target;
import statecraft.measure.Exact;
import statecraft.model.BoseHubbard;
import statecraft.model.Heisenberg;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.optimize.Objective;

/**
 * The timed work, through the public API alone. {@code peers/problems.py} states the same for the
 * peers.
 */
final class Workloads {
  static final int DEPTH = 6;

  /**
   * A compiled workload.
   *
   * @param timed does the work once
   * @param values the numbers that every peer must agree with
   * @param statement what the peers need to be told, unless they state the work for themselves
   */
  record Work(Supplier<Object> timed, Supplier<double[]> values, Optional<Statement> statement) {
    Work(Supplier<Object> timed, Supplier<double[]> values) {
      this(timed, values, Optional.empty());
    }

    Work stating(Circuit circuit, PauliSum hamiltonian) {
      return new Work(timed, values, Optional.of(Statement.of(circuit, hamiltonian)));
    }
  }

  private Workloads() {}

  /** Builds and compiles a workload such as "ising-12". */
  static Work named(String name) {
    String family = name.replaceAll("(-\\d+)+$", "");
    int[] size =
        Arrays.stream(name.substring(family.length() + 1).split("-"))
            .mapToInt(Integer::parseInt)
            .toArray();
    if (family.startsWith("plain-") || family.startsWith("respelled-")) {
      return Spellings.of(family.replaceAll(".*-", ""), size[0], family.startsWith("respelled"));
    }
    return switch (family) {
      case "ising" -> gradient(ising(size[0], DEPTH).on(Engine.STATE_VECTOR));
      case "auto" -> gradient(ising(size[0], DEPTH));
      case "no-symmetry" -> gradient(noSymmetry(size[0], DEPTH));
      case "layered" -> state(layered(size[0]));
      case "gibbs" -> gibbs(size[0]);
      case "fock" -> state(PhotonicAnsatz.BS_KERR.circuit(10, photons(size[0], size[1])));
      case "lindblad" -> lindblad(size[0] / 4);
      case "ground" ->
          number(
              () -> Exact.groundEnergy(BoseHubbard.attractive(Lattice.ring(size[0]), size[1], 5)));
      case "heisenberg" -> Everyday.heisenberg(size[0]);
      case "j1j2" -> Everyday.j1j2((int) Math.sqrt(size[0]));
      case "lih", "water" -> Everyday.excitations(family);
      case "uccsd-water" -> gradient(Molecules.uccsd("water"));
      case "uccsd-n2" -> gradient(Molecules.uccsd("n2"));
      case "layers", "layers-slopes" -> Layers.energy(size[0], size[1], family.endsWith("slopes"));
      case "dmrg" -> GroundStates.heisenberg(size[0]);
      case "maxcut" -> Cuts.search(size[0]);
      case "bricks" -> Everyday.bricks(size[0]);
      case "decay" -> Everyday.decay(size[0]);
      case "quench" -> Everyday.quench(size[0]);
      case "ring" -> number(() -> Exact.groundEnergy(Heisenberg.of(Lattice.ring(size[0]))));
      case "thermal-real" -> Everyday.thermal(size[0], "X", "Z");
      case "thermal-complex" -> Everyday.thermal(size[0], "X", "Y", "Z");
      default -> throw new IllegalArgumentException("there is no workload " + name);
    };
  }

  static Objective ising(int sites, int depth) {
    Ising model = Ising.transverseField(Lattice.chain(sites), 1);
    return Objective.energy(Qaoa.of(model, depth), model);
  }

  static Objective noSymmetry(int sites, int depth) {
    PauliSum.Builder cost = PauliSum.on(sites);
    PauliSum.Builder mixer = PauliSum.on(sites);
    for (int q = 0; q < sites; q++) {
      mixer.add(-0.5 - scattered(3 * q), "X", q);
      cost.add(-0.5 - scattered(3 * q + 1), "Z", q);
      if (q + 1 < sites) {
        cost.add(-0.5 - scattered(3 * q + 2), "ZZ", q, q + 1);
      }
    }
    return Objective.energy(
            Qaoa.of(cost.build(), mixer.build(), depth), cost.build().plus(mixer.build()))
        .on(Engine.STATE_VECTOR);
  }

  static Work gradient(Objective objective) {
    Evaluator evaluator = objective.evaluator();
    double[] x = parameters(objective.circuit());
    double[] gradient = new double[x.length];
    return new Work(
        () -> evaluator.valueAndGradient(x, gradient),
        () -> join(new double[] {evaluator.valueAndGradient(x, gradient)}, gradient));
  }

  /** Every angle is a parameter, so nothing is computed at compile time. */
  private static Circuit layered(int qubits) {
    Circuit.Builder circuit = Circuit.on(qubits);
    for (int layer = 0; layer < 10; layer++) {
      for (int q = 0; q < qubits; q++) {
        circuit
            .rz(q, circuit.parameter("θ"))
            .rx(q, circuit.parameter("θ"))
            .rz(q, circuit.parameter("θ"));
      }
      IntStream.range(0, qubits).forEach(q -> circuit.cnot(q, (q + 1) % qubits));
    }
    return circuit.build();
  }

  static Work state(Circuit circuit) {
    return state(circuit, parameters(circuit));
  }

  static Work state(Circuit circuit, double... x) {
    Simulator simulator = Simulator.of(circuit);
    return new Work(
        () -> simulator.run(x),
        () -> {
          StateVector state = simulator.run(x).toVector();
          return join(state.re(), state.im());
        });
  }

  /** Times G = βE − S. Peers give only E, which is G at β = 2 minus G at β = 1. */
  private static Work gibbs(int sites) {
    PauliSum h = gibbsHamiltonian(sites);
    Circuit circuit = gibbsCircuit(sites);
    Work warm = gradient(Objective.of(circuit, new FreeEnergy(h, 1)));
    return new Work(
        warm.timed,
        () -> {
          double[] cold = gradient(Objective.of(circuit, new FreeEnergy(h, 2))).values.get();
          double[] less = warm.values.get();
          return IntStream.range(0, cold.length).mapToDouble(k -> cold[k] - less[k]).toArray();
        });
  }

  static PauliSum gibbsHamiltonian(int sites) {
    PauliSum.Builder h = PauliSum.on(sites);
    IntStream.range(0, sites).forEach(q -> h.add(-1, "XX", q, (q + 1) % sites).add(-0.5, "Z", q));
    return h.build();
  }

  static Circuit gibbsCircuit(int sites) {
    return new GibbsAnsatz(RyLayers.chain(sites, 1), ParityLayers.ring(sites, sites - 1)).circuit();
  }

  private static int[] photons(int modes, int photons) {
    int[] occupations = new int[modes];
    occupations[0] = (photons + 1) / 2;
    occupations[modes - 1] += photons / 2;
    return occupations;
  }

  private static Work lindblad(int armLength) {
    Lattice cross = Lattice.cross(armLength);
    Ising bonds = Ising.transverseField(cross, 0);
    List<PauliSum> decay =
        IntStream.range(0, cross.sites()).mapToObj(q -> Lindblad.raising(q).times(0.1)).toList();
    Circuit.Builder circuit = Circuit.on(cross.sites());
    Angle time = circuit.parameter("t");
    IntStream.range(0, cross.sites()).forEach(circuit::h);
    for (int layer = 0; layer < armLength; layer++) {
      circuit.add(Lindblad.of(bonds, decay, time));
      IntStream.range(1, cross.sites()).forEach(q -> circuit.rx(q, time.times(-2)));
    }
    Evaluator infidelity =
        Objective.infidelity(circuit.build(), Target.ghz(cross.sites())).evaluator();
    return number(() -> infidelity.value(new double[] {Math.PI / 4}));
  }

  static Work number(Supplier<Double> value) {
    return new Work(value::get, () -> new double[] {value.get()});
  }

  private static double[] parameters(Circuit circuit) {
    return IntStream.range(0, circuit.parameterCount())
        .mapToDouble(k -> 0.1 + scattered(k))
        .toArray();
  }

  /** Numbers spread over [0, 1) by the golden ratio, which any language can repeat exactly. */
  static double scattered(int k) {
    return (k + 1) * 0.6180339887498949 % 1;
  }

  private static double[] join(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
