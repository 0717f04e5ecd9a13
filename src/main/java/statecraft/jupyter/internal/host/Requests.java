package statecraft.jupyter.internal.host;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import statecraft.jupyter.internal.reflect.Handle;
import statecraft.jupyter.internal.reflect.Reach;
import statecraft.view.View;

/**
 * Takes part in the kernel's answers to Jupyter. Neither kernel has an API for that, so their
 * handlers are wrapped once their connection is found.
 */
public final class Requests {
  private static final long POLL_NANOS = 10_000_000;

  /** What the notebook is told of, and asked. */
  public interface Listener {
    /** A cell has run, and may still print. */
    void cellEnded(String code, boolean failed);

    /** The help for a place in a cell. */
    Optional<View> inspect(String code, int cursor);
  }

  private final Host host;
  private final Listener listener;
  private boolean attached;

  /** Does nothing until it is started. */
  public Requests(Host host, Listener listener) {
    this.host = host;
    this.listener = listener;
  }

  /** Joins in now if a cell is running, and otherwise as soon as the kernel has connected. */
  public void start() {
    if (!followRunningCell()) {
      Thread watcher = new Thread(this::awaitConnection, "statecraft-start");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  /** Follows a cell that began before the handlers were wrapped. Tells whether one is running. */
  public boolean followRunningCell() {
    Optional<Handle> cell = host.runningCell();
    cell.ifPresent(
        env -> {
          attach(env.call("getShell").field("connection"));
          follow(env);
        });
    return cell.isPresent();
  }

  private void awaitConnection() {
    Class<?> type = host.type("channels.JupyterConnection");
    Optional<?> connection = Optional.empty();
    while (connection.isEmpty()) {
      LockSupport.parkNanos(POLL_NANOS);
      Thread[] threads = new Thread[2 * Thread.activeCount()];
      Thread.enumerate(threads);
      connection =
          Arrays.stream(threads)
              .filter(Objects::nonNull)
              .filter(thread -> thread.getName().startsWith("Shell-"))
              .findFirst()
              .flatMap(loop -> Reach.find(loop, it -> Optional.of(it).filter(type::isInstance)));
    }
    attach(new Handle(connection.get()));
  }

  private synchronized void attach(Handle connection) {
    if (attached) {
      return;
    }
    attached = true;
    Handle execute = connection.call("getHandler", messageType("request.ExecuteRequest"));
    handle(
        connection,
        "request.ExecuteRequest",
        (env, message) -> {
          follow(env);
          execute.call("handle", env.target(), message.target());
        });
    handle(connection, "request.InspectRequest", this::inspect);
  }

  private void handle(Handle connection, String request, BiConsumer<Handle, Handle> handler) {
    Object callback = Handle.callback(host.type("channels.ShellHandler"), handler);
    connection.call("setHandler", messageType(request), callback);
  }

  private Object messageType(String content) {
    try {
      return host.type("messages." + content).getField("MESSAGE_TYPE").get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void inspect(Handle env, Handle message) {
    env.call("setBusyDeferIdle");
    Handle request = message.call("getContent");
    String code = request.call("getCode").as(String.class);
    // Jupyter counts code points.
    int points = request.call("getCursorPos").as(Integer.class);
    points = Math.max(0, Math.min(points, code.codePointCount(0, code.length())));
    Optional<View> help = Optional.empty();
    try {
      help = listener.inspect(code, code.offsetByCodePoints(0, points));
    } finally {
      Object bundle = host.bundle(help.orElse(new View(Map.of(), Map.of()))).target();
      Class<?> reply = host.type("messages.reply.InspectReply");
      env.call("reply", Handle.create(reply, help.isPresent(), bundle).target());
    }
  }

  private void follow(Handle env) {
    Deque<?> deferred = env.field("deferred").as(Deque.class);
    if (!(deferred instanceof Ending)) {
      Ending ending = new Ending(env);
      deferred.forEach(step -> ending.addLast((Runnable) step));
      env.set("deferred", ending);
    }
  }

  /**
   * The stack of steps that end a cell. The kernel pushes its reply last, which shows the outcome.
   */
  @SuppressWarnings("serial")
  private final class Ending extends ArrayDeque<Runnable> {
    private final Handle env;

    Ending(Handle env) {
      this.env = env;
    }

    @Override
    public void push(Runnable step) {
      super.push(step);
      Reach.parts(step)
          .map(Handle::new)
          .filter(part -> part.is("Message"))
          .map(message -> message.call("getContent"))
          .filter(content -> content.is("ExecuteReply") || content.is("ErrorReply"))
          .forEach(reply -> beforeReply(reply.is("ErrorReply")));
    }

    private void beforeReply(boolean failed) {
      Handle request = env.call("getContext").call("getContent");
      listener.cellEnded(request.call("getCode").as(String.class), failed);
      if (failed
          && request.call("shouldStopOnError").as(Boolean.class)
          && !request.call("isSilent").as(Boolean.class)) {
        Backlog backlog = new Backlog(host, env.call("getShell"));
        addLast(() -> backlog.answer(messageType("reply.ExecuteReply")));
      }
    }
  }
}
