package statecraft.papers.photonic;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;

/** Ground states of the attractive Bose-Hubbard model on a photonic circuit. */
public final class Photonic implements Paper {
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
    return List.of(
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
        LargeRing.experiment());
  }

  @Override
  public String toString() {
    return citation();
  }
}
