package statecraft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.circuit.Qaoa;
import statecraft.io.Arrow;
import statecraft.measure.Exact;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Objective;
import statecraft.optimize.Search;
import statecraft.papers.Experiment;
import statecraft.papers.Paper;
import statecraft.papers.Reproduction;
import statecraft.papers.Scale;
import statecraft.study.Claim;
import statecraft.study.DataRow;
import statecraft.study.Grid;
import statecraft.study.Rows;
import statecraft.study.Study;
import statecraft.view.Chart;
import statecraft.view.LatticeDiagram;
import tech.tablesaw.api.Table;

class CommandsTest {
  private static final AtomicInteger SEARCHES = new AtomicInteger();

  private record Toy(List<Experiment> experiments) implements Paper {
    @Override
    public String id() {
      return "toy";
    }

    @Override
    public String citation() {
      return "A ring of four spins";
    }
  }

  @TempDir Path out;
  private String printed;
  private final List<Experiment> experiments =
      new ArrayList<>(
          List.of(
              depths("fig1").figure(table -> Chart.of(table, "p", "fidelity")),
              depths("shared"),
              Experiment.of("table1", "Ground energies", CommandsTest::energies)
                  .claims(rows -> List.of(Claim.near("E is -5", -5, rows.min("energy"), 0.1))),
              Experiment.ofDiagram("fig2", "The ring", () -> LatticeDiagram.of(Lattice.ring(4)))));

  private static Ising ring(int sites) {
    return Ising.transverseField(Lattice.ring(sites), 1);
  }

  private static Objective objective(DataRow row) {
    return Objective.infidelity(Qaoa.of(ring(4), row.integer("p")), Exact.groundState(ring(4)));
  }

  private static Study search(Scale scale) {
    return Study.of(
        "depths",
        Grid.range("p", 1, scale.pick(2, 3)),
        point -> {
          SEARCHES.incrementAndGet();
          return DataRow.of(Search.restarts(3).seed(point.seed()).minimize(objective(point)));
        });
  }

  private static Study energies(Scale unused) {
    return Study.of(
        "energies",
        Grid.of("n", 3, 4),
        point -> DataRow.of("energy", Exact.groundState(ring(point.integer("n"))).energy()));
  }

  private static Experiment depths(String id) {
    return Experiment.of(id, "Depths", CommandsTest::search)
        .claims(
            rows -> List.of(Claim.atMost("Exact", 1e-12, rows.where("p", 2).value("objective"))))
        .verifyObjective(CommandsTest::objective);
  }

  private int run(String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text, true);
    int status =
        Main.commands(List.of(new Toy(experiments)))
            .setOut(writer)
            .setErr(writer)
            .execute(arguments);
    printed = text.toString();
    return status;
  }

  private int reproduce(String... arguments) {
    return run(
        Stream.concat(Stream.of("reproduce", "--out", out.toString(), "toy"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  private void assertVerifyFails(String words) {
    assertEquals(1, run("verify", out.toString()), printed);
    assertTrue(printed.contains(words), printed);
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private Rows stored(String id) {
    return Rows.of(Arrow.readTable(out.resolve("toy/" + id + ".arrow")));
  }

  private void assertCaught(String id, UnaryOperator<DataRow> tamper, String words)
      throws IOException {
    Path file = out.resolve("toy/" + id + ".arrow");
    byte[] original = Files.readAllBytes(file);
    Arrow.write(stored(id).map(tamper).toTable(id), Arrow.readMetadata(file), file);
    assertVerifyFails(words);
    Files.write(file, original);
  }

  @Test
  void runsByIdAddUpToAWholeFolderAndShareTheirTasks() throws IOException {
    SEARCHES.set(0);
    assertEquals(0, reproduce("table1", "shared"), printed);
    assertEquals(
        0, reproduce("fig1", "fig2", "--arrow-to", out.resolve("bare").toString()), printed);
    assertEquals(2, SEARCHES.get());
    assertEquals(
        List.of(
            "claims.arrow", "fig1.arrow", "fig1.png", "fig2.svg", "shared.arrow", "table1.arrow"),
        names(out.resolve("toy")));
    assertEquals(List.of("claims.arrow", "fig1.arrow"), names(out.resolve("bare/toy")));
    assertEquals(
        List.of("fig1 reproduced", "shared reproduced", "table1 differs"),
        stored("claims").stream().map(row -> row.text("id") + " " + row.text("verdict")).toList());
    assertEquals(0, run("verify", out.toString()), printed);
    assertTrue(printed.contains("all 6 recomputed rows of 3 experiments agree"), printed);
    assertEquals(0, run("verify", out.resolve("bare/toy").toString()), printed);
  }

  @Test
  void verifyCatchesEveryKindOfChange() throws IOException {
    assertVerifyFails("holds no results");
    assertEquals(0, reproduce("shared", "table1"), printed);
    assertCaught(
        "shared", row -> row.with("fidelity", row.number("fidelity") - 1e-7), "fidelity is");
    assertCaught("shared", row -> row.with("objective", Double.NaN), "objective is stored as NaN");
    assertCaught(
        "shared", row -> row.with("parameters", new double[2 * row.integer("p")]), "recomputes to");
    assertCaught("shared", row -> row.with("parameters", new double[1]), "cannot be recomputed");
    assertCaught(
        "shared", row -> row.is("p", 1) ? row.with("parameters", null) : row, "no parameters");
    assertCaught("table1", row -> row.with("energy", row.number("energy") - 1e-6), "energy is");
    assertCaught("claims", row -> row.with("verdict", "reproduced"), "do not give table1");
    assertCaught("claims", row -> row.with("measured", "-5"), "has \"-5\" as measured");
    assertCaught("claims", row -> row.with("published", "≤ 1"), "as published, not");
    assertEquals(0, run("verify", out.toString()), printed);
    assertTrue(printed.contains("toy fig1: not in this folder"), printed);
    Path copy = Files.copy(out.resolve("toy/shared.arrow"), out.resolve("toy/fig1.arrow"));
    assertVerifyFails("holds the results of toy shared");
    Files.delete(copy);
    Files.delete(out.resolve("toy/table1.arrow"));
    assertVerifyFails("do not give table1");
  }

  @Test
  void verifyCatchesARowThatIsAddedOrTakenAway() {
    assertEquals(0, reproduce("shared"), printed);
    Path file = out.resolve("toy/shared.arrow");
    Rows rows = stored("shared");
    Rows first = rows.where("p", 1);
    Map<String, String> metadata = Arrow.readMetadata(file);
    Arrow.write(rows.plus(first).toTable("shared"), metadata, file);
    assertVerifyFails("is a duplicate of row 0");
    Arrow.write(rows.plus(first.map(r -> r.with("seed", 1L))).toTable("shared"), metadata, file);
    assertVerifyFails("was written with " + rows.size() + " rows");
    Arrow.write(first.toTable("shared"), metadata, file);
    assertVerifyFails("but has 1");
  }

  @Test
  void theStoreIsListedAndExported() {
    assertEquals(0, reproduce("shared"), printed);
    assertEquals(0, run("store", out.toString()), printed);
    assertTrue(printed.contains(stored("shared").size() + " tasks of "), printed);
    Path file = out.resolve("tasks.arrow");
    assertEquals(0, run("store", out.toString(), "--out", file.toString()), printed);
    assertEquals(
        stored("shared"),
        Rows.of(Arrow.readTable(file)).map(row -> row.without("task set", "runner seed")));
    assertEquals(1, run("store", out.resolve("toy").toString()));
    assertTrue(printed.contains("is no task store"), printed);
  }

  @Test
  void aPaperCannotWriteOutsideItsFolderAndAStoppedWriteIsAStop() {
    record Named(String id, String citation, List<Experiment> experiments) implements Paper {}
    for (String id : List.of("../escaped", "a/../..", out.resolve("b").toString(), "", ".")) {
      Reproduction paper = Reproduction.of(new Named(id, "", experiments), Scale.QUICK);
      assertThrows(IllegalArgumentException.class, () -> paper.export(out.resolve("inner")), id);
    }
    Table table = Grid.of("k", 1).points().toTable("t");
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Arrow.write(table, out.resolve("t.arrow")));
    assertFalse(Thread.interrupted() || Files.exists(out.resolve("t.arrow")));
  }

  @Test
  void verifyIsNeverVacuous() {
    assertEquals(0, reproduce("shared"), printed);
    experiments.set(1, depths("shared").verify(row -> DataRow.of("p", row.integer("p"))));
    assertVerifyFails("the objective was not recomputed");
    experiments.set(1, Experiment.of("shared", "Depths", CommandsTest::search));
    assertVerifyFails("cannot recompute them");
  }

  @Test
  void shardsAndAnOrdinaryRunGiveTheRowsOfOneRun() {
    SEARCHES.set(0);
    assertEquals(0, reproduce("shared", "--scale", "paper", "--shard", "1/2"), printed);
    assertEquals(0, reproduce("shared", "--scale", "paper", "--shard", "2/2"), printed);
    assertFalse(Files.exists(out.resolve("toy")));
    assertEquals(0, reproduce("shared", "--scale", "paper"), printed);
    assertEquals(3, SEARCHES.get());
    Rows assembled = stored("shared");
    assertEquals(0, reproduce("shared", "--scale", "paper", "--fresh", "--threads", "1"), printed);
    assertEquals(6, SEARCHES.get());
    assertEquals(assembled, stored("shared"));
  }

  @Test
  void aFailedTaskFailsTheCommandButNotTheOtherExperiments() {
    Study broken = Study.of("broken", Grid.of("k", 0, 1), p -> DataRow.of("x", 1 / p.integer("k")));
    experiments.add(0, Experiment.of("broken", "Divides by zero", scale -> broken));
    assertEquals(1, reproduce("broken", "table1"));
    assertTrue(printed.contains("/ by zero, at k = 0"), printed);
    assertEquals("not comparable", stored("claims").where("id", "broken").only().text("verdict"));
    assertEquals(2, stored("table1").size());
    assertVerifyFails("a task failed");
  }

  @Test
  void wrongUsageIsNamedBeforeAnythingIsWritten() throws IOException {
    for (String[] mistake :
        new String[][] {
          {"fig9", "choose from fig1"},
          {"--shard=3/2", "no shard 3/2"},
          {"--shard=x", "I/N"},
          {"--threads=0", "at least 1"},
          {"--scale=huge", "huge"}
        }) {
      assertEquals(2, reproduce(mistake[0]));
      assertTrue(printed.contains(mistake[1]), printed);
    }
    assertEquals(2, run("reproduce", "nobody"));
    assertEquals(List.of(), names(out));
  }

  @Test
  void aNotebookTellsLiveFromStored() {
    assertEquals(0, reproduce("fig1", "--scale", "paper"), printed);
    Reproduction quick = Reproduction.of(new Toy(experiments), Scale.QUICK).storedIn(out);
    assertEquals(2, quick.live("shared").table().rowCount());
    assertEquals(3, quick.stored("fig1").table().rowCount());
    assertTrue(quick.stored("fig1").figure().svg().contains("stored, paper scale"));
    assertEquals(
        List.of("stored, paper scale", "live, quick scale"),
        quick.claims().stringColumn("source").asList());
    assertTrue(quick.verify().passed());
    quick.export(out.resolve("export"));
    assertEquals(0, run("verify", out.resolve("export").toString()), printed);
    assertEquals(
        "live, paper scale",
        Reproduction.of(new Toy(experiments), Scale.PAPER).stored("shared").source());
  }
}
