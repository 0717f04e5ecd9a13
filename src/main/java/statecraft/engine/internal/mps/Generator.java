package statecraft.engine.internal.mps;

import statecraft.math.Matrix;
import statecraft.math.Spectrum;

/** A Hermitian matrix H, diagonalised once to give exp(−itH) at any time. */
final class Generator {
  final Tile matrix;

  /** The distance from its lowest level to its highest. */
  final double width;

  private final double[] energies;
  private final Tile vectors;
  private final Tile adjoint;

  Generator(Matrix hermitian) {
    Spectrum spectrum = Spectrum.of(hermitian);
    matrix = Tile.of(hermitian);
    energies = spectrum.values();
    width = energies[energies.length - 1] - energies[0];
    vectors = Tile.of(spectrum.vectors());
    adjoint = vectors.adjoint();
  }

  Tile after(double time) {
    Tile turned = new Tile(adjoint.rows, adjoint.columns);
    for (int k = 0; k < energies.length; k++) {
      turned.addRow(k, Math.cos(time * energies[k]), -Math.sin(time * energies[k]), adjoint, k);
    }
    return vectors.times(turned);
  }
}
