package statecraft.view.internal.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import statecraft.view.internal.canvas.Theme;

/** The names of a palette. Each family of them takes the colours in order, from the first. */
public record Families(List<List<String>> families) {
  public static final Families NONE = new Families(List.of());

  /** These families, and the others for the names that these lack. */
  public Families then(Families other) {
    return new Families(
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
}
