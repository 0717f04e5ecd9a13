package statecraft.engine.internal.levels;

import java.lang.invoke.MethodHandles;
import statecraft.math.internal.VectorApi;

/**
 * A real matrix times a complex vector. The matrix lies column by column, each padded with zeros to
 * {@code stride} entries, a multiple of 8; so is the result.
 */
interface Product {
  /** The vector kernel where the Vector API is at hand. */
  Product FASTEST =
      VectorApi.load(MethodHandles.lookup(), "SimdProduct", Product.class).orElse(Product::scalar);

  void multiply(
      double[] matrix,
      int stride,
      int size,
      double[] re,
      double[] im,
      double[] outRe,
      double[] outIm);

  static void scalar(
      double[] matrix,
      int stride,
      int size,
      double[] re,
      double[] im,
      double[] outRe,
      double[] outIm) {
    for (int i = 0; i < size; i += 2) {
      double re0 = 0;
      double im0 = 0;
      double re1 = 0;
      double im1 = 0;
      for (int j = 0, at = i; j < size; j++, at += stride) {
        re0 += matrix[at] * re[j];
        im0 += matrix[at] * im[j];
        re1 += matrix[at + 1] * re[j];
        im1 += matrix[at + 1] * im[j];
      }
      outRe[i] = re0;
      outIm[i] = im0;
      outRe[i + 1] = re1;
      outIm[i + 1] = im1;
    }
  }
}
