package dev.waymark.jetty;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.Handler;
import dev.waymark.http.Limits;
import dev.waymark.routing.Router;
import dev.waymark.uri.Uri;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.VirtualThreads;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * Serves a router on an embedded Jetty server.
 *
 * <pre>{@code
 * JettyServer.builder(router).host("0.0.0.0").port(8080).start();
 * }</pre>
 *
 * <p>For a test, port 0 picks a free port:
 *
 * <pre>{@code
 * try (JettyServer server = JettyServer.start(router, 0)) {
 *   ClientConfig config = ClientConfig.of(server.uri());
 * }
 * }</pre>
 *
 * <p>By default, the server listens only on the loopback address, so other machines cannot reach
 * it. Handlers run on virtual threads if the JDK has them. When the server is closed or the JVM
 * exits, running requests get time to finish.
 */
public final class JettyServer implements AutoCloseable {
  /**
   * Jetty refuses these spellings because a servlet container could read them in two ways. A router
   * splits the raw path and decodes it once, so to it they are plain data.
   */
  private static final UriCompliance RAW_TARGETS =
      UriCompliance.UNSAFE.without("WAYMARK", Violation.USER_INFO);

  private final Server server;
  private final ServerConnector connector;

  private JettyServer(Server server, ServerConnector connector) {
    this.server = server;
    this.connector = connector;
  }

  /**
   * Serves a handler on the loopback address.
   *
   * @param port 0 for any free port
   * @throws UncheckedIOException if the port is taken
   */
  public static JettyServer start(Handler handler, int port) {
    return builder(handler).port(port).start();
  }

  /** Starts to set up a server, on any free port of the loopback address. */
  public static Builder builder(Handler handler) {
    return new Builder(handler);
  }

  /** Returns the port that it listens on. */
  public int port() {
    return connector.getLocalPort();
  }

  /** Returns its address, such as {@code http://127.0.0.1:8080}, as a base for links. */
  public Uri uri() {
    String host = connector.getHost();
    return Uri.parse(
        (connector.getConnectionFactory("SSL") == null ? "http://" : "https://")
            + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
            + ":"
            + port());
  }

  /** Waits until the server has stopped. */
  public void join() throws InterruptedException {
    server.join();
  }

  /** Takes no more requests, waits for those in flight up to the shutdown timeout, and stops. */
  @Override
  public void close() {
    try {
      server.stop();
    } catch (TimeoutException e) {
      System.getLogger("dev.waymark.jetty")
          .log(System.Logger.Level.WARNING, "Stopped with requests still in flight");
    } catch (Exception e) {
      throw new IllegalStateException("Jetty did not stop cleanly", e);
    }
  }

  /** Sets up a server. */
  public static final class Builder {
    private final Handler handler;
    private String host = "127.0.0.1";
    private int port;
    private Duration shutdownTimeout = Duration.ofSeconds(30);
    private long bodyBudget = Runtime.getRuntime().maxMemory() / 8;
    private Duration bodyWait = Duration.ofSeconds(20);
    private Function<HttpConfiguration, List<ConnectionFactory>> protocols =
        http -> List.of(new HttpConnectionFactory(http));
    private Consumer<Server> customizer = server -> {};

    private Builder(Handler handler) {
      this.handler = requireNonNull(handler, "handler");
    }

    /** Sets the address to listen on; {@code 0.0.0.0} for all. */
    public Builder host(String host) {
      this.host = requireNonNull(host, "host");
      return this;
    }

    /** Sets the port; 0 for any free one. */
    public Builder port(int port) {
      if (port < 0 || port > 65535) {
        throw new IllegalArgumentException("a port is from 0 to 65535, not " + port);
      }
      this.port = port;
      return this;
    }

    /** Sets how long closing waits for requests in flight; 30 seconds by default. */
    public Builder shutdownTimeout(Duration timeout) {
      this.shutdownTimeout = requireNonNull(timeout, "timeout");
      return this;
    }

    /**
     * Limits the memory for all request bodies that are buffered at the same time. A body that does
     * not fit waits for room. One body always fits, and so do the first 16 KiB of each.
     *
     * @param bytes the limit; by default, an eighth of the heap
     * @param wait how long a body may wait in all before it gets a 503 with {@code Retry-After}; by
     *     default, 20 seconds
     * @throws IllegalArgumentException if either is negative
     */
    public Builder bodyBudget(long bytes, Duration wait) {
      if (bytes < 0 || wait.isNegative()) {
        throw new IllegalArgumentException("neither the budget nor the wait can be negative");
      }
      this.bodyBudget = bytes;
      this.bodyWait = wait;
      return this;
    }

    /**
     * Sets the connector's protocols, such as TLS and HTTP/2, in place of plain HTTP/1.1. The
     * function is given the prepared configuration, and may change it.
     */
    public Builder protocols(Function<HttpConfiguration, List<ConnectionFactory>> protocols) {
      this.protocols = requireNonNull(protocols, "protocols");
      return this;
    }

    /**
     * Adds a function that configures Jetty's own {@code Server}. It is called just before the
     * server starts.
     */
    public Builder customize(Consumer<Server> change) {
      customizer = customizer.andThen(change);
      return this;
    }

    /**
     * Starts the server.
     *
     * @throws UncheckedIOException if it cannot listen, with the reason in one line
     */
    public JettyServer start() {
      Limits limits = handler instanceof Router router ? router.limits() : Limits.defaults();
      QueuedThreadPool threads = threads();
      Server server = new Server(threads);
      ServerConnector connector =
          IdleClock.connector(
              server, protocols.apply(http(limits)).toArray(ConnectionFactory[]::new));
      connector.setHost(host);
      connector.setPort(port);
      connector.setAcceptQueueSize(1024);
      server.addConnector(connector);
      int largest = limits.bufferedBodyBytes();
      BodyBudget budget = new BodyBudget(bodyBudget, largest, bodyWait);
      server.setHandler(
          new GracefulHandler(
              new JettyAdapter(handler, new UploadThreads(threads), budget, largest)));
      server.setErrorHandler(new ProblemErrorHandler(handler, limits));
      server.setStopTimeout(shutdownTimeout.toMillis());
      server.setStopAtShutdown(true);
      customizer.accept(server);
      try {
        // Binding first keeps an occupied port from leaving threads behind.
        connector.open();
      } catch (IOException e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        throw new UncheckedIOException(
            "Cannot listen on " + host + ":" + port + ": " + cause.getMessage(), e);
      }
      JettyServer started = new JettyServer(server, connector);
      try {
        server.start();
        return started;
      } catch (Exception e) {
        started.close();
        connector.close();
        throw new IllegalStateException("Jetty did not start: " + e.getMessage(), e);
      }
    }

    private static QueuedThreadPool threads() {
      QueuedThreadPool threads = new QueuedThreadPool();
      threads.setName("waymark");
      if (VirtualThreads.areSupported()) {
        threads.setVirtualThreadsExecutor(
            VirtualThreads.getNamedVirtualThreadsExecutor("waymark-"));
      }
      return threads;
    }

    private static HttpConfiguration http(Limits limits) {
      HttpConfiguration http = new HttpConfiguration();
      http.setUriCompliance(RAW_TARGETS);
      http.setSendServerVersion(false);
      // Jetty has one limit for the whole head; the router tells the two parts apart.
      int head = (int) Math.min(1024L + limits.targetBytes() + limits.headerBytes(), 1 << 30);
      http.setRequestHeaderSize(head);
      // A redirect repeats the target, and escaping can triple it.
      http.setMaxResponseHeaderSize((int) Math.min(3L * head, 1 << 30));
      // A cache of its own takes 100 KiB of heap for each connection, even an idle one.
      http.setHeaderCacheSize(0);
      // The shared cache would hand back a well-known value in its own case, not in that sent.
      http.setHeaderCacheCaseSensitive(true);
      return http;
    }
  }
}
