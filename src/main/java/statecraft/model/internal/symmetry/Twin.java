package statecraft.model.internal.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import statecraft.math.Complex;
import statecraft.math.internal.ComplexArray;

/** A symmetry that takes one block to another: a move, with complex conjugation or without. */
record Twin(Move move, Move inverse, boolean conjugates) {
  Twin(Move move, boolean conjugates) {
    this(move, move.inverse(), conjugates);
  }

  /**
   * The symmetries that keep some eigenvalues, from the group that their moves generate with as
   * many further ones as fit.
   *
   * @param real whether complex conjugation is a symmetry too
   */
  static List<Twin> keeping(Phases given, List<Move> further, int sites, boolean real) {
    Phases group = Phases.none(sites);
    for (Move move : Stream.concat(given.generators().stream(), further.stream()).toList()) {
      group = group.with(move, 0).orElse(group);
    }
    List<Twin> twins = new ArrayList<>();
    for (Move move : group.moves()) {
      twins.add(new Twin(move, false));
      if (real) {
        twins.add(new Twin(move, true));
      }
    }
    twins.removeIf(twin -> !twin.takes(given, given));
    return twins;
  }

  /** The other symmetry, and then this one. */
  Twin after(Twin other) {
    return new Twin(move.after(other.move), conjugates != other.conjugates);
  }

  /** Sets an amplitude to χ* (re + i im), or to its conjugate if this symmetry conjugates. */
  void put(ComplexArray vector, int index, Complex chi, double re, double im) {
    vector.re[index] = chi.re() * re + chi.im() * im;
    vector.im[index] = (conjugates ? -1 : 1) * (chi.re() * im - chi.im() * re);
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
