package statecraft.jupyter;

import java.util.Optional;
import java.util.function.Function;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.Renderer;
import statecraft.papers.Findings;
import statecraft.study.Progress;
import statecraft.view.View;

/** The service that JJava finds in the jar, and installs before the first cell. */
public final class KernelExtension implements Extension {
  private final ProgressBars bars = new ProgressBars();

  /** Called by the service loader. */
  public KernelExtension() {}

  @Override
  public void install(BaseKernel kernel) {
    Renderer renderer = kernel.getRenderer();
    View.types().forEach(type -> show(renderer, type, KernelExtension::view));
    show(renderer, Findings.class, it -> view(it.hasFigure() ? it.figure() : it.table()));
    show(renderer, Progress.class, ProgressBars::view);
    Progress.reportTo(bars);
    shellOf(kernel).ifPresent(shell -> shell.onSnippetEvent(this::beforeReply));
    kernel.evalRaw(Imports.script());
  }

  private void beforeReply(SnippetEvent event) {
    if (event.exception() != null) {
      Traces.shorten(event.exception());
      bars.settle();
    }
  }

  private static View view(Object value) {
    return View.of(value).orElseThrow();
  }

  private static <T> void show(Renderer renderer, Class<T> type, Function<T, View> viewOf) {
    renderer
        .createRegistration(type)
        .register(
            (value, context) -> {
              View view = viewOf.apply(value);
              DisplayData output = context.getOutputContainer();
              view.data().forEach(output::putData);
              view.metadata().forEach(output::putMetaData);
            });
  }

  /** The Java kernel's class is not in the API that extensions compile against. */
  private static Optional<JShell> shellOf(BaseKernel kernel) {
    try {
      return Optional.of((JShell) kernel.getClass().getMethod("getJShell").invoke(kernel));
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }
}
