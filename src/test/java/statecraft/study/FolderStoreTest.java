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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void aStoreOfFormat1ResumesWithEveryValueAndTypeIntact() throws IOException {
    for (Path file : files(FORMAT_1, "")) {
      Path copy = folder.resolve(FORMAT_1.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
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
