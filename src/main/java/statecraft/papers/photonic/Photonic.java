package statecraft.papers.photonic;

import java.util.List;
import java.util.stream.Stream;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;
import statecraft.view.Palette;

/** Ground states of the attractive Bose-Hubbard model on a photonic circuit. */
public final class Photonic implements Paper {
  /** The colours of the series in this paper's figures. */
  public static final Palette COLOURS =
      Palette.of("Λ = 0.01", "Λ = 3", "Λ = 5", "Λ = 10", "Λ = 20")
          .and("N = 2", "N = 3", "N = 4", "N = 5", "N = 6", "N = 7", "N = 8")
          .and("lambda = 0.01", "lambda = 3", "lambda = 5", "lambda = 10")
          .and("exact", "circuit");

  @Override
  public String id() {
    return "photonic";
  }

  @Override
  public String citation() {
    return "S. Yalouz, B. Senjean and V. Dunjko, \"Encoding strongly-correlated many-boson"
        + " wavefunctions on a photonic quantum computer: application to the attractive"
        + " Bose-Hubbard model\", arXiv:2103.15021";
  }

  @Override
  public List<Experiment> experiments() {
    return Stream.of(
            GroundStates.table1(),
            GroundStates.fig1(),
            GroundStates.fig2(),
            Optics.fig3(),
            Optics.fig4(),
            Optics.fig5(),
            Optics.fig6(),
            Depths.fig7(),
            Profiles.fig8(),
            Depths.fig9(),
            Depths.fig10(),
            Profiles.fig11(),
            Profiles.fig12(),
            Depths.fig13(),
            Depths.fig14(),
            Profiles.fig15(),
            FidelityMaps.fig16a(),
            FidelityMaps.fig16b(),
            ClosedForms.appendixA(),
            FewerLayers.experiment(),
            Trap.cause(),
            Trap.cure(),
            ClosedForms.cat(),
            Loss.experiment(),
            LargeRing.experiment())
        .map(experiment -> experiment.colours(COLOURS))
        .toList();
  }

  @Override
  public String toString() {
    return citation();
  }
}
