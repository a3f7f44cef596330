package dev.waymark.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.routing.Router;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** Starts containers on loopback, with an existing application behind the filter. */
final class Containers {
  record Running(int port, AutoCloseable stop) {}

  private Containers() {}

  /** With {@code documented}, it has the settings that the manual gives. */
  static Running jetty(Router router, String contextPath, boolean documented) throws Exception {
    return jetty(router, contextPath, documented, context -> {});
  }

  static Running jetty(
      Router router, String contextPath, boolean documented, Consumer<ServletContextHandler> more)
      throws Exception {
    HttpConfiguration http = new HttpConfiguration();
    ServletContextHandler context =
        new ServletContextHandler(contextPath.isEmpty() ? "/" : contextPath);
    if (documented) {
      http.setUriCompliance(
          UriCompliance.DEFAULT.with(
              "waymark",
              Violation.AMBIGUOUS_PATH_SEPARATOR,
              Violation.AMBIGUOUS_PATH_ENCODING,
              Violation.SUSPICIOUS_PATH_CHARACTERS));
      http.setRequestHeaderSize(50 * 1024);
      context.getServletHandler().setDecodeAmbiguousURIs(true);
    }
    more.accept(context);
    context.addServletContainerInitializer(application(router));
    Server server = new Server();
    ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
    connector.setHost("127.0.0.1");
    server.addConnector(connector);
    server.setHandler(context);
    server.start();
    return new Running(connector.getLocalPort(), server::stop);
  }

  /** {@code slashes} is the connector's handling of encoded ones; "reject" is its default. */
  static Running tomcat(Router router, String contextPath, String slashes, Path folder)
      throws Exception {
    return tomcat(router, contextPath, slashes, folder, context -> {});
  }

  static Running tomcat(
      Router router, String contextPath, String slashes, Path folder, Consumer<Context> more)
      throws Exception {
    Tomcat tomcat = new Tomcat();
    tomcat.setSilent(true);
    tomcat.setBaseDir(folder.toString());
    tomcat.setPort(0);
    Connector connector = tomcat.getConnector();
    connector.setProperty("address", "127.0.0.1");
    if (!slashes.equals("reject")) {
      connector.setEncodedSolidusHandling(slashes);
      connector.setEncodedReverseSolidusHandling("passthrough");
      connector.setProperty("relaxedQueryChars", "[]|{}^\\`");
      connector.setProperty("maxHttpRequestHeaderSize", "51200");
    }
    Context context = tomcat.addContext(contextPath, null);
    more.accept(context);
    context.addServletContainerInitializer(application(router), null);
    tomcat.start();
    return new Running(
        connector.getLocalPort(),
        () -> {
          tomcat.stop();
          tomcat.destroy();
        });
  }

  private static ServletContainerInitializer application(Router router) {
    return (classes, context) -> {
      add(context, "earlier", earlier());
      add(context, "waymark", new WaymarkFilter(router));
      // It does not support asynchronous requests, as no servlet does that is not told to.
      context.addServlet("legacy", new Legacy()).addMapping("/");
      ServletRegistration.Dynamic modern = context.addServlet("modern", new Legacy());
      modern.setAsyncSupported(true);
      modern.addMapping("/events/*");
    };
  }

  static void add(ServletContext context, String name, Filter filter) {
    FilterRegistration.Dynamic added = context.addFilter(name, filter);
    added.setAsyncSupported(true);
    added.addMappingForUrlPatterns(EnumSet.allOf(DispatcherType.class), true, "/*");
  }

  /** Does what the request's {@code Earlier} header asks for. */
  private static Filter earlier() {
    return (request, response, chain) -> {
      String wish = Objects.toString(((HttpServletRequest) request).getHeader("Earlier"), "");
      if (wish.contains("utf-8")) {
        request.setCharacterEncoding("UTF-8");
      }
      if (wish.contains("parameter")) {
        request.getParameter("token");
      }
      if (wish.contains("drain")) {
        request.getInputStream().readAllBytes();
      }
      if (wish.contains("headers")) {
        HttpServletResponse out = (HttpServletResponse) response;
        out.addHeader("Set-Cookie", "session=1");
        out.addHeader("X-Frame-Options", "DENY");
        out.addHeader("Cache-Control", "no-store");
      }
      chain.doFilter(request, response);
    };
  }

  private static final class Legacy extends HttpServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void service(HttpServletRequest in, HttpServletResponse out)
        throws IOException, ServletException {
      if (in.getServletPath().equals("/forward")) {
        in.getRequestDispatcher("/value/forwarded").forward(in, out);
      } else {
        byte[] text =
            ("legacy "
                    + in.getMethod()
                    + " "
                    + new String(in.getInputStream().readAllBytes(), UTF_8))
                .getBytes(UTF_8);
        out.setContentLength(text.length);
        out.getOutputStream().write(text);
      }
    }
  }
}
