package statecraft.papers.beyond;

import java.util.ArrayList;
import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;

/** The papers' methods at sizes that no state vector holds. Every claim here is our own. */
public final class Beyond implements Paper {
  @Override
  public String id() {
    return "beyond";
  }

  @Override
  public String citation() {
    return "Statecraft, Past thirty qubits";
  }

  @Override
  public List<Experiment> experiments() {
    List<Experiment> all = new ArrayList<>();
    // Free fermions
    all.add(ExactGibbs.experiment());

    // Matrix product states of spins
    all.add(HeisenbergChains.experiment());

    // Light cones
    all.add(OpenSquares.experiment());

    // Matrix product states of bosons
    all.add(BoseHubbardChains.experiment());

    return List.copyOf(all);
  }

  @Override
  public String toString() {
    return citation();
  }
}
