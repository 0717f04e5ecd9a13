package statecraft;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules that the text of the source must keep. */
class SourceTest {
  private static final Pattern JOB_AND_USES = Pattern.compile("(?s)/\\*\\* \\S.*\\. .*It may use ");
  private static final Pattern UNSEEDED =
      Pattern.compile("@([\\w.]+\\.)?Property\\b(?!\\([^)]*\\bseed = \"-?\\d+\")");

  @Test
  void everyPackageSaysItsJobAndWhatItMayUse() throws IOException {
    List<Path> silent = new ArrayList<>();
    for (Path folder : sources("src/main/java").stream().map(Path::getParent).distinct().toList()) {
      Path info = folder.resolve("package-info.java");
      String text = Files.exists(info) ? Files.readString(info).replaceAll("\\s+(\\* )?", " ") : "";
      // The root holds no class, only the conventions.
      if (!folder.endsWith("statecraft") && !JOB_AND_USES.matcher(text).lookingAt()) {
        silent.add(info);
      }
    }
    assertEquals(List.of(), silent, "say the package's job, and then \"It may use …\"");
  }

  @Test
  void everyPropertyTestIsSeeded() throws IOException {
    List<Path> unseeded = new ArrayList<>();
    for (Path file : sources("src/test/java")) {
      if (UNSEEDED.matcher(Files.readString(file)).find()) {
        unseeded.add(file);
      }
    }
    assertEquals(List.of(), unseeded, "give each property a seed, so that a failure repeats");
  }

  private static List<Path> sources(String root) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(root))) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }
}
