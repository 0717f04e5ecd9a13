package statecraft.papers;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import statecraft.papers.beyond.Beyond;
import statecraft.papers.bosonicqaoa.BosonicQaoa;
import statecraft.papers.gibbs.Gibbs;
import statecraft.papers.photonic.Photonic;
import statecraft.papers.prhqaoa.PrhQaoa;

/** The papers that come with Statecraft. */
public final class Papers {
  private Papers() {}

  /** The four published papers. */
  public static List<Paper> all() {
    return List.of(new PrhQaoa(), new Gibbs(), new Photonic(), new BosonicQaoa());
  }

  /** The published papers, and then our own experiments at larger sizes, with the ID "beyond". */
  public static List<Paper> andBeyond() {
    return Stream.concat(all().stream(), Stream.of(new Beyond())).toList();
  }

  /** The one of {@link #andBeyond} with that ID. */
  public static Paper named(String id) {
    return andBeyond().stream()
        .filter(paper -> paper.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no paper "
                        + id
                        + ": choose from "
                        + andBeyond().stream().map(Paper::id).collect(Collectors.joining(", "))));
  }
}
