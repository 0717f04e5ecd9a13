package statecraft.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The imports that a notebook starts with. The library's packages are read from its jar, so a new
 * package needs no entry here, and a name that another imported package has too means ours.
 */
public final class Imports {
  /** What Java and the kernels import by themselves. */
  private static final List<String> KERNEL_PACKAGES =
      List.of(
          "java.lang",
          "java.io",
          "java.math",
          "java.net",
          "java.util",
          "java.util.concurrent",
          "java.util.prefs",
          "java.util.regex");

  private static final Pattern WHOLE_PACKAGE = Pattern.compile("import ([\\w.]+)\\.\\*;");
  private static final Pattern TOP_LEVEL_CLASS = Pattern.compile("statecraft(\\.\\w+){2,}\\.class");
  private static final Pattern HIDDEN_PACKAGE = Pattern.compile("\\.(internal|jupyter|cli)\\.");

  private Imports() {}

  /** The import statements, for a kernel that does not load extensions to pass to {@code eval}. */
  public static String script() {
    String others = resource("imports.jsh");
    List<String> rivals = new ArrayList<>(KERNEL_PACKAGES);
    WHOLE_PACKAGE.matcher(others).results().forEach(match -> rivals.add(match.group(1)));
    List<String> classes = libraryClasses();
    Stream<String> packages = classes.stream().map(name -> packageOf(name) + ".*").distinct();
    Stream<String> contested = classes.stream().filter(name -> isContested(name, rivals));
    return others
        + Stream.concat(packages, contested).map(s -> "import " + s + ";\n").collect(joining());
  }

  /** The top-level classes of the packages that notebooks import, by full name. */
  static List<String> libraryClasses() {
    try {
      Path home =
          Path.of(Imports.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return classesUnder(home);
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return classesUnder(jar.getPath("/"));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the library's classes", e);
    }
  }

  private static List<String> classesUnder(Path root) throws IOException {
    String separator = root.getFileSystem().getSeparator();
    try (Stream<Path> files = Files.walk(root.resolve("statecraft"))) {
      return files
          .map(file -> root.relativize(file).toString().replace(separator, "."))
          .filter(TOP_LEVEL_CLASS.asMatchPredicate().and(HIDDEN_PACKAGE.asPredicate().negate()))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .sorted()
          .toList();
    }
  }

  /** Whether a public class shares its simple name with a public class of a rival package. */
  static boolean isContested(String name, List<String> rivals) {
    String simpleName = name.substring(name.lastIndexOf('.'));
    return rivals.stream().anyMatch(rival -> isPublic(rival + simpleName)) && isPublic(name);
  }

  /** Whether there is a public class of this name. */
  static boolean isPublic(String name) {
    try {
      return Modifier.isPublic(
          Class.forName(name, false, Imports.class.getClassLoader()).getModifiers());
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return false;
    }
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }

  /** A text file that lies beside this class. */
  static String resource(String name) {
    try (InputStream in = Imports.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
