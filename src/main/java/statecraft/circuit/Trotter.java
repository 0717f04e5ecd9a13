package statecraft.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.model.PauliSum;

/**
 * A product formula for H = Σ H_k. The first order is exp(−itH) ≈ (Π_k exp(−itH_k/n))^n with n
 * steps; the second runs each step forwards and then backwards, for half the time each way.
 */
public record Trotter(Split split, int steps, int order) {
  private static final int MOST_FACTORS = 1_000_000;

  /** What the parts H_k are. */
  public enum Split {
    /** Single Pauli strings, in ascending order of labels with I &lt; X &lt; Y &lt; Z. */
    STRINGS,
    /**
     * The terms that share their sites, each group evolved exactly: single sites first, then rounds
     * of bonds that do not touch. On a chain these are (0, 1), (2, 3), … and then (1, 2), ….
     */
    BONDS
  }

  /** Refuses fewer steps than one, and orders other than 1 and 2. */
  public Trotter {
    Checks.atLeast("the number of Trotter steps", steps, 1);
    Checks.require(order == 1 || order == 2, "the order must be 1 or 2, but is %d", order);
  }

  /** The first-order formula with one rotation for each Pauli string. */
  public static Trotter byStrings(int steps) {
    return new Trotter(Split.STRINGS, steps, 1);
  }

  /** The first-order formula with one exact evolution for each site and bond. */
  public static Trotter byBonds(int steps) {
    return new Trotter(Split.BONDS, steps, 1);
  }

  /** The symmetric formula, whose error falls as 1/n². */
  public Trotter secondOrder() {
    return new Trotter(split, steps, 2);
  }

  /** The circuit with this formula in place of every evolution whose terms do not commute. */
  public Circuit apply(Circuit circuit) {
    return new Circuit(circuit.space(), circuit.parameters(), apply(circuit.operations()));
  }

  /** This formula for one evolution. */
  public Composite apply(Evolution evolution) {
    if (split == Split.BONDS) {
      Map<int[], Evolution> parts = new TreeMap<>(Arrays::compare);
      Bonds.of(evolution.hamiltonian())
          .forEach(
              (support, part) ->
                  parts.put(
                      support,
                      Evolution.of(
                          evolution.name(),
                          part,
                          evolution.time(),
                          IntStream.of(support).map(evolution.sites()::get).toArray())));
      return ofParts(evolution.name(), evolution.time(), parts);
    }
    Checks.require(
        evolution.hamiltonian() instanceof PauliSum,
        "%s is on %s, where there are no Pauli strings: encode it on qubits, or split it by bonds",
        evolution.name(),
        evolution.hamiltonian().space());
    List<Function<Angle, Operation>> factors = new ArrayList<>();
    new TreeMap<>(((PauliSum) evolution.hamiltonian()).terms())
        .forEach(
            (string, c) -> {
              var axis = string.relabel(evolution.sites()::get);
              factors.add(time -> new Rotation(axis, time.times(2 * c.re())));
            });
    return product(evolution.name(), evolution.time(), factors);
  }

  /** The product over parts in the order of {@link Split#BONDS}, by the sites that they join. */
  Composite ofParts(String name, Angle time, Map<int[], Evolution> parts) {
    List<Function<Angle, Operation>> factors = new ArrayList<>();
    List<int[]> waiting = new ArrayList<>();
    parts.forEach(
        (support, part) -> {
          if (support.length == 1) {
            factors.add(part::withTime);
          } else {
            waiting.add(support);
          }
        });
    while (!waiting.isEmpty()) {
      Set<Integer> busy = new HashSet<>();
      for (var bonds = waiting.iterator(); bonds.hasNext(); ) {
        int[] bond = bonds.next();
        if (IntStream.of(bond).noneMatch(busy::contains)) {
          IntStream.of(bond).forEach(busy::add);
          factors.add(parts.get(bond)::withTime);
          bonds.remove();
        }
      }
    }
    return product(name, time, factors);
  }

  private List<Operation> apply(List<Operation> operations) {
    List<Operation> result = new ArrayList<>();
    for (Operation operation : operations) {
      if (operation instanceof Evolution evolution && !evolution.commutes()) {
        result.add(apply(evolution));
      } else if (operation instanceof Composite box) {
        result.add(new Composite(box.name(), box.angles(), apply(box.body())));
      } else {
        result.add(operation);
      }
    }
    return result;
  }

  private Composite product(String name, Angle time, List<Function<Angle, Operation>> factors) {
    Checks.require(
        (long) steps * order * Math.max(1, factors.size()) <= MOST_FACTORS,
        "%d steps of %d parts are past the limit of %d factors",
        steps,
        factors.size(),
        MOST_FACTORS);
    Room.require(factors.size() * (1 + steps * order / 10.0), steps + " Trotter steps");
    Angle slice = time.times(1.0 / (steps * order));
    List<Operation> sweep = factors.stream().map(factor -> factor.apply(slice)).toList();
    List<Operation> step = new ArrayList<>(sweep);
    if (order == 2) {
      Collections.reverse(step);
      step.addAll(0, sweep);
    }
    return new Composite(
        name,
        List.of(time),
        Collections.nCopies(steps, step).stream().flatMap(List::stream).toList());
  }

  @Override
  public String toString() {
    return steps
        + (order == 2 ? " second-order" : "")
        + (steps == 1 ? " Trotter step" : " Trotter steps")
        + (split == Split.BONDS ? " by bonds" : " by Pauli strings");
  }
}
