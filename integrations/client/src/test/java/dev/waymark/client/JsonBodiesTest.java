package dev.waymark.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Patch;
import dev.waymark.jetty.JettyServer;
import dev.waymark.uri.Uri;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the client sends reaches the handler as it is, and comes back so. */
class JsonBodiesTest {
  record Change(Patch<String> title, Patch<ZonedDateTime> due) {}

  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  record Square(int side) implements Shape {}

  @Client
  interface Echo {
    @Route(value = "/change", method = HttpMethod.PATCH)
    default Change change(@Body Change change) {
      return change;
    }

    @Route(value = "/shapes", method = HttpMethod.POST)
    default List<Shape> shapes(@Body List<Shape> shapes) {
      return shapes;
    }

    @Route(value = "/maybe", method = HttpMethod.POST)
    default String maybe(@Body Optional<List<Circle>> call) {
      return call.toString();
    }

    @Route(value = "/text", method = HttpMethod.POST)
    default String text(@Body Optional<String> value) {
      return value.toString();
    }

    @Route(value = "/nothing", method = HttpMethod.POST)
    default Void nothing() {
      return null;
    }
  }

  @WebApp(routes = Server.class)
  static final class Server implements Echo {}

  private static JettyServer server;
  private static JsonBodiesTest_EchoClient client;

  @BeforeAll
  static void start() {
    server = JettyServer.start(JsonBodiesTest_ServerRouter.builder().build(), 0);
    client =
        new JsonBodiesTest_EchoClient(
            ClientConfig.of(Uri.parse("http://127.0.0.1:" + server.port())));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aPatchAndAnOffsetMakeTheRoundTrip() {
    for (Change change :
        List.of(
            new Change(Patch.absent(), Patch.of(null)),
            new Change(Patch.of(""), Patch.of(ZonedDateTime.parse("2024-05-01T00:30+02:00"))))) {
      assertThat(client.change(change)).isEqualTo(change);
    }
  }

  @Test
  void soDoSealedRecordsWithNoTypeId() {
    List<Shape> shapes = List.of(new Circle(1), new Square(2));
    assertThat(client.shapes(shapes)).isEqualTo(shapes);
  }

  @Test
  void anEmptyOptionalIsNoBody() {
    assertThat(client.maybe(Optional.empty())).isEqualTo("Optional.empty");
    assertThat(client.maybe(Optional.of(List.of(new Circle(1)))))
        .isEqualTo("Optional[[Circle[radius=1]]]");
    assertThat(client.text(Optional.empty())).isEqualTo("Optional.empty");
    assertThat(client.text(Optional.of("a"))).isEqualTo("Optional[a]");
  }

  @Test
  void voidIsNoContent() {
    assertThat(client.nothing()).isNull();
    assertThat(client.raw().nothing().status()).isEqualTo(204);
  }
}
