package dev.waymark.jetty;

import dev.waymark.http.Handler;
import dev.waymark.testing.SelfSigned;
import java.nio.file.Path;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.alpn.server.ALPNServerConnectionFactory;
import org.eclipse.jetty.http2.server.HTTP2ServerConnectionFactory;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** A fresh certificate for the loopback address, and a server with TLS and HTTP/2 that uses it. */
final class Tls {
  private final SelfSigned certificate;

  Tls(Path folder) throws Exception {
    certificate = new SelfSigned(folder);
  }

  JettyServer serve(Handler handler) {
    return builder(handler).start();
  }

  JettyServer.Builder builder(Handler handler) {
    SslContextFactory.Server tls = new SslContextFactory.Server();
    tls.setSslContext(certificate.context());
    return JettyServer.builder(handler)
        .protocols(
            http ->
                List.of(
                    new SslConnectionFactory(tls, "alpn"),
                    new ALPNServerConnectionFactory("h2", "http/1.1"),
                    new HTTP2ServerConnectionFactory(http),
                    new HttpConnectionFactory(http)));
  }

  SSLContext trusting() {
    return certificate.context();
  }
}
