package statecraft.jupyter.internal.shell;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import statecraft.jupyter.internal.reflect.Handle;

/**
 * JShell's table of the snippets that it compiles again when a name is redeclared. A variable that
 * is compiled again loses its value, and so do the instances of a class.
 */
final class Dependencies {
  private final JShell shell;
  private final Handle maps;
  private final Map<String, Set<Integer>> table;
  private final Map<String, Set<Integer>> detached = new HashMap<>();

  @SuppressWarnings("unchecked")
  Dependencies(JShell shell) {
    this.shell = shell;
    maps = new Handle(shell).field("maps");
    table = maps.field("dependencies").as(Map.class);
  }

  /** What all versions of one declaration share. */
  static int key(Snippet snippet) {
    return new Handle(snippet).call("key").call("index").as(Integer.class);
  }

  /** From now on, nothing makes JShell compile this snippet again. */
  void free(Snippet snippet) {
    int key = key(snippet);
    table.values().forEach(users -> users.remove(key));
  }

  /** The working methods and classes that use a variable stay as they are when it is redeclared. */
  void detach(String variable) {
    Set<Integer> users = table.getOrDefault(variable, Set.of());
    if (users.isEmpty()
        || Stream.<DeclarationSnippet>concat(shell.methods(), shell.types())
            .anyMatch(namesake -> namesake.name().equals(variable))) {
      return;
    }
    for (int user : Set.copyOf(users)) {
      Snippet snippet = maps.call("getSnippetDeadOrAlive", user).as(Snippet.class);
      if (shell.status(snippet) == Snippet.Status.VALID) {
        users.remove(user);
        detached.computeIfAbsent(variable, name -> new HashSet<>()).add(user);
      }
    }
  }

  /** Undoes {@link #detach}. */
  void attach(String variable) {
    Set<Integer> users = detached.remove(variable);
    if (users != null) {
      table.get(variable).addAll(users);
    }
  }
}
