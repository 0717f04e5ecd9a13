package statecraft.io.internal.graph;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.List;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.TextFile;

/** The entries of a graph or of a sparse matrix, still as text, and what the form says of them. */
final class Listing {
  static final int UNSTATED = -1;

  /** What an entry (i, j) says about (j, i). */
  enum Mirror {
    /** The form does not say, and no pair is listed both ways. */
    UNSAID,
    /** It is an entry of its own, which a graph may repeat. */
    SEPARATE,
    /** It has the same value, and is not listed. */
    IMPLIED
  }

  /** Two sites, and a weight that is null if there is none. */
  record Entry(int line, String a, String b, String weight) {}

  final List<Entry> entries = new ArrayList<>();

  /** The sites that are listed apart from the entries, if any. */
  final List<Literal> nodes = new ArrayList<>();

  /** The line that the sizes or the data start on. */
  final int line;

  int sites = UNSTATED;
  int firstSite = UNSTATED;
  Mirror mirror = Mirror.UNSAID;

  /** Whether the form is that of a QUBO, and never that of a graph. */
  boolean quadratic;

  private final TextFile file;

  Listing(TextFile file, int line) {
    this.file = file;
    this.line = line;
  }

  void add(int at, String a, String b, String weight) {
    if (!entries.isEmpty() && (weight == null) != (entries.get(0).weight == null)) {
      throw file.error(
          at,
          "the edge from "
              + quote(a)
              + (weight == null ? " has no weight, unlike" : " has a weight, unlike")
              + " the one on line "
              + entries.get(0).line);
    }
    file.poll();
    entries.add(new Entry(at, a, b, weight));
  }

  /** Refuses a file that is cut off, or longer than its header says. */
  void requireCount(long stated) {
    if (stated != entries.size()) {
      throw file.error(
          line,
          "this states "
              + stated
              + " entries, but "
              + entries.size()
              + " follow (if it is an edge, put the header source,target above it)");
    }
  }
}
