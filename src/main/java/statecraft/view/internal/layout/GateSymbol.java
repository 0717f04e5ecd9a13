package statecraft.view.internal.layout;

import java.awt.Color;
import java.awt.geom.Arc2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import statecraft.circuit.Channel;
import statecraft.circuit.Gate;
import statecraft.circuit.Gate.Standard;
import statecraft.circuit.Layer;
import statecraft.circuit.Lindblad;
import statecraft.circuit.Measurement;
import statecraft.circuit.Operation;
import statecraft.circuit.Parameter;
import statecraft.circuit.Photons;
import statecraft.circuit.Rotation;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Drawing.Align;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.plot.ChartPainter;

/**
 * One operation as a circuit diagram shows it. Any kind that has no symbol of its own is a box.
 *
 * @param detail the angles, as they are written below the name
 */
public record GateSymbol(Operation operation, String name, String detail) {
  private static final double HEIGHT = 28;
  private static final double NAME = 11;
  private static final double DETAIL = 9;
  private static final int MOST_ANGLES = 3;

  public static GateSymbol of(Operation operation, List<Parameter> parameters, boolean withAngles) {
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
    if (operation instanceof Measurement measurement) {
      return measurement.ifOne().isEmpty() ? HEIGHT : HEIGHT + 8 + conditionalWidth(measurement);
    }
    if (is(operation, Standard.CNOT)
        || is(operation, Standard.CZ)
        || is(operation, Standard.SWAP)) {
      return 16;
    }
    double text = Math.max(Text.width(name, NAME), Text.width(detail, DETAIL));
    return Math.max(HEIGHT, text + (numbersItsSites() ? 24 : 9));
  }

  /** Draws it centred on x, given the height of each wire. */
  public void draw(Drawing drawing, double x, IntToDoubleFunction wire) {
    if (operation instanceof Measurement measurement) {
      drawMeasurement(drawing, x, wire, measurement);
      return;
    }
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
    boolean noise = operation instanceof Channel || operation instanceof Lindblad;
    Color color = noise ? Theme.RED : color();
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
          Drawing.box(x, y, width, to - from + HEIGHT),
          Theme.tint(color),
          color,
          Theme.stroke(1, noise ? 1 : 0));
      double shift = numbersItsSites() ? 3 : 0;
      drawing.centred(name, x + shift, detail.isEmpty() ? y : y - 6.5, NAME, Theme.TEXT);
      drawing.centred(detail, x + shift, y + 7, DETAIL, Theme.TEXT);
    }
    for (int k = 0; numbersItsSites() && k < sorted.size(); k++) {
      double y = wire.applyAsDouble(operation.sites().get(k));
      drawing.text(Integer.toString(k), x - width / 2 + 3, y, 8, Align.LEFT, Theme.MUTED);
    }
  }

  /** A meter, from which a double line carries the outcome to the gates that depend on it. */
  private void drawMeasurement(
      Drawing drawing, double x, IntToDoubleFunction wire, Measurement measurement) {
    double meter = x - width() / 2 + HEIGHT / 2;
    double y = wire.applyAsDouble(measurement.qubit());
    if (!measurement.ifOne().isEmpty()) {
      double width = conditionalWidth(measurement);
      double at = x + width() / 2 - width / 2;
      for (double offset : new double[] {-1.5, 1.5}) {
        drawing
            .line(meter, y + offset, at, y + offset, Theme.TEXT, Theme.solid(1))
            .line(
                at + offset,
                wire.applyAsDouble(top()),
                at + offset,
                wire.applyAsDouble(bottom()),
                Theme.TEXT,
                Theme.solid(1));
      }
      drawing.fill(Drawing.disc(at, y, 3.5), Theme.TEXT);
      for (int site : measurement.sites()) {
        if (site != measurement.qubit()) {
          double level = wire.applyAsDouble(site);
          drawing
              .outlined(
                  Drawing.box(at, level, width, HEIGHT),
                  Theme.tint(Theme.MUTED),
                  Theme.MUTED,
                  Theme.solid(1))
              .centred(conditionalName(measurement, site), at, level, NAME, Theme.TEXT);
        }
      }
    }
    drawing
        .outlined(Drawing.box(meter, y, HEIGHT, HEIGHT), Theme.PAPER, Theme.TEXT, Theme.solid(1))
        .stroke(
            new Arc2D.Double(meter - 9, y - 3, 18, 18, 10, 160, Arc2D.OPEN),
            Theme.TEXT,
            Theme.solid(1.1))
        .line(meter, y + 6, meter + 7, y - 8, Theme.TEXT, Theme.solid(1.1));
  }

  private static String conditionalName(Measurement measurement, int site) {
    return measurement.ifOne().stream()
        .filter(step -> step.sites().contains(site))
        .map(Operation::name)
        .collect(Collectors.joining(" "));
  }

  private static double conditionalWidth(Measurement measurement) {
    return measurement.sites().stream()
        .mapToDouble(site -> Text.width(conditionalName(measurement, site), NAME) + 9)
        .reduce(HEIGHT, Math::max);
  }

  private Color color() {
    if (operation.angles().isEmpty()) {
      return Theme.MUTED;
    }
    return operation.sites().size() == 1 ? Theme.BLUE : Theme.GREEN;
  }

  /** Whether the order of its sites differs from that of the wires, and must be written. */
  private boolean numbersItsSites() {
    return !operation.sites().equals(operation.sites().stream().sorted().toList());
  }

  private static boolean is(Operation operation, Standard standard) {
    return operation instanceof Gate gate && gate.is(standard);
  }
}
