package dev.wronski.web;

import dev.wronski.Wronski;
import dev.wronski.course.Sheet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.gzip.GzipHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * A running practice page.
 *
 * <pre>{@code
 * Sheet sheet = Sheet.read(Path.of("week-1.yaml"), new Wronski());
 * InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
 * try (var server = PracticeServer.start(List.of(sheet), address, Duration.ofSeconds(5))) {
 *   System.out.println(server.uri());
 *   server.join();
 * }
 * }</pre>
 */
public final class PracticeServer implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final int MOST_CONNECTIONS = 2000;

  /** They only move bytes and never wait for a client or a formula, so a few are enough. */
  private static final int NETWORK_THREADS = 16;

  private final Server jetty;
  private final Scheduler scheduler;
  private final URI uri;

  private PracticeServer(Server jetty, Scheduler scheduler, URI uri) {
    this.jetty = jetty;
    this.scheduler = scheduler;
    this.uri = uri;
  }

  /**
   * Serves the sheets, which may be none, until it is closed.
   *
   * @param address port 0 stands for any free one
   * @param timeLimit for the work on one request
   * @throws IOException if the address cannot be listened on
   * @throws UnsupportedOperationException if this Java cannot load the fonts of formulas
   */
  public static PracticeServer start(
      List<Sheet> sheets, InetSocketAddress address, Duration timeLimit) throws IOException {
    Practice practice = new Practice(sheets, new Wronski(timeLimit));
    return start(practice, address, Scheduler.forThisMachine(timeLimit), PATIENCE);
  }

  /** Likewise; a client that is silent, or is still sending, for longer than patience is let go. */
  static PracticeServer start(
      Practice practice, InetSocketAddress address, Scheduler scheduler, Duration patience)
      throws IOException {
    if (address.isUnresolved()) {
      throw new UnknownHostException(address.getHostString());
    }
    Practice.rehearse();
    Server jetty = new Server(new QueuedThreadPool(NETWORK_THREADS, 2));
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(address.getAddress().getHostAddress());
    connector.setPort(address.getPort());
    connector.setIdleTimeout(patience.toMillis());
    connector.setAcceptQueueSize(MOST_CONNECTIONS);
    jetty.addConnector(connector);
    jetty.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, jetty));
    jetty.setHandler(new GzipHandler(new Routes(practice, scheduler, address, patience)));
    jetty.setErrorHandler(Routes::malformed);
    connector.open();
    PracticeServer server =
        new PracticeServer(jetty, scheduler, uri(address.getAddress(), connector.getLocalPort()));
    LifeCycle.start(jetty);
    return server;
  }

  private static URI uri(InetAddress address, int port) {
    String host = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
    return URI.create(
        "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/");
  }

  /** Where a browser on this machine finds the page. */
  public URI uri() {
    return uri;
  }

  /** Waits until the server is closed. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  /** Stops listening, and ends the work in hand. */
  @Override
  public void close() {
    try {
      LifeCycle.stop(jetty);
    } finally {
      scheduler.close();
    }
  }
}
