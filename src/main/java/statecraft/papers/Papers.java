package statecraft.papers;

import java.util.List;
import java.util.stream.Collectors;
import statecraft.papers.bosonicqaoa.BosonicQaoa;
import statecraft.papers.gibbs.Gibbs;
import statecraft.papers.photonic.Photonic;
import statecraft.papers.prhqaoa.PrhQaoa;

/** The papers that come with Statecraft. */
public final class Papers {
  private Papers() {}

  /** All of them. */
  public static List<Paper> all() {
    return List.of(new PrhQaoa(), new Gibbs(), new Photonic(), new BosonicQaoa());
  }

  /** The one with that ID. */
  public static Paper named(String id) {
    return all().stream()
        .filter(paper -> paper.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no paper "
                        + id
                        + ": choose from "
                        + all().stream().map(Paper::id).collect(Collectors.joining(", "))));
  }
}
