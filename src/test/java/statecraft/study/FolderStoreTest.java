package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static statecraft.study.Refusals.assertRefused;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.study.internal.rows.Keys;

class FolderStoreTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/store-format-1");

  @TempDir Path folder;
  private final AtomicInteger calls = new AtomicInteger();

  /** The study in the fixture: it has a value of every kind, and the seed that its point gives. */
  static Study everyKind(AtomicInteger calls) {
    return Study.of(
            "every kind",
            Grid.of("h", 0.1, 2).times("name", "é \"a\"\n"),
            point -> {
              calls.incrementAndGet();
              return DataRow.of("seed", point.seed())
                  .with("small", 7L)
                  .with("int", -3)
                  .with("whole", 2.0)
                  .with("tiny", 1e-17)
                  .with("nan", Double.NaN)
                  .with("gap", null)
                  .with("flag", true)
                  .with("text", "NaN λ\n😀")
                  .with(
                      "list",
                      new double[] {
                        -0.0, Double.NEGATIVE_INFINITY, 1 / 3.0, 1.9999999999999998E23
                      });
            })
        .definedAs("fixture");
  }

  private Rows run() {
    return Runner.local().threads(1).savingIn(folder).rows(everyKind(calls));
  }

  private static List<Path> files(Path root, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(f -> Files.isRegularFile(f) && f.toString().endsWith(ending)).toList();
    }
  }

  private Path copyFormat1() throws IOException {
    for (Path file : files(FORMAT_1, "")) {
      Path copy = folder.resolve(FORMAT_1.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    return files(folder, ".tasks").get(0).getParent();
  }

  @AfterEach
  void stopListening() {
    Progress.reportTo(() -> progress -> {});
  }

  @Test
  void tasksOfRelease01AreReadMentionedAndAcceptedByName() throws IOException {
    String set = copyFormat1().getFileName().toString();
    Rows computed = Runner.local().fresh().rows(everyKind(calls));
    Rows read = Rows.of(TaskStore.open(folder).table("every kind"));
    assertEquals(computed, read.map(row -> row.without("task set", "runner seed")));
    assertEquals(2, Rows.of(TaskStore.open(folder).list()).where("task set", set).value("tasks"));

    AtomicReference<Progress> last = new AtomicReference<>();
    Progress.reportTo(() -> last::set);
    Study detected = Study.of("every kind", everyKind(calls).grid(), p -> DataRow.of("new", 1));
    Runner runner = Runner.local().savingIn(folder);
    assertEquals(computed, runner.accepting(set).rows(detected));
    assertEquals("", last.get().warning());
    assertEquals(1, runner.acceptingOtherBuilds().rows(detected).min("new"));
    assertTrue(last.get().warning().matches(".*keeps 2 .*accepting\\(\"" + set + "\"\\).*"));
    assertRefused("no task set typo", () -> runner.seed(1).accepting("typo").rows(detected));
  }

  @Test
  void aStoreIsReadWithoutItsCodeWhateverItsNames() throws IOException {
    Grid grid =
        Grid.of("N", 10, 9.5, 1L << 40)
            .times("x;=", List.of(new double[] {0.1, 2}))
            .times("on", true);
    Runner runner = Runner.local().savingIn(folder).seed(-3);
    runner.run(Study.of("β", Grid.single(), p -> DataRow.of("n", 3)));
    runner.run(Study.of("α", grid, p -> DataRow.of("task set", 2)).definedAs("v1"));
    Files.writeString(folder.resolve("statecraft-store"), "damaged");
    TaskStore store = TaskStore.open(folder);
    assertEquals(
        "defined as v1", Rows.of(store.list()).where("study", "α").only().text("definition"));
    assertEquals(
        List.of("task set", "runner seed", "N", "x;=", "on", "task set (2)"),
        store.table("α").columnNames());
    assertArrayEquals(new double[] {9.5, 10, 0x1p40}, Rows.of(store.table("α")).column("N"));
    assertEquals(4, Rows.of(store.table()).where("runner seed", -3).size());
    assertRefused("its studies are", () -> store.table("gamma"));
    grid.points().forEach(point -> assertEquals(point, Keys.parseRow(point.key())));
  }

  @Test
  void aStoreOfFormat1ResumesWithEveryValueAndTypeIntact() throws IOException {
    copyFormat1();
    Rows stored = run();
    assertEquals(0, calls.get());
    Rows computed = Runner.local().fresh().rows(everyKind(calls));
    for (int i = 0; i < 2; i++) {
      assertEquals(computed.get(i).names(), stored.get(i).names());
      assertArrayEquals(
          computed.get(i).values().values().toArray(), stored.get(i).values().values().toArray());
    }
  }

  @Test
  void aRecordCutOffOrDamagedAnywhereIsComputedAgain() throws IOException {
    Rows whole = run();
    Path file = files(folder, ".tasks").get(0);
    byte[] bytes = Files.readAllBytes(file);
    int second = Files.readString(file).indexOf('\n') + 1;
    for (int at = second; at < bytes.length - 1; at += 5) {
      byte[] flipped = bytes.clone();
      flipped[at] ^= 0x41;
      for (byte[] damaged : List.of(Arrays.copyOf(bytes, at), flipped)) {
        for (Path old : files(folder, ".tasks")) {
          Files.delete(old);
        }
        Files.write(file, damaged);
        calls.set(0);
        assertEquals(whole, run());
        assertEquals(whole, run());
        assertEquals(1, calls.get(), "at byte " + at);
      }
    }
  }

  @Test
  void aTaskWhoseWriteFailedIsSavedByTheNextRun() throws IOException {
    run();
    Path file = files(folder, ".tasks").get(0);
    Files.delete(file);
    Files.delete(file.getParent());
    Files.writeString(file.getParent(), "a file where the folder should be");
    calls.set(0);
    String message = assertThrows(UncheckedIOException.class, this::run).getMessage();
    assertTrue(message.startsWith("cannot save a finished task in"), message);
    Files.delete(file.getParent());
    assertEquals(2, run().size());
    assertEquals(2, calls.get());
    assertEquals(2, Files.readAllLines(files(folder, ".tasks").get(0)).size());
  }

  @Test
  void aNewerFormatIsRefusedByName() throws IOException {
    Files.writeString(folder.resolve("statecraft-store"), "format 2\n");
    assertRefused("has format 2, but Statecraft", this::run);
    assertEquals(List.of(folder.resolve("statecraft-store")), files(folder, ""));
  }
}
