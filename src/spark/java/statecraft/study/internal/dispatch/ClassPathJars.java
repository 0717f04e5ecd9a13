package statecraft.study.internal.dispatch;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;

/** What executors need of this program's class path when no {@code spark-submit} has sent it. */
final class ClassPathJars {
  private static String[] jars;

  private ClassPathJars() {}

  /** Every jar outside Spark's own folder, and every folder of classes as a temporary jar. */
  static synchronized String[] outsideSpark() {
    if (jars == null) {
      try {
        jars = find().toArray(String[]::new);
      } catch (IOException | URISyntaxException e) {
        throw new UncheckedIOException(
            new IOException("cannot pack the class path for Spark: " + e, e));
      }
    }
    return jars.clone();
  }

  private static List<String> find() throws IOException, URISyntaxException {
    Path sparkJars =
        Path.of(SparkContext.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toRealPath()
            .getParent();
    List<String> found = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      if (Files.isDirectory(path) && !entry.isEmpty()) {
        found.add(pack(path).toUri().toString());
      } else if (Files.isRegularFile(path) && !path.toRealPath().startsWith(sparkJars)) {
        found.add(path.toUri().toString());
      }
    }
    return found;
  }

  /** A folder such as "." may hold anything, so only classes and our resources are sent. */
  private static Path pack(Path folder) throws IOException {
    Path jar = Files.createTempFile("statecraft-", ".jar");
    jar.toFile().deleteOnExit();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        if (name.endsWith(".class") || name.startsWith("statecraft/")) {
          out.putNextEntry(new JarEntry(name));
          Files.copy(file, out);
        }
      }
    }
    return jar;
  }
}
