package statecraft.model;

import java.util.Arrays;
import java.util.stream.Collectors;
import statecraft.math.internal.Checks;
import statecraft.model.internal.Numbering;

/** A space whose basis states give the number of bosons on each site. */
public sealed interface BosonSpace extends Space permits Fock, Levels {
  /** The most bosons that one site can hold. */
  int capacity();

  /** The number of bosons on each site, in the basis state with that index. */
  default int[] occupations(int index) {
    int[] occupations = new int[sites()];
    Numbering.of(this).decode(Checks.index("basis state", index, dimension()), occupations);
    return occupations;
  }

  /** The index of the basis state with these numbers of bosons on the sites 0, 1, and so on. */
  default int indexOf(int... occupations) {
    Checks.require(
        occupations.length == sites()
            && Arrays.stream(occupations).allMatch(n -> n >= 0 && n <= capacity())
            && (this instanceof Levels
                || Arrays.stream(occupations).asLongStream().sum() == capacity()),
        "%s is not a basis state of %s",
        Arrays.toString(occupations),
        this);
    return Numbering.of(this).indexOf(occupations);
  }

  /** The occupations, site 0 first, such as 2,0,1. */
  @Override
  default String label(int index) {
    return Arrays.stream(occupations(index))
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(","));
  }
}
