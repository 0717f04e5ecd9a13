package statecraft.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import statecraft.io.internal.WholeFiles;
import statecraft.math.internal.Interrupts;
import statecraft.math.internal.Memory;

/**
 * What every reader starts from: decoded lines without comments, errors that point at one, and an
 * account of how they were read.
 */
public final class TextFile {
  /** The most bytes of a file, or characters of a text. */
  public static final int MOST_BYTES = 16 << 20;

  /** The most lines, cells, JSON values or terms. */
  public static final int MOST_ITEMS = 1_000_000;

  private static final int DEEPEST = 32;
  private static final int POLLS_PER_CHECK = 1 << 15;
  private static final double HEADROOM = 48 << 20;
  private static final int SHOWN = 40;
  private static final Pattern EMPTY_OR_RULE =
      Pattern.compile("[\\s,;|\"]*+|[-=_*]{3,}+|\\|[ :]*+---[-:| ]*+|```\\w*+");
  private static final Pattern OPENING = Pattern.compile("\\s*+[\\[{]");
  private static final Pattern COMMENT_LINE = Pattern.compile("[\\s,;]*+(?:\"?#|\"?//|%)");

  /** NumPy 2 prints the entries of a list or a dictionary as np.float64(0.5). */
  private static final Pattern NUMPY_SCALAR =
      Pattern.compile("(?i)np\\.(?:float|int)\\d++\\(([^()]*+)\\)");

  /** A line with content, and its number from 1. */
  public record Line(int number, String text) {}

  private final String name;
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private Line banner;
  private String form = "";
  private int lastTitle;
  private int polls;

  /** A program keeps its comments and every sign, which only its own grammar can judge. */
  private TextFile(String name, String content, boolean program) {
    this.name = name;
    int number = 0;
    boolean bracketed = false;
    for (String raw : (Iterable<String>) Decoding.plain(content).lines()::iterator) {
      poll();
      number++;
      if (raw.chars().anyMatch(c -> c < ' ' && c != '\t')) {
        throw error(number, "this is binary data, not text: save a workbook as CSV first");
      }
      String text = program ? raw : NUMPY_SCALAR.matcher(withoutComment(raw)).replaceAll("$1");
      if (banner == null && raw.stripLeading().startsWith("%%")) {
        banner = new Line(number, raw.strip());
      }
      // Within a list, a line with only a comma is no empty row.
      bracketed |= !program && OPENING.matcher(text).lookingAt();
      boolean empty = program ? text.isBlank() : EMPTY_OR_RULE.matcher(text).matches();
      if (!empty || (bracketed && text.strip().equals(","))) {
        lines.add(new Line(number, text));
        requireFew(number, lines.size(), "lines");
      }
    }
    if (lines.isEmpty()) {
      throw error("there is nothing but blank lines and comments");
    }
  }

  public static TextFile read(Path file) {
    return of(file, bytes(file));
  }

  /** The content of a file that keeps to the limit. */
  public static byte[] bytes(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      requireSmall(file.toString(), Files.size(file));
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      Interrupts.poll();
      throw WholeFiles.failure("read", file, e);
    }
    requireSmall(file.toString(), bytes.length);
    return bytes;
  }

  public static TextFile of(Path file, byte[] bytes) {
    return new TextFile(file.toString(), Decoding.decode(bytes), false);
  }

  /** A file of source code. */
  public static TextFile readProgram(Path file) {
    return new TextFile(file.toString(), Decoding.decode(bytes(file)), true);
  }

  /** A text of source code. */
  public static TextFile ofProgram(String text) {
    requireSmall("the text", text.length());
    return new TextFile("the text", text, true);
  }

  public static TextFile of(String text) {
    requireSmall("the text", text.length());
    return new TextFile("the text", text, false);
  }

  private static void requireSmall(String name, long size) {
    if (size > MOST_BYTES) {
      throw new IllegalArgumentException(
          name + " is larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
    }
  }

  private static String withoutComment(String line) {
    if (COMMENT_LINE.matcher(line).lookingAt()) {
      return "";
    }
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      quoted ^= c == '"';
      if (quoted && c == '\\') {
        i++;
      } else if (!quoted
          && (c == '#' || line.startsWith("//", i))
          && endsWord(line.charAt(i - 1))) {
        return line.substring(0, i);
      }
    }
    return line;
  }

  /** After a delimiter, # starts a spreadsheet's error value, such as #N/A, and not a comment. */
  private static boolean endsWord(char before) {
    return before != ',' && before != ';';
  }

  /** The lines that hold anything; never empty. */
  public List<Line> lines() {
    return lines;
  }

  /** The first comment that starts with %%, where Matrix Market declares its layout. */
  public Optional<Line> banner() {
    return Optional.ofNullable(banner);
  }

  /** The name of the form that was read. */
  public String form() {
    return form;
  }

  /** What was recognised as no data. */
  public List<String> unused() {
    return List.copyOf(unused);
  }

  void recognise(String name) {
    form = name;
  }

  /** Notes a key, a column or a caption that is no part of the value. */
  public void leaveOut(String what) {
    unused.add(what);
  }

  /** Notes a line above the data. */
  public void leaveOutTitle(int line) {
    lastTitle = line;
    leaveOut("the title on line " + line);
  }

  int firstDataLine() {
    return lines.stream().mapToInt(Line::number).filter(n -> n > lastTitle).findFirst().orElse(1);
  }

  /** Stops if interrupted, or if the heap is nearly full. Every loop that allocates calls it. */
  public void poll() {
    Interrupts.poll();
    if (++polls % POLLS_PER_CHECK == 0) {
      requireMemory(0);
    }
  }

  /** Refuses unless so many bytes are free, and some room to work in. */
  public void requireMemory(double bytes) {
    Memory.require(bytes + HEADROOM, "Reading the rest of " + name);
  }

  /** Refuses brackets that are nested too deep. */
  public void requireShallow(int line, int depth) {
    if (depth > DEEPEST) {
      throw error(line, "brackets are nested more than " + DEEPEST + " deep, which is the limit");
    }
  }

  public void requireFew(int line, long count, String what) {
    if (count > MOST_ITEMS) {
      throw error(line, "there are more than " + MOST_ITEMS + " " + what + ", which is the limit");
    }
  }

  /** Runs a constructor of the library, and gives its refusal a place in the file. */
  public <T> T at(int line, Supplier<T> make) {
    try {
      return make.get();
    } catch (IllegalArgumentException e) {
      throw String.valueOf(e.getMessage()).startsWith(name + ", line ")
          ? e
          : error(line, shorten(String.valueOf(e.getMessage()), 6 * SHOWN));
    }
  }

  public IllegalArgumentException error(int line, String cause) {
    String encoding =
        cause.indexOf(Decoding.UNKNOWN) < 0
            ? ""
            : " (the file is not valid UTF-8: save it as that)";
    return new IllegalArgumentException(name + ", line " + line + ": " + cause + encoding);
  }

  public IllegalArgumentException error(String cause) {
    return new IllegalArgumentException(name + ": " + cause);
  }

  /** The file's name. */
  @Override
  public String toString() {
    return name;
  }

  /** Some of the user's text, for a message. */
  public static String quote(String text) {
    return '"' + shorten(text, SHOWN) + '"';
  }

  private static String shorten(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "…";
  }
}
