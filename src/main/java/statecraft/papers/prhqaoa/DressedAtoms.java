package statecraft.papers.prhqaoa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import statecraft.circuit.Qaoa;
import statecraft.engine.Target;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.Lattice.Position;
import statecraft.model.Rydberg;
import statecraft.optimize.AtomPlacement;
import statecraft.optimize.Objective;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.papers.Experiment;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Bars;
import statecraft.view.Chart;
import statecraft.view.Figure;
import statecraft.view.Panels;

/** The GHZ cross on Rydberg-dressed atoms, with and without the couplings that the paper drops. */
final class DressedAtoms {
  /** J₀, between neighbouring inner atoms, as printed. The bonds to the centre have J₁ = 1. */
  private static final double INNER_RING = 4.0 / 3;

  /** J₂, along the arms. */
  private static final double ARM = 1.0 / 3;

  private static final String PRINTED = "as printed";
  private static final String REVERSED = "layers reversed";
  private static final String ALL_PAIRS = "all pairs";
  private static final String UNTUNED = "printed angles";
  private static final String ANGLES = "angles searched";
  private static final String PLACES = "angles and places searched";

  private DressedAtoms() {}

  static Experiment printedCircuits() {
    Grid grid = Grid.of("n", 9, 13, 17).times("circuit", PRINTED, REVERSED, ALL_PAIRS);
    return Experiment.of(
            "fig7",
            "The Rydberg scheme and its printed circuits",
            scale -> Study.of("printed circuits", grid, DressedAtoms::evaluatePrinted))
        .diagram(table -> Schematics.rydbergScheme())
        .claims(DressedAtoms::printedClaims)
        .verifyObjective(DressedAtoms::printedObjective);
  }

  static Experiment placement() {
    return Experiment.of(
            "rydberg-placement",
            "Atom places searched with every coupling kept",
            DressedAtoms::study)
        .figure(table -> placementFigure(Rows.of(table)))
        .claims(DressedAtoms::placementClaims)
        .verifyObjective(DressedAtoms::placementObjective);
  }

  /** The cross and its inner ring with the printed weights, and no other coupling. */
  static Ising printedWeights(int armLength) {
    List<Lattice.Edge> edges = new ArrayList<>(Lattice.cross(armLength).edges());
    for (int arm = 0; arm < 4; arm++) {
      edges.add(new Lattice.Edge(1 + arm * armLength, 1 + (arm + 1) % 4 * armLength));
    }
    double[] couplings = new double[edges.size()];
    Arrays.setAll(couplings, e -> e >= 4 * armLength ? INNER_RING : e % armLength == 0 ? 1 : ARM);
    Lattice lattice = new Lattice("Rydberg cross", Lattice.cross(armLength).positions(), edges);
    return Ising.of(lattice, couplings, fields(armLength));
  }

  /** Every γ = 3π/4, and every β = π/4 except the last, which is 3π/4. */
  static double[] printedAngles(int depth) {
    double[] x = new double[2 * depth];
    Arrays.setAll(x, k -> (k % 2 == 1 || k == x.length - 2 ? 3 : 1) * Math.PI / 4);
    return x;
  }

  /** Straight arms under 1/r⁶, spaced for J₀ and J₂, around a centre whose species gives J₁. */
  private static Rydberg atoms(int armLength, double innerRing) {
    double atUnitDistance = 8 * innerRing;
    double spacing = Math.pow(atUnitDistance / ARM, 1.0 / 6);
    List<Position> places = new ArrayList<>(List.of(new Position(0, 0)));
    for (Position site : Lattice.cross(armLength).positions().subList(1, 4 * armLength + 1)) {
      double steps = Math.hypot(site.x(), site.y());
      double stretch = (1 + (steps - 1) * spacing) / steps;
      places.add(new Position(stretch * site.x(), stretch * site.y()));
    }
    return Rydberg.vanDerWaals(places, -4 * atUnitDistance).withStrength(0, 1 / atUnitDistance);
  }

  private static double[] fields(int armLength) {
    return Ising.transverseField(Lattice.cross(armLength), 1).withField(0, 0).fields();
  }

  private static Objective printedObjective(DataRow row) {
    int depth = row.integer("n") / 4;
    Ising weights =
        row.is("circuit", ALL_PAIRS)
            ? atoms(depth, INNER_RING).toIsing().withField(0, 0)
            : printedWeights(depth);
    return Objective.infidelity(Qaoa.withFreeWeights(weights, depth), Target.ghz(row.integer("n")));
  }

  private static DataRow evaluatePrinted(Point point) {
    Objective objective = printedObjective(point);
    int depth = point.integer("n") / 4;
    double[] x = objective.circuit().initialValues();
    for (int layer = 0; layer < depth; layer++) {
      int from = point.is("circuit", REVERSED) ? depth - 1 - layer : layer;
      System.arraycopy(printedAngles(depth), 2 * from, x, 2 * layer, 2);
    }
    DataRow row = DataRow.of("p", depth).with("parameters", x);
    return row.with(Experiment.evaluate(objective, row));
  }

  private static List<Claim> printedClaims(Rows rows) {
    double printed = rows.where("circuit", PRINTED).max("objective");
    Rows tails = rows.where("circuit", ALL_PAIRS);
    return Stream.of(
            Claim.atMost(
                    "The printed circuits are exact for 9, 13 and 17 atoms",
                    Readings.EXACT,
                    printed)
                .publishedAs("f = 1")
                .measuredAs("1 − f ≤ " + Readings.format(printed))
                .in("Sec. V C")
                .because(
                    "With the three couplings that the paper keeps, and layer 1 acting first."),
            Claim.atMost(
                    "They need layer 1 to act first: reversed, f vanishes",
                    1e-6,
                    rows.where("circuit", REVERSED).max("fidelity"))
                .ours()
                .because("Read as an operator product, Eq. 18 would apply it last."),
            Claim.atMost(
                    "They need the other 1/r⁶ couplings to be absent", 0.99, tails.max("fidelity"))
                .ours()
                .measuredAs(
                    "with them f = "
                        + tails.stream()
                            .map(row -> Readings.format(row.number("fidelity")))
                            .collect(Collectors.joining(", ")))
                .because(
                    "We place the atoms on straight arms, where opposite inner ones feel J₀/8."))
        .map(Claim::atAnyScale)
        .toList();
  }

  /** Each J₀ is a multiple of 4/3, so that the inner ring still drops out at γ = 3π/4. */
  private static Study study(Scale scale) {
    int restarts = scale.pick(10, 100);
    Grid grid =
        Grid.of("n", scale.pick(List.of(9), List.of(9, 13)))
            .times("J0", INNER_RING, 2 * INNER_RING, 4 * INNER_RING, 8 * INNER_RING)
            .times("stage", UNTUNED, ANGLES, PLACES);
    return Study.of(
        "atom placement",
        grid,
        point -> search(point, point.is("n", 9) ? restarts : restarts / 10));
  }

  private static AtomPlacement placementOf(DataRow row) {
    int depth = row.integer("n") / 4;
    return AtomPlacement.of(atoms(depth, row.number("J0")), fields(depth), depth);
  }

  private static Objective placementObjective(DataRow row) {
    int depth = row.integer("n") / 4;
    Target ghz = Target.ghz(row.integer("n"));
    Ising weights = atoms(depth, row.number("J0")).toIsing().withField(0, 0);
    return row.is("stage", PLACES)
        ? placementOf(row).infidelity(ghz)
        : Objective.infidelity(Qaoa.of(weights, depth), ghz);
  }

  private static DataRow search(Point point, int restarts) {
    Objective objective = placementObjective(point);
    double[] angles = printedAngles(point.integer("n") / 4);
    double[] x = objective.circuit().initialValues();
    System.arraycopy(angles, 0, x, 0, angles.length);
    Start printed = Start.at(x);
    Search search =
        point.is("stage", UNTUNED)
            ? Search.from(printed).iterations(0)
            : Search.from(printed)
                .plus(restarts, printed.plusNoise(0.01))
                .plus(restarts, printed.plusNoise(0.05))
                .plus(restarts, printed.plusNoise(0.15))
                .iterations(500);
    return DataRow.of("p", angles.length / 2)
        .with(search.seed(point.seed()).minimize(objective))
        .without("stop");
  }

  private static List<Claim> placementClaims(Rows rows) {
    return rows.groups("n").values().stream().map(DressedAtoms::placementClaim).toList();
  }

  private static Claim placementClaim(Rows oneSize) {
    DataRow best = oneSize.lowest("objective");
    double printed = oneSize.where("J0", INNER_RING).where("stage", UNTUNED).value("fidelity");
    return Claim.atLeast(
            "With all couplings, tuning halves the error of the printed circuit for "
                + best.text("n")
                + " atoms",
            (1 + printed) / 2,
            best.number("fidelity"))
        .ours()
        .measuredAs(
            "f rises from "
                + Readings.format(printed)
                + " to "
                + Readings.format(best.number("fidelity")))
        .because("We search J₀, the angles and the places. Better layouts may exist.");
  }

  private static Figure placementFigure(Rows rows) {
    List<Figure> panels = new ArrayList<>();
    for (Rows these : rows.groups("n").values()) {
      DataRow best = these.where("stage", PLACES).where("J0", INNER_RING).only();
      Rows named = these.map(row -> row.with("J₀", Math.round(3 * row.number("J0")) + "/3"));
      Rydberg start = atoms(best.integer("p"), best.number("J0"));
      panels.add(
          Bars.of(named.toTable(""), "J₀", "fidelity")
              .by("stage")
              .yRange(0, 1)
              .title(best.text("n") + " atoms"));
      panels.add(
          places("straight arms", start)
              .plus(places("searched places", placementOf(best).atoms(best.numbers("parameters"))))
              .equalAxes()
              .xLabel("x")
              .yLabel("y")
              .title("J₀ = 4/3: f = " + Readings.format(best.number("fidelity"))));
    }
    return Panels.of(panels).columns(2);
  }

  private static Chart places(String name, Rydberg atoms) {
    List<Position> at = atoms.lattice().positions();
    return Chart.of(
            name,
            at.stream().mapToDouble(Position::x).toArray(),
            at.stream().mapToDouble(Position::y).toArray())
        .points();
  }
}
