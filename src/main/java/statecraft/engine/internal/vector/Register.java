package statecraft.engine.internal.vector;

import java.util.Arrays;
import statecraft.math.internal.ComplexArray;

/** 2^bits mutable amplitudes. Amplitude s is at index {@code PAD + s} of both arrays. */
public final class Register {
  /**
   * Unused zeros before the first amplitude. With an array's 16-byte header they fill one cache
   * line, so under {@code -XX:ObjectAlignmentInBytes=64} no vector load straddles two lines.
   */
  public static final int PAD = 6;

  public final int size;

  /** A step may exchange these for other arrays, so read the fields anew after each one. */
  public double[] re;

  public double[] im;

  /** All zeros. */
  public Register(int bits) {
    size = 1 << bits;
    re = new double[PAD + size];
    im = new double[PAD + size];
  }

  /** Sets the register to basis state 0. */
  public void reset() {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    re[PAD] = 1;
  }

  /** Copies the amplitudes in from plain arrays. */
  public void set(ComplexArray source) {
    System.arraycopy(source.re, 0, re, PAD, size);
    System.arraycopy(source.im, 0, im, PAD, size);
  }

  /** Copies the amplitudes out to the start of plain arrays. */
  public void copyTo(ComplexArray target) {
    System.arraycopy(re, PAD, target.re, 0, size);
    System.arraycopy(im, PAD, target.im, 0, size);
  }
}
