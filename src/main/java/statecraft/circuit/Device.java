package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import statecraft.circuit.Gate.Standard;
import statecraft.math.internal.Checks;
import statecraft.model.Lattice;

/**
 * A processor's calibration, and the noise that follows from it. As in Qiskit Aer's device model, a
 * √X or CNOT is followed by depolarisation and then by relaxation for the length of the gate, where
 * the depolarisation tops the average error up to the calibrated one. Rz is exact, and idle qubits
 * do not decay.
 *
 * @param date when it was calibrated, as text
 * @param couplers the calibrated CNOTs; one that is listed in one direction serves for both
 */
public record Device(String name, String date, List<Qubit> qubits, List<Coupler> couplers)
    implements NoiseModel {
  /**
   * One qubit's calibration. T₁ and T₂ may be infinite, and T₂ is capped at 2T₁ when it is used.
   *
   * @param falseOne P(read 1 | 0)
   * @param falseZero P(read 0 | 1)
   * @param sxError the average infidelity of √X
   */
  public record Qubit(
      double t1Micros,
      double t2Micros,
      double falseOne,
      double falseZero,
      double sxError,
      double sxNanos) {
    /** Refuses times and probabilities out of range. */
    public Qubit {
      Checks.require(
          t1Micros > 0 && t2Micros > 0,
          "T1 and T2 must be positive, but are %s and %s",
          t1Micros,
          t2Micros);
      ReadoutError.uniform(1, falseOne, falseZero);
      requireGate(sxError, sxNanos);
    }
  }

  /** One CNOT's calibration: its average infidelity and its length. */
  public record Coupler(int control, int target, double error, double nanos) {
    /** Refuses an error or a length out of range. */
    public Coupler {
      Checks.require(control != target, "a coupler joins qubit %d to itself", control);
      requireGate(error, nanos);
    }
  }

  /** Refuses couplers that are out of range or listed twice. */
  public Device {
    qubits = List.copyOf(qubits);
    couplers = List.copyOf(couplers);
    Checks.atLeast("the number of qubits", qubits.size(), 1);
    Set<List<Integer>> seen = new HashSet<>();
    for (Coupler coupler : couplers) {
      List<Integer> ends =
          List.of(
              Checks.index("qubit", coupler.control, qubits.size()),
              Checks.index("qubit", coupler.target, qubits.size()));
      Checks.require(seen.add(ends), "the coupler %s is listed twice", ends);
    }
  }

  /**
   * IBM's 16-qubit ibmq_guadalupe on 20 April 2021 (© IBM, from qiskit-ibm-runtime, Apache-2.0).
   */
  public static Device guadalupe() {
    return Snapshots.GUADALUPE;
  }

  /** IBM's 7-qubit ibm_nairobi on 27 May 2024 (© IBM, from qiskit-ibm-runtime, Apache-2.0). */
  public static Device nairobi() {
    return Snapshots.NAIROBI;
  }

  /** The pairs of qubits that a CNOT can join. A coupler with error 1 is out of service. */
  public Lattice couplingMap() {
    List<Lattice.Edge> edges =
        couplers.stream()
            .filter(c -> c.error < 1)
            .map(
                c -> new Lattice.Edge(Math.min(c.control, c.target), Math.max(c.control, c.target)))
            .distinct()
            .toList();
    return new Lattice(name, Snapshots.positions(qubits.size(), edges), edges);
  }

  /** The part of this device on some of its qubits, in which qubit k is {@code physical[k]}. */
  public Device select(int... physical) {
    List<Integer> chosen = Arrays.stream(physical).boxed().toList();
    Checks.require(
        chosen.stream().distinct().count() == chosen.size(),
        "a qubit is listed twice in %s",
        chosen);
    return new Device(
        name + " " + chosen,
        date,
        chosen.stream().map(this::qubit).toList(),
        couplers.stream()
            .filter(c -> chosen.contains(c.control) && chosen.contains(c.target))
            .map(
                c ->
                    new Coupler(
                        chosen.indexOf(c.control), chosen.indexOf(c.target), c.error, c.nanos))
            .toList());
  }

  /**
   * Lowers and routes a circuit for this device. If some layouts need no swap, it takes the one on
   * the best couplers, and otherwise one with few swaps.
   */
  public Routing route(Circuit circuit) {
    return Routing.leastError(circuit, couplingMap(), (a, b) -> coupler(a, b).error);
  }

  /** Lowers and routes a circuit whose qubit q starts on the physical qubit {@code layout[q]}. */
  public Routing route(Circuit circuit, int... layout) {
    return Routing.of(circuit, couplingMap(), layout);
  }

  /** The circuit as this device would run it: {@code emulate(route(circuit))}. */
  public Circuit emulate(Circuit circuit) {
    return emulate(route(circuit));
  }

  /**
   * The routed circuit with this device's gate noise, numbered so that each original qubit ends on
   * the wire of its own number. Any further wires are qubits that swaps passed through.
   */
  public Circuit emulate(Routing routing) {
    return routing.inLogicalOrder(applyTo(routing.circuit()));
  }

  /** The readout error of some physical qubits, the first of them as the lowest bit. */
  public ReadoutError readout(int... physical) {
    List<Qubit> read = Arrays.stream(physical).mapToObj(this::qubit).toList();
    return new ReadoutError(
        read.stream().map(Qubit::falseOne).toList(), read.stream().map(Qubit::falseZero).toList());
  }

  /** One qubit's calibration. */
  public Qubit qubit(int index) {
    return qubits.get(Checks.index("physical qubit", index, qubits.size()));
  }

  /** The calibration of a CNOT, or else that of the opposite direction. */
  public Coupler coupler(int control, int target) {
    return find(control, target)
        .or(() -> find(target, control))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    name
                        + " does not couple the qubits "
                        + control
                        + " and "
                        + target
                        + ": route the circuit first"));
  }

  /** The noise of a native gate on physical qubits; throws for any other gate. */
  @Override
  public List<Channel> after(Operation gate) {
    List<Integer> sites = gate.sites();
    if (gate instanceof Gate fixed && fixed.is(Standard.SX)) {
      return noise(qubit(sites.get(0)).sxError, qubit(sites.get(0)).sxNanos, sites);
    }
    if (gate instanceof Gate fixed && fixed.is(Standard.CNOT)) {
      Coupler coupler = coupler(sites.get(0), sites.get(1));
      return noise(coupler.error, coupler.nanos, sites);
    }
    Checks.require(
        gate instanceof Rotation rotation && rotation.axis().letters().equals("Z"),
        "%s is not native to %s: Device.emulate lowers and routes a circuit first",
        gate,
        name);
    return List.of();
  }

  private List<Channel> noise(double error, double nanos, List<Integer> sites) {
    List<Channel> channels = new ArrayList<>();
    double processFidelity = 1;
    for (int site : sites) {
      Qubit q = qubit(site);
      Channel relaxation =
          Channel.thermalRelaxation(
              q.t1Micros, Math.min(q.t2Micros, 2 * q.t1Micros), nanos / 1000, site);
      processFidelity *= (3 * relaxation.averageFidelity() - 1) / 2;
      channels.add(relaxation);
    }
    double d = 1 << sites.size();
    double fidelity = (d * processFidelity + 1) / (d + 1);
    double excess = Math.min(error, d / (d + 1)) - (1 - fidelity);
    if (excess > 0) {
      double lambda = Math.min(d * excess / Math.max(0, d * fidelity - 1), d * d / (d * d - 1));
      channels.add(
          0, Channel.depolarizing(lambda, sites.stream().mapToInt(Integer::intValue).toArray()));
    }
    return channels;
  }

  private Optional<Coupler> find(int control, int target) {
    return couplers.stream()
        .filter(c -> c.control == control && c.target == target && c.error < 1)
        .findFirst();
  }

  private static void requireGate(double error, double nanos) {
    Checks.require(error >= 0 && error <= 1, "a gate error lies between 0 and 1, but is %s", error);
    Checks.require(
        Checks.finite("a gate length", nanos) >= 0, "a gate length of %s is negative", nanos);
  }

  @Override
  public String toString() {
    return name + " (" + qubits.size() + " qubits" + (date.isEmpty() ? "" : ", " + date) + ")";
  }
}
