package statecraft.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** From bytes to plain characters: the one place that knows encodings and typography. */
public final class Decoding {
  /** What a byte becomes that is not valid in the file's encoding. */
  public static final char UNKNOWN = '\uFFFD';

  private static final int SAMPLE = 4096;

  private Decoding() {}

  /**
   * UTF-8, UTF-16 or UTF-32, told apart by a byte-order mark or by where the zero bytes lie. A
   * legacy code page is not guessed: its letters become {@link #UNKNOWN}, which only data minds.
   */
  static String decode(byte[] bytes) {
    return new String(bytes, charset(bytes));
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || zeros[0] > Math.max(zeros[1], length / 4)) {
      return UTF_16BE;
    }
    return zeros[1] > length / 4 ? UTF_16LE : UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != start[i]) {
        return false;
      }
    }
    return true;
  }

  /** The text with ASCII signs, quotes, digits and spaces, \n line ends and nothing invisible. */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean beforeLineFeed = c == '\r' && text.startsWith("\n", i + 1);
      boolean endOfFileMark = c == 0x1A && i == text.length() - 1;
      if (!beforeLineFeed && !endOfFileMark && Character.getType(c) != Character.FORMAT) {
        plain.append(plain(c));
      }
    }
    return plain.toString();
  }

  private static char plain(char c) {
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    return switch (c) {
      case '\r', '\f', 0x85, 0x2028, 0x2029 -> '\n';
      case '−', '–', '—', '‐', '‑', '‒', '﹣' -> '-';
      case '“', '”', '„' -> '"';
      case '‘', '’' -> '\'';
      default -> Character.isSpaceChar(c) ? ' ' : c;
    };
  }
}
