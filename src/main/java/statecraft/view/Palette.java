package statecraft.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.math.internal.Checks;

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
  static final Palette NONE = new Palette(List.of());

  private final List<List<String>> families;

  private Palette(List<List<String>> families) {
    this.families = families;
  }

  /** One family of series, named as a legend shows them: "ring", or "n = 4" for a number. */
  public static Palette of(String... names) {
    return NONE.and(names);
  }

  /** With one more family, for series that do not share a figure with the others. */
  public Palette and(String... names) {
    Set<String> seen = new HashSet<>();
    families.forEach(seen::addAll);
    for (String name : names) {
      Checks.require(seen.add(name), "a palette gives one colour to %s, but has it twice", name);
    }
    return then(new Palette(List.of(List.of(names))));
  }

  /** This palette, and the other for the names that this one lacks. */
  Palette then(Palette other) {
    return new Palette(
        Stream.concat(families.stream(), other.families.stream()).distinct().toList());
  }

  /** A different number for each series of one figure. */
  Map<String, Integer> numbers(Collection<String> series) {
    Map<String, Integer> numbers = new HashMap<>();
    Set<Integer> taken = new HashSet<>();
    int reserved = 0;
    for (List<String> family : families) {
      for (String name : family) {
        if (series.contains(name)
            && !numbers.containsKey(name)
            && taken.add(family.indexOf(name))) {
          numbers.put(name, family.indexOf(name));
          reserved = Math.max(reserved, family.size());
        }
      }
    }
    // The colours of a family's absent members are the last to be lent.
    int colours = Theme.SERIES.size();
    int first = Math.min(reserved, colours);
    List<Integer> free = new ArrayList<>();
    IntStream.range(0, colours + series.size())
        .map(i -> i < colours ? (first + i) % colours : i)
        .filter(number -> !taken.contains(number))
        .forEach(free::add);
    var next = free.iterator();
    series.forEach(name -> numbers.computeIfAbsent(name, key -> next.next()));
    return numbers;
  }

  @Override
  public String toString() {
    return "palette of " + families;
  }
}
