package statecraft.view;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.circuit.Circuit;
import statecraft.circuit.Operation;
import statecraft.math.internal.Checks;
import statecraft.model.Qubits;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Drawing.Align;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.layout.GateSymbol;
import statecraft.view.internal.layout.Moments;
import statecraft.view.internal.layout.Moments.Moment;

/**
 * A circuit on any space, with site 0 on top and time to the right. A long one is folded into rows;
 * past about a screen of them, or past 20 wires, a note says what is left out.
 */
public final class CircuitDiagram extends Figure {
  private static final double PITCH = 34;
  private static final double GAP = 9;
  private static final double ROW_WIDTH = 860;
  private static final double PAGE_HEIGHT = 900;
  private static final int MOST_WIRES = 20;
  private static final int WIRES_IF_MORE = 10;
  private static final int MOST_GATES = 20_000;

  private final Circuit circuit;
  private List<String> labels;
  private boolean expanded;
  private boolean withAngles = true;
  private boolean whole;

  private CircuitDiagram(Circuit circuit) {
    this.circuit = circuit;
  }

  /** The diagram of a circuit, with its angles in the names of its parameters. */
  public static CircuitDiagram of(Circuit circuit) {
    return new CircuitDiagram(circuit);
  }

  /** With a title. */
  public CircuitDiagram title(String text) {
    return titled(this, text);
  }

  /** With every composite gate and layer written out. */
  public CircuitDiagram expanded() {
    return edit(this, diagram -> diagram.expanded = true);
  }

  /** With names alone on the gates, which makes it shorter. */
  public CircuitDiagram withoutAngles() {
    return edit(this, diagram -> diagram.withAngles = false);
  }

  /** With nothing left out, for a circuit of up to 20,000 gates. */
  public CircuitDiagram whole() {
    int gates = circuit.expand().size();
    Checks.require(
        Math.max(gates, circuit.sites()) <= MOST_GATES,
        "%d gates on %s are past the limit of %d for a diagram",
        gates,
        circuit.space(),
        MOST_GATES);
    return edit(this, diagram -> diagram.whole = true);
  }

  /** With a label for each wire. */
  public CircuitDiagram wires(String... names) {
    return wires(List.of(names));
  }

  /** As {@link #wires(String...)}. */
  public CircuitDiagram wires(List<String> names) {
    Checks.require(
        names.size() == circuit.sites(),
        "%d labels were given for %d wires",
        names.size(),
        circuit.sites());
    return edit(this, diagram -> diagram.labels = List.copyOf(names));
  }

  @Override
  Drawing draw(Slot slot) {
    int wires = whole || circuit.sites() <= MOST_WIRES ? circuit.sites() : WIRES_IF_MORE;
    int mostRows =
        whole ? Integer.MAX_VALUE : (int) Math.max(1, PAGE_HEIGHT / (PITCH * (wires + 1)));
    List<Operation> operations = expanded ? circuit.expand() : circuit.operations();
    Moments moments = new Moments(wires, op -> GateSymbol.of(op, circuit.parameters(), withAngles));
    int sorted = 0;
    // No column is narrower than 25 pixels, so twice this many reach well past the last row.
    while (sorted < operations.size() && moments.all().size() / 70 <= mostRows) {
      moments.add(operations.get(sorted++));
    }
    List<List<Moment>> rows = fold(moments.all());
    boolean cut = rows.size() > mostRows;
    Drawing drawing = new Drawing();
    for (int r = 0; r < Math.min(rows.size(), mostRows); r++) {
      Drawing row = drawRow(rows.get(r), wires, r + 1 < rows.size());
      drawing.place(
          row,
          0,
          r == 0 ? 0 : Math.rint(drawing.bounds().getMaxY() + 22 - row.bounds().getMinY()),
          1);
    }
    if (cut || wires < circuit.sites()) {
      String note = (cut ? "The start" : "The first " + wires + " wires") + " of a " + circuit;
      drawing.text(note, 0, drawing.bounds().getMaxY() + 16, Theme.TICK, Align.LEFT, Theme.MUTED);
    }
    return drawing;
  }

  @Override
  String describe() {
    return circuit.toString();
  }

  /** Breaks the columns into rows, never within a layer. */
  private static List<List<Moment>> fold(List<Moment> moments) {
    List<List<Moment>> rows = new ArrayList<>();
    int start = 0;
    double used = 0;
    for (int i = 0, next; i < moments.size(); i = next) {
      next = endOfBlock(moments, i);
      double width = width(moments.subList(i, next));
      if (i > start && used + width > ROW_WIDTH) {
        rows.add(moments.subList(start, i));
        start = i;
        used = 0;
      }
      used += width;
    }
    rows.add(moments.subList(start, moments.size()));
    return rows;
  }

  /** The end of the layer that starts at a column, or the next column if none does. */
  private static int endOfBlock(List<Moment> moments, int start) {
    int layer = moments.get(start).layer();
    int end = start + 1;
    while (layer > 0 && end < moments.size() && moments.get(end).layer() == layer) {
      end++;
    }
    return end;
  }

  private static double width(List<Moment> block) {
    double columns = block.stream().mapToDouble(moment -> moment.width() + GAP).sum();
    Moment first = block.get(0);
    return first.layer() == 0
        ? columns
        : Math.max(columns, Text.width(first.layerName(), Theme.SMALL)) + GAP / 2;
  }

  private Drawing drawRow(List<Moment> row, int wires, boolean continues) {
    Drawing drawing = new Drawing();
    Drawing gates = new Drawing();
    double x = GAP / 2;
    for (int i = 0, next; i < row.size(); i = next) {
      next = endOfBlock(row, i);
      List<Moment> block = row.subList(i, next);
      double width = width(block);
      if (row.get(i).layer() > 0) {
        drawing
            .fill(
                Drawing.box(x + width / 2, PITCH * (wires - 1) / 2, width - 4, PITCH * wires + 2),
                Theme.mix(Theme.GRID, Theme.PAPER, 0.4))
            .centred(
                row.get(i).layerName(), x + width / 2, -PITCH / 2 - 9, Theme.SMALL, Theme.MUTED);
      }
      double left = x + (width - block.stream().mapToDouble(m -> m.width() + GAP).sum()) / 2;
      for (Moment moment : block) {
        double centre = left + (moment.width() + GAP) / 2;
        moment
            .gates()
            .forEach(gate -> gate.draw(gates, centre, site -> PITCH * Math.min(site, wires + 1)));
        left += moment.width() + GAP;
      }
      x += width;
    }
    double end = Math.max(x + GAP, 40);
    IntStream.range(0, wires).forEach(site -> drawWire(drawing, site, end, continues));
    return drawing.clipped(gates, new Rectangle2D.Double(0, -PITCH / 2, end, PITCH * wires));
  }

  private void drawWire(Drawing drawing, int site, double end, boolean continues) {
    double y = PITCH * site;
    String number = circuit.space() instanceof Qubits ? "q_{" + site + "}" : Integer.toString(site);
    drawing
        .line(0, y, end, y, Theme.MUTED, Theme.solid(1))
        .text(
            labels == null ? number : labels.get(site), -6, y, Theme.LABEL, Align.RIGHT, Theme.TEXT)
        .text(continues ? "⋯" : "", end + 3, y, Theme.LABEL, Align.LEFT, Theme.MUTED);
  }
}
