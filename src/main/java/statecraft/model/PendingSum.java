package statecraft.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import statecraft.math.Complex;

/**
 * Additions to a sum of terms that have not been carried out yet. An immutable sum would be copied
 * by each, so that a loop of n additions took n² steps; put off, they take n log n. The terms and
 * their order come out as if each addition had been made at once.
 *
 * @param <K> the kind of operator string
 */
final class PendingSum<K> {
  private final PendingSum<K> earlier;
  private final Map<K, Complex> addend;
  private final boolean inFront;
  private final int settled;
  private final long waiting;

  private PendingSum(PendingSum<K> earlier, Map<K, Complex> addend, boolean inFront) {
    this.earlier = earlier;
    this.addend = addend;
    this.inFront = inFront;
    settled = earlier == null ? addend.size() : earlier.settled;
    waiting = earlier == null ? 0 : earlier.waiting + addend.size() + 1;
  }

  /** These terms, which must not change any more. */
  static <K> PendingSum<K> of(Map<K, Complex> terms) {
    return new PendingSum<>(null, terms, false);
  }

  /** The sum. Additions are made once they outnumber the terms, which bounds the memory. */
  PendingSum<K> plus(PendingSum<K> other) {
    PendingSum<K> sum =
        size() >= other.size()
            ? new PendingSum<>(this, other.settle().addend, false)
            : new PendingSum<>(other, settle().addend, true);
    return sum.waiting > sum.settled ? sum.settle() : sum;
  }

  /** At least the number of terms. */
  long size() {
    return settled + waiting;
  }

  /** The same sum with nothing pending. */
  PendingSum<K> settle() {
    if (earlier == null) {
      return this;
    }
    Deque<PendingSum<K>> steps = new ArrayDeque<>();
    for (PendingSum<K> step = this; step != null; step = step.earlier) {
      steps.push(step);
    }
    Map<K, Placed> terms = new HashMap<>();
    long first = 0;
    long last = 0;
    for (PendingSum<K> step : steps) {
      first -= step.inFront ? step.addend.size() : 0;
      long place = step.inFront ? first : last;
      last += step.inFront ? 0 : step.addend.size();
      for (var term : step.addend.entrySet()) {
        terms.merge(term.getKey(), new Placed(place++, term.getValue()), Placed::plus);
      }
    }
    TreeMap<Long, K> order = new TreeMap<>();
    terms.forEach((string, term) -> order.put(term.place, string));
    Map<K, Complex> ordered = new LinkedHashMap<>();
    order.values().forEach(string -> ordered.put(string, terms.get(string).coefficient));
    return of(ordered);
  }

  /** The terms of a settled sum. */
  Map<K, Complex> terms() {
    return settle().addend;
  }

  private record Placed(long place, Complex coefficient) {
    /** Null, which drops the term, if the two cancel. */
    Placed plus(Placed other) {
      Complex sum = coefficient.plus(other.coefficient);
      if (!Double.isFinite(sum.re()) || !Double.isFinite(sum.im())) {
        throw new IllegalArgumentException("a sum of coefficients must be finite, but is " + sum);
      }
      return sum.equals(Complex.ZERO) ? null : new Placed(Math.min(place, other.place), sum);
    }
  }
}
