package dev.waymark.conformance.handlers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Cors;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InheritedGuardsTest {
  abstract static class Mark implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      return next.handle(request).withAddedHeader("Ran", getClass().getSimpleName());
    }
  }

  static final class Everywhere extends Mark {}

  static final class Audit extends Mark {}

  static final class Secure extends Mark {}

  static final class Staff extends Mark {}

  static final class Limit extends Mark {}

  @Use(Audit.class)
  interface Audited {}

  @Use(Secure.class)
  @Cors
  interface Secured extends Audited {}

  @Use(Staff.class)
  interface ForStaff {}

  @Cors(origins = "https://a.test")
  interface Reading {
    @Route("/read")
    @Use(Limit.class)
    void read();
  }

  interface Writing extends ForStaff {
    @Route("/write")
    void write();
  }

  static final class Both implements Reading, Writing, Secured {
    @Override
    @Use({Limit.class, Everywhere.class})
    public void read() {}

    @Override
    public void write() {}
  }

  @WebApp(routes = Both.class, use = Everywhere.class)
  static final class App {}

  /** The marks are added on the way out, so the first to run is the last here. */
  @ParameterizedTest
  @CsvSource({"/read, Limit Secure Audit Everywhere", "/write, Staff Secure Audit Everywhere"})
  void aMarkerInterfaceGuardsAllRoutesOfWhatNamesItAndEachGuardRunsOnce(String path, String marks) {
    Response response =
        InheritedGuardsTest_AppRouter.builder().build().handle(Request.of(HttpMethod.GET, path));
    assertThat(String.join(" ", response.headers().all("Ran"))).isEqualTo(marks);
  }

  @Test
  void aMarkersPolicyYieldsToThatOfTheRoutesOwnInterface() {
    Request request = Request.of(HttpMethod.GET, "/read").withHeader("Origin", "https://b.test");
    Response response = InheritedGuardsTest_AppRouter.builder().build().handle(request);
    assertThat(response.header("Access-Control-Allow-Origin")).isEmpty();
  }
}
