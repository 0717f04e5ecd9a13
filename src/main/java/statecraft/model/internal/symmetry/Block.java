package statecraft.model.internal.symmetry;

import statecraft.math.internal.ComplexArray;
import statecraft.math.internal.SplitOperator;
import statecraft.model.Sector;

/**
 * A Hamiltonian within a subspace that it keeps.
 *
 * @param copies the number of orthogonal subspaces, this one included, that have the same levels
 */
public record Block(SplitOperator operator, int copies, Embedding embedding) {
  /** The way back into the whole space. It must not keep the operator alive. */
  @FunctionalInterface
  public interface Embedding {
    /** The complex amplitudes of a vector of the block, or of its image in another copy. */
    ComplexArray expand(ComplexArray vector, int copy);
  }

  /** What looks through blocks for low levels. */
  public interface Solver {
    /** Whether only the lowest energy is wanted, and neither its states nor their number. */
    boolean wantsEnergyOnly();

    /** Whether any level would still be of interest, however high. */
    boolean wantsAnyLevel();

    /** Whether the lowest level of an operator is low enough to be of interest. */
    boolean reaches(SplitOperator operator);

    /** Collects the low levels, and says whether further copies of one would be of interest. */
    boolean solve(Block block);
  }

  /** An operator that can cut itself into blocks. */
  public interface Source {
    /** Gives a solver the blocks of a sector, or returns false if it has none to offer. */
    boolean search(Sector sector, Solver solver);
  }
}
