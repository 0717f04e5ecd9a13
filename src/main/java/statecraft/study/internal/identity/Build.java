package statecraft.study.internal.identity;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import statecraft.io.internal.Version;

/**
 * The library that this process runs.
 *
 * @param name the version and a hash of the library's classes and resources, be they in a jar or in
 *     a folder, such as {@code 0.2.0+1f3a9c0e52d7}
 * @param obstacle why the name is not to be trusted, or empty text
 */
public record Build(String name, String obstacle) {
  private static final int DIGITS = 12;
  private static Build current;

  /** This build, which is read when it is first asked for. */
  public static synchronized Build current() {
    if (current == null) {
      try {
        current = read();
      } catch (IOException e) {
        // An interrupt or a rebuild under way may be the cause, so the next run tries again.
        return new Build(Version.LIBRARY, "Statecraft's own classes cannot be read (" + e + ")");
      }
    }
    return current;
  }

  private static Build read() throws IOException {
    URL location = Build.class.getProtectionDomain().getCodeSource().getLocation();
    Path root = Source.fileOf(location).orElseThrow(() -> new IOException("they are in no file"));
    Set<Path> files = new HashSet<>(Files.isDirectory(root) ? Set.of() : Set.of(root));
    Digest digest = new Digest();
    for (Map.Entry<String, Long> entry : checksums(root).entrySet()) {
      String name = entry.getKey();
      if (name.endsWith(".class") && Source.CLIENTS.matcher(name).matches()) {
        continue;
      }
      // Through the loader, since a class earlier on the class path takes the place of ours.
      URL resource = Build.class.getClassLoader().getResource(name);
      if (resource == null) {
        throw new IOException(name + " is new: restart");
      }
      digest.add(name);
      if (resource.toString().startsWith("jar:" + location + "!")) {
        digest.add(entry.getValue());
      } else {
        digest.add(checksum(resource));
        Source.fileOf(resource).ifPresent(files::add);
      }
    }
    String obstacle = "";
    for (Path file : files) {
      if (Source.isNewerThanProcess(file)) {
        obstacle = "Statecraft was built or copied after this process began: restart it";
      }
    }
    return new Build(Version.LIBRARY + "+" + digest.finish().substring(0, DIGITS), obstacle);
  }

  private static long checksum(URL resource) throws IOException {
    try (InputStream in = resource.openStream()) {
      CRC32 crc = new CRC32();
      crc.update(in.readAllBytes());
      return crc.getValue();
    }
  }

  /** The names of our files, each with the CRC-32 that a jar lists for it; 0 in a folder. */
  private static SortedMap<String, Long> checksums(Path root) throws IOException {
    SortedMap<String, Long> found = new TreeMap<>();
    if (Files.isDirectory(root)) {
      try (Stream<Path> files = Files.walk(root.resolve("statecraft"))) {
        files
            .filter(Files::isRegularFile)
            .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
            .forEach(name -> found.put(name, 0L));
      }
    } else {
      try (ZipFile jar = new ZipFile(root.toFile())) {
        jar.stream()
            .filter(entry -> entry.getName().startsWith("statecraft/") && !entry.isDirectory())
            .forEach(entry -> found.put(entry.getName(), entry.getCrc()));
      }
    }
    if (found.isEmpty()) {
      throw new IOException("they are in a jar within " + root);
    }
    return found;
  }
}
