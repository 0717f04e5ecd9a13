package statecraft.jupyter;

import java.util.Optional;
import jdk.jshell.JShell;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import statecraft.view.View;

/** The service that JJava finds in the jar, and installs before the first cell. */
public final class KernelExtension implements Extension {
  /** Called by the service loader. */
  public KernelExtension() {}

  @Override
  public void install(BaseKernel kernel) {
    for (Class<?> type : View.types()) {
      kernel
          .getRenderer()
          .createRegistration(type)
          .register(
              (value, context) ->
                  View.of(value).ifPresent(view -> fill(context.getOutputContainer(), view)));
    }
    shellOf(kernel).ifPresent(shell -> shell.onSnippetEvent(e -> Traces.shorten(e.exception())));
    kernel.evalRaw(Imports.script());
  }

  private static void fill(DisplayData output, View view) {
    view.data().forEach(output::putData);
    view.metadata().forEach(output::putMetaData);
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
