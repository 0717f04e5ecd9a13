package statecraft.view;

import java.awt.Color;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Layer;
import statecraft.circuit.Operation;
import statecraft.circuit.Parameter;
import statecraft.circuit.Photons;
import statecraft.circuit.Rotation;
import statecraft.view.Drawing.Align;

/**
 * One operation as a circuit diagram shows it. Any kind that has no symbol of its own is a box.
 *
 * @param detail the angles, as they are written below the name
 */
record GateSymbol(Operation operation, String name, String detail) {
  private static final double HEIGHT = 28;
  private static final double NAME = 11;
  private static final double DETAIL = 9;
  private static final int MOST_ANGLES = 3;

  static GateSymbol of(Operation operation, List<Parameter> parameters, boolean withAngles) {
    List<String> angles =
        operation.angles().stream()
            .limit(withAngles && !(operation instanceof Layer) ? MOST_ANGLES + 1 : 0)
            .map(angle -> angle.format(parameters).replace('-', '−'))
            .toList();
    String detail = angles.size() > MOST_ANGLES ? angles.get(0) + ", …" : String.join(", ", angles);
    String name = operation.name();
    if (operation instanceof Rotation rotation) {
      name = "R_{" + Text.shorten(rotation.axis().letters(), 8) + "}";
    } else if (is(operation, Standard.SDG) || is(operation, Standard.TDG)) {
      name = is(operation, Standard.SDG) ? "S†" : "T†";
    }
    return new GateSymbol(operation, Text.shorten(name, 24), detail);
  }

  int top() {
    return operation.sites().stream().mapToInt(i -> i).min().orElseThrow();
  }

  int bottom() {
    return operation.sites().stream().mapToInt(i -> i).max().orElseThrow();
  }

  double width() {
    if (is(operation, Standard.CNOT)
        || is(operation, Standard.CZ)
        || is(operation, Standard.SWAP)) {
      return 16;
    }
    double text = Math.max(Text.width(name, NAME), Text.width(detail, DETAIL));
    return Math.max(HEIGHT, text + (numbersItsSites() ? 24 : 9));
  }

  /** Draws it centred on x, given the height of each wire. */
  void draw(Drawing drawing, double x, IntToDoubleFunction wire) {
    drawing.line(
        x,
        wire.applyAsDouble(top()),
        x,
        wire.applyAsDouble(bottom()),
        Theme.TEXT,
        Theme.solid(1.2));
    if (operation instanceof Photons) {
      double y = wire.applyAsDouble(top());
      drawing
          .fill(Drawing.box(x, y, width() + 18, HEIGHT / 2), Theme.PAPER)
          .centred(name, x, y, Theme.LABEL, Theme.TEXT);
      return;
    }
    List<Integer> sites = operation.sites();
    for (int k = 0; k < sites.size(); k++) {
      double y = wire.applyAsDouble(sites.get(k));
      if (is(operation, Standard.SWAP)) {
        drawing.place(ChartPainter.cross(Theme.TEXT), x, y, 1);
      } else if (is(operation, Standard.CNOT) && k == 1) {
        drawing
            .outlined(Drawing.disc(x, y, 8), Theme.PAPER, Theme.TEXT, Theme.solid(1.2))
            .line(x - 8, y, x + 8, y, Theme.TEXT, Theme.solid(1.2))
            .line(x, y - 8, x, y + 8, Theme.TEXT, Theme.solid(1.2));
      } else if (is(operation, Standard.CNOT) || is(operation, Standard.CZ)) {
        drawing.fill(Drawing.disc(x, y, 3.5), Theme.TEXT);
      } else {
        drawBoxes(drawing, x, wire);
        return;
      }
    }
  }

  /** A box on each run of neighbouring wires, so that no box covers a wire that it leaves alone. */
  private void drawBoxes(Drawing drawing, double x, IntToDoubleFunction wire) {
    List<Integer> sorted = operation.sites().stream().sorted().toList();
    Color color = color();
    double width = width();
    for (int first = 0, last; first < sorted.size(); first = last + 1) {
      last = first;
      while (last + 1 < sorted.size() && sorted.get(last + 1) == sorted.get(last) + 1) {
        last++;
      }
      double from = wire.applyAsDouble(sorted.get(first));
      double to = wire.applyAsDouble(sorted.get(last));
      double y = (from + to) / 2;
      drawing.outlined(
          Drawing.box(x, y, width, to - from + HEIGHT), Theme.tint(color), color, Theme.solid(1));
      double shift = numbersItsSites() ? 3 : 0;
      drawing.centred(name, x + shift, detail.isEmpty() ? y : y - 6.5, NAME, Theme.TEXT);
      drawing.centred(detail, x + shift, y + 7, DETAIL, Theme.TEXT);
    }
    for (int k = 0; numbersItsSites() && k < sorted.size(); k++) {
      double y = wire.applyAsDouble(operation.sites().get(k));
      drawing.text(Integer.toString(k), x - width / 2 + 3, y, 8, Align.LEFT, Theme.MUTED);
    }
  }

  private Color color() {
    if (operation.angles().isEmpty()) {
      return Theme.MUTED;
    }
    return (operation.sites().size() == 1 ? Ink.BLUE : Ink.GREEN).color();
  }

  /** Whether the order of its sites differs from that of the wires, and must be written. */
  private boolean numbersItsSites() {
    return !operation.sites().equals(operation.sites().stream().sorted().toList());
  }

  private static boolean is(Operation operation, Standard standard) {
    return operation instanceof Gate gate && gate.is(standard);
  }
}
