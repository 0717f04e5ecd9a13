package statecraft.bench;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.bench.Workloads.Work;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Gate;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.Qaoa;
import statecraft.circuit.Rotation;
import statecraft.engine.FreeEnergy;
import statecraft.math.Complex;
import statecraft.measure.Exact;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;
import statecraft.optimize.Objective;

/** Pairs of circuits that differ only in how they are written, on the engine that each is given. */
final class Spellings {
  private Spellings() {}

  /** The value and gradient of one of a pair. */
  static Work of(String pair, int sites, boolean respelled) {
    Ising chain = Ising.transverseField(Lattice.chain(sites), 1);
    Circuit qaoa = Qaoa.of(chain, Workloads.DEPTH);
    return Workloads.gradient(
        switch (pair) {
          case "hadamard" -> Objective.energy(respelled ? map(qaoa, Spellings::asRy) : qaoa, chain);
          case "cnots" -> Objective.energy(respelled ? map(qaoa, Spellings::asCnots) : qaoa, chain);
          case "evolve" -> Objective.energy(withPair(qaoa, respelled), chain);
          case "measure" -> Objective.energy(respelled ? measured(qaoa) : qaoa, quartic(sites));
          case "gibbs" -> gibbs(sites, respelled);
          case "dephasing" -> dephasing(sites, respelled);
          default -> throw new IllegalArgumentException("there is no respelling " + pair);
        });
  }

  private static Circuit map(Circuit circuit, Function<Operation, List<Operation>> rule) {
    return new Circuit(
        circuit.space(),
        circuit.parameters(),
        circuit.expand().stream().flatMap(operation -> rule.apply(operation).stream()).toList());
  }

  private static List<Operation> asRy(Operation operation) {
    return List.of(
        operation instanceof Gate
            ? new Rotation(PauliString.of("Y", operation.sites().get(0)), Angle.of(Math.PI / 2))
            : operation);
  }

  private static List<Operation> asCnots(Operation operation) {
    if (operation instanceof Rotation rotation && rotation.axis().weight() == 2) {
      int[] bond = rotation.axis().qubits();
      Gate cnot = Gate.Standard.CNOT.on(bond);
      return List.of(cnot, new Rotation(PauliString.of("Z", bond[1]), rotation.angle()), cnot);
    }
    return List.of(operation);
  }

  /** Two qubits evolve under terms that do not commute, or take the gate that this comes to. */
  private static Circuit withPair(Circuit circuit, boolean evolves) {
    PauliSum h = PauliSum.of(1, "XX", 0, 1).plus(PauliSum.of(0.5, "Z", 0));
    return (evolves
            ? circuit.toBuilder().evolve(h, 0.3)
            : circuit.toBuilder()
                .gate("U", Exact.spectrum(h).map(e -> Complex.phase(-0.3 * e)), 0, 1))
        .build();
  }

  private static Circuit measured(Circuit circuit) {
    Circuit.Builder builder = circuit.toBuilder();
    IntStream.range(0, circuit.sites()).forEach(q -> builder.add(Measurement.of(q)));
    return builder.build();
  }

  /** A cost that a measurement leaves alone, and that needs all the amplitudes. */
  private static PauliSum quartic(int sites) {
    PauliSum.Builder cost = PauliSum.on(sites);
    IntStream.range(0, sites - 6).forEach(q -> cost.add(1, "ZZZZ", q, q + 2, q + 4, q + 6));
    return cost.build();
  }

  private static Objective gibbs(int sites, boolean asGate) {
    Circuit.Builder circuit = Workloads.gibbsCircuit(sites).toBuilder();
    return Objective.of(
        (asGate ? circuit.z(0) : circuit.rz(0, Math.PI)).build(),
        new FreeEnergy(Workloads.gibbsHamiltonian(sites), 1));
  }

  private static Objective dephasing(int sites, boolean asProjector) {
    List<PauliSum> collapse =
        IntStream.range(0, sites)
            .mapToObj(q -> PauliSum.z(q).times(-0.5).plus(asProjector ? 0.5 : 0))
            .toList();
    Ising bonds = Ising.transverseField(Lattice.chain(sites), 0);
    Circuit.Builder circuit = Circuit.on(sites);
    IntStream.range(0, sites).forEach(circuit::h);
    circuit.add(Lindblad.of(bonds, collapse, circuit.parameter("t")));
    return Objective.energy(circuit.build(), Ising.transverseField(Lattice.chain(sites), 1));
  }
}
