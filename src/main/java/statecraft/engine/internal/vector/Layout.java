package statecraft.engine.internal.vector;

import statecraft.math.internal.ComplexArray;
import statecraft.model.PauliString;

/**
 * Which amplitudes are stored. A state with ΠX = ±1 has ψ(complement of s) = ±ψ(s), so only the
 * half with the top qubit at 0 is kept, scaled by √2.
 *
 * @param parity the eigenvalue of ΠX, or 0 to store every amplitude
 */
public record Layout(int qubits, int parity) {
  private static final double SQRT_HALF = Math.sqrt(0.5);

  /** The number of index bits that are stored. */
  public int bits() {
    return parity == 0 ? qubits : qubits - 1;
  }

  /** Whether a string commutes with ΠX. */
  static boolean conservesParity(PauliString string) {
    return Bits.parity(string.zMask()) == 0;
  }

  /** Whether a string maps the stored states to themselves. */
  boolean keeps(PauliString string) {
    return parity == 0 || conservesParity(string);
  }

  /**
   * The string on the stored half, where flipping the top qubit becomes flipping all the others.
   */
  Masks masks(PauliString string) {
    Masks whole = Masks.of(string);
    if (parity == 0) {
      return whole;
    }
    int stored = (1 << bits()) - 1;
    return whole.x() > stored
        ? new Masks(~whole.x() & stored, whole.z() & stored, whole.sign() * parity)
        : new Masks(whole.x(), whole.z() & stored, whole.sign());
  }

  /** Every amplitude of the state in a register. */
  public ComplexArray unfold(Register register) {
    ComplexArray whole = ComplexArray.zeros(1 << qubits);
    register.copyTo(whole);
    int last = whole.re.length - 1;
    for (int s = 0; parity != 0 && s < register.size; s++) {
      whole.re[s] *= SQRT_HALF;
      whole.im[s] *= SQRT_HALF;
      whole.re[last - s] = parity * whole.re[s];
      whole.im[last - s] = parity * whole.im[s];
    }
    return whole;
  }

  /** The stored form of the part of a vector that has this parity. */
  Register fold(ComplexArray whole) {
    Register register = new Register(bits());
    register.set(whole);
    int last = whole.re.length - 1;
    for (int s = 0; parity != 0 && s < register.size; s++) {
      register.re[Register.PAD + s] = SQRT_HALF * (whole.re[s] + parity * whole.re[last - s]);
      register.im[Register.PAD + s] = SQRT_HALF * (whole.im[s] + parity * whole.im[last - s]);
    }
    return register;
  }

  /** The eigenvalue of ΠX on a unit vector, to rounding, or 0 if it is no eigenvector. */
  public static int parityOf(ComplexArray whole) {
    for (int parity : new int[] {1, -1}) {
      double outside = 0;
      for (int s = 0, t = whole.re.length - 1; s < t; s++, t--) {
        double re = whole.re[s] - parity * whole.re[t];
        double im = whole.im[s] - parity * whole.im[t];
        outside += re * re + im * im;
      }
      if (outside < 1e-28) {
        return parity;
      }
    }
    return 0;
  }
}
