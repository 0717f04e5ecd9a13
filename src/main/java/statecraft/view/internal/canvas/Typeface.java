package statecraft.view.internal.canvas;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The font that ships in the jar, so that figures look the same on every machine. */
public final class Typeface {
  /** Unhinted metrics, which scale exactly. */
  public static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  private static final String CONFIGURATION = "sun.awt.fontconfig";

  private static Font bundled;

  private Typeface() {}

  /** The bundled font, or the system's if the text needs glyphs that only it may have. */
  static Font forText(String text, double size) {
    Font font = bundled();
    boolean useSystem = font.canDisplayUpTo(text) >= 0 && System.getProperty(CONFIGURATION) == null;
    return (useSystem ? new Font(Font.SANS_SERIF, Font.PLAIN, 1) : font).deriveFont((float) size);
  }

  public static synchronized Font bundled() {
    if (bundled == null) {
      try {
        bundled = loadWithOrWithoutSystemFonts();
      } catch (IOException
          | FontFormatException
          | RuntimeException
          | InternalError
          | LinkageError e) {
        throw new IllegalStateException(
            "Java cannot draw text on this machine: install the packages fontconfig and"
                + " fonts-dejavu-core, or their equivalents",
            e);
      }
    }
    return bundled;
  }

  /** Where no font is installed, Java loads none at all until it is given an empty font list. */
  private static Font loadWithOrWithoutSystemFonts() throws IOException, FontFormatException {
    try {
      return load();
    } catch (IOException | RuntimeException | InternalError noSystemFonts) {
      Path empty = Files.createTempFile("statecraft-fonts", ".properties");
      empty.toFile().deleteOnExit();
      Files.writeString(empty, "version=1\nsequence.allfonts=default\n");
      System.setProperty(CONFIGURATION, empty.toString());
      return load();
    }
  }

  private static Font load() throws IOException, FontFormatException {
    try (InputStream file =
        Typeface.class.getResourceAsStream("/statecraft/view/DejaVuSans-subset.ttf")) {
      return Font.createFont(Font.TRUETYPE_FONT, file);
    }
  }
}
