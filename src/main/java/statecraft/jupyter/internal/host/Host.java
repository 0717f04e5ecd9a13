package statecraft.jupyter.internal.host;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import jdk.jshell.JShell;
import statecraft.jupyter.internal.reflect.Handle;
import statecraft.view.View;

/** The kernel that the notebook runs in, which is JJava or IJava. */
public final class Host {
  private final Handle kernel;
  private final Class<?> base;

  /** Takes a subclass of either project's {@code BaseKernel}. */
  public Host(Object kernel) {
    Class<?> type = kernel == null ? null : kernel.getClass();
    while (type != null && !type.getSimpleName().equals("BaseKernel")) {
      type = type.getSuperclass();
    }
    if (type == null) {
      throw new IllegalArgumentException(kernel + " is neither a JJava nor an IJava kernel");
    }
    this.kernel = new Handle(kernel);
    this.base = type;
  }

  /** What evaluates the cells. */
  public JShell shell() {
    boolean jjava = base.getName().startsWith("org.dflib.");
    Handle shell = jjava ? kernel.call("getJShell") : kernel.field("evaluator").call("getShell");
    return shell.as(JShell.class);
  }

  /** The last value of some code. */
  public Object eval(String code) {
    return kernel.call("evalRaw", code).target();
  }

  /** Gives a view to the values whose classes have no renderer of their own. */
  public void render(Function<Object, Optional<View>> views) {
    BiConsumer<Handle, Handle> function =
        (value, context) ->
            views
                .apply(value.target())
                .ifPresent(view -> fill(context.call("getOutputContainer"), view));
    kernel
        .call("getRenderer")
        .call("createRegistration", Object.class)
        .call("register", Handle.callback(type("kernel.display.RenderFunction"), function));
  }

  /** Adds an output to the running cell. */
  public void display(String id, View view) {
    Handle bundle = bundle(view);
    bundle.call("setDisplayId", id);
    displays().call("display", bundle.target());
  }

  /** Redraws an output in place. */
  public void update(String id, View view) {
    displays().call("updateDisplay", id, bundle(view).target());
  }

  /** Whether a cell is running. */
  public boolean isBusy() {
    return runningCell().isPresent();
  }

  /** The reply environment of the running cell. */
  Optional<Handle> runningCell() {
    return Optional.ofNullable(displays().field("env").target()).map(Handle::new);
  }

  /** A view as the kernel's {@code DisplayData}. */
  Handle bundle(View view) {
    Handle bundle = Handle.create(type("kernel.display.DisplayData"));
    fill(bundle, view);
    return bundle;
  }

  /** A class of the base kernel, by its name below the project's package. */
  Class<?> type(String name) {
    String root = base.getPackageName().replaceFirst("kernel$", "");
    try {
      return Class.forName(root + name, true, base.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("this version of the kernel has no class " + name, e);
    }
  }

  private Handle displays() {
    return kernel.call("getIO").field("display");
  }

  private static void fill(Handle bundle, View view) {
    view.data().forEach((type, content) -> bundle.call("putData", type, content));
    view.metadata().forEach((type, size) -> bundle.call("putMetaData", type, size));
  }
}
