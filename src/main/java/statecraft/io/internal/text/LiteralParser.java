package statecraft.io.internal.text;

import static statecraft.io.internal.text.TextFile.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.Literal.Entry;
import statecraft.io.internal.text.Literal.Kind;
import statecraft.io.internal.text.TextFile.Line;

/** Parses JSON, and the lists, tuples, dictionaries and arrays that Python prints. */
final class LiteralParser {
  private static final char END = 0;
  private static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+";

  /** NumPy pads a complex number with spaces before its imaginary part. */
  private static final Pattern BARE =
      Pattern.compile("[-+]?" + DECIMAL + " ++[-+]" + DECIMAL + "[jJ]|[^\\s,:=()\\[\\]{}\"']++");

  /** Calls that only say how their one argument is stored. */
  private static final Pattern CONTAINER =
      Pattern.compile(
          "(?i)(?:\\w++\\.)?(?:array|tensor|complex\\d++|float\\d++|str_|\\w*?(?:Edge|Adjacency)\\w*View)");

  private static final Set<String> STORAGE = Set.of("dtype", "requires_grad", "weak_type");

  private final TextFile file;
  private final List<Line> lines;
  private int row;
  private String text;
  private int at;
  private int count;

  LiteralParser(TextFile file, List<Line> lines) {
    this.file = file;
    this.lines = lines;
    text = lines.get(0).text();
  }

  Literal read() {
    Literal all = sequence(Kind.LIST, "", END, 0);
    return all.items().size() == 1 ? all.items().get(0) : all;
  }

  private Literal value(int depth) {
    file.poll();
    char c = peek();
    int line = line();
    file.requireFew(line, ++count, "values");
    file.requireShallow(line, depth);
    if (c == '"' || c == '\'') {
      return Literal.scalar(line, string(c));
    }
    if (c == '[' || c == '{' || c == '(') {
      at++;
      return sequence(
          c == '{' ? Kind.MAP : Kind.LIST, "", "]})".charAt("[{(".indexOf(c)), depth + 1);
    }
    Matcher bare = BARE.matcher(text).region(at, text.length());
    if (!bare.lookingAt()) {
      throw unexpected("a value");
    }
    at = bare.end();
    if (!text.startsWith("(", at)) {
      return Literal.scalar(line, bare.group());
    }
    at++;
    Literal call = sequence(Kind.CALL, bare.group(), ')', depth + 1);
    boolean transparent =
        CONTAINER.matcher(call.text()).matches()
            && call.items().size() == 1
            && call.entries().stream().allMatch(entry -> STORAGE.contains(entry.key().text()));
    return transparent ? call.items().get(0) : call;
  }

  /** Commas stand between all the values or, as NumPy prints a list, between none. */
  private Literal sequence(Kind kind, String name, char closing, int depth) {
    int line = line();
    List<Literal> items = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    int commas = 0;
    boolean spaced = false;
    while (peek() != closing) {
      if (items.size() + entries.size() > commas) {
        if (kind != Kind.LIST || commas > 0 || peek() == END) {
          throw unexpected(closing == END ? "a comma" : "a comma or " + closing);
        }
        spaced = true;
      }
      Literal value = value(depth);
      if (kind == Kind.MAP || (kind == Kind.CALL && peek() == '=')) {
        if (kind == Kind.MAP && peek() != ':') {
          throw unexpected("a colon");
        }
        at++;
        if (value.isScalar() && !keys.add(value.text().toLowerCase(Locale.ROOT))) {
          throw file.error(value.line(), "the key " + quote(value.text()) + " occurs twice");
        }
        entries.add(new Entry(value, value(depth)));
      } else {
        items.add(value);
      }
      if (peek() == ',' && !spaced) {
        at++;
        commas++;
      }
    }
    at++;
    boolean bracketed = closing == ')' && kind == Kind.LIST && items.size() == 1 && commas == 0;
    return bracketed
        ? items.get(0)
        : new Literal(line, kind, name, List.copyOf(items), List.copyOf(entries));
  }

  private String string(char mark) {
    StringBuilder content = new StringBuilder();
    for (at++; at < text.length(); ) {
      char c = text.charAt(at++);
      if (c == mark) {
        return content.toString().strip();
      }
      content.append(c == '\\' && at < text.length() ? escaped() : c);
    }
    throw unexpected("the closing " + mark);
  }

  private char escaped() {
    char c = text.charAt(at++);
    if (c == 'u' && at + 4 <= text.length() && text.substring(at, at + 4).matches("\\p{XDigit}+")) {
      at += 4;
      return (char) Integer.parseInt(text.substring(at - 4, at), 16);
    }
    return "nrtbf".indexOf(c) >= 0 ? ' ' : c;
  }

  /** The next character that is neither a space nor in a block comment. */
  private char peek() {
    boolean comment = false;
    while (at < text.length() || row + 1 < lines.size()) {
      if (at >= text.length()) {
        text = lines.get(++row).text();
        at = 0;
      } else if (text.startsWith(comment ? "*/" : "/*", at)) {
        comment = !comment;
        at += 2;
      } else if (comment || Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        return text.charAt(at);
      }
    }
    if (comment) {
      throw file.error(line(), "a comment that starts with /* never ends");
    }
    return END;
  }

  private int line() {
    return lines.get(row).number();
  }

  private IllegalArgumentException unexpected(String expected) {
    return file.error(
        line(),
        "this is not valid JSON or Python: expected "
            + expected
            + ", but found "
            + (at < text.length() ? quote(text.substring(at)) : "the end"));
  }
}
