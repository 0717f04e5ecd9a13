package statecraft.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.engine.State;
import statecraft.math.internal.Checks;
import statecraft.math.internal.Interrupts;
import statecraft.model.PauliSum;
import statecraft.model.Qubits;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.plot.Legend;

/**
 * Qubits as points (⟨X⟩, ⟨Y⟩, ⟨Z⟩), with |0⟩ on top. A qubit that is mixed or entangled lies inside
 * the sphere. What is on the far side is paler, and a dotted line drops to the equator.
 *
 * <pre>{@code
 * BlochSphere.of("start", state, 0).path("ramp", states, 0)
 * }</pre>
 */
public final class BlochSphere extends Figure {
  private static final double RADIUS = 105;
  private static final double AZIMUTH = Math.toRadians(28);
  private static final double ELEVATION = Math.toRadians(18);
  private static final int SEGMENTS = 96;
  private static final int MOST_POINTS = 10_000;

  private List<Series> series = List.of();

  private record Series(String name, List<Spin> points) {}

  private record Spin(double x, double y, double z) {
    Spin times(double factor) {
      return new Spin(factor * x, factor * y, factor * z);
    }

    Point2D onPage() {
      double up = z * Math.cos(ELEVATION) - forwards() * Math.sin(ELEVATION);
      return new Point2D.Double(
          RADIUS * (y * Math.cos(AZIMUTH) - x * Math.sin(AZIMUTH)), -RADIUS * up);
    }

    boolean isBehind() {
      return forwards() * Math.cos(ELEVATION) + z * Math.sin(ELEVATION) < 0;
    }

    private double forwards() {
      return x * Math.cos(AZIMUTH) + y * Math.sin(AZIMUTH);
    }
  }

  private BlochSphere() {}

  /** Every qubit of a state of up to eight. */
  public static BlochSphere of(State state) {
    int qubits = state.space().sites();
    Checks.require(
        qubits <= Theme.SERIES.size(),
        "%s are too many for one sphere: name a qubit",
        state.space());
    BlochSphere sphere = new BlochSphere();
    for (int q = 0; q < qubits; q++) {
      sphere = sphere.and(qubits == 1 ? "" : "qubit " + q, state, q);
    }
    return sphere;
  }

  /** One qubit of a state. An empty name keeps it out of the legend. */
  public static BlochSphere of(String name, State state, int qubit) {
    return new BlochSphere().and(name, state, qubit);
  }

  /** With one more qubit. */
  public BlochSphere and(String name, State state, int qubit) {
    return path(name, List.of(state), qubit);
  }

  /** With the line that a qubit draws through some states, and its vector in the last. */
  public BlochSphere path(String name, List<? extends State> states, int qubit) {
    Checks.require(
        !states.isEmpty() && states.size() <= MOST_POINTS,
        "a path has 1 to %d states, not %d",
        MOST_POINTS,
        states.size());
    Series added = new Series(name, states.stream().map(state -> spin(state, qubit)).toList());
    return edit(
        this, copy -> copy.series = Stream.concat(series.stream(), Stream.of(added)).toList());
  }

  /** With a title. */
  public BlochSphere title(String text) {
    return titled(this, text);
  }

  @Override
  void enlist(Legend legend) {
    for (Series one : series) {
      legend.explainColour(
          one.name, new Drawing().fill(Drawing.disc(0, 0, 4.5), legend.color(one.name)));
    }
  }

  @Override
  Drawing draw(Slot slot) {
    Drawing drawing = new Drawing().stroke(Drawing.disc(0, 0, RADIUS), Theme.MUTED, Theme.solid(1));
    List<Spin> equator =
        IntStream.rangeClosed(0, SEGMENTS)
            .mapToDouble(k -> 2 * Math.PI * k / SEGMENTS)
            .mapToObj(angle -> new Spin(Math.cos(angle), Math.sin(angle), 0))
            .toList();
    trace(drawing, equator, Theme.MUTED, Theme.solid(0.8));
    axis(drawing, new Spin(1, 0, 0), 1.3, "x", "");
    axis(drawing, new Spin(0, 1, 0), 1.25, "y", "");
    axis(drawing, new Spin(0, 0, 1), 1.16, "|0⟩", "|1⟩");
    for (Series one : series) {
      Color color = slot.legend().color(one.name);
      trace(drawing, one.points, color, Theme.solid(1.6));
      Spin last = one.points.get(one.points.size() - 1);
      Point2D tip = last.onPage();
      Point2D foot = new Spin(last.x, last.y, 0).onPage();
      drawing
          .line(0, 0, foot.getX(), foot.getY(), color, Theme.stroke(0.9, 2))
          .line(foot.getX(), foot.getY(), tip.getX(), tip.getY(), color, Theme.stroke(0.9, 2))
          .line(0, 0, tip.getX(), tip.getY(), color, Theme.solid(2.2))
          .outlined(
              Drawing.disc(tip.getX(), tip.getY(), 4.5),
              last.isBehind() ? Theme.tint(color) : color,
              color,
              Theme.solid(1.2));
    }
    return drawing;
  }

  @Override
  String describe() {
    return "Bloch sphere";
  }

  private static Spin spin(State state, int qubit) {
    Interrupts.poll();
    Checks.require(
        state.space() instanceof Qubits, "a Bloch sphere shows qubits, not %s", state.space());
    Checks.index("qubit", qubit, state.space().sites());
    return new Spin(
        state.expectation(PauliSum.x(qubit)),
        state.expectation(PauliSum.y(qubit)),
        state.expectation(PauliSum.z(qubit)));
  }

  private static void axis(Drawing drawing, Spin end, double out, String label, String opposite) {
    Point2D tip = end.onPage();
    Point2D at = end.times(out).onPage();
    drawing
        .line(-tip.getX(), -tip.getY(), tip.getX(), tip.getY(), Theme.FAINT, Theme.solid(1))
        .centred(label, at.getX(), at.getY(), Theme.LABEL, Theme.TEXT)
        .centred(opposite, -at.getX(), -at.getY(), Theme.LABEL, Theme.TEXT);
  }

  private static void trace(Drawing drawing, List<Spin> points, Color color, BasicStroke stroke) {
    Path2D near = new Path2D.Double();
    Path2D far = new Path2D.Double();
    for (int k = 1; k < points.size(); k++) {
      Path2D side = points.get(k).isBehind() ? far : near;
      Point2D from = points.get(k - 1).onPage();
      Point2D to = points.get(k).onPage();
      if (!from.equals(side.getCurrentPoint())) {
        side.moveTo(from.getX(), from.getY());
      }
      side.lineTo(to.getX(), to.getY());
    }
    drawing.stroke(far, Theme.mix(color, Theme.PAPER, 0.6), stroke).stroke(near, color, stroke);
  }
}
