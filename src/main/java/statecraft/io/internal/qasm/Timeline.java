package statecraft.io.internal.qasm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import statecraft.circuit.Channel;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.math.internal.Checks;

/**
 * What a program does, in order, with classical bits replaced by qubits. A measured qubit keeps its
 * outcome, and so controls what depends on it. If it changes before the last such use, the outcome
 * is copied to a further qubit.
 */
final class Timeline {
  private static final int MOST_OUTCOMES = 10;

  private static final class Outcome {
    final int qubit;
    int holder;
    int uses;
    boolean overwritten;
    boolean needsCopy;

    /** Whether its first use flips its own qubit back to 0, which is a reset. */
    boolean resets;

    Outcome(int qubit) {
      this.qubit = qubit;
      holder = qubit;
    }

    boolean isReset() {
      return resets && uses == 1;
    }
  }

  /** The values of some outcomes, as the bits of an index, for which something is done. */
  private record Condition(List<Outcome> outcomes, BitSet holds) {
    static Condition always() {
      return new Condition(List.of(), BitSet.valueOf(new long[] {1}));
    }

    boolean isAlways() {
      return holds.cardinality() == 1 << outcomes.size();
    }
  }

  private record Conditional(Condition condition, List<Operation> body) {}

  private final Budget budget;

  /** Each an {@link Operation}, an {@link Outcome} or a {@link Conditional}. */
  private final List<Object> events = new ArrayList<>();

  private final Map<Integer, Outcome> byBit = new HashMap<>();
  private final Map<Integer, Outcome> byQubit = new HashMap<>();
  private final BitSet touched = new BitSet();
  private Condition condition = Condition.always();
  private int copies;

  Timeline(Budget budget) {
    this.budget = budget;
  }

  void add(Operation operation) {
    if (condition.isAlways()) {
      events.add(operation);
    } else {
      // Under a classical condition a global phase is none.
      List<Operation> body =
          operation.expand().stream().filter(part -> !part.sites().isEmpty()).toList();
      events.add(new Conditional(condition, body));
      for (Outcome outcome : condition.outcomes) {
        if (outcome.uses++ == 0) {
          outcome.resets =
              !outcome.overwritten
                  && condition.outcomes.size() == 1
                  && condition.holds.get(1)
                  && body.equals(List.of(Standard.X.on(outcome.qubit)));
        }
        outcome.needsCopy |= outcome.overwritten || operation.sites().contains(outcome.qubit);
      }
    }
    for (int qubit : operation.sites()) {
      touched.set(qubit);
      Outcome outcome = byQubit.remove(qubit);
      if (outcome != null) {
        outcome.overwritten = true;
      }
    }
  }

  /** Whether a qubit is still in |0⟩ because nothing has acted on it. */
  boolean isFresh(int qubit) {
    return !touched.get(qubit);
  }

  /** Measures a qubit into a bit, or into none if that is negative. */
  void measure(int qubit, int bit) {
    Checks.require(condition.isAlways(), "measure under a condition is not supported");
    budget.spend(1);
    Outcome outcome = byQubit.get(qubit);
    if (outcome == null) {
      outcome = new Outcome(qubit);
      byQubit.put(qubit, outcome);
      events.add(outcome);
    }
    byBit.put(bit, outcome);
  }

  /** Runs two branches, each under its side of a test of classical bits. Unmeasured bits are 0. */
  void branch(Expression test, Scope scope, Runnable ifTrue, Runnable ifFalse) {
    Condition outer = condition;
    List<Outcome> outcomes = new ArrayList<>(outer.outcomes);
    BitSet[] sides = {new BitSet(), new BitSet()};
    // No operator stops short, so the first evaluation lists every outcome that the test reads.
    for (int k = 0; k < 1 << outcomes.size(); k++) {
      budget.work(10);
      int values = k;
      Polynomial truth = test.value(scope.withBits(bit -> isSet(bit, outcomes, values)));
      sides[truth.number("if") != 0 ? 0 : 1].set(
          k, outer.holds.get(k % (1 << outer.outcomes.size())));
    }
    for (int side = 0; side < 2; side++) {
      if (!sides[side].isEmpty()) {
        condition = new Condition(outcomes, sides[side]);
        (side == 0 ? ifTrue : ifFalse).run();
      }
    }
    condition = outer;
  }

  private boolean isSet(int bit, List<Outcome> outcomes, int values) {
    Outcome outcome = byBit.get(bit);
    if (outcome != null && !outcomes.contains(outcome)) {
      outcomes.add(outcome);
      Checks.require(
          outcomes.size() <= MOST_OUTCOMES,
          "a condition reads more than %d measurements, which is the limit",
          MOST_OUTCOMES);
    }
    return outcome != null && (values >> outcomes.indexOf(outcome) & 1) == 1;
  }

  /** The further qubits that {@link #operations} has taken for copies. */
  int copies() {
    return copies;
  }

  /** The operations, with any copies on the qubits from {@code qubits} on. */
  List<Operation> operations(int qubits, boolean withFinalMeasurements) {
    List<Operation> all = new ArrayList<>();
    for (Object event : events) {
      if (event instanceof Operation operation) {
        all.add(operation);
      } else if (event instanceof Conditional conditional) {
        emit(conditional, all);
      } else if (event instanceof Outcome outcome && !outcome.isReset()) {
        if (outcome.needsCopy) {
          outcome.holder = qubits + copies++;
          all.add(Standard.CNOT.on(outcome.qubit, outcome.holder));
        }
        if (withFinalMeasurements || outcome.uses > 0 || outcome.overwritten) {
          all.add(Measurement.of(outcome.holder));
        }
      }
    }
    return all;
  }

  private void emit(Conditional conditional, List<Operation> all) {
    List<Outcome> outcomes = conditional.condition.outcomes;
    if (outcomes.get(0).isReset()) {
      all.add(Channel.reset(outcomes.get(0).qubit));
      return;
    }
    int[] holders = outcomes.stream().mapToInt(outcome -> outcome.holder).toArray();
    List<Operation> body =
        Modifier.controlled(conditional.body, IntStream.of(holders).skip(1).toArray(), budget);
    for (int values : conditional.condition.holds.stream().toArray()) {
      List<Operation> flips =
          IntStream.range(0, holders.length)
              .filter(k -> (values >> k & 1) == 0)
              .<Operation>mapToObj(k -> Standard.X.on(holders[k]))
              .toList();
      budget.spend(body.size() + 2.0 * flips.size());
      all.addAll(flips);
      if (all.get(all.size() - 1).equals(Measurement.of(holders[0]))) {
        all.remove(all.size() - 1);
      }
      all.add(new Measurement(holders[0], body));
      all.addAll(flips);
    }
  }
}
