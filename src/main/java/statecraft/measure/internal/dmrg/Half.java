package statecraft.measure.internal.dmrg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import statecraft.math.Complex;
import statecraft.model.internal.mpo.Mpo;

/**
 * The operator as seen from one end of the chain, where a depth counts sites from that end. The two
 * halves mirror each other, so one piece of code sweeps both ways.
 */
final class Half {
  /** What channel {@code to} does to a site: it takes one level to another, after some channels. */
  record Link(int to, int row, int column, List<Source> sources) {}

  record Source(int channel, Complex factor) {}

  record Both(Half left, Half right) {
    /** The operator plus Σ potential_p n_p. */
    static Both of(Mpo mpo, double[] potential) {
      return new Both(new Half(mpo, potential, true), new Half(mpo, potential, false));
    }
  }

  final Mpo mpo;
  final boolean fromLeft;
  final boolean real;
  private final List<List<Link>> links = new ArrayList<>();

  private Half(Mpo mpo, double[] potential, boolean fromLeft) {
    this.mpo = mpo;
    this.fromLeft = fromLeft;
    real = mpo.isReal();
    for (int depth = 0; depth < mpo.sites(); depth++) {
      Map<List<Integer>, Link> found = new LinkedHashMap<>();
      List<Mpo.Entry> entries = new ArrayList<>(mpo.entries(site(depth)));
      for (int n = 1; potential[site(depth)] != 0 && n < mpo.levels(); n++) {
        entries.add(new Mpo.Entry(Mpo.START, Mpo.DONE, n, n, n * potential[site(depth)], 0));
      }
      for (Mpo.Entry entry : entries) {
        int to = fromLeft ? entry.right() : entry.left();
        int from = fromLeft ? entry.left() : entry.right();
        found
            .computeIfAbsent(
                List.of(to, entry.row(), entry.column()),
                key -> new Link(to, entry.row(), entry.column(), new ArrayList<>()))
            .sources()
            .add(new Source(from, new Complex(entry.re(), entry.im())));
      }
      links.add(List.copyOf(found.values()));
    }
  }

  int site(int depth) {
    return fromLeft ? depth : mpo.sites() - 1 - depth;
  }

  /** The number of channels that leave so many sites. */
  int channels(int depth) {
    return mpo.bond(fromLeft ? depth : mpo.sites() - depth);
  }

  /** The channel that is the identity on this half. */
  int idle() {
    return fromLeft ? Mpo.START : Mpo.DONE;
  }

  /** The channel that holds the terms within this half. */
  int own() {
    return fromLeft ? Mpo.DONE : Mpo.START;
  }

  List<Link> links(int depth) {
    return links.get(depth);
  }
}
