package statecraft;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package uses only those before it. */
  private static final List<String> ORDER =
      List.of(
          "math",
          "model",
          "circuit",
          "engine",
          "measure",
          "optimize",
          "io",
          "study",
          "view",
          "papers",
          "jupyter",
          "cli");

  /** The classes that have a source file in src/main. */
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(
              location -> {
                String path = location.asURI().toString();
                String source =
                    path.substring(path.lastIndexOf("/statecraft/"))
                        .replaceAll("(\\$.*)?\\.class$", ".java");
                return Files.exists(Path.of("src/main/java" + source));
              })
          .importPackages("statecraft");

  @Test
  void packagesUseOnlyThoseAboveThem() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      String[] below =
          ORDER.subList(i + 1, ORDER.size()).stream()
              .map(name -> "statecraft." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("statecraft." + ORDER.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(below)
          .check(LIBRARY);
    }
  }

  @Test
  void noPaperUsesAnother() {
    slices().matching("statecraft.papers.(*)..").should().notDependOnEachOther().check(LIBRARY);
  }

  @Test
  void papersUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage("statecraft.papers..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("statecraft..internal..", "org.knowm..", "java.awt..")
        .check(LIBRARY);
  }

  @Test
  void onlyTheEdgesKnowTheKernelAndTheTerminal() {
    noClasses()
        .that()
        .resideOutsideOfPackages("statecraft.jupyter..", "statecraft.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.dflib.jjava..", "picocli..")
        .check(LIBRARY);
  }

  /** A study sees that a task reads a file from the path or stream that it hands to the library. */
  @Test
  void theLibraryNamesNoFileByItself() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(papers|jupyter|cli|identity)\\..*|.*\\.Figure")
        .should()
        .callMethod(Path.class, "of", String.class, String[].class)
        .orShould()
        .callMethod(Paths.class, "get", String.class, String[].class)
        .orShould()
        .callConstructor(File.class, String.class)
        .check(LIBRARY);
  }

  /** Its order of summation changes when it is compiled, so a seed would no longer fix a result. */
  @Test
  void nothingReducesLanes() {
    noClasses().should().callMethodWhere(target(name("reduceLanes"))).check(LIBRARY);
  }

  @Test
  void onlySimdClassesTouchTheVectorApi() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Simd[^.]*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(LIBRARY);
  }
}
