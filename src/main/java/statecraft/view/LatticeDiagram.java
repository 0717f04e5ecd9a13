package statecraft.view;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.view.internal.canvas.Drawing;
import statecraft.view.internal.canvas.Text;
import statecraft.view.internal.canvas.Theme;
import statecraft.view.internal.layout.LatticeLayout;
import statecraft.view.internal.plot.ColourBar;
import statecraft.view.internal.plot.Legend;
import statecraft.view.internal.plot.Scale;

/**
 * A lattice, with weights if you give them. A site's weight is its colour and a bond's its width; a
 * negative bond is red. Zero sites are hollow, zero bonds faint, and wrap-around bonds dashed.
 */
public final class LatticeDiagram extends Figure {
  static final int MOST_SITES = 2500;
  static final int MOST_BONDS = 10_000;

  /** A weight below this share of the largest is drawn as zero: a search leaves such residues. */
  private static final double ZERO = 1e-4;

  private static final double MOST_PIXELS = 860;

  private final Lattice lattice;
  private Weights sites;
  private Weights bonds;
  private List<String> species;
  private List<String> siteLabels;
  private List<String> bondLabels;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Weights(String name, double[] values, double largest) {
    static Weights of(String name, double[] values) {
      double[] copy = Checks.finite(name, values.clone());
      return new Weights(name, copy, Arrays.stream(copy).map(Math::abs).max().orElse(0));
    }

    boolean isZero(int index) {
      return Math.abs(values[index]) <= ZERO * largest;
    }

    boolean isUniform() {
      return Arrays.stream(values).distinct().count() == 1;
    }

    String label(int index) {
      double value = values[index];
      return isZero(index) ? "0" : Text.number(value, Math.abs(value) < 1 ? 2 : 3);
    }
  }

  private LatticeDiagram(Lattice lattice) {
    Checks.require(
        fits(lattice),
        "a %s is past the limit of %d sites and %d bonds for a diagram",
        lattice,
        MOST_SITES,
        MOST_BONDS);
    this.lattice = lattice;
  }

  /** The sites with their numbers, and the bonds. */
  public static LatticeDiagram of(Lattice lattice) {
    return new LatticeDiagram(lattice);
  }

  /** The fields h on the sites and the couplings J on the bonds. */
  public static LatticeDiagram of(Ising model) {
    return of(model.lattice()).sites("h", model.fields()).bonds("J", model.couplings());
  }

  /** With a title. */
  public LatticeDiagram title(String text) {
    return titled(this, text);
  }

  /** With a weight on each site. */
  public LatticeDiagram sites(String name, double[] weights) {
    requireCount("site weights", weights.length, lattice.sites());
    return edit(this, diagram -> diagram.sites = Weights.of(name, weights));
  }

  /** With a weight on each bond, in the order of the edges. */
  public LatticeDiagram bonds(String name, double[] weights) {
    requireCount("bond weights", weights.length, lattice.edges().size());
    return edit(this, diagram -> diagram.bonds = Weights.of(name, weights));
  }

  /** With each site coloured by the name of its kind, and those names in the legend. */
  public LatticeDiagram species(List<String> names) {
    requireCount("species", names.size(), lattice.sites());
    return edit(this, diagram -> diagram.species = List.copyOf(names));
  }

  /** With this text in the sites, in place of their numbers or weights. */
  public LatticeDiagram siteLabels(List<String> labels) {
    requireCount("site labels", labels.size(), lattice.sites());
    return edit(this, diagram -> diagram.siteLabels = List.copyOf(labels));
  }

  /** With this text on the bonds, in place of their weights. An empty label leaves a bond bare. */
  public LatticeDiagram bondLabels(List<String> labels) {
    requireCount("bond labels", labels.size(), lattice.edges().size());
    return edit(this, diagram -> diagram.bondLabels = List.copyOf(labels));
  }

  static boolean fits(Lattice lattice) {
    return lattice.sites() <= MOST_SITES && lattice.edges().size() <= MOST_BONDS;
  }

  @Override
  void enlist(Legend legend) {
    for (String name : species == null ? List.<String>of() : species) {
      legend.explainColour(name, new Drawing().fill(Drawing.disc(0, 0, 6), legend.color(name)));
    }
  }

  @Override
  Drawing draw(Slot slot) {
    boolean textOnBonds = bondLabels != null || (bonds != null && !bonds.isUniform());
    LatticeLayout layout =
        LatticeLayout.of(lattice, sites != null, textOnBonds, slot.width(), MOST_PIXELS);
    Drawing drawing = new Drawing();
    Drawing labels = new Drawing();
    boolean labelBonds =
        textOnBonds && layout.hasRoomForLabels() && lattice.edges().size() <= 3 * lattice.sites();
    for (int e = 0; e < lattice.edges().size(); e++) {
      QuadCurve2D curve = layout.bond(lattice.edges().get(e));
      drawBond(drawing, curve, e, layout.radius());
      if (labelBonds) {
        labelBond(labels, curve, e);
      }
    }
    drawing.place(labels, 0, 0, 1);
    ColourBar colours = sites == null ? null : siteColours();
    for (int i = 0; i < lattice.sites(); i++) {
      Color color = Theme.tint(Theme.SERIES.get(0));
      if (species != null) {
        color = slot.legend().color(species.get(i));
      } else if (sites != null) {
        color = colours.color(sites.values[i]);
      }
      drawSite(drawing, layout, i, color);
    }
    Rectangle2D box = drawing.bounds();
    if (sites != null && species == null && !layout.hasRoomForLabels()) {
      drawing.place(colours.draw(120, sites.name), box.getMaxX() + 12, box.getCenterY() - 60, 1);
    }
    return drawing.centred(
        caption(), box.getCenterX(), box.getMaxY() + 14, Theme.TICK, Theme.MUTED);
  }

  @Override
  String describe() {
    return lattice.toString();
  }

  private void drawBond(Drawing drawing, QuadCurve2D curve, int e, double radius) {
    int pattern = lattice.edges().get(e).wraps() ? 1 : 0;
    if (bonds == null) {
      drawing.stroke(curve, Theme.MUTED, Theme.stroke(Math.min(1.5, radius / 3), pattern));
    } else if (bonds.isZero(e)) {
      drawing.stroke(curve, Theme.FAINT, Theme.stroke(1, 2));
    } else {
      double width =
          0.4
              + (bonds.isUniform() ? 0.12 : 0.24)
                  * radius
                  * Math.abs(bonds.values[e])
                  / bonds.largest;
      Color color = bonds.values[e] < 0 ? Ink.RED.color() : Theme.MUTED;
      drawing.stroke(curve, color, Theme.stroke(width, pattern));
    }
  }

  /** Beside a level bond, where there is little room between the sites, and on any other. */
  private void labelBond(Drawing labels, QuadCurve2D curve, int e) {
    String label = bondLabels != null ? bondLabels.get(e) : bonds == null ? "" : bonds.label(e);
    if (label.isEmpty() || (bondLabels == null && bonds.isZero(e))) {
      return;
    }
    boolean straight = curve.getFlatness() < 1;
    // A curved bond passes a site at its middle, so its label sits a little to one side.
    double t = straight ? 0.5 : 0.3;
    double x =
        (1 - t) * (1 - t) * curve.getX1()
            + 2 * t * (1 - t) * curve.getCtrlX()
            + t * t * curve.getX2();
    double y =
        (1 - t) * (1 - t) * curve.getY1()
            + 2 * t * (1 - t) * curve.getCtrlY()
            + t * t * curve.getY2();
    if (straight && Math.abs(curve.getY1() - curve.getY2()) < 1) {
      y -= 11;
    } else {
      labels.fill(Drawing.box(x, y, Text.width(label, Theme.SMALL) + 3, 12), Theme.PAPER);
    }
    labels.centred(label, x, y, Theme.SMALL, Theme.TEXT);
  }

  private void drawSite(Drawing drawing, LatticeLayout layout, int i, Color color) {
    Point2D at = layout.site(i);
    double radius = layout.radius();
    boolean hollow = sites != null && sites.isZero(i);
    Shape disc = Drawing.disc(at.getX(), at.getY(), radius);
    Color inside = hollow ? Theme.PAPER : color;
    Color rim = hollow && species != null ? color : Theme.TEXT;
    drawing.outlined(disc, inside, rim, Theme.solid(Math.min(hollow ? 1.6 : 0.9, radius / 5)));
    if (layout.hasRoomForLabels()) {
      String label =
          siteLabels != null ? siteLabels.get(i) : sites == null ? "" + i : sites.label(i);
      double size = Math.min(10.5, (2 * radius - 3.5) / Text.width(label, 1));
      drawing.centred(label, at.getX(), at.getY(), size, Theme.textOn(inside));
    }
  }

  /** Never white unless near zero, since white means hollow. */
  private ColourBar siteColours() {
    double[] values =
        IntStream.range(0, lattice.sites())
            .filter(i -> !sites.isZero(i))
            .mapToDouble(i -> sites.values[i])
            .toArray();
    if (Arrays.stream(values).anyMatch(v -> v < 0)) {
      double[] ends = {-sites.largest, sites.largest};
      return new ColourBar(Scale.AUTOMATIC.fit(values, ends, 0), Theme.DIVERGING);
    }
    // Differences below a few percent, which the labels cannot show either, stay pale.
    double[] leastRange = {0.97 * sites.largest, 1.03 * Arrays.stream(values).min().orElse(1)};
    Theme.Ramp ramp = new Theme.Ramp(Theme.SEQUENTIAL.stops().subList(2, 7));
    return new ColourBar(Scale.AUTOMATIC.fit(values, leastRange, 0), ramp);
  }

  private String caption() {
    List<String> parts = new ArrayList<>();
    if (sites != null && !sites.name.isEmpty()) {
      parts.add("sites: " + sites.name);
    }
    if (bonds != null && !bonds.name.isEmpty()) {
      parts.add("bonds: " + bonds.name + (bonds.isUniform() ? " = " + bonds.label(0) : ""));
    }
    return String.join(",  ", parts);
  }

  private void requireCount(String what, int given, int expected) {
    Checks.require(given == expected, "%d %s were given for a %s", given, what, lattice);
  }
}
