package dev.waymark.servlet;

import static dev.waymark.http.HttpMethod.GET;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Handler;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import dev.waymark.routing.TrailingSlash;
import jakarta.servlet.ServletContainerInitializer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.authenticator.NonLoginAuthenticator;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.SecurityCollection;
import org.apache.tomcat.util.descriptor.web.SecurityConstraint;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.ee11.servlet.security.ConstraintMapping;
import org.eclipse.jetty.ee11.servlet.security.ConstraintSecurityHandler;
import org.eclipse.jetty.security.Constraint;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.access.ExceptionTranslationFilter;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.access.intercept.RequestMatcherDelegatingAuthorizationManager;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.HttpStatusEntryPoint;
import org.springframework.security.web.firewall.DefaultHttpFirewall;
import org.springframework.security.web.savedrequest.NullRequestCache;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.AnyRequestMatcher;
import org.springframework.web.filter.ForwardedHeaderFilter;

/** The router never runs a route that the rules around it have refused. No request signs in. */
class AccessRulesTest {
  private static final List<String> TEMPLATES =
      List.of(
          "/",
          "/admin",
          "/admin/{a}",
          "/admin/{a}/{b}",
          "/admin/{a}/{b}/{*rest}",
          "/report",
          "/public",
          "/public/{*rest}",
          "/{a}",
          "/{a}/{b}",
          "/{a}/{b}/{c}",
          "/{a}/{b}/{c}/{d}");
  private static final String[] NAMES = {
    "admin", "admin", "public", "public", "report", "x", "%61dmin", "..", "..", ".", "", "%2e%2e"
  };
  private static final String[] ENDINGS = {
    ";", ";1", "%3B1", "%2F", "%2F..", "%2Fx", "%5C", "%5C..", "%252F", "%20", "."
  };

  /** Which paths are closed. The first pattern that fits decides. */
  enum Rules {
    SOME_CLOSED(List.of(Map.entry("/admin/*", true), Map.entry("/report", true))),
    SOME_OPEN(List.of(Map.entry("/public/*", false), Map.entry("/*", true)));

    @SuppressWarnings("ImmutableEnumChecker")
    final List<Map.Entry<String, Boolean>> closed;

    Rules(List<Map.Entry<String, Boolean>> closed) {
      this.closed = closed;
    }

    boolean allow(String template) {
      return this == SOME_OPEN
          ? template.startsWith("/public")
          : !template.startsWith("/admin") && !template.equals("/report");
    }
  }

  @TempDir Path folder;
  private Containers.Running server;
  private boolean catchAll;

  @AfterEach
  void stop() throws Exception {
    server.stop().close();
  }

  private Router router() {
    Router.Builder router =
        Router.builder()
            .trailingSlash(TrailingSlash.ACCEPT)
            .cors(CorsPolicy.builder().origins("https://app.test").build())
            .onException(IllegalStateException.class, (request, e) -> Response.conflict("mapped"));
    if (catchAll) {
      router.onException(Exception.class, (request, e) -> Response.conflict("caught"));
    }
    Handler named = r -> Response.text("ran " + r.template().orElseThrow() + " at " + r.basePath());
    TEMPLATES.forEach(template -> router.route(GET, template, named));
    return router
        .route(GET, "/throw/denied", throwing(new AccessDeniedException("a secret")))
        .route(GET, "/throw/unknown", throwing(new BadCredentialsException("a secret")))
        .route(
            GET,
            "/throw/wrapped",
            throwing(new CompletionException(new AccessDeniedException("a secret"))))
        .route(
            GET,
            "/throw/mapped",
            throwing(new IllegalStateException(new AccessDeniedException("a secret"))))
        .build();
  }

  private static Handler throwing(RuntimeException failure) {
    return request -> {
      throw failure;
    };
  }

  /** The container is "jetty", or Tomcat's handling of an escaped slash. */
  private void start(String container, Rules rules, boolean spring) throws Exception {
    ServletContainerInitializer filters =
        (classes, context) -> {
          Containers.add(context, "forwarded", forwardedHeaders());
          Containers.add(context, "security", springSecurity(rules));
        };
    server =
        container.equals("jetty")
            ? Containers.jetty(
                router(),
                "",
                true,
                context -> {
                  if (spring) {
                    context.addServletContainerInitializer(filters);
                  } else {
                    constrain(context, rules);
                  }
                })
            : Containers.tomcat(
                router(),
                "",
                container,
                folder,
                context -> {
                  if (spring) {
                    context.addServletContainerInitializer(filters, null);
                  } else {
                    constrain(context, rules);
                  }
                });
  }

  private static void constrain(Context context, Rules rules) {
    context.getPipeline().addValve(new NonLoginAuthenticator());
    for (Map.Entry<String, Boolean> rule : rules.closed) {
      SecurityCollection paths = new SecurityCollection();
      paths.addPattern(rule.getKey());
      SecurityConstraint constraint = new SecurityConstraint();
      constraint.addCollection(paths);
      constraint.setAuthConstraint(rule.getValue());
      context.addConstraint(constraint);
    }
  }

  private static void constrain(ServletContextHandler context, Rules rules) {
    ConstraintSecurityHandler security = new ConstraintSecurityHandler();
    for (Map.Entry<String, Boolean> rule : rules.closed) {
      ConstraintMapping mapping = new ConstraintMapping();
      mapping.setPathSpec(rule.getKey());
      mapping.setConstraint(rule.getValue() ? Constraint.FORBIDDEN : Constraint.ALLOWED);
      security.addConstraintMapping(mapping);
    }
    context.setSecurityHandler(security);
  }

  private static ForwardedHeaderFilter forwardedHeaders() {
    ForwardedHeaderFilter filter = new ForwardedHeaderFilter(false);
    filter.setUseForwardedPrefix(true);
    return filter;
  }

  private static FilterChainProxy springSecurity(Rules rules) {
    RequestMatcherDelegatingAuthorizationManager.Builder access =
        RequestMatcherDelegatingAuthorizationManager.builder();
    for (Map.Entry<String, Boolean> rule : rules.closed) {
      var paths =
          access.requestMatchers(
              PathPatternRequestMatcher.pathPattern(rule.getKey().replace("*", "**")));
      access = rule.getValue() ? paths.authenticated() : paths.permitAll();
    }
    FilterChainProxy proxy =
        new FilterChainProxy(
            new DefaultSecurityFilterChain(
                AnyRequestMatcher.INSTANCE,
                new AnonymousAuthenticationFilter("key"),
                new ExceptionTranslationFilter(
                    new HttpStatusEntryPoint(HttpStatus.UNAUTHORIZED), new NullRequestCache()),
                new AuthorizationFilter(access.anyRequest().permitAll().build())));
    // The strict one would refuse nearly every odd path before the router has a say.
    DefaultHttpFirewall lenient = new DefaultHttpFirewall();
    lenient.setAllowUrlEncodedSlash(true);
    proxy.setFirewall(lenient);
    return proxy;
  }

  private String get(String path, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      socket.setSoTimeout(60_000);
      String head = "GET " + path + " HTTP/1.1\r\nHost: shop.test\r\nConnection: close\r\n";
      for (String header : headers) {
        head += header + "\r\n";
      }
      socket.getOutputStream().write((head + "\r\n").getBytes(ISO_8859_1));
      return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }
  }

  static Stream<Arguments> setUps() {
    return Stream.of("reject", "passthrough", "decode", "jetty")
        .flatMap(
            container ->
                Stream.of(Rules.values())
                    .flatMap(
                        rules ->
                            Stream.of(false, true)
                                .map(spring -> Arguments.of(container, rules, spring))));
  }

  @ParameterizedTest
  @MethodSource("setUps")
  void noOddPathRunsARouteThatItsRulesClose(String container, Rules rules, boolean spring)
      throws Exception {
    start(container, rules, spring);
    List<String> paths =
        new ArrayList<>(
            List.of(
                "/admin/..;/..%3B1",
                "/report/", "/public;x/a", "/public%2Fx", "/x/..;/public/a", "/public/a"));
    Random random = new Random(12);
    while (paths.size() < Integer.getInteger("waymark.paths", 300)) {
      StringBuilder path = new StringBuilder();
      for (int i = random.nextInt(4); i >= 0; i--) {
        path.append('/').append(NAMES[random.nextInt(NAMES.length)]);
        while (random.nextInt(3) == 0) {
          path.append(ENDINGS[random.nextInt(ENDINGS.length)]);
        }
      }
      paths.add(path.toString());
    }
    List<String> served = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    for (String path : paths) {
      String[] answer = get(path).split("\r\n\r\nran | at $", -1);
      if (answer.length > 1) {
        (rules.allow(answer[1]) ? served : wrong).add(path + " ran " + answer[1]);
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(served).contains("/public/a ran /public/{*rest}");
    assertThat(get("/admin/a/b")).startsWith(spring ? "HTTP/1.1 401" : "HTTP/1.1 403");
  }

  @Test
  void aPathThatTomcatReadsAsAnOpenOneIsA400() throws Exception {
    start("reject", Rules.SOME_CLOSED, false);
    assertThat(get("/admin/..;/..%3B1")).startsWith("HTTP/1.1 400").contains("in another way");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reject", "jetty"})
  void theOtherSpellingOfASlashIsRedirectedToTheOneThatTheRulesKnow(String container)
      throws Exception {
    start(container, Rules.SOME_CLOSED, false);
    assertThat(get("/report/?a=1", "Origin: https://app.test"))
        .startsWith("HTTP/1.1 308")
        .contains("Location: /report?a=1\r\n", "Access-Control-Allow-Origin");
  }

  @Test
  void aFolderThatTomcatMapsToAWelcomeFileIsStillTheRouters() throws Exception {
    server =
        Containers.tomcat(
            router(),
            "",
            "reject",
            folder,
            context -> {
              Tomcat.addServlet(context, "pages", "org.apache.catalina.servlets.DefaultServlet");
              context.addServletMapping("*.do", "pages");
              context.addWelcomeFile("index.do");
            });
    assertThat(get("/")).endsWith("ran / at ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reject", "jetty"})
  void aForwardedPrefixIsTheBasePathAndNoPartOfTheRoute(String container) throws Exception {
    start(container, Rules.SOME_CLOSED, true);
    assertThat(get("/users/7", "X-Forwarded-Prefix: /admin")).endsWith("ran /{a}/{b} at /admin");
    assertThat(get("/admin/7", "X-Forwarded-Prefix: /eu/shop")).startsWith("HTTP/1.1 401");
    assertThat(get("/public/a/", "X-Forwarded-Prefix: /eu/shop/"))
        .contains("Location: /eu/shop/public/a\r\n");
    for (String prefix : List.of("//other.test", "/\\other.test", "/a/..", "/a;b", "admin")) {
      assertThat(get("/public/a/", "X-Forwarded-Prefix: " + prefix))
          .doesNotContain("Location", "ran ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"reject", "jetty"})
  void springSecurityAnswersItsOwnExceptions(String container) throws Exception {
    start(container, Rules.SOME_CLOSED, true);
    for (String kind : List.of("denied", "unknown", "wrapped")) {
      assertThat(get("/throw/" + kind, "Origin: https://app.test"))
          .startsWith("HTTP/1.1 401")
          .contains("Access-Control-Allow-Origin: https://app.test")
          .doesNotContain("a secret");
    }
    assertThat(get("/throw/mapped")).startsWith("HTTP/1.1 409");
  }

  @Test
  void aMapperForAllExceptionsDoesNotHideThem() throws Exception {
    catchAll = true;
    start("jetty", Rules.SOME_CLOSED, true);
    assertThat(get("/throw/denied")).startsWith("HTTP/1.1 401");
  }
}
