package statecraft.math;

import statecraft.math.internal.Numbers;

/** The complex number re + i·im. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex I = new Complex(0, 1);

  /** Stores −0 as 0, so that equal numbers are equal records. */
  public Complex {
    re += 0.0;
    im += 0.0;
  }

  /** A real number. */
  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  /** e^(iφ). */
  public static Complex phase(double phi) {
    return new Complex(Math.cos(phi), Math.sin(phi));
  }

  /** The sum. */
  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  /** The difference. */
  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  /** The product. */
  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** The product with a real number. */
  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  /** re − i·im. */
  public Complex conjugate() {
    return new Complex(re, -im);
  }

  /** The modulus. */
  public double abs() {
    return Math.hypot(re, im);
  }

  /** The argument, in (−π, π]. */
  public double arg() {
    return Math.atan2(im, re);
  }

  @Override
  public String toString() {
    if (im == 0) {
      return Numbers.format(re);
    }
    String imaginary = Numbers.format(im) + "i";
    return re == 0 ? imaginary : Numbers.format(re) + (im > 0 ? "+" : "") + imaginary;
  }
}
