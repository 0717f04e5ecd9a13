package statecraft.io.internal.graph;

import static statecraft.io.internal.graph.Listing.UNSTATED;
import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import statecraft.io.internal.text.Literal;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.TextFile;
import statecraft.model.Lattice;

/** Numbers the sites of a listing from 0. They are all numbers, or all names. */
final class SiteNumbers {
  /** A name has a letter, and nothing that writes a list, a mapping or an arrow. */
  private static final Pattern NAME =
      Pattern.compile("(?=.*\\p{L})(?!.*--|,|.*,$)[^;|()\\[\\]{}<>:=\\uFFFD]++");

  private static final int SMALL = 10_000;
  private static final double BYTES_OF_SITE_OR_EDGE = 90;

  private final TextFile file;
  private final Numerals numerals;
  private final Map<String, Integer> named = new LinkedHashMap<>();
  private final boolean numbered;
  private final int first;
  private final int count;

  SiteNumbers(TextFile file, Listing listing, OptionalInt firstSite) {
    this.file = file;
    numerals = new Numerals(file);
    List<Literal> all = new ArrayList<>(listing.nodes);
    for (Listing.Entry entry : listing.entries) {
      file.poll();
      all.add(Literal.scalar(entry.line(), entry.a()));
      all.add(Literal.scalar(entry.line(), entry.b()));
    }
    if (all.isEmpty() && listing.sites < 1) {
      throw file.error(listing.line, "there are no edges");
    }
    numbered =
        2 * all.stream().filter(site -> Numerals.isNumber(site.text())).count() >= all.size();
    IntSummaryStatistics range =
        all.stream().mapToInt(site -> raw(site.line(), site.text())).summaryStatistics();
    int stated = listing.nodes.isEmpty() ? listing.sites : listing.nodes.size();
    first = numbered ? first(listing, firstSite, range, stated) : 0;
    count = stated == UNSTATED ? range.getMax() - first + 1 : stated;
    for (Literal site : all) {
      int number = of(site.line(), site.text());
      if (number < 0) {
        throw file.error(
            site.line(), "the site " + site.text() + " is below the first site " + first);
      }
      if (number >= count) {
        throw file.error(
            site.line(),
            "the site "
                + quote(site.text())
                + " is not one of the "
                + count
                + " that line "
                + listing.line
                + " states");
      }
    }
    if (!numbered && count > named.size()) {
      throw file.error(
          listing.line, "this states " + count + " sites, but " + named.size() + " have names");
    }
  }

  /** Without a site 0, only the form, a site N of N, or the user can say where the count starts. */
  private int first(Listing listing, OptionalInt given, IntSummaryStatistics range, int stated) {
    if (listing.firstSite != UNSTATED) {
      if (given.orElse(listing.firstSite) != listing.firstSite) {
        throw file.error(listing.line, "this form counts its sites from " + listing.firstSite);
      }
      return listing.firstSite;
    }
    if (given.isPresent() || range.getMin() == 0) {
      return given.orElse(0);
    }
    if (range.getMax() != stated) {
      throw file.error(
          listing.line,
          "there is no site 0, so the sites may count from 1: say which, as in read(file, 1)");
    }
    return 1;
  }

  /** Refuses unless the lattice of these sites and of so many edges fits in the heap. */
  void requireRoom(int edges) {
    if (count + edges > SMALL) {
      file.requireMemory(BYTES_OF_SITE_OR_EDGE * (count + edges));
    }
  }

  int count() {
    return count;
  }

  int of(int line, String site) {
    return raw(line, site) - first;
  }

  List<String> names() {
    return numbered
        ? IntStream.range(first, first + count).mapToObj(Integer::toString).toList()
        : List.copyOf(named.keySet());
  }

  private int raw(int line, String site) {
    file.poll();
    if (numbered) {
      return numerals.index(line, site, "site", Lattice.LIMIT);
    }
    if (Numerals.isNumber(site) || !NAME.matcher(site).matches()) {
      throw file.error(
          line,
          quote(site)
              + " is no name of a site, which has a letter, and no bracket, colon or arrow");
    }
    return named.computeIfAbsent(site, name -> named.size());
  }
}
