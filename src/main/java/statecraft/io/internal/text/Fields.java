package statecraft.io.internal.text;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import statecraft.io.internal.text.Literal.Entry;

/** The named values of a dictionary or of a table's row. It remembers which of them were taken. */
public final class Fields {
  private final TextFile file;
  private final int line;
  private final String noun;
  private final List<String> names;
  private final List<Literal> values;
  private final BitSet taken = new BitSet();

  Fields(TextFile file, int line, String noun, List<String> names, List<Literal> values) {
    file.poll();
    this.file = file;
    this.line = line;
    this.noun = noun;
    this.names = names;
    this.values = values;
  }

  /** The entries of a dictionary, or the keyword arguments of a call. */
  public static Fields of(TextFile file, Literal map) {
    if (map.isScalar() || map.isList()) {
      throw map.unexpected(file, "a dictionary");
    }
    return new Fields(
        file,
        map.line(),
        "key",
        map.entries().stream().map(entry -> entry.key().text(file, "a name as a key")).toList(),
        map.entries().stream().map(Entry::value).toList());
  }

  public int line() {
    return line;
  }

  /** Takes the value with one of these names. Case, punctuation and units are ignored. */
  public Optional<Literal> find(List<String> synonyms) {
    return find(synonyms, value -> true);
  }

  /** Takes the value with one of these names, if it also passes a test. */
  public Optional<Literal> find(List<String> synonyms, Predicate<Literal> test) {
    int found = -1;
    for (int k = 0; k < names.size(); k++) {
      if (!taken.get(k) && Sheet.isNamed(names.get(k), synonyms) && test.test(values.get(k))) {
        if (found >= 0) {
          throw file.error(line, Sheet.sameMeaning(noun, names.get(found), names.get(k)));
        }
        found = k;
      }
    }
    if (found < 0) {
      return Optional.empty();
    }
    taken.set(found);
    return Optional.of(values.get(found));
  }

  /** As {@link #find}, and refuses if there is none. */
  public Literal get(List<String> synonyms) {
    return find(synonyms)
        .orElseThrow(
            () -> file.error(line, "the " + noun + " " + quote(synonyms.get(0)) + " is missing"));
  }

  /** Offers what has not been taken to a visitor, which answers whether it takes it. */
  public void takeAll(BiPredicate<String, Literal> visitor) {
    for (int k = taken.nextClearBit(0); k < names.size(); k = taken.nextClearBit(k + 1)) {
      taken.set(k, visitor.test(names.get(k), values.get(k)));
    }
  }

  /** Visits what has not been taken. */
  public void forEachLeft(BiConsumer<String, Literal> action) {
    for (int k = taken.nextClearBit(0); k < names.size(); k = taken.nextClearBit(k + 1)) {
      action.accept(names.get(k), values.get(k));
    }
  }

  /** Such as: the column "error". */
  String describe(String name) {
    return "the " + noun + " " + quote(name);
  }
}
