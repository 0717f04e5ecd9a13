package statecraft.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import statecraft.circuit.Circuit;
import statecraft.engine.Evaluator;
import statecraft.engine.Marginal;
import statecraft.engine.Readings;
import statecraft.engine.Simulator;
import statecraft.math.Multinomial;
import statecraft.math.RandomStream;
import statecraft.model.PauliSum;
import statecraft.optimize.Search;
import statecraft.study.internal.identity.Fingerprint;
import statecraft.view.Figure;

/** Every public value type identifies itself to a study by what it means. */
class ValueIdentityTest {
  /** Workers that belong to one thread, and a view of a folder. */
  private static final Set<Class<?>> NO_VALUES =
      Set.of(Evaluator.class, Simulator.class, Marginal.class, Readings.class, TaskStore.class);

  /** Values whose methods are meant to change them, or draw and take long. */
  private static final List<Class<?>> LEFT_UNUSED =
      List.of(
          Circuit.Builder.class, RandomStream.class, Multinomial.class, Figure.class, Study.class);

  /** Fields that look like empty caches, but are set only while their value is being made. */
  private static final Set<String> NO_CACHES = Set.of("Claim.window", "Matchgates.obstacle");

  private static final String HOW =
      "A value is identified by its fields that are not transient, or by what a package-private"
          + " method Object meaning() returns. The library must be compiled as pom.xml does it, with"
          + " -XDforceSerializable. See docs/studies.md.\n";

  private static final AtomicInteger CALLS = new AtomicInteger();

  private static final List<Object> VALUES =
      ValueSamples.all().stream().<Object>map(sample -> sample.apply(1)).toList();

  @TempDir Path folder;

  private static Study.Task capturing(Object value) {
    return point -> DataRow.of("n", CALLS.incrementAndGet()).with("has", value != null);
  }

  private static Study study(int index, Object value) {
    return Study.of("sample " + index, Grid.of("part", 1, 2), capturing(value));
  }

  /** The other process, which computes the first shard of each sample's study. */
  public static void main(String[] folder) {
    Runner first = Runner.local().savingIn(Path.of(folder[0])).shard(1, 2);
    for (int i = 0; i < VALUES.size(); i++) {
      Object value = VALUES.get(i);
      if (Fingerprint.of(capturing(value)).obstacle().isEmpty()) {
        first.rows(study(i, value));
      }
    }
  }

  @Test
  void anEqualValueFromAnotherProcessResumesAndAChangedOneDoesNot() throws Exception {
    runOtherProcess();
    Runner runner = Runner.local().savingIn(folder);
    List<String> problems = new ArrayList<>();
    List<IntFunction<?>> samples = ValueSamples.all();
    for (int i = 0; i < samples.size(); i++) {
      Object value = VALUES.get(i);
      String sample = "sample " + i + ", a " + value.getClass().getName() + ": ";
      Fingerprint unused = Fingerprint.of(capturing(value));
      use(value);
      if (!unused.obstacle().isEmpty()) {
        problems.add(sample + unused.obstacle());
      } else if (!unused.equals(Fingerprint.of(capturing(value)))) {
        problems.add(sample + "using it changes a field: mark that cache transient");
      } else if (computed(runner.shard(2, 2), i, value) + computed(runner, i, value) != 1) {
        problems.add(sample + "it differs between processes: mark times and scratch transient");
      } else if (computed(runner, i, samples.get(i).apply(2)) != 2) {
        problems.add(sample + "k = 2 is taken for k = 1: an input must not be transient");
      }
    }
    assertTrue(problems.isEmpty(), HOW + String.join("\n", problems));
  }

  @Test
  void threadsDoNotCountAndNeitherDoesTheRouteToAnEqualValue() {
    assertEquals(
        Fingerprint.of(capturing(List.of(Search.restarts(2), PauliSum.x(0).plus(PauliSum.z(0))))),
        Fingerprint.of(
            capturing(
                List.of(
                    Search.restarts(2).threads(3),
                    PauliSum.on(1).add(1, "X", 0).add(1, "Z", 0).build()))));
  }

  @Test
  void everyPublicValueTypeHasASample() throws IOException, URISyntaxException {
    List<Class<?>> types = publicTypes().stream().filter(ValueIdentityTest::isValue).toList();
    assertTrue(types.size() > 100, types.size() + " types");
    List<String> lacking =
        types.stream()
            .filter(type -> VALUES.stream().noneMatch(type::isInstance))
            .map(Class::getName)
            .toList();
    assertTrue(
        lacking.isEmpty(),
        "Add to ValueSamples a line such as `k -> Type.of(k)` for each of " + lacking + ". " + HOW);
  }

  /** Finds the caches that only a method with arguments would fill. */
  @Test
  void aFieldThatWaitsToBeFilledIsTransient() throws IllegalAccessException {
    Set<String> unfilled = new TreeSet<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> waiting = new ArrayList<>();
    ValueSamples.all().forEach(sample -> waiting.add(sample.apply(1)));
    waiting.removeIf(value -> LEFT_UNUSED.stream().anyMatch(type -> type.isInstance(value)));
    while (!waiting.isEmpty()) {
      Object value = waiting.remove(waiting.size() - 1);
      if (value == null || !seen.add(value)) {
        continue;
      }
      Class<?> type = value.getClass();
      if (value instanceof Collection<?> items) {
        waiting.addAll(items);
      } else if (value instanceof Optional<?> optional) {
        waiting.add(optional.orElse(null));
      } else if (type.getName().startsWith("statecraft.")
          && Arrays.stream(type.getDeclaredMethods())
              .noneMatch(m -> m.getName().equals("meaning"))) {
        for (Field field : type.getDeclaredFields()) {
          if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
            field.setAccessible(true);
            waiting.add(field.get(value));
            if (Modifier.isVolatile(field.getModifiers())
                || (!Modifier.isFinal(field.getModifiers()) && field.get(value) == null)) {
              unfilled.add(type.getSimpleName() + "." + field.getName());
            }
          }
        }
      }
    }
    unfilled.removeAll(NO_CACHES);
    assertEquals(Set.of(), unfilled, "Mark each transient, or list it in NO_CACHES. " + HOW);
  }

  private static int computed(Runner runner, int index, Object value) {
    CALLS.set(0);
    runner.rows(study(index, value));
    return CALLS.get();
  }

  /** Fills whatever caches a value has, by calling each public method that takes nothing. */
  private static void use(Object value) throws IllegalAccessException {
    if (LEFT_UNUSED.stream().anyMatch(type -> type.isInstance(value))) {
      return;
    }
    for (Method method : value.getClass().getMethods()) {
      if (method.getParameterCount() == 0
          && method.getDeclaringClass() != Object.class
          && !Modifier.isStatic(method.getModifiers())
          && method.trySetAccessible()) {
        try {
          method.invoke(value);
        } catch (InvocationTargetException e) {
          assertTrue(e.getCause() instanceof RuntimeException, method + ": " + e.getCause());
        }
      }
    }
  }

  /** With the same flags, since other kernels round differently and so find other results. */
  private void runOtherProcess() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !flag.startsWith("-agent") && !flag.startsWith("-javaagent"))
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(ValueIdentityTest.class.getName(), folder.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), printed);
  }

  private static List<Class<?>> publicTypes() throws IOException, URISyntaxException {
    Path classes = Path.of(Study.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .map(file -> classes.relativize(file).toString().replaceAll("[/\\\\]", "."))
          .filter(name -> name.matches("statecraft\\.(?!papers|jupyter|cli)[\\w.$]+\\.class"))
          .filter(name -> !name.matches(".*\\.(internal\\.|Simd|Spark).*"))
          .<Class<?>>map(name -> load(name.replaceFirst("\\.class$", "")))
          .filter(ValueIdentityTest::isPublic)
          .toList();
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Study.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  /** An enum is its name, and an interface with no factory is met as one of its classes. */
  private static boolean isValue(Class<?> type) {
    return !NO_VALUES.contains(type)
        && !type.isEnum()
        && Arrays.stream(type.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .anyMatch(method -> Modifier.isStatic(method.getModifiers()) == type.isInterface());
  }
}
