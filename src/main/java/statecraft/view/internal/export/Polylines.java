package statecraft.view.internal.export;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import statecraft.math.internal.Interrupts;

/**
 * Makes long paths quick to rasterise. Java's renderer takes a time that is quadratic in the edges
 * which cross one row of pixels, and cannot be interrupted within a path.
 */
final class Polylines {
  /** A path of fewer points is drawn as it is. */
  private static final int LONG = 500;

  private static final int PIECE = 50;

  /** The width of a column, which is half a pixel of a PNG. */
  private static final double COLUMN = 0.5 / Png.DENSITY;

  private Polylines() {}

  /** Whether a shape has many points, and only straight lines between them. */
  static boolean isLong(Shape shape) {
    double[] at = new double[6];
    int points = 0;
    for (PathIterator step = shape.getPathIterator(null); !step.isDone(); step.next(), points++) {
      int kind = step.currentSegment(at);
      if (kind != PathIterator.SEG_MOVETO && kind != PathIterator.SEG_LINETO) {
        return false;
      }
    }
    return points >= LONG;
  }

  /** The same picture from the first, lowest, highest and last point of each visit to a column. */
  static Path2D thinned(Shape lines) {
    Path2D thin = new Path2D.Double();
    List<Point2D> visit = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator step = lines.getPathIterator(null); !step.isDone(); step.next()) {
      Interrupts.poll();
      boolean jumps = step.currentSegment(at) == PathIterator.SEG_MOVETO;
      if (jumps || (!visit.isEmpty() && column(visit.get(0).getX()) != column(at[0]))) {
        addExtremes(thin, visit);
        visit.clear();
      }
      if (jumps) {
        thin.moveTo(at[0], at[1]);
      } else {
        visit.add(new Point2D.Double(at[0], at[1]));
      }
    }
    addExtremes(thin, visit);
    return thin;
  }

  /** Hands over short pieces of a path, each with the length of its line that came before it. */
  static void inPieces(Shape lines, ObjDoubleConsumer<Path2D> draw) {
    Path2D piece = new Path2D.Double();
    double before = 0;
    double length = 0;
    double[] at = new double[6];
    int points = 0;
    for (PathIterator step = lines.getPathIterator(null); !step.isDone(); step.next()) {
      boolean jumps = step.currentSegment(at) == PathIterator.SEG_MOVETO;
      if (!jumps) {
        length += piece.getCurrentPoint().distance(at[0], at[1]);
        piece.lineTo(at[0], at[1]);
      }
      if (jumps || ++points % PIECE == 0) {
        Interrupts.poll();
        draw.accept(piece, before);
        piece = new Path2D.Double();
        piece.moveTo(at[0], at[1]);
        length = jumps ? 0 : length;
        before = length;
      }
    }
    draw.accept(piece, before);
  }

  private static double column(double x) {
    return Math.floor(x / COLUMN);
  }

  private static void addExtremes(Path2D path, List<Point2D> visit) {
    int low = 0;
    int high = 0;
    for (int i = 0; i < visit.size(); i++) {
      low = visit.get(i).getY() < visit.get(low).getY() ? i : low;
      high = visit.get(i).getY() > visit.get(high).getY() ? i : high;
    }
    for (int i = 0; i < visit.size(); i++) {
      if (i == 0 || i == low || i == high || i == visit.size() - 1) {
        path.lineTo(visit.get(i).getX(), visit.get(i).getY());
      }
    }
  }
}
