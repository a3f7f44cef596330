package dev.waymark.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Client;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.Route;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.http.WebSocket;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Declarations that could break the generated source. It is compiled with every warning on. */
class AwkwardApiTest {
  /** Each name is one that the client uses for something of its own. */
  @Client
  interface Awkward {
    record Async(int config) {}

    record Calls(int raw) {}

    @Route("/a/{config}")
    Optional<? extends Async> async(int config);

    @Route(value = "/b", method = HttpMethod.PUT)
    List<? extends Calls>[] raw(@Body int listener);

    @Route("/c")
    WebSocket socket(@Param String listener);

    @Deprecated
    @Route("/d")
    Optional<Response> old();

    @Route("/e")
    String who(Request request);

    default String who() {
      return "the interface's own";
    }

    @Route("/f/$L/é")
    default boolean remote(@Header("X-N") int X_N_FIELD) {
      return false;
    }

    @Override
    String toString();
  }

  @Test
  @SuppressWarnings("deprecation") // A deprecated route still has to work.
  void eachMethodWorks() {
    try (Scripted server =
        new Scripted(
            request -> Response.json(new Awkward.Async(7)),
            request -> Response.json(List.of(List.of(new Awkward.Calls(8)))),
            request -> Response.notFound(),
            request -> Response.json(true))) {
      Awkward client = new AwkwardApiTest_AwkwardClient(server.config());

      assertThat(client.async(1)).isEqualTo(Optional.of(new Awkward.Async(7)));
      assertThat(client.raw(2)[0]).isEqualTo(List.of(new Awkward.Calls(8)));
      assertThat(client.old()).isEmpty();
      assertThat(client.remote(3)).isTrue();
      assertThat(client.who()).isEqualTo("the interface's own");
      assertThat(server.requests)
          .map(Request::target)
          .containsExactly("/v1/a/1", "/v1/b", "/v1/d", "/v1/f/$L/%C3%A9");
    }
  }
}
