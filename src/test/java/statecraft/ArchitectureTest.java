package statecraft;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
  void thePartsOfAPackageFormNoCycle() {
    slices().matching("statecraft.(*).internal.(*)..").should().beFreeOfCycles().check(LIBRARY);
  }

  @Test
  void noPublicSignatureMentionsAnInternalTypeUnlessDeprecated() {
    List<String> exposed = new ArrayList<>();
    for (JavaClass type : LIBRARY) {
      if (isApi(type)) {
        Class<?> api = type.reflect();
        exposed.add(api + " " + api.getGenericSuperclass() + List.of(api.getGenericInterfaces()));
        Stream.of(api.getDeclaredMethods(), api.getDeclaredConstructors())
            .flatMap(Stream::<Executable>of)
            .filter(ArchitectureTest::isOffered)
            .forEach(call -> exposed.add(call.toGenericString()));
        Stream.of(api.getDeclaredFields())
            .filter(ArchitectureTest::isOffered)
            .forEach(field -> exposed.add(field.toGenericString()));
      }
    }
    assertTrue(exposed.size() > 1000, "the API was not found");
    exposed.removeIf(signature -> !signature.matches(".*statecraft\\.\\w+\\.internal\\..*"));
    assertEquals(List.of(), exposed);
  }

  private static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getPackageName().contains(".internal")
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static <M extends Member & AnnotatedElement> boolean isOffered(M member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic()
        && !member.isAnnotationPresent(Deprecated.class);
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
