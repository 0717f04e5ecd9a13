package statecraft.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.TextFile.Line;

/** Tells a title from a line that has words and data, which must never be skipped. */
public final class Titles {
  private static final int LONGEST = 10_000;
  private static final int WORDS_BEFORE = 3;

  /** A number that stands alone, and is no part of a name, a date or a time. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\p{L}\\d_.])(?<![\\p{L}\\d][-/])(?<!\\d:)[-+]?"
              + Numerals.UNSIGNED
              + "j?+(?![\\p{L}\\d_]|[-:/.]\\d)");

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i) *+(?:[AÅ\\uFFFD%K]|angstroms?|ångströms?|bohr|[np]m|[kmg]hz)(?!\\p{L})");
  private static final Pattern WORD = Pattern.compile(" ++\\p{L}{2}");

  /** A setting within a sentence, as in "a Gibbs state at beta =". */
  private static final Pattern CLAUSE =
      Pattern.compile("(?i)(?:[,(]|\\b(?:at|with|for|and) ) *+\\p{L}++ *+=$");

  private static final Pattern CAPTION =
      Pattern.compile("\\s*+(\\p{L}[^:=\\[{]{0,200}+)[:=]\\s*+(?=\\S)");

  private Titles() {}

  /**
   * Whether each number in a line is accounted for by the words around it, as in "4 sites", "h =
   * 0.5" or "0.74 Å".
   */
  public static boolean isProse(String line) {
    if (line.length() > LONGEST) {
      return false;
    }
    int end = 0;
    for (Matcher number = NUMBER.matcher(line); number.find(); end = number.end()) {
      String before = line.substring(end, number.start()).strip();
      String after = line.substring(number.end());
      boolean inRow =
          end > 0 && before.matches("[\\s,;|\"]*") && !number.group().matches("20\\d\\d");
      if (inRow || before.endsWith("[") || !isExplained(before, number.group(), after)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isExplained(String before, String number, String after) {
    List<String> words = Remarks.split(before);
    String last = words.get(words.size() - 1);
    boolean whole = number.matches("\\d+");
    if (UNIT.matcher(after).lookingAt()
        || Remarks.isSymbol(last)
        || (whole && WORD.matcher(after).lookingAt())) {
      return true;
    }
    String name =
        String.join(" ", words.subList(Math.max(0, words.size() - WORDS_BEFORE), words.size()));
    return !Remarks.isAltering(name)
        && (Remarks.isSetting(name)
            || CLAUSE.matcher(before).find()
            || last.equals("at")
            || (whole && !before.matches(".*[:=]")));
  }

  /** The lines with any caption, such as "Qubit Hamiltonian:" or "edges =", cut from the first. */
  public static List<Line> withoutCaption(TextFile file, List<Line> lines, Pattern data) {
    Line first = lines.get(0);
    Matcher caption = CAPTION.matcher(first.text());
    if (!caption.lookingAt()
        || Remarks.isAltering(caption.group(1))
        || !isProse(caption.group(1))
        || !data.matcher(first.text().substring(caption.end())).lookingAt()) {
      return lines;
    }
    file.leaveOut("the caption " + TextFile.quote(caption.group(1).strip()));
    List<Line> cut = new ArrayList<>(lines);
    cut.set(0, new Line(first.number(), first.text().substring(caption.end())));
    return cut;
  }
}
