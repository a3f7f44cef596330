package dev.waymark.conformance.links;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.conformance.links.Echo.Filter;
import dev.waymark.jetty.JettyServer;
import dev.waymark.routing.Link;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Every link reaches its own handler with the very values that built it, through real Jetty. */
class RoundTripTest {
  private static final Echo ECHO = new Echo();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static JettyServer server;

  @BeforeContainer
  static void start() {
    server = JettyServer.start(EchoRouter.builder().echo(ECHO).build(), 0);
  }

  @AfterContainer
  static void stop() {
    server.close();
  }

  @Provide
  Arbitrary<String> text() {
    Arbitrary<String> any =
        Arbitraries.oneOf(
                Arbitraries.integers().between(0, 0xFF),
                Arbitraries.integers()
                    .between(0, Character.MAX_CODE_POINT)
                    .withDistribution(RandomDistribution.uniform()))
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .map(Character::toString);
    Arbitrary<String> tricky =
        Arbitraries.of(
            "/", "\\", "%", "%2F", "%25", "%u0041", ";", "..", ".", "+", " ", "&", "=", "?", "#",
            ",", "[]", "\r\n", "\uFFFD");
    return Arbitraries.oneOf(any, tricky).list().ofMaxSize(8).map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> segment() {
    return text().filter(text -> !Set.of("", ".", "..").contains(text) && !text.contains("\0"));
  }

  @Provide
  Arbitrary<List<String>> segments() {
    return segment().list().ofMinSize(1).ofMaxSize(4);
  }

  @Provide
  Arbitrary<Filter> filters() {
    Arbitrary<List<String>> lists = text().list().ofMaxSize(3);
    return Combinators.combine(text(), lists, lists, Arbitraries.maps(text(), text()).ofMaxSize(3))
        .as(Filter::new);
  }

  @Property(seed = "1", tries = 600, edgeCases = EdgeCasesMode.NONE)
  void pathAndQueryValues(
      @ForAll("segment") String a,
      @ForAll("segment") String b,
      @ForAll("text") String q,
      @ForAll long n)
      throws Exception {
    assertThat(follow(EchoLinks.two(a, b, q, n))).containsExactly(a, b, q, n);
  }

  @Property(seed = "2", tries = 400, edgeCases = EdgeCasesMode.NONE)
  void mixedSegmentsAndStates(@ForAll("segment") String name, @ForAll("filters") Filter filter)
      throws Exception {
    assertThat(follow(EchoLinks.mixed(name, filter))).containsExactly(name, filter);
  }

  @Property(seed = "3", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void restSegments(@ForAll("segments") List<String> path) throws Exception {
    assertThat(follow(EchoLinks.files(path))).containsExactly(path);
  }

  private static List<Object> follow(Link link) throws Exception {
    ECHO.received = List.of();
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(link.on(server.uri()).toString())).build();
    HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as("%s: %s", link, response.body()).isEqualTo(204);
    return ECHO.received;
  }
}
