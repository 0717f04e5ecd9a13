package statecraft.engine.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.circuit.Channel;
import statecraft.circuit.Evolution;
import statecraft.circuit.Gate;
import statecraft.circuit.Operation;
import statecraft.circuit.Rotation;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.PauliString;
import statecraft.model.PauliSum;

/**
 * A circuit that starts each qubit along a Pauli axis, pure or mixed, and then rotates only about
 * fields and bonds, seen in the frame of those {@link Axes}. Whether the bonds lie along a chain is
 * left to the engine, since the cost has a say in that.
 */
public final class Matchgates {
  /** The most qubits of one evolution, which takes a time that grows with their cube. */
  private static final int MOST_EVOLVED = 256;

  /** The most fixed operations that are multiplied in search of one matchgate. */
  private static final int MOST_GATHERED = 64;

  private final List<Polarization> start;
  private final Axes axes;
  private final List<Operation> body = new ArrayList<>();
  private final Set<PauliString> strings = new HashSet<>();

  /** By qubit, the fixed operations that are no matchgate yet, such as the SWAP before a CZ. */
  private final Map<Integer, Product> unfinished = new LinkedHashMap<>();

  private String obstacle;

  private record Product(Operation first, int length, Set<Integer> sites, PauliSum unitary) {}

  private Matchgates(List<Polarization> start, Axes axes) {
    this.start = start;
    this.axes = axes;
  }

  private static Matchgates refused(String obstacle) {
    Matchgates form = new Matchgates(List.of(), new Axes(""));
    form.obstacle = obstacle;
    return form;
  }

  /** For lowered operations. */
  static Matchgates of(List<Operation> operations, int qubits) {
    List<List<Operation>> openings =
        Stream.<List<Operation>>generate(ArrayList::new).limit(qubits).toList();
    List<Operation> rest = new ArrayList<>();
    int[] lastChannel = lastOpeningChannels(operations, qubits);
    BitSet closed = new BitSet();
    for (int k = 0; k < operations.size(); k++) {
      Operation operation = operations.get(k);
      List<Integer> sites = operation.sites();
      if (sites.size() == 1
          && !closed.get(sites.get(0))
          && (Start.isFixed(operation) || k <= lastChannel[sites.get(0)])) {
        openings.get(sites.get(0)).add(operation);
      } else if (!sites.isEmpty()) {
        rest.add(operation);
        sites.forEach(closed::set);
      }
    }
    List<Polarization> start = new ArrayList<>();
    StringBuilder letters = new StringBuilder();
    Map<List<Matrix>, Matrix> maps = new HashMap<>();
    for (List<Operation> opening : openings) {
      Optional<Polarization> along = Polarization.of(opening, maps);
      if (along.isEmpty()) {
        return refused("qubit " + start.size() + " does not start along X, Y or Z");
      }
      start.add(along.get());
      letters.append(along.get().axis());
    }
    return Axes.completing(letters.toString()).stream()
        .map(axes -> new Matchgates(List.copyOf(start), axes).running(rest))
        .reduce((first, next) -> first.or(() -> Optional.of(next)))
        .orElseThrow();
  }

  /** The lower half alone, if the distribution that is copied to it is a product. */
  static Optional<Matchgates> ofSystem(Registers parts, int qubits) {
    if (parts.ancilla().stream().anyMatch(operation -> operation.sites().size() > 1)) {
      return Optional.empty();
    }
    List<Operation> mixed = new ArrayList<>(parts.ancilla());
    IntStream.range(0, qubits).forEach(qubit -> mixed.add(Channel.phaseDamping(1, qubit)));
    mixed.addAll(parts.system());
    return Optional.of(of(mixed, qubits));
  }

  /** This form, unless it has an obstacle and another has none. */
  Matchgates or(Supplier<Optional<Matchgates>> other) {
    return obstacle == null ? this : other.get().filter(f -> f.obstacle == null).orElse(this);
  }

  /** Why the circuit is not of this form after all. Nothing else may then be asked. */
  public Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  /** The start of each qubit. For a copied distribution, these are the lower half. */
  public List<Polarization> start() {
    return start;
  }

  /** The axes that the qubits start along. */
  public Axes axes() {
    return axes;
  }

  /** The rotations and evolutions after the start, in this frame and without global phases. */
  public List<Operation> body() {
    return Collections.unmodifiableList(body);
  }

  /** The strings of the body. */
  public Set<PauliString> strings() {
    return Collections.unmodifiableSet(strings);
  }

  /** Whether the start is pure. */
  public boolean isPure() {
    return start.stream().allMatch(Polarization::isPure);
  }

  /** Whether the start is |+…+⟩. */
  public boolean startsAlongX() {
    return axes.areAll('X') && isPure() && start.stream().allMatch(q -> q.at(new double[0]) > 0);
  }

  /** For each qubit, the place of the last channel with only its own gates before it, or −1. */
  private static int[] lastOpeningChannels(List<Operation> operations, int qubits) {
    int[] last = new int[qubits];
    Arrays.fill(last, -1);
    BitSet closed = new BitSet();
    for (int k = 0; k < operations.size(); k++) {
      Operation o = operations.get(k);
      List<Integer> sites = o.sites();
      if (sites.size() != 1
          || !(o instanceof Gate || o instanceof Rotation || o instanceof Channel)) {
        sites.forEach(closed::set);
      } else if (o instanceof Channel && !closed.get(sites.get(0))) {
        last[sites.get(0)] = k;
      }
    }
    return last;
  }

  private Matchgates running(List<Operation> operations) {
    for (Operation operation : operations) {
      Plan.step(body.size());
      if (!(operation instanceof Evolution
          || operation instanceof Rotation
          || operation instanceof Gate)) {
        return refused(operation + " is neither a gate nor part of the start of a single qubit");
      } else if (operation instanceof Evolution && operation.sites().size() > MOST_EVOLVED) {
        return refused(
            "it evolves at most " + MOST_EVOLVED + " sites at once: use a Trotter formula");
      }
      List<Product> before =
          unfinished.isEmpty()
              ? List.of()
              : operation.sites().stream()
                  .filter(unfinished::containsKey)
                  .map(unfinished::get)
                  .distinct()
                  .toList();
      if (!(before.isEmpty() && add(operation)) && !gather(before, operation)) {
        return noMatchgate(before.isEmpty() ? operation : before.get(0).first);
      }
    }
    return unfinished.isEmpty() ? this : noMatchgate(unfinished.values().iterator().next().first);
  }

  private static Matchgates noMatchgate(Operation operation) {
    return refused(operation + " is no matchgate for the axes that its qubits start along");
  }

  /** Adds an evolution, a rotation or a large gate of commuting rotations, if it is free. */
  private boolean add(Operation operation) {
    if (operation instanceof Evolution evolution && evolution.hamiltonian() instanceof PauliSum h) {
      PauliSum sum = axes.seen(h.relabel(evolution.sites()::get));
      body.add(Evolution.of(evolution.name(), sum, evolution.time()));
      strings.addAll(sum.terms().keySet());
      return sum.terms().keySet().stream().allMatch(Axes::isFree);
    }
    if (operation instanceof Gate gate && gate.sites().size() > 2) {
      return GateRotations.of(gate)
          .filter(parts -> parts.stream().allMatch(part -> Axes.isFree(axes.seen(part.axis()))))
          .filter(parts -> parts.stream().allMatch(part -> part.sites().isEmpty() || add(part)))
          .isPresent();
    }
    return operation instanceof Rotation rotation
        && addInFrame(new Rotation(axes.seen(rotation.axis()), rotation.angle()));
  }

  private boolean addInFrame(Rotation rotation) {
    boolean free = strings.contains(rotation.axis()) || Axes.isFree(rotation.axis());
    if (free) {
      strings.add(rotation.axis());
      body.add(rotation);
    }
    return free;
  }

  /** Multiplies a fixed operation onto those before it, and adds the product once it is free. */
  private boolean gather(List<Product> before, Operation operation) {
    Set<Integer> sites = new TreeSet<>(operation.sites());
    before.forEach(product -> sites.addAll(product.sites));
    int length = 1 + before.stream().mapToInt(Product::length).sum();
    if (!Start.isFixed(operation)
        || length > MOST_GATHERED
        || sites.size() > (before.isEmpty() ? GateRotations.MOST_QUBITS : 2)) {
      return false;
    }
    PauliSum unitary = axes.seen(unitary(operation));
    for (Product product : before) {
      unitary = unitary.times(product.unitary);
    }
    Optional<List<Rotation>> rotations =
        PairModes.rotations(unitary, sites.stream().mapToInt(Integer::intValue).toArray());
    if (rotations.isPresent()) {
      sites.forEach(unfinished::remove);
      return rotations.get().stream()
          .filter(r -> r.angle().offset() != 0)
          .allMatch(this::addInFrame);
    }
    Operation first = before.isEmpty() ? operation : before.get(0).first;
    Product product = new Product(first, length, sites, unitary);
    sites.forEach(site -> unfinished.put(site, product));
    return true;
  }

  private static PauliSum unitary(Operation fixed) {
    PauliSum.Builder u = PauliSum.on(1);
    if (fixed instanceof Rotation rotation) {
      double half = rotation.angle().offset() / 2;
      u.add(Math.cos(half), "").add(new Complex(0, -Math.sin(half)), rotation.axis());
    } else {
      GateRotations.terms(((Gate) fixed).matrix(), Cliffords.sitesOf(fixed))
          .forEach((string, c) -> u.add(c, string.string()));
    }
    return u.build();
  }
}
