package statecraft.view.internal.layout;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import statecraft.math.internal.Checks;
import statecraft.model.Lattice;

/**
 * Where the sites and bonds of a lattice lie, in pixels.
 *
 * @param radius that of a site
 */
public record LatticeLayout(List<Point2D> sites, double radius) {
  /** Sites closer than this have no room for labels, so the lattice may as well be small. */
  private static final double LEAST_LABELLED = 28;

  private static final double UNLABELLED_HEIGHT = 360;

  /**
   * Spreads the sites so that their labels fit, unless the lattice would outgrow the limit.
   *
   * @param weighted whether the sites need room for numbers with decimals
   * @param textOnBonds whether the bonds need room for labels
   */
  public static LatticeLayout of(
      Lattice lattice, boolean weighted, boolean textOnBonds, double suggested, double limit) {
    List<Lattice.Position> places = lattice.positions();
    DoubleSummaryStatistics x = places.stream().mapToDouble(p -> p.x()).summaryStatistics();
    DoubleSummaryStatistics y = places.stream().mapToDouble(p -> p.y()).summaryStatistics();
    double width = Checks.finite("the width of a lattice", x.getMax() - x.getMin());
    double height = Checks.finite("the height of a lattice", y.getMax() - y.getMin());
    double nearest = nearest(places);
    double steps = Math.max(width, 1.4 * height) / nearest;
    double least = textOnBonds ? (height == 0 ? 42 : 54) : weighted ? 39 : 32;
    double roomy = Math.max(least, Math.min(textOnBonds ? 70 : 54, suggested / steps));
    double spacing = Math.min(roomy, limit / steps);
    if (spacing < LEAST_LABELLED) {
      spacing = Math.min(spacing, UNLABELLED_HEIGHT * nearest / height);
    }
    double unit = spacing / nearest;
    List<Point2D> sites =
        places.stream()
            .<Point2D>map(
                p -> new Point2D.Double(unit * (p.x() - x.getMin()), unit * (y.getMax() - p.y())))
            .toList();
    return new LatticeLayout(sites, Math.max(1.5, Math.min(weighted ? 14 : 11, 0.33 * spacing)));
  }

  public boolean hasRoomForLabels() {
    return radius >= 0.33 * LEAST_LABELLED;
  }

  public Point2D site(int index) {
    return sites.get(index);
  }

  /** Straight, or bowed aside if it would run through a third site. */
  public QuadCurve2D bond(Lattice.Edge edge) {
    Point2D a = site(Math.min(edge.a(), edge.b()));
    Point2D b = site(Math.max(edge.a(), edge.b()));
    Line2D line = new Line2D.Double(a, b);
    boolean blocked =
        sites.stream()
            .anyMatch(p -> !p.equals(a) && !p.equals(b) && line.ptSegDist(p) < 0.8 * radius);
    double bow = blocked ? 3.8 * radius / a.distance(b) : 0;
    return new QuadCurve2D.Double(
        a.getX(),
        a.getY(),
        (a.getX() + b.getX()) / 2 - bow * (b.getY() - a.getY()),
        (a.getY() + b.getY()) / 2 + bow * (b.getX() - a.getX()),
        b.getX(),
        b.getY());
  }

  private static double nearest(List<Lattice.Position> places) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < places.size(); i++) {
      for (int j = 0; j < i; j++) {
        Lattice.Position a = places.get(i);
        Lattice.Position b = places.get(j);
        double squared = Point2D.distanceSq(a.x(), a.y(), b.x(), b.y());
        least = squared > 0 ? Math.min(least, squared) : least;
      }
    }
    return Double.isFinite(least) ? Math.sqrt(least) : 1;
  }
}
