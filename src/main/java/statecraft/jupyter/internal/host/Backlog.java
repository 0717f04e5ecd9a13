package statecraft.jupyter.internal.host;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import statecraft.jupyter.internal.reflect.Handle;

/**
 * The requests that wait behind a failed cell. They are taken before the failure is answered, so a
 * cell that is sent in response to it is never among them.
 */
final class Backlog {
  /** The cells of Run All may still be on their way when the first fails. */
  private static final long QUIET_NANOS = 100_000_000;

  private static final int READABLE = 1;

  private final Host host;
  private final Handle socket;
  private final List<Handle> messages = new ArrayList<>();

  Backlog(Host host, Handle socket) {
    this.host = host;
    this.socket = socket;
    do {
      while (hasMessage()) {
        messages.add(socket.call("readMessage"));
      }
      LockSupport.parkNanos(QUIET_NANOS);
    } while (hasMessage());
  }

  /** Aborts the cells, with replies of this type, and answers any other request as usual. */
  void answer(Object replyType) {
    Handle connection = socket.field("connection");
    for (Handle message : messages) {
      Handle env = connection.call("prepareReplyEnv", socket.target(), message.target());
      Object type = message.call("getHeader").call("getType").target();
      Handle handler = connection.call("getHandler", type);
      if (message.call("getContent").is("ExecuteRequest")) {
        Handle reply =
            Handle.create(
                host.type("messages.reply.ErrorReply"), "", "an earlier cell failed", List.of());
        reply.set("status", "aborted");
        env.call("setBusyDeferIdle");
        env.call("replyError", replyType, reply.target());
      } else if (handler.target() != null) {
        handler.call("handle", env.target(), message.target());
      }
      env.call("resolveDeferrals");
    }
  }

  private boolean hasMessage() {
    return (socket.call("getEvents").as(Integer.class) & READABLE) != 0;
  }
}
