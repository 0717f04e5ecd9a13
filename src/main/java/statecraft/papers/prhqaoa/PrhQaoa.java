package statecraft.papers.prhqaoa;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;

/** The experiments of the prh-qaoa paper. */
public final class PrhQaoa implements Paper {
  @Override
  public String id() {
    return "prh-qaoa";
  }

  @Override
  public String citation() {
    return id();
  }

  @Override
  public List<Experiment> experiments() {
    return List.of();
  }
}
