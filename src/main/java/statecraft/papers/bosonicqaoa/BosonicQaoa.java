package statecraft.papers.bosonicqaoa;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;

/** The experiments of the bosonic-qaoa paper. */
public final class BosonicQaoa implements Paper {
  @Override
  public String id() {
    return "bosonic-qaoa";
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
