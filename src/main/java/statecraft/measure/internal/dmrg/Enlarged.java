package statecraft.measure.internal.dmrg;

import java.util.Arrays;
import java.util.stream.IntStream;
import statecraft.math.Complex;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.dense.Block;
import statecraft.measure.internal.dmrg.Action.Piece;
import statecraft.measure.internal.dmrg.Side.Part;

/** A side together with the next site, and each channel's operator on the two. */
final class Enlarged {
  final Half half;
  final Layout layout;
  final Basis basis;
  private final Action[][] actions;

  Enlarged(Half half, int depth, Side side, Layout layout) {
    this.half = half;
    this.layout = layout;
    basis = layout.outer;
    actions = new Action[half.channels(depth + 1)][basis.sectors()];
    for (Half.Link link : half.links(depth)) {
      for (int b = 0; b < side.basis().sectors(); b++) {
        if (layout.sector(b, link.column()) != Basis.NONE) {
          add(link, side, b);
        }
      }
    }
  }

  int channels() {
    return actions.length;
  }

  /** Null if it is zero. */
  Action action(int channel, int sector) {
    return actions[channel][sector];
  }

  /** The side that keeps the given columns of each sector, where null keeps none. */
  Side keep(Block[] isometries) {
    int[] kept = IntStream.range(0, isometries.length).filter(k -> isometries[k] != null).toArray();
    long[] charges = new long[kept.length];
    int[] sizes = new int[kept.length];
    Block[] columns = new Block[kept.length];
    Block[] adjoints = new Block[kept.length];
    for (int k = 0; k < kept.length; k++) {
      charges[k] = basis.charges()[kept[k]];
      columns[k] = isometries[kept[k]];
      sizes[k] = columns[k].columns;
      adjoints[k] = columns[k].adjoint();
    }
    Part[][] parts = new Part[channels()][kept.length];
    for (int channel = 0; channel < parts.length; channel++) {
      Interrupts.poll();
      for (int k = 0; channel != half.idle() && k < kept.length; k++) {
        Action action = actions[channel][kept[k]];
        int to = action == null ? Basis.NONE : Arrays.binarySearch(kept, action.to);
        if (to >= 0) {
          parts[channel][k] = new Part(to, adjoints[to].times(action.times(columns[k])));
        }
      }
    }
    return new Side(new Basis(charges, sizes), parts, layout, columns);
  }

  /** Sums the link's sources once, so that each product with a state needs only one block. */
  private void add(Half.Link link, Side side, int from) {
    Part first = null;
    Complex factor = null;
    Block sum = null;
    for (Half.Source source : link.sources()) {
      Part part = side.parts()[source.channel()][from];
      if (source.channel() == half.idle()) {
        add(link, from, from, source.factor(), null);
      } else if (part != null && first == null) {
        first = part;
        factor = source.factor();
      } else if (part != null) {
        if (sum == null) {
          sum = new Block(part.matrix().rows, part.matrix().columns, half.real);
          sum.addRows(0, factor, first.matrix(), 0, sum.rows);
        }
        sum.addRows(0, source.factor(), part.matrix(), 0, sum.rows);
      }
    }
    if (sum != null) {
      add(link, from, first.to(), Complex.ONE, sum);
    } else if (first != null) {
      add(link, from, first.to(), factor, first.matrix());
    }
  }

  private void add(Half.Link link, int from, int to, Complex factor, Block matrix) {
    int source = layout.sector(from, link.column());
    int target = layout.sector(to, link.row());
    if (target != Basis.NONE) {
      Action[] ofChannel = actions[link.to()];
      if (ofChannel[source] == null) {
        ofChannel[source] = new Action(target, basis.sizes()[target]);
      }
      int row = layout.offset(to, link.row());
      int column = layout.offset(from, link.column());
      ofChannel[source].add(new Piece(row, column, layout.inner.sizes()[from], factor, matrix));
    }
  }
}
