package statecraft.papers.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import statecraft.math.Digits;
import statecraft.study.Rows;
import statecraft.view.Chart;
import statecraft.view.Figure;

/** Charts and phrases that several experiments share. */
final class Curves {
  private Curves() {}

  /** A fidelity against β, with a line for each n. */
  static Chart bySize(Rows rows, String column) {
    return Chart.of(rows.toTable(""), "beta", column).by("n").xLabel("β").yLabel("fidelity");
  }

  /** 1 − F against β on a logarithmic axis, on which fidelities near 1 can be told apart. */
  static Chart errorBySize(Rows rows, String column) {
    return bySize(rows.map(row -> row.with("error", 1 - row.number(column))), "error")
        .logY(1e-6)
        .yRange(1e-6, 0.04)
        .dodged()
        .yLabel("1 − F");
  }

  /** The authors' values of the same curves, as hollow markers. */
  static Chart published(Rows rows, String column, String name) {
    return bySize(rows, column).points().named(name);
  }

  /** A panel for each value of a column, titled with the symbol, the value and the suffix. */
  static List<Figure> panels(
      Rows rows, String column, String symbol, String suffix, Function<Rows, Chart> draw) {
    List<Figure> panels = new ArrayList<>();
    rows.groups(column)
        .forEach(
            (key, group) ->
                panels.add(
                    draw.apply(group)
                        .title(
                            symbol
                                + " = "
                                + Digits.format(key.number(column)).replace('-', '−')
                                + suffix)));
    return panels;
  }

  /** The lowest value of a column for each n, as text. */
  static String lowestBySize(Rows rows, String column) {
    return String.join(
        ", ",
        rows.groups("n").values().stream().map(g -> Digits.format(g.min(column), 3)).toList());
  }
}
