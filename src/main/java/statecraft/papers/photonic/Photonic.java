package statecraft.papers.photonic;

import java.util.List;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;

/** The experiments of the photonic paper. */
public final class Photonic implements Paper {
  @Override
  public String id() {
    return "photonic";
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
