package statecraft.jupyter;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ImportsTest {
  private final List<String> classes = Imports.libraryClasses();

  @Test
  void notebooksSeeTheApiAndNoInternals() {
    assertTrue(classes.containsAll(List.of("statecraft.model.Ising", "statecraft.view.Chart")));
    assertFalse(classes.contains("statecraft.math.internal.Workers"));
    assertFalse(classes.contains("statecraft.jupyter.Imports"));
  }

  @Test
  void noTwoPublicClassesShareASimpleName() {
    List<List<String>> clashes =
        classes.stream()
            .filter(Imports::isPublic)
            .collect(groupingBy(name -> name.substring(name.lastIndexOf('.'))))
            .values()
            .stream()
            .filter(names -> names.size() > 1)
            .toList();
    assertEquals(List.of(), clashes);
  }

  @Test
  void aNameIsContestedOnlyIfBothClassesArePublic() {
    assertTrue(Imports.isContested("statecraft.optimize.Result", List.of("javax.xml.transform")));
    assertFalse(Imports.isContested("statecraft.optimize.Result", List.of("java.util")));
    assertFalse(Imports.isContested("statecraft.view.Frame", List.of("java.awt")));
  }
}
