package statecraft.view;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import statecraft.math.internal.Checks;
import statecraft.view.internal.plot.Families;

/**
 * Fixes the colour and marker of series by name, so that they stay the same from figure to figure.
 *
 * <pre>{@code
 * var colours = Palette.of("ring", "chain").and("n = 4", "n = 6", "n = 8");
 * Chart.of(table, "p", "objective").by("n").colours(colours)
 * }</pre>
 *
 * <p>Each family of names takes the colours in order, from the first. A series that is not named,
 * or whose colour another series of the figure already has, gets a free one.
 */
public final class Palette {
  static final Palette NONE = new Palette(Families.NONE);

  private final Families families;

  private Palette(Families families) {
    this.families = families;
  }

  /** One family of series, named as a legend shows them: "ring", or "n = 4" for a number. */
  public static Palette of(String... names) {
    return NONE.and(names);
  }

  /** With one more family, for series that do not share a figure with the others. */
  public Palette and(String... names) {
    Set<String> seen = new HashSet<>();
    families.families().forEach(seen::addAll);
    for (String name : names) {
      Checks.require(seen.add(name), "a palette gives one colour to %s, but has it twice", name);
    }
    return new Palette(families.then(new Families(List.of(List.of(names)))));
  }

  Families families() {
    return families;
  }

  @Override
  public String toString() {
    return "palette of " + families.families();
  }
}
