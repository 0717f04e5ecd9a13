package statecraft.model;

import java.util.ArrayList;
import java.util.List;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.LinearOperator;

/** A Pauli sum applied term by term, with no stored matrix. */
final class PauliOperator implements LinearOperator {
  private record Term(int flips, int signs, Complex factor) {}

  private final int dimension;
  private final Term[] terms;
  private final boolean real;

  PauliOperator(PauliSum sum) {
    dimension = sum.space().dimension();
    List<Term> list = new ArrayList<>();
    sum.terms().keySet().forEach(p -> list.add(new Term(p.xMask(), p.zMask(), sum.phaseOf(p))));
    terms = list.toArray(Term[]::new);
    real = list.stream().allMatch(term -> term.factor.im() == 0);
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public void apply(ComplexArray in, ComplexArray out) {
    out.clear();
    for (Term term : terms) {
      Interrupts.poll();
      add(term, term.factor.re(), in.re, out.re);
      add(term, term.factor.re(), in.im, out.im);
      add(term, term.factor.im(), in.re, out.im);
      add(term, -term.factor.im(), in.im, out.re);
    }
  }

  private static void add(Term term, double factor, double[] in, double[] out) {
    if (factor == 0) {
      return;
    }
    int flips = term.flips;
    int signs = term.signs;
    long bits = Double.doubleToRawLongBits(factor);
    for (int s = 0; s < in.length; s++) {
      out[s ^ flips] +=
          Double.longBitsToDouble(bits ^ ((long) Integer.bitCount(s & signs) << 63)) * in[s];
    }
  }
}
