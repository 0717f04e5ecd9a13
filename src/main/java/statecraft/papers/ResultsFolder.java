package statecraft.papers;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import statecraft.io.Arrow;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The files {@code ROOT/<paper>/<id>.arrow}, their figures and {@code claims.arrow}.
 *
 * <p>Each table carries its claims in its metadata, and {@code claims.arrow} is gathered from all
 * the tables in the folder, so it stays whole whichever experiments or processes wrote last.
 */
final class ResultsFolder {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> CLAIM_COLUMNS =
      List.of(
          "id",
          "claim",
          "published",
          "measured",
          "verdict",
          "rule",
          "note",
          "scale",
          "origin",
          "citation");

  /** The metadata that tables lack if they date from before claims had an origin. */
  private static final String EDITION = "edition";

  private final Paper paper;
  private final Path folder;

  ResultsFolder(Path root, Paper paper) {
    this.paper = paper;
    Path name = Path.of(paper.id()).normalize();
    if (name.getRoot() != null || name.startsWith("..") || name.toString().isBlank()) {
      throw new IllegalArgumentException(
          "a paper's ID names its folder among the results, so it cannot be \""
              + paper.id()
              + "\"");
    }
    folder = root.resolve(name);
  }

  Path folder() {
    return folder;
  }

  Path tableFile(Experiment experiment) {
    return folder.resolve(experiment.id() + ".arrow");
  }

  Path claimsFile() {
    return folder.resolve("claims.arrow");
  }

  Findings read(Experiment experiment) {
    Path file = tableFile(experiment);
    if (!Files.exists(file)) {
      throw new IllegalArgumentException(
          experiment.id()
              + " is not stored in "
              + folder
              + ": compute it live, or with the reproduce command");
    }
    Map<String, String> metadata = Arrow.readMetadata(file);
    String held = metadata.get("paper") + " " + metadata.get("id");
    if (!held.equals(paper.id() + " " + experiment.id())) {
      throw new IllegalArgumentException(
          file
              + " holds "
              + (metadata.containsKey("id")
                  ? "the results of " + held
                  : "no experiment's results"));
    }
    Scale scale =
        Arrays.stream(Scale.values())
            .filter(known -> known.toString().equals(metadata.get("scale")))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException(file + " has no scale in its metadata"));
    long seed = parse(metadata, "settings", file).path("seed").asLong();
    Findings.Origin origin = new Findings.Origin(scale, seed, false, isDated(metadata));
    return new Findings(experiment, Arrow.readTable(file), origin);
  }

  /**
   * The claims that claims.arrow must hold for these findings. A file without origins was judged by
   * earlier rules, so it answers to the claims that its tables carry.
   */
  List<DataRow> expectedClaims(Findings findings) {
    Path file = tableFile(findings.experiment());
    boolean dated =
        findings.origin().dated()
            && Files.exists(claimsFile())
            && !Arrow.readTable(claimsFile()).containsColumn("origin");
    List<DataRow> rows = new ArrayList<>();
    for (JsonNode claim :
        dated ? parse(Arrow.readMetadata(file), "claims", file) : json(findings.verdicts())) {
      DataRow row = DataRow.of("id", findings.experiment().id());
      for (var field : claim.properties()) {
        row = row.with(field.getKey(), field.getValue().asText());
      }
      rows.add(row);
    }
    return rows;
  }

  Path writeTables(List<Findings> all) {
    all.stream().filter(findings -> findings.experiment().hasTable()).forEach(this::writeTable);
    // Another process may add a table while this one gathers: the last to write has seen them all.
    Map<Experiment, Map<String, String>> written = Map.of();
    List<Experiment> experiments = paper.experiments();
    for (var found = metadata(experiments); !found.equals(written); found = metadata(experiments)) {
      writeClaims(found);
      written = found;
    }
    return folder;
  }

  Path writeFigures(List<Findings> all) {
    for (Findings findings : all) {
      Experiment experiment = findings.experiment();
      if (experiment.drawing().isPresent()) {
        String extension = experiment.drawing().get().extension();
        Path file = folder.resolve(experiment.id() + "." + extension);
        try {
          // If drawing fails, the picture of an earlier table must not stay beside this one.
          Files.deleteIfExists(file);
        } catch (IOException e) {
          throw new UncheckedIOException("cannot replace " + file + ": " + e, e);
        }
        experiment.drawing().get().draw().apply(findings.table()).save(file);
      }
    }
    return folder;
  }

  private static boolean isDated(Map<String, String> metadata) {
    return !metadata.containsKey(EDITION);
  }

  private static ArrayNode json(List<Claim> verdicts) {
    ArrayNode claims = JSON.createArrayNode();
    for (Claim claim : verdicts) {
      ObjectNode object = claims.addObject();
      claim.toRow().names().forEach(name -> object.put(name, claim.toRow().text(name)));
    }
    return claims;
  }

  private void writeTable(Findings findings) {
    ObjectNode settings =
        JSON.createObjectNode()
            .put("scale", findings.scale().toString())
            .put("seed", findings.origin().seed());
    Map<String, String> metadata =
        new HashMap<>(
            Map.of(
                "paper", paper.id(),
                "id", findings.experiment().id(),
                "title", findings.experiment().title(),
                "scale", findings.scale().toString(),
                "settings", settings.toString(),
                "rows", Integer.toString(findings.table().rowCount()),
                "claims", json(findings.verdicts()).toString()));
    if (!findings.origin().dated()) {
      metadata.put(EDITION, "2");
    }
    Arrow.write(findings.table(), metadata, tableFile(findings.experiment()));
  }

  private Map<Experiment, Map<String, String>> metadata(List<Experiment> experiments) {
    Map<Experiment, Map<String, String>> found = new LinkedHashMap<>();
    for (Experiment experiment : experiments) {
      if (Files.exists(tableFile(experiment))) {
        found.put(experiment, Arrow.readMetadata(tableFile(experiment)));
      }
    }
    return found;
  }

  private void writeClaims(Map<Experiment, Map<String, String>> tables) {
    List<ObjectNode> rows = new ArrayList<>();
    tables.forEach(
        (experiment, metadata) -> {
          JsonNode recorded = parse(metadata, "claims", tableFile(experiment));
          for (JsonNode claim : isDated(metadata) ? json(read(experiment).verdicts()) : recorded) {
            rows.add(
                ((ObjectNode) claim)
                    .put("id", experiment.id())
                    .put("scale", metadata.get("scale")));
          }
        });
    Table claims = Table.create("claims");
    for (String name : CLAIM_COLUMNS) {
      claims.addColumns(StringColumn.create(name, rows.stream().map(r -> r.path(name).asText())));
    }
    List<String> settings = distinct(tables, "settings");
    Arrow.write(
        claims,
        Map.of(
            "paper", paper.id(),
            "scale", String.join(", ", distinct(tables, "scale")),
            "settings",
                settings.size() == 1
                    ? settings.get(0)
                    : settings.stream().collect(Collectors.joining(",", "[", "]"))),
        claimsFile());
  }

  private static List<String> distinct(Map<Experiment, Map<String, String>> tables, String key) {
    return tables.values().stream().map(metadata -> metadata.get(key)).distinct().toList();
  }

  private static JsonNode parse(Map<String, String> metadata, String key, Path file) {
    if (!metadata.containsKey(key)) {
      throw new IllegalArgumentException(file + " has no " + key + " in its metadata");
    }
    try {
      return JSON.readTree(metadata.get(key));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(file + " has damaged " + key + " in its metadata", e);
    }
  }
}
