package statecraft.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;

/** Independently computed values, from {@code reference/<paper>.json} on the class path. */
public final class Reference {
  private Reference() {}

  public static JsonNode of(String paper) {
    try (InputStream in = Reference.class.getResourceAsStream("/reference/" + paper + ".json")) {
      return new ObjectMapper().readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One test for each case of a kind. A kind without cases is a mistake, not a pass. */
  public static Stream<DynamicTest> cases(String paper, String kind, Consumer<JsonNode> check) {
    List<JsonNode> cases =
        stream(of(paper).get("cases")).filter(c -> c.get("kind").asText().equals(kind)).toList();
    if (cases.isEmpty()) {
      throw new AssertionError(paper + " has no cases of the kind " + kind);
    }
    return cases.stream()
        .map(c -> DynamicTest.dynamicTest(c.get("id").asText(), () -> check.accept(c)));
  }

  public static Stream<JsonNode> stream(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false);
  }

  public static double[] doubles(JsonNode array) {
    return stream(array).mapToDouble(JsonNode::asDouble).toArray();
  }

  public static int[] ints(JsonNode array) {
    return stream(array).mapToInt(JsonNode::asInt).toArray();
  }

  public static int[][] intRows(JsonNode array) {
    return stream(array).map(Reference::ints).toArray(int[][]::new);
  }
}
