package statecraft.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * An immutable picture: a chart, a diagram or several panels. As a cell's value it draws itself.
 */
public interface Figure {
  /** The picture as a PNG file, with two pixels to each pixel of its nominal size. */
  byte[] png();

  /** The picture as an SVG document. */
  String svg();

  /** The picture as a PDF file of one page. */
  byte[] pdf();

  /** Writes a .png, .svg or .pdf file, creating its folder if need be, and returns its path. */
  default Path save(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    byte[] content =
        switch (name.substring(Math.max(0, name.length() - 4))) {
          case ".png" -> png();
          case ".svg" -> svg().getBytes(StandardCharsets.UTF_8);
          case ".pdf" -> pdf();
          default ->
              throw new IllegalArgumentException(
                  "a figure is saved as .png, .svg or .pdf, but the name is " + file);
        };
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      return Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + e, e);
    }
  }
}
