package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.io.Arrow;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.optimize.Search;
import statecraft.optimize.Start;
import statecraft.study.internal.identity.Fingerprint;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class FingerprintTest {
  private static final String SOURCE =
      """
      package tech.tablesaw.api;
      import java.util.concurrent.TimeUnit;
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
        static int days(TimeUnit unit) { switch (unit) { case DAYS: return java.util.List.of(String.valueOf(unit), 1).hashCode(); default: return 0; } }
        static int late;
        static class Setter { static { late = 13; } static int get() { return 0; } }
        static int deep() { return Setter.get() + late; }
        static Object task() {
          return (DoubleSupplier & java.io.Serializable) () -> late + deep() + helper(new Square(8)) + Kind.A.f.applyAsInt(0)
              + days(TimeUnit.DAYS) + new IntSupplier() { public int getAsInt() { return 11; } }.getAsInt();
        }
        public Object get() { return task(); }
      }
      """;

  private static final ThreadLocal<Integer> LOCAL = new ThreadLocal<>();
  private static final Map<String, IntSupplier> REGISTRY = new HashMap<>();
  private static int setting;

  /** Its transient field is its content, as in many libraries' collections. */
  private static final class Packed implements Serializable {
    private static final long serialVersionUID = 1;
    private final transient int content;

    Packed(int content) {
      this.content = content;
    }

    private Object writeReplace() {
      return content;
    }
  }

  private static final class Scratch {
    final AtomicLong calls = new AtomicLong();
    transient Object cache;
  }

  @TempDir Path folder;

  /** The task after each edit, with its class file patched once the class is loaded. */
  private List<Fingerprint> compiled(UnaryOperator<byte[]> patch, String... edits)
      throws IOException, ReflectiveOperationException {
    List<Fingerprint> prints = new ArrayList<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      for (int i = 0; i < edits.length; i += 2) {
        assertTrue(SOURCE.contains(edits[i]), edits[i]);
        Path classes = Files.createTempDirectory(folder, "classes");
        Path source =
            Files.writeString(classes.resolve("Mine.java"), SOURCE.replace(edits[i], edits[i + 1]));
        List<String> options = List.of("-proc:none", "-cp", "" + classes, "-d", "" + classes);
        assertTrue(
            javac
                .getTask(null, files, null, options, null, files.getJavaFileObjects(source))
                .call());
        try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
          Supplier<?> mine =
              (Supplier<?>)
                  loader.loadClass("tech.tablesaw.api.Mine").getConstructor().newInstance();
          Path file = classes.resolve("tech/tablesaw/api/Mine.class");
          Files.write(file, patch.apply(Files.readAllBytes(file)));
          prints.add(Fingerprint.of(mine.get()));
        }
      }
    }
    return prints;
  }

  private List<String> hashes(String... edits) throws IOException, ReflectiveOperationException {
    return compiled(bytes -> bytes, edits).stream().map(Fingerprint::hash).toList();
  }

  private static Object ring(int first, int second) {
    Object[] start = {first, null};
    start[1] = new Object[] {second, start};
    return start;
  }

  private static void assertBlames(String words, Study.Task task) {
    String obstacle = Fingerprint.of(task).obstacle();
    assertTrue(obstacle.contains(words), "expected " + words + ", but got: " + obstacle);
  }

  private static Fingerprint capturing(Object value) {
    return Fingerprint.of((Study.Task) point -> DataRow.of("x", value.toString() + setting));
  }

  @Test
  void onlyCodeThatTheTaskReachesCounts() throws IOException, ReflectiveOperationException {
    List<String> same =
        hashes(
            "", "",
            "/*first*/", "\n\nstatic Runnable other() { return () -> {}; }",
            "/*first*/", "Object other = new Object() {};",
            "/*first*/",
                "int other(TimeUnit u) { switch (u) { case HOURS: case DAYS: return 1; } return 0; }",
            "\"7\"", "\"seven\"",
            "return 4", "return 40",
            "helper", "renamed");
    assertEquals(Collections.nCopies(same.size(), same.get(0)), same);
    List<String> changed =
        hashes(
            "", "",
            "(8)", "(9)",
            "max", "min",
            "* 3", "/ 3",
            "{5,", "{50,",
            "x + 1", "x - 1",
            "case DAYS", "case HOURS",
            "return 11", "return 12",
            "late = 13", "late = 14",
            "String.valueOf(unit)", "unit");
    assertEquals(changed.size(), Set.copyOf(changed).size(), changed.toString());
    assertFalse(changed.contains(""));
  }

  @Test
  void aClassOfALaterJavaIsReadAndOneWrittenAfterTheStartIsDoubted()
      throws IOException, ReflectiveOperationException {
    Fingerprint later =
        compiled(bytes -> ByteBuffer.wrap(bytes).putShort(6, (short) 71).array(), "", "").get(0);
    assertEquals(hashes("", ""), List.of(later.hash()));
    assertTrue(later.obstacle().contains("written after this process began"), later.obstacle());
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
            () -> new ConcurrentHashMap<>(Map.of("a", 1)),
            () -> new ConcurrentHashMap<>(Map.of("a", 2)),
            () -> new TreeSet<>(Comparator.comparingInt(String::length)),
            () -> new TreeSet<>(Comparator.<String>reverseOrder()),
            () -> new LinkedHashSet<>(List.of(1, 2)),
            () -> new LinkedHashSet<>(List.of(2, 1)),
            () -> new AtomicReference<>(1),
            () -> new AtomicReference<>(2),
            () -> new Random(1),
            () -> new Random(2),
            () -> StringColumn.create("c", "a", "b"),
            () -> StringColumn.create("c", "a", "c"),
            () -> new DoubleArrayList(new double[] {1}),
            () -> new DoubleArrayList(new double[] {2}),
            () -> new Packed(1),
            () -> new Packed(2),
            () -> new Array2DRowRealMatrix(1, 2),
            () -> new Array2DRowRealMatrix(2, 1),
            () -> ring(1, 2),
            () -> ring(2, 1),
            () -> Ising.transverseField(Lattice.chain(4), 1),
            () -> Ising.transverseField(Lattice.chain(4), 2),
            () -> Search.restarts(3),
            () -> Search.restarts(3).iterations(9),
            () -> Search.restarts(3, Start.uniform(0, 1)),
            () -> Search.restarts(3, Start.uniform(0, 2)),
            () -> Grid.of("n", 1).points().toTable("t"));
    List<Fingerprint> prints = values.stream().map(value -> capturing(value.get())).toList();
    assertEquals(prints, values.stream().map(value -> capturing(value.get())).toList());
    prints.forEach(print -> assertEquals("", print.obstacle()));
    assertEquals(values.size(), prints.stream().distinct().count());
    setting++;
    assertNotEquals(prints.get(0), capturing(1));
  }

  @Test
  void countersTransientFieldsAndSharingDoNotCount() {
    Scratch used = new Scratch();
    used.calls.incrementAndGet();
    used.cache = LOCAL;
    assertEquals(capturing(new Scratch()), capturing(used));
    assertNotEquals(capturing(used), capturing(used.cache));
    double[] x = {1};
    assertEquals(capturing(List.of(x, x)), capturing(Arrays.asList(x, x.clone())));
    assertEquals(
        capturing(Set.of("a", "b", "c")), capturing(new HashSet<>(List.of("c", "b", "a"))));
  }

  @Test
  void aValueThatIsNotUnderstoodIsBlamedByItsVariable() {
    DoubleUnaryOperator twice = x -> 2 * x;
    DoubleUnaryOperator half = x -> x / 2;
    assertBlames("variable half holds a lambda", p -> DataRow.of("x", half.applyAsDouble(1)));
    DoubleUnaryOperator both = twice.andThen(half);
    assertBlames("variable both holds a function", p -> DataRow.of("x", both.applyAsDouble(1)));
    assertBlames("variable LOCAL holds a ThreadLocal", p -> DataRow.of("x", LOCAL.get()));
    REGISTRY.putAll(Map.of("a", () -> 1, "b", () -> 2));
    assertBlames("variable REGISTRY", p -> DataRow.of("x", REGISTRY.get("a").getAsInt()));
    Iterator<Integer> numbers = List.of(1).iterator();
    assertBlames("variable numbers", p -> DataRow.of("x", numbers.next()));
    Runner saving = Runner.local().savingIn(folder);
    assertBlames("variable saving", p -> DataRow.of("x", saving.seed()));
  }

  @Test
  void aCallThatIsNotKnownToBePureIsNamed() {
    Path file = Path.of("model.txt");
    assertBlames("Files.readString", p -> DataRow.of("x", Files.readString(file)));
    assertBlames("Files.exists", p -> DataRow.of("x", Files.exists(file)));
    assertBlames("FileChannel.open", p -> DataRow.of("x", FileChannel.open(file).size()));
    assertBlames("File.list", p -> DataRow.of("x", file.toFile().list().length));
    assertBlames("Arrow.readTable", p -> DataRow.of("x", Arrow.readTable(file).rowCount()));
    assertBlames("DataFrameReader.csv", p -> DataRow.of("x", Table.read().csv("a.csv").name()));
    assertBlames("ObjectMapper", p -> DataRow.of("x", new ObjectMapper().readTree(file.toFile())));
    assertBlames("System.getenv", p -> DataRow.of("x", System.getenv("H")));
    assertBlames("Integer.getInteger", p -> DataRow.of("x", Integer.getInteger("h")));
    assertBlames("System.in", p -> DataRow.of("x", System.in.readAllBytes().length));
    assertBlames("System.nanoTime", p -> DataRow.of("x", System.nanoTime()));
    assertBlames("Math.random", p -> DataRow.of("x", DoubleStream.generate(Math::random).sum()));
    assertBlames("new Random", p -> DataRow.of("x", new Random().nextInt()));
    assertBlames("sample", p -> DataRow.of("x", new NormalDistribution().sample()));
    assertBlames("getResourceAsStream", p -> DataRow.of("x", Rows.class.getResourceAsStream("a")));
    assertBlames("Class.getField", p -> DataRow.of("x", Rows.class.getField("a").get(null)));
  }

  @Test
  void everydayCallsAreKnown() {
    Table table = Grid.range("n", 1, 3).points().toTable("t");
    Study.Task task =
        p -> {
          System.out.printf("%s%n", p);
          Files.writeString(Path.of("log").resolve("a.txt"), "begun", StandardOpenOption.APPEND);
          Thread.sleep(1);
          List<Double> values = new ArrayList<>(List.of(FastMath.sin(1), Gamma.gamma(2)));
          Collections.shuffle(values, new Random(p.seed()));
          values.sort(Comparator.reverseOrder());
          double mean = table.where(table.intColumn("n").isGreaterThan(1)).intColumn("n").mean();
          return DataRow.of(String.format("%.1f", mean), values.stream().map(x -> x * x).toList())
              .with("draw", p.random().nextInt(3) + BigDecimal.ONE.pow(2).intValue());
        };
    assertEquals("", Fingerprint.of(task).obstacle());
  }
}
