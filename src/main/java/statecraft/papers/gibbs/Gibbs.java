package statecraft.papers.gibbs;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;
import statecraft.view.Palette;

/** Thermal states of spin rings, from a circuit whose ancillas reveal the entropy. */
public final class Gibbs implements Paper {
  /** The colours of the series in this paper's figures. */
  public static final Palette COLOURS =
      Palette.of("n = 2", "n = 3", "n = 4", "n = 5", "n = 6", "n = 7", "n = 8")
          .and("β = 0", "β = 0.2", "β = 0.5", "β = 1", "β = 2", "β = 5")
          .and(
              "ancilla layers = 1",
              "ancilla layers = 2",
              "ancilla layers = 3",
              "ancilla layers = 0")
          .and("Δ = −0.5", "Δ = 0", "Δ = 0.5");

  @Override
  public String id() {
    return "gibbs";
  }

  @Override
  public String citation() {
    return "M. Consiglio et al., Variational Gibbs State Preparation on NISQ Devices,"
        + " arXiv:2303.11276";
  }

  @Override
  public List<Experiment> experiments() {
    return List.of(
        Forms.fig1(),
        Forms.fig2(),
        Forms.fig3(),
        Resources.fig4(),
        Forms.fig5(),
        Resources.table1(),
        Resources.table2(),
        ExactCurves.fig6(),
        ShotCurves.table3(),
        DeviceCurves.fig7(),
        DeviceCurves.fig8(),
        Tomograms.fig9(),
        Resources.table4(),
        Resources.table5(),
        Forms.fig10(),
        ExactCurves.fig11(),
        ShotCurves.table6(),
        ShotCurves.fig12(),
        EntropyBias.fig13(),
        Appendices.productAncilla(),
        Appendices.gradientVariance(),
        DeeperAncilla.secondLayer(),
        DeeperAncilla.largerRings(),
        SystemGates.search(),
        EntropyBias.largeRings());
  }

  @Override
  public String toString() {
    return citation();
  }
}
