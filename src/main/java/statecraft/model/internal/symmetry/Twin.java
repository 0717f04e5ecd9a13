package statecraft.model.internal.symmetry;

/** A symmetry that takes one block to another: a move, with complex conjugation or without. */
record Twin(Move move, Move inverse, boolean conjugates) {
  Twin(Move move, boolean conjugates) {
    this(move, move.inverse(), conjugates);
  }

  /** The other symmetry, and then this one. */
  Twin after(Twin other) {
    return new Twin(move.after(other.move), conjugates != other.conjugates);
  }

  /** Whether it takes the states with some eigenvalues to those with others, of the same moves. */
  boolean takes(Phases from, Phases to) {
    for (Move generator : from.generators()) {
      double turn = from.turn(generator);
      if (!to.has(move.after(generator).after(inverse), conjugates ? -turn : turn)) {
        return false;
      }
    }
    return true;
  }
}
