package statecraft.io.internal.qasm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;

/**
 * One index, a set such as {0, 2}, or a range first:last or first:step:last that includes its end.
 *
 * @param parts in a range, null for an end that is left out
 */
record Indices(List<Expression> parts, boolean set) {
  /** Parses what stands between square brackets, or a set. */
  static Indices parse(Tokens tokens, ExpressionParser formulas) {
    if (tokens.accept("{")) {
      return new Indices(formulas.list("}"), true);
    }
    List<Expression> parts = new ArrayList<>();
    do {
      parts.add(tokens.peek().matches("[:\\]]") ? null : formulas.expression());
    } while (parts.size() < 3 && tokens.accept(":"));
    if (parts.size() % 2 == 1 && parts.get(parts.size() / 2) == null) {
      throw tokens.unexpected("an index");
    }
    return new Indices(parts, false);
  }

  boolean isSingle() {
    return !set && parts.size() == 1;
  }

  /** The indices. In a register of some length, negative ones count from its end; a loop has 0. */
  int[] values(Scope scope, int length) {
    scope.budget.work(parts.size());
    if (set || parts.size() == 1) {
      return parts.stream().mapToInt(part -> at(part, scope, length, 0)).toArray();
    }
    Checks.require(length > 0 || !parts.contains(null), "the range of a loop needs both ends");
    int step = parts.size() == 2 ? 1 : parts.get(1).value(scope).index("a step");
    Checks.require(step != 0, "a range has the step 0");
    int first = at(parts.get(0), scope, length, step > 0 ? 0 : length - 1);
    long last = at(parts.get(parts.size() - 1), scope, length, step > 0 ? length - 1 : 0);
    long count = Math.max(0, Math.floorDiv(last - first, step) + 1);
    Checks.require(
        count <= Budget.MOST_GATES, "a range is longer than the limit of %d", Budget.MOST_GATES);
    scope.budget.work(count);
    return IntStream.range(0, (int) count).map(k -> first + k * step).toArray();
  }

  private static int at(Expression part, Scope scope, int length, int otherwise) {
    int index = part == null ? otherwise : part.value(scope).index("an index");
    return index < 0 && index >= -length ? index + length : index;
  }
}
