package dev.waymark.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Client;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Request;
import dev.waymark.jetty.JettyServer;
import java.net.URI;
import java.time.Instant;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Arrays, rows and the spellings of headers make the trip through a client. */
class ValueTypesTest {
  @QueryState
  record Line(URI item, Currency currency) {}

  @Client
  interface Api {
    @Route("/values")
    String values(
        @Param(commaSeparated = true) long[] ids,
        @Param List<Line> lines,
        @Header Locale[] acceptLanguage);

    @Route("/date")
    String date(@Header Instant ifModifiedSince, Request request);
  }

  @WebApp(routes = Echo.class)
  static final class Echo implements Api {
    @Override
    public String values(long[] ids, List<Line> lines, Locale[] acceptLanguage) {
      return Arrays.toString(ids) + lines + Arrays.toString(acceptLanguage);
    }

    @Override
    public String date(Instant ifModifiedSince, Request request) {
      return ifModifiedSince + " as " + request.header("If-Modified-Since").orElseThrow();
    }
  }

  private static final JettyServer SERVER =
      JettyServer.builder(ValueTypesTest_EchoRouter.builder().build()).start();
  private static final ValueTypesTest_ApiClient CLIENT =
      new ValueTypesTest_ApiClient(ClientConfig.of(SERVER.uri().toString()));

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void arraysAndRowsArriveInTheirOrder() {
    List<Line> lines = List.of(new Line(URI.create("urn:a:b%20c"), Currency.getInstance("EUR")));

    assertThat(CLIENT.values(new long[] {2, 1}, lines, new Locale[] {Locale.UK, Locale.FRENCH}))
        .isEqualTo("[2, 1]" + lines + "[en_GB, fr]");
  }

  @Test
  void aDateHeaderIsAnHttpDateUnlessThatWouldLoseSomething() {
    assertThat(CLIENT.date(Instant.parse("1994-11-06T08:49:37Z")))
        .isEqualTo("1994-11-06T08:49:37Z as Sun, 06 Nov 1994 08:49:37 GMT");
    assertThat(CLIENT.date(Instant.parse("1994-11-06T08:49:37.500Z")))
        .isEqualTo("1994-11-06T08:49:37.500Z as 1994-11-06T08:49:37.500Z");
    assertThat(CLIENT.date(Instant.MAX)).startsWith(Instant.MAX + " as +");
  }
}
