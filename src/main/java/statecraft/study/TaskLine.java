package statecraft.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * One finished task as a line of ASCII: the CRC-32 of a JSON object, a space and that object. A
 * 64-bit integer is written as {@code {"long": n}}, so that every value keeps its type.
 */
record TaskLine(String task, Rows rows) {
  private static final int CHECKSUM_DIGITS = 8;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  String format() {
    ObjectNode line = JSON.createObjectNode().put("task", task);
    ArrayNode array = line.putArray("rows");
    for (DataRow row : rows) {
      ObjectNode object = array.addObject();
      row.values()
          .forEach(
              (name, value) -> {
                if (value instanceof Long whole) {
                  object.putObject(name).put("long", whole);
                } else {
                  object.putPOJO(name, value);
                }
              });
    }
    try {
      String json = JSON.writeValueAsString(line);
      return checksum(json) + " " + json + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Empty for a line that is cut off or damaged, whose task is then run again. */
  static Optional<TaskLine> parse(String line) {
    String json = line.substring(Math.min(line.length(), CHECKSUM_DIGITS + 1));
    if (json.isEmpty() || !line.startsWith(checksum(json))) {
      return Optional.empty();
    }
    try {
      JsonNode object = JSON.readTree(json);
      List<DataRow> rows = new ArrayList<>();
      for (JsonNode row : object.required("rows")) {
        Map<String, Object> values = new LinkedHashMap<>();
        row.fieldNames().forEachRemaining(name -> values.put(name, value(row.get(name))));
        rows.add(new DataRow(values));
      }
      return Optional.of(new TaskLine(object.required("task").asText(), Rows.of(rows)));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private static Object value(JsonNode node) {
    return switch (node.getNodeType()) {
      case NUMBER -> node.numberValue();
      case BOOLEAN -> node.booleanValue();
      case STRING -> node.textValue();
      case OBJECT -> node.required("long").longValue();
      case ARRAY -> {
        double[] list = new double[node.size()];
        Arrays.setAll(list, i -> node.get(i).doubleValue());
        yield list;
      }
      default -> null;
    };
  }

  private static String checksum(String json) {
    CRC32 crc = new CRC32();
    crc.update(json.getBytes(StandardCharsets.ISO_8859_1));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
