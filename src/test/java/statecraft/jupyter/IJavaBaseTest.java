package statecraft.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMsg;
import statecraft.jupyter.internal.host.Host;
import statecraft.jupyter.internal.host.Requests;
import statecraft.model.Ising;
import statecraft.model.Lattice;
import statecraft.view.View;

/** IJava is in no registry, but the kernel that it extends is. */
class IJavaBaseTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<String> ended = new CopyOnWriteArrayList<>();
  private final CountDownLatch queued = new CountDownLatch(1);
  private final Kernel kernel = new Kernel();
  private final Host host = new Host(kernel);

  /** As IJava does, it is set up within its first cell. Any other draws a progress bar. */
  private final class Kernel extends BaseKernel implements Requests.Listener {
    @Override
    public DisplayData eval(String code) throws InterruptedException {
      if (code.equals("fail")) {
        new Requests(host, this).start();
        queued.await();
        throw new IllegalStateException("failed");
      }
      View bar = View.of(new int[0]).orElseThrow();
      host.display("bar", bar);
      host.update("bar", bar);
      return null;
    }

    @Override
    public LanguageInfo getLanguageInfo() {
      return new LanguageInfo.Builder("Java").build();
    }

    @Override
    public void cellEnded(String code, boolean failed) {
      ended.add(code + " " + failed);
    }

    @Override
    public Optional<View> inspect(String code, int cursor) {
      return Optional.of(new View(Map.of("text/plain", code.substring(0, cursor)), Map.of()));
    }
  }

  @Test
  void itsRendererShowsOurViewsAndKeepsItsOwn() {
    host.render(View::of);
    assertTrue(shown(Lattice.ring(4), MIMEType.IMAGE_PNG).startsWith("iVBORw0KGgo"));
    assertTrue(shown(Ising.transverseField(Lattice.ring(4), 1), MIMEType.TEXT_HTML).contains("</"));
    assertEquals("[0.5, 2]", shown(new double[] {0.5, 2}, MIMEType.TEXT_PLAIN));
    assertEquals("text", shown("text", MIMEType.TEXT_PLAIN));
    assertEquals("7", shown(7, MIMEType.TEXT_PLAIN));
  }

  @Test
  void anythingElseIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Notebook.setUp("a kernel"));
  }

  @Test
  void aFailureAbortsTheCellsThatWaitButNoOtherRequest() throws Exception {
    Logger.getLogger("").setLevel(Level.WARNING);
    kernel.setShouldReplaceStdStreams(false);
    int[] ports = freePorts(5);
    JupyterConnection connection =
        new JupyterConnection(
            new KernelConnectionProperties(
                "127.0.0.1", ports[0], ports[1], ports[2], ports[3], ports[4], "tcp", "", ""));
    kernel.becomeHandlerForConnection(connection);
    connection.connect();
    try (ZContext context = new ZContext()) {
      ZMQ.Socket client = context.createSocket(SocketType.DEALER);
      client.setReceiveTimeOut(60_000);
      client.connect("tcp://127.0.0.1:" + ports[1]);
      send(client, "execute_request", Map.of("code", "fail", "stop_on_error", true));
      send(client, "execute_request", Map.of("code", "waiting"));
      send(client, "inspect_request", Map.of("code", "😀ab", "cursor_pos", 2));
      queued.countDown();

      assertEquals("error", reply(client).get("status").asText());
      assertEquals("aborted", reply(client).get("status").asText());
      assertEquals("😀a", reply(client).at("/data/text~1plain").asText());
      send(client, "execute_request", Map.of("code", "later"));
      assertEquals("ok", reply(client).get("status").asText());
      assertEquals(List.of("fail true", "later false"), ended);
      send(client, "shutdown_request", Map.of());
      connection.waitUntilClose();
    }
  }

  private String shown(Object value, MIMEType type) {
    return (String) kernel.getRenderer().render(value).getData(type);
  }

  private static void send(ZMQ.Socket client, String type, Map<String, ?> content)
      throws IOException {
    String header =
        JSON.writeValueAsString(
            Map.of(
                "msg_id", "1", "msg_type", type, "session", "", "username", "", "version", "5.3"));
    ZMsg.newStringMsg("<IDS|MSG>", "", header, "{}", "{}", JSON.writeValueAsString(content))
        .send(client);
  }

  private static JsonNode reply(ZMQ.Socket client) throws IOException {
    ZMsg frames = ZMsg.recvMsg(client);
    assertNotNull(frames, "the kernel did not answer");
    return JSON.readTree(frames.getLast().getString(UTF_8));
  }

  private static int[] freePorts(int count) throws IOException {
    List<ServerSocket> sockets = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
    }
    int[] ports = sockets.stream().mapToInt(ServerSocket::getLocalPort).toArray();
    for (ServerSocket socket : sockets) {
      socket.close();
    }
    return ports;
  }
}
