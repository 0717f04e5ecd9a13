package statecraft.engine.internal.plan;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.Matrix;
import statecraft.model.internal.PackedPauli;

/** A unitary G on one or two qubits that maps Pauli strings to Pauli strings, wherever it lies. */
final class Clifford {
  private static final PackedPauli[] STRINGS =
      IntStream.range(0, 16).mapToObj(Clifford::string).toArray(PackedPauli[]::new);

  final Matrix matrix;

  /** G†PG on the qubits 0 and 1, for the string P whose code on qubit k is digit k in base 4. */
  private final PackedPauli[] images;

  private volatile Clifford inverse;

  private Clifford(Matrix matrix, PackedPauli[] images) {
    this.matrix = matrix;
    this.images = images;
  }

  /** The Clifford with that matrix, if it is one. */
  static Optional<Clifford> of(Matrix g) {
    int[] qubits = IntStream.range(0, g.rows() / 2).toArray();
    PackedPauli[] images = new PackedPauli[g.rows() * g.rows()];
    for (int code = 0; code < images.length; code++) {
      Matrix p = pauli(string(code), g.rows());
      Map<PackedPauli, Complex> terms = GateRotations.terms(g.adjoint().times(p).times(g), qubits);
      if (terms.size() != 1) {
        return Optional.empty();
      }
      Map.Entry<PackedPauli, Complex> only = terms.entrySet().iterator().next();
      images[code] = only.getKey().turned(only.getValue().re() < 0 ? 2 : 0);
    }
    return Optional.of(new Clifford(g, images));
  }

  /** The matrix of a string on the lowest qubits. */
  static Matrix pauli(PackedPauli string, int size) {
    long x = string.x();
    long z = string.z();
    return Matrix.of(
        size,
        size,
        (i, j) ->
            i == (j ^ x)
                ? PackedPauli.turned(Complex.ONE, PackedPauli.actionTurns(x, z, j))
                : Complex.ZERO);
  }

  /** G†. */
  Clifford inverse() {
    if (inverse == null) {
      PackedPauli[] sources = new PackedPauli[images.length];
      for (int code = 0; code < images.length; code++) {
        sources[codeOf(images[code])] = string(code).turned(images[code].turns());
      }
      inverse = new Clifford(matrix.adjoint(), sources);
    }
    return inverse;
  }

  /** G†PG, with G on some sites. */
  PackedPauli conjugate(PackedPauli string, int... sites) {
    int code = string.code(sites[0]) + (sites.length > 1 ? 4 * string.code(sites[1]) : 0);
    PackedPauli image = images[code];
    PackedPauli local = STRINGS[code];
    return image.equals(local)
        ? string
        : string
            .times(PackedPauli.of(local.x(), local.z(), sites))
            .times(PackedPauli.of(image.x(), image.z(), sites))
            .turned(image.turns());
  }

  /** G†PG on the qubits 0 and 1, for the letters that two masks have at G's sites. */
  PackedPauli image(long x, long z, int[] sites) {
    int code = 0;
    for (int k = 0; k < sites.length; k++) {
      code |= (int) ((x >>> sites[k] & 1) + 2 * (z >>> sites[k] & 1)) << (2 * k);
    }
    return images[code];
  }

  private static int codeOf(PackedPauli local) {
    return local.code(0) + 4 * local.code(1);
  }

  private static PackedPauli string(int code) {
    return PackedPauli.of((code & 1) | (code >> 1 & 2), (code >> 1 & 1) | (code >> 2 & 2), 0, 1);
  }
}
