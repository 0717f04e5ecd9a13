package statecraft.jupyter.internal.shell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.Snippet;
import statecraft.jupyter.internal.reflect.Reach;

/**
 * Finds the variables that hold a lambda or an object from before an edit. Such code goes on
 * calling the earlier version of a method, which no running JVM can change.
 */
final class OutdatedCode {
  private static final Pattern WRAPPER = Pattern.compile("REPL\\.\\$JShell\\$\\w+");

  private record Code(String source, int step) {}

  private final Map<String, Code> codeOfClass = new HashMap<>();
  private final Map<String, Integer> stepOfReplacement = new LinkedHashMap<>();
  private int step;

  /** Notes a snippet, which the user has typed or else was compiled along with the last such. */
  void compiled(Snippet snippet, boolean typed) {
    step += typed ? 1 : 0;
    codeOfClass.put(Slot.className(snippet), new Code(snippet.source(), step));
  }

  /** Notes that older code no longer reaches what this name means. */
  void replaced(String name) {
    stepOfReplacement.put(name, step);
  }

  /** A sentence for each variable that the replacements since the last call have outdated. */
  List<String> notes(Collection<Slot> variables) {
    List<String> notes = new ArrayList<>();
    if (!stepOfReplacement.isEmpty()) {
      for (Slot variable : variables) {
        Reach.find(variable.get(), this::replacedNameIn)
            .map(name -> variable.field().getName() + " still uses the earlier " + name)
            .ifPresent(note -> notes.add(note + ". Run its cell again to use the new one."));
      }
    }
    stepOfReplacement.clear();
    return notes;
  }

  private Optional<String> replacedNameIn(Object value) {
    Matcher wrapper = WRAPPER.matcher(value.getClass().getName());
    Code code = wrapper.lookingAt() ? codeOfClass.get(wrapper.group()) : null;
    return stepOfReplacement.entrySet().stream()
        .filter(replacement -> code != null && replacement.getValue() > code.step)
        .map(Map.Entry::getKey)
        .filter(name -> mention(name).matcher(code.source).find())
        .findFirst();
  }

  private static Pattern mention(String name) {
    return Pattern.compile(
        "(?<![\\p{javaJavaIdentifierPart}.])%s(?!\\p{javaJavaIdentifierPart})"
            .formatted(Pattern.quote(name)));
  }
}
