package statecraft.jupyter.internal.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;
import statecraft.jupyter.internal.reflect.Handle;

/**
 * Makes a notebook's variables behave as Python's do when a cell is edited.
 *
 * <p>JShell gives each declaration a new class, and then compiles all that mentions its name again,
 * which resets variables to zero. Here no variable is ever compiled again. One that is redeclared
 * with the same type stays in its first {@link Slot}, so methods, objects and lambdas see the new
 * value with no compilation. A declaration that fails leaves the earlier value, or no variable.
 */
public final class Variables {
  private final JShell shell;
  private final ClassLoader loader;
  private final Dependencies dependencies;
  private final OutdatedCode outdated = new OutdatedCode();
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final Map<String, Slot> vacated = new HashMap<>();
  private final Map<Integer, String> classOfDefinition = new HashMap<>();
  private final Set<String> rejected = new LinkedHashSet<>();
  private final Map<String, String> lost = new LinkedHashMap<>();
  private Snippet lastCompiled;
  private boolean reviving;

  /**
   * Takes charge of a shell whose snippets run in this JVM. Its events must go to {@link #accept}.
   *
   * @throws RuntimeException if the package {@code jdk.jshell} is not open
   */
  public Variables(JShell shell, ClassLoader loader) {
    this.shell = shell;
    this.loader = loader;
    dependencies = new Dependencies(shell);
    // JShell asks for a snippet's ID between compiling and running it.
    BiFunction<Snippet, Integer, String> ids =
        (snippet, index) -> {
          beforeRunning(snippet);
          return index.toString();
        };
    new Handle(shell).set("idGenerator", ids);
    shell.snippets().toList().forEach(earlier -> follow(earlier, true, true));
  }

  /** Follows a change of a snippet. */
  public void accept(SnippetEvent event) {
    lastCompiled = null;
    Snippet snippet = event.snippet();
    if (event.status() == Snippet.Status.REJECTED && snippet instanceof VarSnippet variable) {
      rejected.add(variable.name());
    }
    if (event.status().isDefined()) {
      follow(snippet, event.causeSnippet() == null, event.exception() == null && !reviving);
    }
  }

  /** Ends a cell, and returns a sentence for each thing that it has lost or left out of date. */
  public List<String> settle() {
    List.copyOf(rejected).forEach(this::revive);
    rejected.clear();
    List<String> notes = new ArrayList<>();
    lost.forEach((name, why) -> notes.add(name + " was reset, as " + why + "."));
    lost.clear();
    notes.addAll(outdated.notes(slots.values()));
    return notes;
  }

  private void follow(Snippet snippet, boolean typed, boolean assigned) {
    if (!shell.status(snippet).isDefined() || snippet.kind() == Snippet.Kind.IMPORT) {
      return;
    }
    outdated.compiled(snippet, typed);
    if (snippet instanceof VarSnippet variable) {
      if (snippet.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
          && !variable.name().isEmpty()) {
        declared(variable, assigned);
      }
    } else if (snippet instanceof DeclarationSnippet definition) {
      defined(definition);
    }
    slots.keySet().forEach(dependencies::detach);
  }

  private void declared(VarSnippet variable, boolean assigned) {
    String name = variable.name();
    dependencies.free(variable);
    rejected.remove(name);
    lost.remove(name);
    Slot fresh = Slot.of(variable, loader);
    Slot first = slots.get(name);
    if (first != null && first.canStandFor(fresh)) {
      if (assigned) {
        first.set(fresh.get());
        release(name, first, fresh);
      }
      first.standFor(fresh);
      compileUsers(first);
    } else if (assigned) {
      slots.put(name, fresh);
      vacated.remove(name);
      if (first != null) {
        outdated.replaced(name);
        dependencies.attach(name);
        compileUsers(first);
      }
    } else {
      forget(variable, "its new declaration has another type and failed");
    }
  }

  /** Only a lambda that calls itself reads a later slot, so the one before need hold nothing. */
  private void release(String name, Slot first, Slot fresh) {
    Slot before = vacated.put(name, fresh);
    if (before != null
        && !before.field().getType().isPrimitive()
        && !List.of(first.field(), fresh.field()).contains(before.field())) {
      before.set(null);
    }
  }

  /** Dropping an overwritten declaration compiles the attached users of its name, and no more. */
  private void compileUsers(Slot overwritten) {
    if (!shell.status(overwritten.declaration()).isActive()) {
      shell.drop(overwritten.declaration());
    }
  }

  /** In {@code int n = 8, size = size();} the events come after both, but size() reads n. */
  private void beforeRunning(Snippet snippet) {
    if (lastCompiled instanceof VarSnippet sibling
        && sibling.source().equals(snippet.source())
        && shell.status(sibling).isDefined()
        && slots.containsKey(sibling.name())) {
      Slot first = slots.get(sibling.name());
      Slot fresh = Slot.of(sibling, loader);
      if (first.canStandFor(fresh)) {
        first.set(fresh.get());
      }
    }
    lastCompiled = snippet;
  }

  private void defined(DeclarationSnippet definition) {
    String now = Slot.className(definition);
    String before = classOfDefinition.put(Dependencies.key(definition), now);
    if (before == null || before.equals(now)) {
      return;
    }
    outdated.replaced(definition.name());
    for (VarSnippet variable : shell.variables().toList()) {
      Slot slot = slots.get(variable.name());
      if (slot != null && slot.field().getGenericType().getTypeName().contains(before + "$")) {
        forget(variable, "its type " + definition.name() + " has changed. Run its cell again");
      }
    }
  }

  /** JShell forgets a variable when a new declaration of it does not compile. */
  private void revive(String name) {
    Slot slot = slots.get(name);
    if (slot != null) {
      reviving = true;
      try {
        Snippet again =
            shell.eval(slot.declaration().typeName() + " " + name + ";").get(0).snippet();
        if (!shell.status(again).isDefined()) {
          slots.remove(name);
          dependencies.attach(name);
          lost.put(name, "its new declaration failed");
        }
      } finally {
        reviving = false;
      }
    }
  }

  /** Removes a variable, since an error at its next use is better than a zero. */
  private void forget(VarSnippet variable, String why) {
    if (slots.remove(variable.name()) != null) {
      lost.put(variable.name(), why);
      outdated.replaced(variable.name());
    }
    dependencies.attach(variable.name());
    shell.drop(variable);
  }
}
