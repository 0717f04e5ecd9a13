package statecraft.io.internal.qasm;

import java.util.Iterator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import statecraft.io.internal.text.TextFile;
import statecraft.io.internal.text.TextFile.Line;
import statecraft.math.internal.Interrupts;

/** The words, numbers and signs of a program, one at a time and without its comments. */
final class Tokens {
  private static final int DEEPEST = 64;
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\p{L}_#][\\p{L}\\p{N}_]*+|\\$\\d++|\"[^\"]*+\"|'[^']*+'"
              + "|0[xXbBoO][\\p{XDigit}_]++"
              + "|(?:\\d[\\d_]*+\\.?+[\\d_]*+|\\.\\d[\\d_]*+)(?:[eE][-+]?\\d++)?+\\p{L}*+"
              + "|->|\\*\\*|\\+\\+|[=!<>]=|&&|\\|\\||<<|>>|\\S");

  private final TextFile file;
  private final Iterator<Line> lines;
  private Line line;
  private Matcher matcher = TOKEN.matcher("");
  private int at;
  private String token = "";
  private int previousLine;
  private int depth;
  private int held;

  Tokens(TextFile file) {
    this.file = file;
    lines = file.lines().iterator();
    line = new Line(1, "");
    next();
  }

  /** The next token, which is empty at the end. */
  String peek() {
    return token;
  }

  /** The line of the next token. */
  int line() {
    return line.number();
  }

  /** The number of tokens whose parsed form is kept, as that of a definition is. */
  int held() {
    return held;
  }

  /** Notes that all but so many tokens are done with. */
  void release(int kept) {
    held = kept;
  }

  String next() {
    Interrupts.poll();
    String taken = token;
    previousLine = line();
    file.requireFew(line(), ++held / 2, "pairs of tokens in definitions and one statement");
    token = "";
    int comment = 0;
    while (token.isEmpty() && (at < line.text().length() || lines.hasNext())) {
      String text = line.text();
      if (at >= text.length()) {
        line = lines.next();
        matcher = TOKEN.matcher(line.text());
        at = 0;
      } else if (text.startsWith(comment == 0 ? "/*" : "*/", at)) {
        comment = comment == 0 ? line() : 0;
        at += 2;
      } else if (comment == 0 && text.startsWith("//", at)) {
        at = text.length();
      } else if (comment == 0 && matcher.region(at, text.length()).lookingAt()) {
        token = matcher.group();
        at = matcher.end();
      } else {
        at++;
      }
    }
    if (comment > 0) {
      throw file.error(comment, "a comment that starts with /* never ends");
    }
    return taken;
  }

  /** Takes the next token if it is this one. */
  boolean accept(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String wanted) {
    if (!accept(wanted)) {
      // What is missing belongs on the line before the token that stands in its place.
      throw unexpected(previousLine, wanted);
    }
  }

  boolean atName() {
    return !token.isEmpty() && (Character.isLetter(token.charAt(0)) || token.charAt(0) == '_');
  }

  String name() {
    if (!atName()) {
      throw unexpected("a name");
    }
    return next();
  }

  /** Enters a bracket or a block, of which only so many may be open. */
  void descend() {
    if (++depth > DEEPEST) {
      throw error("brackets are nested more than " + DEEPEST + " deep, which is the limit");
    }
  }

  void ascend() {
    depth--;
  }

  IllegalArgumentException unexpected(String expected) {
    return unexpected(line(), expected);
  }

  private IllegalArgumentException unexpected(int where, String expected) {
    return file.error(
        where,
        "expected "
            + expected
            + ", but found "
            + (token.isEmpty() ? "the end" : TextFile.quote(token)));
  }

  IllegalArgumentException error(String cause) {
    return error(line(), cause);
  }

  IllegalArgumentException error(int where, String cause) {
    return file.error(where, cause);
  }

  /** Gives a line to whatever a step refuses without one. */
  <T> T at(int where, Supplier<T> step) {
    return file.at(where, step);
  }
}
