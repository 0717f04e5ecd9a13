package statecraft.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import statecraft.math.internal.Checks;
import statecraft.model.Levels;
import statecraft.model.Qubits;
import statecraft.model.Space;

/** The indices of a product of equal sites, qubits or qudits: Σ d_l D^l. */
public record Chain(int sites, int levels) {
  /** The chain that a space is, if it is one. */
  public static Optional<Chain> find(Space space) {
    if (space instanceof Levels qudits) {
      return Optional.of(new Chain(qudits.sites(), qudits.levels()));
    }
    return space instanceof Qubits ? Optional.of(new Chain(space.sites(), 2)) : Optional.empty();
  }

  /** The chain that a space is; refuses a space that is no product of sites. */
  public static Chain of(Space space) {
    return find(space)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "expected qubits or sites with a fixed number of levels, but found " + space));
  }

  /** Whether two spaces are made of the same kind of site. */
  public static boolean alike(Space a, Space b) {
    return a.getClass() == b.getClass() && find(a).isPresent() && of(a).levels == of(b).levels;
  }

  /** Returns a copy of the sites, if there is a distinct one for each site of the space. */
  public static List<Integer> requirePlacement(String name, Space space, List<Integer> sites) {
    Checks.require(
        sites.size() == of(space).sites && sites.stream().distinct().count() == sites.size(),
        "%s is on %s, so it needs %d distinct sites, not %s",
        name,
        space,
        space.sites(),
        sites);
    return List.copyOf(sites);
  }

  /** The index of every state of those sites, the first running fastest, with the rest at 0. */
  public int[] offsets(List<Integer> chosen) {
    int[] offsets = {0};
    for (int site : chosen) {
      int stride = (int) Math.round(Math.pow(levels, site));
      int[] fewer = offsets;
      offsets = new int[fewer.length * levels];
      for (int i = 0; i < offsets.length; i++) {
        offsets[i] = fewer[i % fewer.length] + i / fewer.length * stride;
      }
    }
    return offsets;
  }

  /** The index of every state of the other sites, with the chosen ones at 0. */
  public int[] bases(List<Integer> chosen) {
    return offsets(IntStream.range(0, sites).boxed().filter(l -> !chosen.contains(l)).toList());
  }
}
