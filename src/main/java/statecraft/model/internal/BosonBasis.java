package statecraft.model.internal;

import statecraft.math.internal.SparseMatrix;

/** Orthonormal states of bosons, each a sum over one orbit of occupations. */
public interface BosonBasis {
  /** The number of states. */
  int dimension();

  /** Whether all their amplitudes are real. */
  boolean isReal();

  /** Overwrites the occupations with those that stand for the orbit of a row. */
  void decode(int row, int[] occupations);

  /** Files the entry re + i im between the occupations that stand for a row and some others. */
  void add(int row, int[] others, double re, double im, SparseMatrix.Entries entries);
}
