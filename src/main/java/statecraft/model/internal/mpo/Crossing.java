package statecraft.model.internal.mpo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import statecraft.math.Complex;
import statecraft.math.internal.Memory;

/**
 * One site of the construction. Each channel that arrives still owes a sum of products. Those that
 * go on past the site form a matrix, whose rows are a channel with a factor on this site and whose
 * columns are the remaining products. Proportional rows are merged, and the rows and columns of a
 * smallest {@link Cover} become the channels that leave (Ren, Li, Jiang and Shuai, J. Chem. Phys.
 * 153, 084118).
 */
final class Crossing {
  /** Coefficients such as λ^r are proportional only to rounding. */
  private static final double PROPORTIONAL = 1e-14;

  private static final double BYTES_OF_TERM = 300;
  private static final double BYTES_OF_ENTRY = 80;

  private record Source(int channel, Local factor) {}

  /** What several sources owe, each up to its own multiple. */
  private record Row(Map<Product, Complex> owed, Map<Source, Complex> multiples) {}

  private record Place(int left, int right, int row, int column) {}

  private final Map<Place, Complex> entries = new LinkedHashMap<>();
  private final List<Map<Product, Complex>> leaving = new ArrayList<>(List.of(Map.of(), Map.of()));

  /** Takes what each channel owes, where that of {@link Mpo#START} is what begins on this site. */
  Crossing(int site, Local identity, List<Map<Product, Complex>> arriving) {
    Memory.require(
        (BYTES_OF_TERM + BYTES_OF_ENTRY * identity.elements().size())
            * arriving.stream().mapToDouble(Map::size).sum(),
        "A matrix product operator");
    write(new Source(Mpo.START, identity), Mpo.START, Complex.ONE);
    write(new Source(Mpo.DONE, identity), Mpo.DONE, Complex.ONE);
    Map<Source, Map<Product, Complex>> owed = new LinkedHashMap<>();
    for (int channel = 0; channel < arriving.size(); channel++) {
      for (Map.Entry<Product, Complex> term : arriving.get(channel).entrySet()) {
        Product product = term.getKey();
        Source source = new Source(channel, product.site == site ? product.factor : identity);
        Product rest = product.site == site ? product.rest : product;
        if (rest == Product.END) {
          write(source, Mpo.DONE, term.getValue());
        } else {
          owed.computeIfAbsent(source, s -> new LinkedHashMap<>()).put(rest, term.getValue());
        }
      }
    }
    open(merged(owed));
  }

  /** What each channel that leaves still owes. */
  List<Map<Product, Complex>> leaving() {
    return leaving;
  }

  List<Mpo.Entry> entries() {
    List<Mpo.Entry> list = new ArrayList<>();
    entries.forEach(
        (at, c) -> list.add(new Mpo.Entry(at.left, at.right, at.row, at.column, c.re(), c.im())));
    list.removeIf(entry -> entry.re() == 0 && entry.im() == 0);
    return List.copyOf(list);
  }

  private static List<Row> merged(Map<Source, Map<Product, Complex>> owed) {
    List<Row> rows = new ArrayList<>();
    Map<Set<Product>, List<Row>> bySupport = new HashMap<>();
    owed.forEach(
        (source, terms) -> {
          List<Row> alike = bySupport.computeIfAbsent(terms.keySet(), s -> new ArrayList<>());
          for (Row row : alike) {
            Complex ratio = ratio(terms, row.owed);
            if (ratio != null) {
              row.multiples.put(source, ratio);
              return;
            }
          }
          Row row = normalised(source, terms);
          alike.add(row);
          rows.add(row);
        });
    return rows;
  }

  /** With its largest coefficient made 1, so that no ratio to it can overflow. */
  private static Row normalised(Source source, Map<Product, Complex> terms) {
    Complex largest =
        terms.values().stream().reduce((a, b) -> b.abs() > a.abs() ? b : a).orElseThrow();
    Map<Product, Complex> owed = new LinkedHashMap<>(terms);
    owed.replaceAll((product, c) -> quotient(c, largest));
    return new Row(owed, new LinkedHashMap<>(Map.of(source, largest)));
  }

  /** The r with a = r b, or null if there is none. */
  private static Complex ratio(Map<Product, Complex> a, Map<Product, Complex> b) {
    Complex ratio = null;
    for (Map.Entry<Product, Complex> term : b.entrySet()) {
      Complex own = quotient(a.get(term.getKey()), term.getValue());
      ratio = ratio == null ? own : ratio;
      if (own.minus(ratio).abs() > PROPORTIONAL * ratio.abs()) {
        return null;
      }
    }
    return ratio;
  }

  private static Complex quotient(Complex a, Complex b) {
    double size = b.abs();
    Complex turned = a.times(new Complex(b.re() / size, -b.im() / size));
    return new Complex(turned.re() / size, turned.im() / size);
  }

  private void open(List<Row> rows) {
    Map<Product, Integer> columns = new HashMap<>();
    int[][] pattern = new int[rows.size()][];
    for (int r = 0; r < pattern.length; r++) {
      pattern[r] =
          rows.get(r).owed.keySet().stream()
              .mapToInt(product -> columns.computeIfAbsent(product, p -> columns.size()))
              .toArray();
    }
    Cover cover = new Cover(pattern, columns.size());
    Map<Product, Integer> channels = new HashMap<>();
    for (Row row : rows) {
      if (row.owed.keySet().stream().allMatch(product -> cover.takes(columns.get(product)))) {
        row.owed.forEach(
            (product, c) ->
                write(
                    row, channels.computeIfAbsent(product, p -> open(Map.of(p, Complex.ONE))), c));
      } else {
        write(row, open(row.owed), Complex.ONE);
      }
    }
  }

  private int open(Map<Product, Complex> owed) {
    leaving.add(owed);
    return leaving.size() - 1;
  }

  private void write(Row row, int channel, Complex c) {
    row.multiples.forEach((source, multiple) -> write(source, channel, multiple.times(c)));
  }

  private void write(Source source, int channel, Complex c) {
    for (Local.Element element : source.factor.elements()) {
      entries.merge(
          new Place(source.channel, channel, element.row(), element.column()),
          c.times(element.value()),
          Complex::plus);
    }
  }
}
