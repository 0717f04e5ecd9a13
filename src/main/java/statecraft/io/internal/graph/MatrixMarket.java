package statecraft.io.internal.graph;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.graph.Listing.Mirror;
import statecraft.io.internal.text.Numerals;
import statecraft.io.internal.text.Sheet;
import statecraft.io.internal.text.Sheet.Row;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.model.Lattice;

/** A square matrix in Matrix Market's coordinate format, whose rows count from 1. */
final class MatrixMarket {
  private static final Pattern BANNER =
      Pattern.compile(
          "%%matrixmarket matrix coordinate (real|double|integer|pattern) (general|symmetric)");

  private MatrixMarket() {}

  static boolean fits(TextFile file) {
    return file.banner().filter(line -> words(line).startsWith("%%matrixmarket")).isPresent();
  }

  static Listing read(TextFile file) {
    Line banner = file.banner().orElseThrow();
    Matcher layout = BANNER.matcher(words(banner));
    if (!layout.lookingAt()) {
      throw file.error(
          banner.number(),
          "expected a coordinate matrix that is real, integer or a pattern, and general or"
              + " symmetric, but found "
              + quote(words(banner).replaceFirst("\\S*+ ?(?:matrix )?", "")));
    }
    List<Line> body =
        file.lines().stream()
            .dropWhile(line -> line.number() < banner.number() && GraphForms.isTitle(line.text()))
            .toList();
    Sheet sheet = new Sheet(file, body);
    Row sizes = sheet.rows().get(0);
    if (sizes.size() != 3 || !sizes.cell(0).equals(sizes.cell(1))) {
      throw sheet.wrongWidth(sizes, "the rows, columns and entries of a square matrix");
    }
    Numerals numerals = new Numerals(file);
    Listing listing = new Listing(file, sizes.line());
    listing.sites = numerals.index(sizes.line(), sizes.cell(0), "size", Lattice.LIMIT);
    listing.firstSite = 1;
    listing.mirror = layout.group(2).equals("general") ? Mirror.SEPARATE : Mirror.IMPLIED;
    int width = layout.group(1).equals("pattern") ? 2 : 3;
    EdgeTable.addRows(listing, sheet, sheet.rows().subList(1, sheet.rows().size()), width);
    listing.requireCount(numerals.index(sizes.line(), sizes.cell(2), "count", Integer.MAX_VALUE));
    return listing;
  }

  private static String words(Line banner) {
    return banner.text().toLowerCase(Locale.ROOT).replaceAll("[\\s,;]++", " ");
  }
}
