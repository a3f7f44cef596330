package dev.waymark.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.annotation.Client;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpException;
import dev.waymark.jetty.JettyServer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class NullableResultsTest {
  record Tin(String label) {}

  @Client
  interface Tins {
    @Route("/{id}")
    @Nullable Tin show(int id);
  }

  @WebApp(routes = Shelf.class)
  static final class Shelf implements Tins {
    @Override
    public @Nullable Tin show(int id) {
      if (id < 0) {
        throw new HttpException(409, "Sealed");
      }
      return id == 1 ? new Tin("Sencha") : null;
    }
  }

  @Test
  void nullIsA404AndArrivesAsNull() throws Exception {
    try (JettyServer server =
        NotesServer.serve(NullableResultsTest_ShelfRouter.builder().build())) {
      var tins = new NullableResultsTest_TinsClient(ClientConfig.of(server.uri().toString()));
      assertThat(tins.show(1)).isEqualTo(new Tin("Sencha"));
      assertThat(tins.show(2)).isNull();
      assertThat(tins.async().show(2).get()).isNull();
      assertThat(tins.raw().show(2).status()).isEqualTo(404);
      assertThatThrownBy(() -> tins.show(-1)).hasMessageContaining("409");
    }
  }
}
