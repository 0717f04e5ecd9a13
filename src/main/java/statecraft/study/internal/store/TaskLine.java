package statecraft.study.internal.store;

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
import statecraft.study.DataRow;
import statecraft.study.Rows;
import statecraft.study.internal.rows.Keys;

/**
 * One finished task as a line of ASCII: the CRC-32 of a JSON object, a space and that object. A
 * 64-bit integer is written as {@code {"long": n}}, so that every value keeps its type.
 *
 * @param task the runner's seed, a slash and the point's key
 * @param point the same point, readable and with its axes in order; release 0.1 left it out
 * @param definition on the first line of a file; release 0.1 left it out
 */
public record TaskLine(
    String task, Optional<DataRow> point, Rows rows, Optional<Definition> definition) {
  private static final int CHECKSUM_DIGITS = 8;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  TaskLine with(Definition known) {
    return new TaskLine(task, point, rows, Optional.of(known));
  }

  public long seed() {
    return Long.parseLong(task.substring(0, task.indexOf('/')));
  }

  public DataRow coordinates() {
    return point.orElseGet(() -> Keys.parseRow(task.substring(task.indexOf('/') + 1)));
  }

  String format() {
    ObjectNode line = JSON.createObjectNode().put("task", task);
    definition.ifPresent(
        known ->
            line.put("study", known.study())
                .put("definition", known.task())
                .put("library", known.library()));
    point.ifPresent(axes -> put(axes, line.putObject("point")));
    ArrayNode array = line.putArray("rows");
    rows.forEach(row -> put(row, array.addObject()));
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
      object.required("rows").forEach(row -> rows.add(row(row)));
      return Optional.of(
          new TaskLine(
              object.required("task").asText(),
              Optional.ofNullable(object.get("point")).map(TaskLine::row),
              Rows.of(rows),
              Optional.ofNullable(object.get("study"))
                  .map(
                      study ->
                          new Definition(
                              study.asText(),
                              object.path("definition").asText(),
                              object.path("library").asText()))));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private static void put(DataRow row, ObjectNode object) {
    row.toMap()
        .forEach(
            (name, value) -> {
              if (value instanceof Long whole) {
                object.putObject(name).put("long", whole);
              } else {
                object.putPOJO(name, value);
              }
            });
  }

  private static DataRow row(JsonNode object) {
    Map<String, Object> values = new LinkedHashMap<>();
    object.fieldNames().forEachRemaining(name -> values.put(name, value(object.get(name))));
    return DataRow.fromMap(values);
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
