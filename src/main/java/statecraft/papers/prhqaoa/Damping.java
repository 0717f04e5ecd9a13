package statecraft.papers.prhqaoa;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import statecraft.circuit.Angle;
import statecraft.circuit.Circuit;
import statecraft.circuit.Layer;
import statecraft.circuit.Lindblad;
import statecraft.engine.Target;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.model.PauliSum;
import statecraft.optimize.Objective;
import statecraft.papers.Experiment;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Point;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.Figure;

/** The GHZ cross of 9 sites, with the collapse operator Γσ⁻ on every site during the bond steps. */
final class Damping {
  private static final String CROSS = "all π/4";
  private static final String RYDBERG = "Rydberg";
  private static final int DEPTH = 2;

  private Damping() {}

  static Experiment cross() {
    return Experiment.of(
            "fig15",
            "Damping during the bond steps",
            scale -> {
              Grid strengths = Grid.logarithmic("strength", 1e-3, 1e-1, 5);
              Grid angles = Grid.of("angles", scale.pick(List.of(CROSS), List.of(CROSS, RYDBERG)));
              return Study.of("damping", angles.times(strengths), Damping::evaluate);
            })
        .figure(table -> figure(Rows.of(table)))
        .claims(Damping::claims)
        .verifyObjective(Damping::objective);
  }

  private static DataRow evaluate(Point point) {
    double quarter = Math.PI / 4;
    double[] x =
        point.is("angles", CROSS)
            ? new double[] {quarter, quarter, quarter, quarter}
            : DressedAtoms.printedAngles(DEPTH);
    double infidelity = objective(point).value(x);
    return DataRow.of("objective", infidelity)
        .with("fidelity", 1 - infidelity)
        .with("parameters", x);
  }

  private static Objective objective(DataRow row) {
    Ising weights =
        row.is("angles", CROSS)
            ? Ising.transverseField(Lattice.cross(DEPTH), 1).withField(0, 0)
            : DressedAtoms.printedWeights(DEPTH);
    int n = weights.lattice().sites();
    Ising bonds = Ising.of(weights.lattice(), weights.couplings(), new double[n]);
    Ising mixer =
        Ising.of(weights.lattice(), new double[weights.couplings().length], weights.fields());
    List<PauliSum> decay =
        IntStream.range(0, n)
            .mapToObj(q -> Lindblad.raising(q).times(row.number("strength")))
            .toList();
    Circuit.Builder circuit = Circuit.on(n);
    IntStream.range(0, n).forEach(circuit::h);
    for (int layer = 0; layer < DEPTH; layer++) {
      Angle beta = circuit.parameter("β");
      Angle gamma = circuit.parameter("γ");
      circuit.add(Lindblad.of(bonds, decay, gamma)).add(Layer.evolution("mixer", mixer, beta));
    }
    return Objective.infidelity(circuit.build(), Target.ghz(n));
  }

  private static SimpleRegression powerLaw(Rows rows) {
    SimpleRegression fit = new SimpleRegression();
    rows.where("angles", CROSS)
        .forEach(
            row ->
                fit.addData(Math.log(row.number("strength")), Math.log(row.number("objective"))));
    return fit;
  }

  private static Figure figure(Rows rows) {
    SimpleRegression fit = powerLaw(rows);
    return Chart.of(rows.toTable(""), "strength", "objective")
        .by("angles")
        .points()
        .plus(
            Chart.of(
                    "fit, slope " + Math.round(1000 * fit.getSlope()) / 1000.0,
                    1e-3,
                    1e-1,
                    strength -> Math.exp(fit.predict(Math.log(strength))))
                .dashed())
        .logX()
        .logY()
        .xLabel("damping strength Γ")
        .yLabel("1 − f");
  }

  private static List<Claim> claims(Rows rows) {
    Rows typical =
        rows.where("angles", CROSS).where(row -> Math.abs(row.number("strength") - 0.01) < 1e-9);
    return List.of(
        Claim.near("Slope of log(1 − f) against log Γ", 1.992, powerLaw(rows).getSlope(), 0.01)
            .in("App. E, Fig. 15")
            .atAnyScale()
            .because("The rate is Γ². The third digit depends on the grid, which the paper omits."),
        Claim.withinFactor("1 − f at Γ = 0.01", 1e-4, typical.value("objective"), 3)
            .publishedAs("about 1e-4")
            .in("App. E")
            .atAnyScale()
            .because(
                "We find 1 − f = 6.2 Γ², which is nearer to 1e-3. The paper gives only an order of magnitude, and not its angles; we take π/4 for all."));
  }
}
