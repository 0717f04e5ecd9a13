package statecraft.measure.internal.dmrg;

import java.util.ArrayList;
import java.util.List;
import statecraft.math.Complex;
import statecraft.math.internal.dense.Block;

/** What one channel does to one sector of a side with one more site: a few blocks among zeros. */
final class Action {
  /** factor · matrix, from {@code size} states on. No matrix stands for the identity. */
  record Piece(int row, int column, int size, Complex factor, Block matrix) {}

  /** The sector that it leads to. */
  final int to;

  private final int rows;
  private final List<Piece> pieces = new ArrayList<>();

  Action(int to, int rows) {
    this.to = to;
    this.rows = rows;
  }

  void add(Piece piece) {
    pieces.add(piece);
  }

  /** sum += this · x. */
  void addTo(Block sum, Block x) {
    for (Piece piece : pieces) {
      if (piece.matrix == null) {
        sum.addRows(piece.row, piece.factor, x, piece.column, piece.size);
      } else {
        sum.addProduct(piece.row, piece.factor, piece.matrix, 0, x, piece.column, piece.size);
      }
    }
  }

  Block times(Block x) {
    Block product = new Block(rows, x.columns, x.isReal());
    addTo(product, x);
    return product;
  }

  /** The diagonal as one row, of an action that stays in its sector. */
  Block diagonal(boolean real) {
    Block diagonal = new Block(1, rows, real);
    for (Piece piece : pieces) {
      for (int k = 0; piece.row == piece.column && k < piece.size; k++) {
        Complex entry =
            piece.matrix == null ? piece.factor : piece.factor.times(piece.matrix.get(k, k));
        diagonal.re[piece.row + k] += entry.re();
        if (!real) {
          diagonal.im[piece.row + k] += entry.im();
        }
      }
    }
    return diagonal;
  }
}
