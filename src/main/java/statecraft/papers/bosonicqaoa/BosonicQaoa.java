package statecraft.papers.bosonicqaoa;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;
import statecraft.view.Palette;

/** QAOA for bosons on qubits: encodings, mixers, thermal states and Bose-Hubbard ground states. */
public final class BosonicQaoa implements Paper {
  /** The colours of the series in this paper's figures. */
  public static final Palette COLOURS =
      Palette.of("b1", "b2", "b3", "sX", "uncoupled")
          .and("site 0", "site 1", "site 2", "site 3")
          .and(
              "binary, any pairs",
              "unary, one pair",
              "symmetric",
              "binary, one pair",
              "binary, connected",
              "unary, connected",
              "XY chain")
          .and("binary", "unary");

  @Override
  public String id() {
    return "bosonic-qaoa";
  }

  @Override
  public String citation() {
    return "S. Daryanoosh, Quantum approximate optimization of finite-state bosonic systems,"
        + " arXiv:2510.05576";
  }

  @Override
  public List<Experiment> experiments() {
    return List.of(
        Entanglement.table1(),
        MixerCosts.fig1(),
        Entanglement.fig2(),
        Thermalization.fig3(),
        Thermalization.fig4ab(),
        Thermalization.fig4cd(),
        NoisyCnots.experiment(),
        GroundStates.fig5a(),
        GroundStates.fig5b(),
        Protocol.experiment(),
        ThermalLimits.bounds(),
        ThermalLimits.startTemperature(),
        Alternatives.trotter(),
        Alternatives.penalty(),
        MixerCosts.unaryChain(),
        Alternatives.cutoff());
  }

  @Override
  public String toString() {
    return citation();
  }
}
