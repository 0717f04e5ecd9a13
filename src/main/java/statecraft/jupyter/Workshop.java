package statecraft.jupyter;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import statecraft.math.internal.Interrupts;
import statecraft.study.Exercise;

/**
 * Checks a student's answer, and shows nothing of the check but its verdict or one hint.
 *
 * <p>The checks of the four lessons are in the jar. A teacher's own go in a file {@code checks.jsh}
 * in the notebook's folder or the one above it. A check begins with a line that names the exercise
 * and the student's variable or method, and is the body of a method:
 *
 * <pre>{@code
 * // Check 5.1 of energy
 * return Exercise.named("5.1").answered(energy).near(energy, -2, "Add both bonds.");
 * }</pre>
 */
public final class Workshop {
  private static final String FILE = "checks.jsh";

  private Workshop() {}

  /** The verdict on the answer to an exercise, such as "1.1". */
  public static Exercise check(String exercise) {
    Matcher check = find(exercise);
    String answer = check.group(1);
    Notebook notebook = Notebook.current();
    Optional<String> obstacle = obstacle(notebook, answer);
    if (obstacle.isPresent()) {
      return new Exercise(exercise, obstacle);
    }
    Supplier<?> compiled;
    try {
      String code = "(java.util.function.Supplier<Object>) () -> {\n" + check.group(2) + "\n}";
      compiled = (Supplier<?>) notebook.host().eval(code);
    } catch (RuntimeException e) {
      Interrupts.poll();
      return notYet(exercise, "Keep the type that the answer cell gave to " + answer + ".");
    }
    try {
      return (Exercise) compiled.get();
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException | StackOverflowError e) {
      String cause = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
      return notYet(exercise, "Trying your " + answer + " gave an error: " + cause);
    }
  }

  private static Exercise notYet(String exercise, String hint) {
    return new Exercise(exercise, Optional.of(hint));
  }

  /** Why there is no answer to check. */
  private static Optional<String> obstacle(Notebook notebook, String answer) {
    String setting = "(?mU)\\b%1$s\\s*=(?!=)|^\\h*\\w+\\h+%1$s\\b".formatted(answer);
    if (notebook.failedLast(Pattern.compile(setting))) {
      return Optional.of("Your answer cell ended in an error, so mend it and run it again first.");
    }
    JShell shell = notebook.host().shell();
    List<DeclarationSnippet> declared =
        Stream.<DeclarationSnippet>concat(shell.variables(), shell.methods())
            .filter(snippet -> snippet.name().equals(answer))
            .toList();
    if (declared.isEmpty()) {
      return Optional.of("There is no " + answer + " yet, so run your answer cell first.");
    }
    String unknown =
        declared.stream().flatMap(shell::unresolvedDependencies).collect(joining(" and "));
    return Optional.of(unknown)
        .filter(names -> !names.isEmpty())
        .map(names -> "Your " + answer + " uses the " + names + ", which Java does not know.");
  }

  /** The check, with the answer's name and the body as its groups. */
  private static Matcher find(String exercise) {
    Pattern check =
        Pattern.compile(
            "^\\h*//\\h*Check\\h+%s\\h+of\\h+(\\w+)\\h*$(.*?)(?=^\\h*//\\h*Check\\h|\\z)"
                .formatted(Pattern.quote(exercise)),
            Pattern.MULTILINE | Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);
    Stream<String> own =
        Stream.of(Path.of(FILE), Path.of("..", FILE)).filter(Files::exists).map(Workshop::read);
    return Stream.concat(own, Stream.of(Imports.resource(FILE)))
        .map(check::matcher)
        .filter(Matcher::find)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no exercise %s: no %s has a line \"// Check %s of …\""
                        .formatted(exercise, FILE, exercise)));
  }

  private static String read(Path file) {
    try {
      return Files.readString(file).replace("\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(file + " is not valid UTF-8: save it as that", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
