package statecraft.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import statecraft.math.RandomStream;
import statecraft.math.internal.Checks;

/**
 * Sites joined by an ordered list of edges. Weights on bonds always follow that order.
 *
 * @param name what to call it in tables and figures
 * @param positions where each site is drawn, with y upwards
 * @param edges the bonds, each pair of sites at most once
 */
public record Lattice(String name, List<Position> positions, List<Edge> edges) {
  /** The most sites, and the most edges, of any lattice. */
  public static final int LIMIT = 1_000_000;

  /** A point in the plane. */
  public record Position(double x, double y) {}

  /**
   * A bond between two sites.
   *
   * @param wraps whether it closes a periodic boundary, which only affects drawing
   */
  public record Edge(int a, int b, boolean wraps) {
    /** An ordinary bond. */
    public Edge(int a, int b) {
      this(a, b, false);
    }

    @Override
    public String toString() {
      return "(" + a + ", " + b + ")";
    }
  }

  /** Refuses loops, repeated edges and sites out of range. */
  public Lattice {
    positions = List.copyOf(positions);
    edges = List.copyOf(edges);
    int sites = Checks.atLeast("the number of sites", positions.size(), 1);
    Set<Edge> seen = new HashSet<>();
    for (Edge edge : edges) {
      Checks.index("site", edge.a, sites);
      Checks.index("site", edge.b, sites);
      Checks.require(edge.a != edge.b, "edge %s joins a site to itself", edge);
      Checks.require(
          seen.add(new Edge(Math.min(edge.a, edge.b), Math.max(edge.a, edge.b))),
          "edge %s is listed twice",
          edge);
    }
  }

  /** Any graph, from pairs of sites, drawn on a circle. */
  public static Lattice of(int sites, int[]... pairs) {
    List<Edge> edges = new ArrayList<>();
    for (int[] pair : pairs) {
      Checks.require(pair.length == 2, "edge %d has %d sites, not 2", edges.size(), pair.length);
      edges.add(new Edge(pair[0], pair[1]));
    }
    return of(sites, edges);
  }

  /** Any graph, drawn on a circle. */
  public static Lattice of(int sites, List<Edge> edges) {
    return new Lattice("graph", circle(sites), edges);
  }

  /** The open chain, with edges (i, i + 1). */
  public static Lattice chain(int sites) {
    return grid("chain", 1, sites, false);
  }

  /** The chain closed by a last edge (N − 1, 0). Two sites share a single edge. */
  public static Lattice ring(int sites) {
    return new Lattice("ring", circle(sites), grid("ring", 1, sites, true).edges);
  }

  /** The open grid. Site r · columns + c lists its bond to the right, then its bond downwards. */
  public static Lattice square(int rows, int columns) {
    return grid("square", rows, columns, false);
  }

  /** The periodic grid, in the order of {@link #square}. A side of 2 gets no second bond. */
  public static Lattice torus(int rows, int columns) {
    return grid("torus", rows, columns, true);
  }

  /** A triangular patch with rows of 1, 2, …, side sites, and edges in ascending order. */
  public static Lattice triangle(int side) {
    requireSize("edges", 1.5 * Checks.atLeast("the side", side, 1) * side);
    List<Position> positions = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int row = 0; row < side; row++) {
      for (int k = 0; k <= row; k++) {
        int site = positions.size();
        positions.add(new Position(k - row / 2.0, -row * Math.sqrt(0.75)));
        if (k < row) {
          edges.add(new Edge(site, site + 1));
        }
        if (row < side - 1) {
          edges.add(new Edge(site, site + row + 1));
          edges.add(new Edge(site, site + row + 2));
        }
      }
    }
    return new Lattice("triangle", positions, edges);
  }

  /**
   * Four arms of length L on the centre 0. Site 1 + aL + d lies d + 1 steps out on arm a, and the
   * edges run outwards, arm by arm.
   */
  public static Lattice cross(int armLength) {
    requireSize("sites", 4.0 * Checks.atLeast("the arm length", armLength, 1) + 1);
    List<Position> positions = new ArrayList<>(List.of(new Position(0, 0)));
    List<Edge> edges = new ArrayList<>();
    for (int[] direction : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
      for (int d = 1; d <= armLength; d++) {
        int site = positions.size();
        positions.add(new Position(d * direction[0], d * direction[1]));
        edges.add(new Edge(d == 1 ? 0 : site - 1, site));
      }
    }
    return new Lattice("cross", positions, edges);
  }

  /** Every pair of sites, in ascending order. */
  public static Lattice complete(int sites) {
    requireSize("edges", 0.5 * sites * (sites - 1.0));
    List<Edge> edges = new ArrayList<>();
    for (int a = 0; a < sites; a++) {
      for (int b = a + 1; b < sites; b++) {
        edges.add(new Edge(a, b));
      }
    }
    return new Lattice("complete graph", circle(sites), edges);
  }

  /**
   * A random graph in which every site has that many edges, which are in ascending order. The draw
   * is nearly uniform, and the graph need not be connected.
   */
  public static Lattice randomRegular(int sites, int degree, long seed) {
    Checks.require(
        degree >= 0 && degree < sites && (sites % 2 == 0 || degree % 2 == 0),
        "no graph of %d sites has the degree %d: it must be below the number of sites, and one of"
            + " the two even",
        sites,
        degree);
    requireSize("edges", 0.5 * sites * degree);
    return new Lattice(
        degree + "-regular graph",
        circle(sites),
        RegularGraph.edges(sites, degree, RandomStream.of(seed)));
  }

  /** The number of sites. */
  public int sites() {
    return positions.size();
  }

  private static Lattice grid(String name, int rows, int columns, boolean periodic) {
    Checks.atLeast("the number of rows", rows, 1);
    Checks.atLeast("the number of sites in a row", columns, 1);
    requireSize("sites", (double) rows * columns);
    List<Position> positions = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        int site = r * columns + c;
        positions.add(new Position(c, -r));
        if (c + 1 < columns || (periodic && columns > 2)) {
          edges.add(new Edge(site, r * columns + (c + 1) % columns, c + 1 == columns));
        }
        if (r + 1 < rows || (periodic && rows > 2)) {
          edges.add(new Edge(site, (r + 1) % rows * columns + c, r + 1 == rows));
        }
      }
    }
    return new Lattice(name, positions, edges);
  }

  /** Points clockwise from the top, with neighbours one unit apart. */
  private static List<Position> circle(int sites) {
    requireSize("sites", Checks.atLeast("the number of sites", sites, 1));
    double step = 2 * Math.PI / sites;
    double radius = sites == 1 ? 0 : 0.5 / Math.sin(step / 2);
    return IntStream.range(0, sites)
        .mapToObj(i -> new Position(radius * Math.sin(i * step), radius * Math.cos(i * step)))
        .toList();
  }

  private static void requireSize(String what, double count) {
    Checks.require(
        count <= LIMIT, "a lattice of %.0f %s is past the limit of %d", count, what, LIMIT);
  }

  @Override
  public String toString() {
    return name + " of " + sites() + " sites and " + edges.size() + " bonds";
  }
}
