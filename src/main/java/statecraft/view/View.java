package statecraft.view;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a notebook shows a value: a Jupyter MIME bundle.
 *
 * @param data the content by MIME type, always with text/plain; images are in base 64
 * @param metadata the display size of each image, by MIME type
 */
public record View(Map<String, String> data, Map<String, Map<String, Integer>> metadata) {
  /** Copies the maps. */
  public View {
    data = Map.copyOf(data);
    metadata = Map.copyOf(metadata);
  }

  /** The types whose instances have a view. */
  public static List<Class<?>> types() {
    return List.of(Figure.class);
  }

  /** The view of a value, if it is an instance of one of the {@link #types}. */
  public static Optional<View> of(Object value) {
    return value instanceof Figure figure ? Optional.of(picture(figure)) : Optional.empty();
  }

  private static View picture(Figure figure) {
    byte[] png = figure.png();
    ByteBuffer header = ByteBuffer.wrap(png);
    return new View(
        Map.of(
            "text/plain", figure.toString(), "image/png", Base64.getEncoder().encodeToString(png)),
        Map.of("image/png", Map.of("width", header.getInt(16) / 2)));
  }

  @Override
  public String toString() {
    return data.get("text/plain");
  }
}
