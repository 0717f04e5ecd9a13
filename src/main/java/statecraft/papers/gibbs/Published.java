package statecraft.papers.gibbs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import statecraft.study.DataRow;
import statecraft.study.Rows;

/**
 * The authors' results for Figs. 6 to 9, condensed from the data in their repository,
 * mirkoconsiglio/VariationalGibbsStatePreparation on GitHub, at commit ace5bcc.
 */
final class Published {
  private static final List<String> TEXT = List.of("figure", "series", "note");
  private static final Rows ROWS = read();

  private Published() {}

  /** The authors' row at the same n, h and β. */
  static DataRow at(String series, DataRow point) {
    return ROWS.where("series", series)
        .where("n", point.number("n"))
        .where("h", point.number("h"))
        .where("beta", point.number("beta"))
        .only();
  }

  private static Rows read() {
    try (InputStream in = Published.class.getResourceAsStream("published.csv")) {
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      String[] names = lines.get(0).split(",", -1);
      return Rows.of(lines.stream().skip(1).map(line -> row(names, line.split(",", -1))).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DataRow row(String[] names, String[] cells) {
    DataRow row = DataRow.empty();
    for (int k = 0; k < names.length; k++) {
      row = row.with(names[k], cells[k].isEmpty() ? null : parse(names[k], cells[k]));
    }
    return row;
  }

  private static Object parse(String name, String cell) {
    if (TEXT.contains(name)) {
      return cell;
    }
    double[] numbers =
        Arrays.stream(cell.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    return numbers.length == 1 ? (Object) numbers[0] : numbers;
  }
}
