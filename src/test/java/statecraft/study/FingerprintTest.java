package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Search;
import statecraft.optimize.Start;

class FingerprintTest {
  private static final String SOURCE =
      """
      import java.util.function.*;
      public class Mine implements Supplier<Object> {
        /*first*/
        enum Kind { A(x -> x + 1), B(x -> x + 2); final IntUnaryOperator f; Kind(IntUnaryOperator f) { this.f = f; } }
        interface Shape { double area(); }
        record Square(double side) implements Shape {
          public double area() { return side * 3; }
          double unused() { return 4; }
        }
        static final double[] WEIGHTS = {5, 0};
        static double helper(Shape shape) { return Math.max(shape.area(), 6) + WEIGHTS[0]; }
        static String figure() { return "7"; }
        static Object task() {
          return (DoubleSupplier & java.io.Serializable) () -> helper(new Square(8)) + Kind.A.f.applyAsInt(0);
        }
        public Object get() { return task(); }
      }
      """;

  private static int setting;

  @TempDir Path folder;

  private String compiled(String from, String to) throws IOException, ReflectiveOperationException {
    assertTrue(SOURCE.contains(from));
    Path classes = Files.createTempDirectory(folder, "classes");
    Path source = Files.writeString(classes.resolve("Mine.java"), SOURCE.replace(from, to));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", classes.toString(), source.toString()));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Supplier<?> mine = (Supplier<?>) loader.loadClass("Mine").getConstructor().newInstance();
      Fingerprint fingerprint = Fingerprint.of(mine.get());
      assertEquals("", fingerprint.obstacle());
      return fingerprint.hash();
    }
  }

  private static Fingerprint capturing(Object value) {
    return Fingerprint.of((Study.Task) point -> DataRow.of("x", value.toString() + setting));
  }

  @Test
  void onlyCodeThatTheTaskReachesCounts() throws IOException, ReflectiveOperationException {
    String original = compiled("", "");
    assertEquals(
        original, compiled("/*first*/", "\n\nstatic Runnable other() { return () -> {}; }"));
    assertEquals(original, compiled("\"7\"", "\"seven\""));
    assertEquals(original, compiled("return 4", "return 40"));
    for (var edit :
        Map.of("(8)", "(9)", "max", "min", "* 3", "/ 3", "{5,", "{50,", "x + 1", "x - 1")
            .entrySet()) {
      assertNotEquals(original, compiled(edit.getKey(), edit.getValue()), edit.toString());
    }
  }

  @Test
  void capturedAndStaticValuesCount() {
    List<Supplier<Object>> values =
        List.of(
            () -> 1,
            () -> 1.0,
            () -> "1",
            () -> List.of(1, 2),
            () -> List.of(2, 1),
            () -> Map.of("a", new double[] {1}),
            () -> Map.of("a", new double[] {2}),
            () -> Ising.transverseField(Lattice.chain(4), 1),
            () -> Ising.transverseField(Lattice.chain(4), 2),
            () -> Search.restarts(3),
            () -> Search.restarts(3).iterations(9),
            () -> Search.restarts(3, Start.uniform(0, 1)),
            () -> Search.restarts(3, Start.uniform(0, 2)),
            () -> Grid.of("n", 1).points().toTable("t"));
    List<Fingerprint> prints = values.stream().map(value -> capturing(value.get())).toList();
    assertEquals(prints, values.stream().map(value -> capturing(value.get())).toList());
    assertEquals(values.size(), prints.stream().distinct().count());
    prints.forEach(print -> assertEquals("", print.obstacle()));
    setting++;
    assertNotEquals(prints.get(0), capturing(1));
  }

  @Test
  void whatCannotBeIdentifiedIsNeverTakenForTheSame() {
    DoubleUnaryOperator twice = x -> 2 * x;
    DoubleUnaryOperator half = x -> x / 2;
    assertEquals(capturing(twice), capturing(twice));
    assertNotEquals(capturing(twice).hash(), capturing(half).hash());
    assertTrue(capturing(twice).obstacle().contains("lambda (DoubleUnaryOperator)"));

    Study.Task reads = point -> DataRow.of("x", Files.readString(Path.of("model.txt")));
    assertNotEquals(Fingerprint.of(reads).hash(), Fingerprint.of(reads).hash());
    assertTrue(Fingerprint.of(reads).obstacle().contains("reads a file"));
  }
}
