package statecraft.engine.internal.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import statecraft.math.Matrix;
import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.Components;

/**
 * A dense square matrix on some basis states, in the layout of {@link Product}. Threads share it.
 */
final class Block {
  /** Below this size a vector kernel costs more to enter than it saves. */
  private static final int VECTOR_SIZE = 6;

  /** Up to this size one vector product, zeros included, beats gathering the blocks. */
  private static final int WHOLE_SIZE = 32;

  /** The basis states that it mixes. */
  final int[] members;

  private final int stride;
  private final ComplexArray entries;
  private final ComplexArray adjoint;

  /** One thread's room for a gathered vector and its images. */
  record Scratch(ComplexArray in, ComplexArray out, ComplexArray extra) {
    Scratch(int size) {
      this(ComplexArray.zeros(size), ComplexArray.zeros(size + 8), ComplexArray.zeros(size + 8));
    }
  }

  Block(int[] members, Matrix matrix) {
    this.members = members;
    stride = (members.length + 7) / 8 * 8;
    entries = layOut(matrix, 1, (i, j) -> j * stride + i);
    adjoint = layOut(matrix, -1, (i, j) -> i * stride + j);
  }

  /** The blocks of a matrix, without those that are the number 1. */
  static List<Block> of(Matrix matrix) {
    if (matrix.rows() >= VECTOR_SIZE && matrix.rows() <= WHOLE_SIZE) {
      return List.of(new Block(IntStream.range(0, matrix.rows()).toArray(), matrix));
    }
    List<Block> blocks = new ArrayList<>();
    for (int[] members : Components.of(matrix, 0)) {
      Matrix part = part(matrix, members);
      if (members.length > 1 || !part.equals(Matrix.identity(1))) {
        blocks.add(new Block(members, part));
      }
    }
    return blocks;
  }

  static Matrix part(Matrix matrix, int[] members) {
    return Matrix.of(members.length, members.length, (i, j) -> matrix.get(members[i], members[j]));
  }

  /** Multiplies the amplitudes at base + indices by this matrix or its adjoint, in place. */
  void apply(boolean inverse, ComplexArray psi, int base, int[] indices, Scratch scratch) {
    for (int i = 0; i < indices.length; i++) {
      scratch.in.re[i] = psi.re[base + indices[i]];
      scratch.in.im[i] = psi.im[base + indices[i]];
    }
    multiply(inverse ? adjoint : entries, scratch);
    for (int i = 0; i < indices.length; i++) {
      psi.re[base + indices[i]] = scratch.out.re[i];
      psi.im[base + indices[i]] = scratch.out.im[i];
    }
  }

  /** The same for amplitudes that lie side by side. */
  void apply(boolean inverse, ComplexArray psi, int first, Scratch scratch) {
    System.arraycopy(psi.re, first, scratch.in.re, 0, members.length);
    System.arraycopy(psi.im, first, scratch.in.im, 0, members.length);
    multiply(inverse ? adjoint : entries, scratch);
    System.arraycopy(scratch.out.re, 0, psi.re, first, members.length);
    System.arraycopy(scratch.out.im, 0, psi.im, first, members.length);
  }

  private void multiply(ComplexArray matrix, Scratch scratch) {
    multiply(matrix.re, scratch.in, scratch.out);
    if (!matrix.isReal()) {
      multiply(matrix.im, scratch.in, scratch.extra);
      for (int i = 0; i < members.length; i++) {
        scratch.out.re[i] -= scratch.extra.im[i];
        scratch.out.im[i] += scratch.extra.re[i];
      }
    }
  }

  private void multiply(double[] matrix, ComplexArray in, ComplexArray out) {
    if (members.length < VECTOR_SIZE) {
      Product.scalar(matrix, stride, members.length, in.re, in.im, out.re, out.im);
    } else {
      Product.FASTEST.multiply(matrix, stride, members.length, in.re, in.im, out.re, out.im);
    }
  }

  private ComplexArray layOut(Matrix matrix, int sign, IntBinaryOperator place) {
    ComplexArray flat = ComplexArray.zeros(stride * members.length, matrix.isReal());
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < members.length; j++) {
        flat.re[place.applyAsInt(i, j)] = matrix.re(i, j);
        if (!flat.isReal()) {
          flat.im[place.applyAsInt(i, j)] = sign * matrix.im(i, j);
        }
      }
    }
    return flat;
  }
}
