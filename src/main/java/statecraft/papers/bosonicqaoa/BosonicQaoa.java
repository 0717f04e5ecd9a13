package statecraft.papers.bosonicqaoa;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;

/** QAOA for bosons on qubits: encodings, mixers, thermal states and Bose-Hubbard ground states. */
public final class BosonicQaoa implements Paper {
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
