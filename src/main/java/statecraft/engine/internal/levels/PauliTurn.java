package statecraft.engine.internal.levels;

import statecraft.circuit.Angle;
import statecraft.circuit.Rotation;
import statecraft.engine.internal.Step;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;
import statecraft.model.internal.PackedPauli;

/** exp(−iθP/2) = cos(θ/2) + sin(θ/2) G, where G|s⟩ = unit · (−1)^|s ∧ signs| |s ⊕ flips⟩. */
record PauliTurn(int flips, int signs, Complex unit, Angle angle) implements Step {
  static PauliTurn of(Rotation rotation) {
    int flips = rotation.axis().xMask();
    int signs = rotation.axis().zMask();
    Complex unit = PackedPauli.turned(Complex.ONE, PackedPauli.actionTurns(flips, signs, 0) - 1);
    return new PauliTurn(flips, signs, unit, rotation.angle());
  }

  @Override
  public void apply(double[] x, ComplexArray psi) {
    double half = angle.value(x) / 2;
    turn(Math.cos(half), Math.sin(half), psi.re, psi.im);
  }

  @Override
  public void undo(double[] x, ComplexArray psi, ComplexArray lambda, double[] gradient) {
    double slope = 0;
    for (int s = 0; s < psi.re.length; s++) {
      double re = unit.re() * psi.re[s] - unit.im() * psi.im[s];
      double im = unit.re() * psi.im[s] + unit.im() * psi.re[s];
      slope += sign(s) * (lambda.re[s ^ flips] * re + lambda.im[s ^ flips] * im);
    }
    angle.addGradient(slope, x, gradient);
    double cos = Math.cos(angle.value(x) / 2);
    double sin = -Math.sin(angle.value(x) / 2);
    turn(cos, sin, psi.re, psi.im);
    turn(cos, sin, lambda.re, lambda.im);
  }

  private void turn(double cos, double sin, double[] re, double[] im) {
    double a = sin * unit.re();
    double b = sin * unit.im();
    int high = -Integer.highestOneBit(flips);
    for (int k = 0, pairs = flips == 0 ? re.length : re.length / 2; k < pairs; k++) {
      int s = k + (k & high);
      int t = s ^ flips;
      double sRe = re[s];
      double sIm = im[s];
      double tRe = re[t];
      double tIm = im[t];
      re[s] = cos * sRe + sign(t) * (a * tRe - b * tIm);
      im[s] = cos * sIm + sign(t) * (a * tIm + b * tRe);
      re[t] = cos * tRe + sign(s) * (a * sRe - b * sIm);
      im[t] = cos * tIm + sign(s) * (a * sIm + b * sRe);
    }
  }

  private double sign(int s) {
    return 1 - 2 * (Integer.bitCount(s & signs) & 1);
  }
}
