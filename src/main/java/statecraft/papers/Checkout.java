package statecraft.papers;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that come with Statecraft, wherever a notebook runs. */
final class Checkout {
  private static final Path STORED = Path.of("notebooks", "results");
  private static final Path SOURCES = Path.of("src", "main", "java");
  private static final Path HERE = Path.of("").toAbsolutePath();

  private Checkout() {}

  static Path storedResults() {
    String home = System.getProperty("statecraft.home");
    if (home != null) {
      return Path.of(home).resolve(STORED);
    }
    return roots()
        .map(root -> root.resolve(STORED))
        .filter(Checkout::holdsResults)
        .findFirst()
        .orElse(Files.isDirectory(Path.of("results")) ? Path.of("results") : STORED);
  }

  /** The source of a class, as seen from the working directory. */
  static Optional<Path> source(String className) {
    String file = className.replaceFirst("\\$.*", "").replace('.', '/') + ".java";
    return roots()
        .map(root -> root.resolve(SOURCES).resolve(file))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(found -> found.getRoot().equals(HERE.getRoot()) ? HERE.relativize(found) : found);
  }

  /** A user's own notebooks/results may hold anything. */
  private static boolean holdsResults(Path folder) {
    return Papers.all().stream().anyMatch(paper -> Files.isDirectory(folder.resolve(paper.id())));
  }

  /** The working directory and those above it, and then those above the library. */
  private static Stream<Path> roots() {
    return Stream.concat(Stream.of(HERE), library().stream())
        .flatMap(start -> Stream.iterate(start, Objects::nonNull, Path::getParent));
  }

  private static Optional<Path> library() {
    CodeSource code = Checkout.class.getProtectionDomain().getCodeSource();
    if (code == null || code.getLocation() == null) {
      return Optional.empty();
    }
    try {
      return code.getLocation().getProtocol().equals("file")
          ? Optional.of(Path.of(code.getLocation().toURI()))
          : Optional.empty();
    } catch (URISyntaxException unescaped) {
      return Optional.of(Path.of(code.getLocation().getPath()));
    }
  }
}
