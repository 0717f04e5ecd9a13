package statecraft.jupyter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import statecraft.jupyter.internal.help.Inspector;
import statecraft.jupyter.internal.help.Listing;
import statecraft.jupyter.internal.host.Host;
import statecraft.jupyter.internal.host.Requests;
import statecraft.jupyter.internal.shell.Variables;
import statecraft.papers.Findings;
import statecraft.study.Progress;
import statecraft.view.View;

/** The set-up that turns a running JJava or IJava kernel into a Statecraft kernel. */
public final class Notebook {
  private static Notebook current;

  private record Cell(String code, boolean failed) {}

  private final Host host;
  private final ProgressBars bars;
  private final Requests requests;
  private final IdleHeap heap;
  private final Optional<Variables> variables;
  private final Deque<Cell> latestFirst = new ArrayDeque<>();

  private Notebook(Host host) {
    this.host = host;
    bars = new ProgressBars(host);
    requests = new Requests(host, new Answers());
    heap = new IdleHeap(host::isBusy);
    variables = variablesOf(host.shell());
  }

  /**
   * Adds the imports, views, help and safe editing. JJava does this when the jar joins its class
   * path. In IJava, run {@code statecraft.jupyter.Notebook.setUp(getKernelInstance())}.
   */
  public static synchronized void setUp(Object kernel) {
    Host host = new Host(kernel);
    if (current == null || !current.host.shell().equals(host.shell())) {
      current = new Notebook(host);
      current.start();
    }
  }

  static synchronized Notebook current() {
    if (current == null) {
      throw new IllegalStateException("this works only in a notebook with the Statecraft kernel");
    }
    return current;
  }

  Host host() {
    return host;
  }

  /** Whether the latest cell in which a pattern occurs ended in an error. */
  boolean failedLast(Pattern code) {
    return latestFirst.stream()
        .filter(cell -> code.matcher(cell.code).find())
        .findFirst()
        .map(Cell::failed)
        .orElse(false);
  }

  private void start() {
    host.render(Notebook::view);
    Progress.reportTo(bars);
    host.eval(Imports.script());
    host.shell().onSnippetEvent(this::afterSnippet);
    requests.start();
    heap.rest();
  }

  private static Optional<Variables> variablesOf(JShell shell) {
    try {
      // Both kernels make the loader of the snippets their threads' context loader.
      return Optional.of(new Variables(shell, Thread.currentThread().getContextClassLoader()));
    } catch (RuntimeException e) {
      System.err.println(
          "Editing a cell may reset other variables. To prevent that, start the kernel with"
              + (" --add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED. (" + e.getMessage() + ")"));
      return Optional.empty();
    }
  }

  private static Optional<View> view(Object value) {
    if (value instanceof Findings findings) {
      return View.of(findings.hasFigure() ? findings.figure() : findings.table());
    }
    return value instanceof Progress progress
        ? Optional.of(ProgressBars.view(progress))
        : View.of(value).or(() -> summary(value));
  }

  private static Optional<View> summary(Object value) {
    String type = value.getClass().getName();
    return type.startsWith("statecraft.") && value.toString().startsWith(type + "@")
        ? Optional.of(Listing.summary(value.getClass()))
        : Optional.empty();
  }

  private void afterSnippet(SnippetEvent event) {
    requests.followRunningCell();
    if (event.exception() != null) {
      Traces.shorten(event.exception());
      bars.settle();
    }
    variables.ifPresent(it -> it.accept(event));
  }

  private final class Answers implements Requests.Listener {
    @Override
    public void cellEnded(String code, boolean failed) {
      latestFirst.push(new Cell(code, failed));
      heap.rest();
      variables.ifPresent(it -> it.settle().forEach(note -> System.out.println("Note: " + note)));
    }

    @Override
    public Optional<View> inspect(String code, int cursor) {
      return new Inspector(host.shell().sourceCodeAnalysis(), Imports.libraryClasses())
          .inspect(code, cursor);
    }
  }
}
