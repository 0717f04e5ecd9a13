package statecraft.study.internal.identity;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.CodeSource;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Whose code a class is. That is told by where it was loaded from, as anyone may use any package.
 */
enum Source {
  /** The JDK. */
  PLATFORM,
  /** Statecraft, which its {@link Build} identifies. */
  LIBRARY,
  /** A dependency of Statecraft whose calls {@link Purity} knows. */
  DEPENDENCY,
  /** Anything else, whose code is read: the user's classes, other jars, and the papers. */
  USER;

  /** Our packages that are clients of the library, so that editing one changes no build. */
  static final Pattern CLIENTS = Pattern.compile("statecraft[./](papers|jupyter|cli)[./].*");

  /** For the packages of each dependency, a class of the jar that they must come from. */
  private static final Map<String, String> DEPENDENCIES =
      Map.of(
          "org.apache.commons.math3.", "util.FastMath",
          "org.apache.commons.rng.", "UniformRandomProvider",
          "org.apache.commons.rng.core.", "BaseProvider",
          "org.apache.commons.rng.sampling.", "ListSampler",
          "org.ejml.", "UtilEjml",
          "org.ejml.dense.", "row.CommonOps_DDRM",
          "tech.tablesaw.", "api.Table",
          "it.unimi.dsi.fastutil.", "Hash",
          "org.dflib.jjava.jupyter.", "kernel.BaseNotebookStatics");

  private static final ClassValue<Source> SOURCES =
      new ClassValue<>() {
        @Override
        protected Source computeValue(Class<?> type) {
          return find(type);
        }
      };

  static Source of(Class<?> type) {
    return SOURCES.get(type);
  }

  private static Source find(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader == null || loader.equals(ClassLoader.getPlatformClassLoader())) {
      return PLATFORM;
    }
    String name = type.getName();
    if (name.startsWith("statecraft.") && location(type).equals(location(Source.class))) {
      return CLIENTS.matcher(name).matches() ? USER : LIBRARY;
    }
    return DEPENDENCIES.entrySet().stream()
            .filter(jar -> name.startsWith(jar.getKey()))
            .anyMatch(jar -> liesBeside(type, jar.getKey() + jar.getValue()))
        ? DEPENDENCY
        : USER;
  }

  private static boolean liesBeside(Class<?> type, String other) {
    try {
      return location(type).equals(location(Class.forName(other, false, type.getClassLoader())));
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** The address of the jar or folder that a class came from; empty for a notebook's. */
  static String location(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null ? "" : source.getLocation().toString();
  }

  /** The file that holds a resource: its own, or its jar. A resource in memory has none. */
  static Optional<Path> fileOf(URL resource) throws IOException {
    String address = resource.toString().replaceAll("^jar:|!/.*", "");
    if (!address.startsWith("file:")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(new URI(address.replace(" ", "%20"))));
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException("cannot find " + address, e);
    }
  }

  /**
   * Whether a file was written after this process began. Java does not tell when it loaded a class,
   * nor from which bytes, so the code that runs may then be older than the file.
   */
  static boolean isNewerThanProcess(Path file) throws IOException {
    // A copy may keep an old time of modification, but not an old ctime.
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    FileTime written =
        (FileTime) Files.getAttribute(file, unix ? "unix:ctime" : "lastModifiedTime");
    return written.toMillis() > ManagementFactory.getRuntimeMXBean().getStartTime();
  }
}
