package statecraft.io.internal.text;

import static statecraft.io.internal.text.TextFile.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import statecraft.math.internal.Interrupts;

/**
 * A JSON value that knows its line. Numbers stay text, and keys are in lower case.
 *
 * @param text the content of a scalar; empty for a list or an object
 */
public record Json(int line, String text, List<Json> items, Map<String, Json> fields) {
  private static final int DEEPEST = 32;
  private static final JsonFactory LENIENT =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .build();

  public static Json parse(TextFile file, String text) {
    int last = file.lines().get(file.lines().size() - 1).number();
    try (JsonParser parser = LENIENT.createParser(text)) {
      parser.nextToken();
      Json root = read(file, parser, 0, new int[1]);
      if (parser.nextToken() != null) {
        throw file.error(line(parser), "more follows the end of the JSON value");
      }
      return root;
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? last : Math.min(last, e.getLocation().getLineNr());
      String cause =
          e.getOriginalMessage().split(" \\((?:start marker|for |not recog)|: enable |\\n", 2)[0];
      throw file.error(line, "this is not valid JSON: " + cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json read(TextFile file, JsonParser parser, int depth, int[] count)
      throws IOException {
    Interrupts.poll();
    int line = line(parser);
    file.requireFew(line, ++count[0], "values");
    if (depth > DEEPEST) {
      throw file.error(
          line, "the JSON is nested more than " + DEEPEST + " deep, which is the limit");
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Json> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(file, parser, depth + 1, count));
      }
      return new Json(line, "", items, Map.of());
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Json> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.getText();
        parser.nextToken();
        if (fields.put(key.strip().toLowerCase(Locale.ROOT), read(file, parser, depth + 1, count))
            != null) {
          throw file.error(line(parser), "the key " + quote(key) + " occurs twice");
        }
      }
      return new Json(line, "", List.of(), fields);
    }
    return new Json(
        line, parser.hasCurrentToken() ? parser.getText().strip() : "", List.of(), Map.of());
  }

  private static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  /** The value of the first of these keys that is there. */
  public Optional<Json> find(String... keys) {
    return Stream.of(keys).filter(fields::containsKey).findFirst().map(fields::get);
  }

  /** As {@link #find}, and refuses an object without any. */
  public Json get(TextFile file, String... keys) {
    return find(keys)
        .orElseThrow(() -> file.error(line, "the key " + quote(keys[0]) + " is missing"));
  }
}
