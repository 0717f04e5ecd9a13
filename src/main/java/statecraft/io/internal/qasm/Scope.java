package statecraft.io.internal.qasm;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import statecraft.math.internal.Checks;

/** What the names of a program, a block or a gate's body stand for. */
final class Scope {
  /**
   * Qubits or classical bits, by their numbers in the whole program.
   *
   * @param single whether it is one wire and no register, so that a gate repeats on it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Wires(int[] numbers, boolean quantum, boolean single) {}

  final Budget budget;
  private final Scope outer;
  private final Map<String, Object> names = new HashMap<>();

  /** The values of classical bits, which are known only within a condition. */
  private final IntPredicate bits;

  Scope(Budget budget) {
    this(budget, null, null);
  }

  private Scope(Budget budget, Scope outer, IntPredicate bits) {
    this.budget = budget;
    this.outer = outer;
    this.bits = bits;
  }

  Scope inner() {
    return new Scope(budget, this, bits);
  }

  /** The scope of a gate's body, which sees the program's names but not those of a block. */
  Scope forGate() {
    return outer == null ? inner() : outer.forGate();
  }

  Scope withBits(IntPredicate values) {
    return new Scope(budget, this, values);
  }

  /** Gives a name to a {@link Polynomial} or to {@link Wires}. */
  void define(String name, Object meaning) {
    Checks.require(names.put(name, meaning) == null, "%s is declared twice", quote(name));
  }

  /** What a name stands for, or null. */
  Object find(String name) {
    Object meaning = names.get(name);
    return meaning != null || outer == null ? meaning : outer.find(name);
  }

  /** The whole number that classical bits spell, with the first as the lowest. */
  Polynomial read(String name, Wires wires) {
    Checks.require(
        !wires.quantum && bits != null,
        "%s is no number: bits can be read only in the condition of an if",
        quote(name));
    budget.work(wires.numbers.length);
    double value = 0;
    for (int k = 0; k < wires.numbers.length; k++) {
      if (bits.test(wires.numbers[k])) {
        Checks.require(k < 53, "a condition reads only the first 53 bits of %s", quote(name));
        value += Math.scalb(1.0, k);
      }
    }
    return Polynomial.integer(value);
  }
}
