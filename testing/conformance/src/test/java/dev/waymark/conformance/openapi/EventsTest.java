package dev.waymark.conformance.openapi;

import static dev.waymark.http.HttpMethod.GET;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Events;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.routing.Router;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Events as a result, and what the document says of them. */
class EventsTest {
  @WebApp(routes = Feeds.class)
  @OpenApi(serve = true)
  static final class Feeds {
    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Change {}

    record Sold(int count) implements Change {}

    private static <T> Events<T> one(T value) {
      return Events.of(
          sink -> {
            sink.send("1", value);
            sink.close();
          });
    }

    @Route("/changes/{id}")
    Optional<Events<? extends Change>> changes(int id) {
      return id == 1 ? Optional.of(one(new Sold(2))) : Optional.empty();
    }

    @Route("/batches")
    Events<List<Change>> batches() {
      return one(List.of(new Sold(3)));
    }

    @Route("/lines")
    Events<String> lines() {
      return one("a\nb");
    }
  }

  private final Router router = EventsTest_FeedsRouter.builder().build();

  private Response get(String target) {
    return router.handle(Request.of(GET, target));
  }

  private JsonNode data(String path) {
    return Served.json(get("/openapi.json").bodyText())
        .required("paths")
        .required(path)
        .requiredAt("/get/responses/200/content/text~1event-stream/schema/items/properties/data");
  }

  @Test
  void valuesAreWrittenAsTheirDeclaredType() {
    assertThat(get("/changes/1").bodyText())
        .endsWith("id: 1\ndata: {\"type\":\"Sold\",\"count\":2}\n\n");
    assertThat(get("/batches").bodyText()).endsWith("data: [{\"type\":\"Sold\",\"count\":3}]\n\n");
    assertThat(get("/lines").bodyText()).endsWith("data: a\ndata: b\n\n");
    assertThat(get("/changes/2").status()).isEqualTo(404);
  }

  @Test
  void theDocumentGivesTheSchemaOfEachEventsData() {
    assertThat(data("/changes/{id}").requiredAt("/contentSchema/$ref").asString())
        .endsWith("Change");
    assertThat(data("/batches").requiredAt("/contentSchema/items/$ref").asString())
        .endsWith("Change");
    assertThat(data("/lines")).hasToString("{\"type\":\"string\"}");
  }
}
