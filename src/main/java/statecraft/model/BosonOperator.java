package statecraft.model;

import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.LinearOperator;
import statecraft.math.internal.SparseMatrix;
import statecraft.math.internal.SplitOperator;
import statecraft.model.internal.BosonBasis;
import statecraft.model.internal.BosonRows;
import statecraft.model.internal.Numbering;
import statecraft.model.internal.symmetry.Block;

/**
 * A sum of boson operators on a space. Its matrix is built when it is first needed, so a solver can
 * take the blocks of a sector from a space that is too large to list.
 */
final class BosonOperator implements LinearOperator, Block.Source {
  private final BosonSum sum;
  private final BosonSpace space;
  private SplitOperator matrix;

  BosonOperator(BosonSum sum, BosonSpace space) {
    this.sum = sum.requireFit(space);
    this.space = space;
  }

  /** The matrix within a sector that the sum is known to conserve. */
  SplitOperator within(Sector.Basis basis) {
    return BosonRows.of(sum, space, new Listed(basis, Numbering.of(space)));
  }

  @Override
  public synchronized SplitOperator split() {
    if (matrix == null) {
      matrix = within(Sector.all().basisIn(space));
    }
    return matrix;
  }

  @Override
  public int dimension() {
    return split().dimension();
  }

  @Override
  public boolean isReal() {
    return split().isReal();
  }

  @Override
  public void apply(ComplexArray in, ComplexArray out) {
    split().apply(in, out);
  }

  @Override
  public void writeTo(double[] re, double[] im) {
    split().writeTo(re, im);
  }

  @Override
  public boolean search(Sector sector, Block.Solver solver) {
    return sector.blocksOf(sum, space).map(blocks -> blocks.search(solver)).orElse(false);
  }

  private record Listed(Sector.Basis basis, Numbering numbering) implements BosonBasis {
    @Override
    public int dimension() {
      return basis.dimension();
    }

    @Override
    public boolean isReal() {
      return true;
    }

    @Override
    public void decode(int row, int[] occupations) {
      numbering.decode(basis.representative(row), occupations);
    }

    @Override
    public void add(int row, int[] others, double re, double im, SparseMatrix.Entries entries) {
      int index = numbering.indexOf(others);
      if (basis.column(index) >= 0) {
        double ratio = basis.weight(index) / basis.weight(basis.representative(row));
        entries.add(basis.column(index), ratio * re, ratio * im);
      }
    }
  }
}
