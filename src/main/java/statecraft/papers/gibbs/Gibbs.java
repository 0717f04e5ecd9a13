package statecraft.papers.gibbs;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;

/** The experiments of the gibbs paper. */
public final class Gibbs implements Paper {
  @Override
  public String id() {
    return "gibbs";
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
