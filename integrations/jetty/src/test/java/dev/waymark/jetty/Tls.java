package dev.waymark.jetty;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Handler;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.jetty.alpn.server.ALPNServerConnectionFactory;
import org.eclipse.jetty.http2.server.HTTP2ServerConnectionFactory;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** A fresh certificate for the loopback address, and a server with TLS and HTTP/2 that uses it. */
final class Tls {
  private static final String PASSWORD = "changeit";

  private final Path keyStore;

  Tls(Path folder) throws IOException, InterruptedException {
    keyStore = folder.resolve("server.p12");
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=localhost",
                "-ext",
                "san=ip:127.0.0.1",
                "-storepass",
                PASSWORD,
                "-keystore",
                keyStore.toString())
            .start();
    assertThat(keytool.waitFor()).isZero();
  }

  JettyServer serve(Handler handler) {
    return builder(handler).start();
  }

  JettyServer.Builder builder(Handler handler) {
    SslContextFactory.Server tls = new SslContextFactory.Server();
    tls.setKeyStorePath(keyStore.toString());
    tls.setKeyStorePassword(PASSWORD);
    return JettyServer.builder(handler)
        .protocols(
            http ->
                List.of(
                    new SslConnectionFactory(tls, "alpn"),
                    new ALPNServerConnectionFactory("h2", "http/1.1"),
                    new HTTP2ServerConnectionFactory(http),
                    new HttpConnectionFactory(http)));
  }

  SSLContext trusting() throws Exception {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(keyStore.toFile(), PASSWORD.toCharArray()));
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }
}
