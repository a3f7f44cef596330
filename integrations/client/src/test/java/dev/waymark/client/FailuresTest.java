package dev.waymark.client;

import static dev.waymark.client.NotesServer.NOTE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waymark.client.ClientException.Reason;
import dev.waymark.http.Handler;
import dev.waymark.http.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Servers that are slow, broken, busy or not Waymark at all. */
@Timeout(60)
class FailuresTest {
  private final CountDownLatch hungUp = new CountDownLatch(1);

  private static void assertFails(ThrowingCallable call, Reason reason, String message) {
    ClientException failure = catchThrowableOfType(ClientException.class, call);
    assertThat(failure).hasMessageContaining(message);
    assertThat(failure.reason()).isEqualTo(reason);
  }

  /** Sends a body with no end, until the client hangs up. */
  private Handler endless(int pauseMillis, CountDownLatch begun) {
    return request ->
        Response.stream(
            "application/json",
            out -> {
              try {
                while (true) {
                  out.write(new byte[100]);
                  out.flush();
                  begun.countDown();
                  Thread.sleep(pauseMillis);
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              } finally {
                hungUp.countDown();
              }
            });
  }

  private static Handler dropped() {
    return request ->
        Response.stream(
            "application/json",
            out -> {
              out.write('{');
              out.flush();
              throw new IOException("planned");
            });
  }

  private static NotesClient impatient(Scripted server) {
    return new NotesClient(
        server.config().withRetries(RetryPolicy.none()).withTimeout(Duration.ofMillis(500)));
  }

  @Test
  void aServerThatNeverAnswersTimesOut() {
    CompletableFuture<Response> never = new CompletableFuture<>();
    try (Scripted server = new Scripted(request -> never.get())) {
      assertFails(
          impatient(server)::show, Reason.TIMEOUT, "GET /notes/first took longer than 500 ms");
      never.complete(Response.noContent());
    }
  }

  @Test
  void aBodyThatTricklesTimesOutAndIsHungUpOn() throws InterruptedException {
    CountDownLatch begun = new CountDownLatch(1);
    try (Scripted server = new Scripted(Scripted.note(), endless(10, begun))) {
      assertThat(server.client().show()).as("a call that warms both ends up").isEqualTo(NOTE);
      assertFails(impatient(server)::show, Reason.TIMEOUT, "500 ms");
      hungUp.await();
    }
  }

  @Test
  void aBodyOverTheLimitIsHungUpOnAndNotRetried() throws InterruptedException {
    try (Scripted server = new Scripted(endless(0, new CountDownLatch(1)))) {
      assertFails(
          new NotesClient(server.config().withMaxResponseBytes(5000))::show,
          Reason.TOO_LARGE,
          "limit of 5000 bytes");
      hungUp.await();
      assertThat(server.requests).hasSize(1);
    }
  }

  @Test
  void aBodyAtTheLimitIsTaken() {
    try (Scripted server = new Scripted(request -> Response.text("12345"))) {
      assertThat(new NotesClient(server.config().withMaxResponseBytes(5)).text(""))
          .isEqualTo("12345");
      assertFails(
          () -> new NotesClient(server.config().withMaxResponseBytes(4)).text(""),
          Reason.TOO_LARGE,
          "4 bytes");
    }
  }

  @Test
  void cancellingHangsUp() throws InterruptedException {
    CountDownLatch begun = new CountDownLatch(1);
    try (Scripted server = new Scripted(endless(10, begun))) {
      CompletableFuture<?> call =
          new NotesClient(server.config().withTimeout(Duration.ofHours(1))).async().first();
      begun.await();

      assertThat(call.cancel(true)).isTrue();
      hungUp.await();
    }
  }

  @Test
  void anInterruptedCallerKeepsItsFlag() {
    try (Scripted server = new Scripted(endless(10, new CountDownLatch(1)))) {
      NotesClient client = server.client();
      Thread.currentThread().interrupt();

      assertFails(client::show, Reason.INTERRUPTED, "GET /notes/first was interrupted");
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aDroppedConnectionIsRetriedThroughTheInterceptors() {
    AtomicInteger attempts = new AtomicInteger();
    try (Scripted server = new Scripted(dropped(), Scripted.note())) {
      Interceptor numbering =
          (request, next) ->
              next.proceed(request.withHeader("X-Try", "" + attempts.incrementAndGet()));

      assertThat(new NotesClient(server.config().withInterceptor(numbering)).show())
          .isEqualTo(NOTE);
      assertThat(server.requests)
          .flatMap(request -> request.headers().all("X-Try"))
          .containsExactly("1", "2");
    }
  }

  @Test
  void aPostIsRepeatedOnlyWhereThatWasAskedFor() {
    try (Scripted server = new Scripted(dropped(), dropped(), request -> Response.text("done"))) {
      assertFails(
          () -> server.client().text("once"),
          Reason.CONNECTION,
          "POST /notes/text failed on the connection to 127.0.0.1:");
      ClientConfig all = server.config().withRetries(server.config().retries().withAllMethods());

      assertThat(new NotesClient(all).text("twice")).isEqualTo("done");
      assertThat(server.bodies).containsExactly("once", "twice", "twice");
    }
  }

  @Test
  void aStreamIsNeverRepeatedAndOtherCallsOnlySoOften() {
    try (Scripted server = new Scripted(request -> Response.of(503))) {
      assertFails(
          () -> server.client().stream(new ByteArrayInputStream(new byte[1])),
          Reason.STATUS,
          "503");
      assertThat(server.requests).hasSize(1);
      assertFails(server.client()::show, Reason.STATUS, "503");
      assertThat(server.requests).hasSize(4);
    }
  }

  @Test
  void aRetryAfterIsWaitedOut() {
    List<Long> arrivals = new CopyOnWriteArrayList<>();
    Handler busyOnce =
        request -> {
          arrivals.add(System.nanoTime());
          return arrivals.size() == 1
              ? Response.problem(429, "Slow down").withHeader("Retry-After", "1")
              : Response.json(NOTE);
        };
    try (Scripted server = new Scripted(busyOnce)) {
      assertThat(server.client().show()).isEqualTo(NOTE);
      // A lower bound: a slow machine cannot break it.
      assertThat(Duration.ofNanos(arrivals.get(1) - arrivals.get(0)))
          .isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }
  }

  @Test
  void aRetryAfterThatIsTooLongIsTheCallersToHandle() {
    try (Scripted server =
        new Scripted(request -> Response.problem(429, "Later").withHeader("Retry-After", "3600"))) {
      StatusException failure = catchThrowableOfType(StatusException.class, server.client()::show);

      assertThat(failure.response().header("Retry-After")).contains("3600");
      assertThat(server.requests).hasSize(1);
    }
  }

  @Test
  void theRateLimitHoldsRequestsBack() {
    try (Scripted server = new Scripted(Scripted.note())) {
      long start = System.nanoTime();
      NotesClient client =
          new NotesClient(
              server.config().withInterceptor(Interceptor.rateLimit(1, Duration.ofMillis(400))));
      List<CompletableFuture<Notes.Note>> calls =
          Stream.generate(client.async()::first).limit(3).toList();

      assertThat(calls).map(CompletableFuture::join).containsExactly(NOTE, NOTE, NOTE);
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .isGreaterThanOrEqualTo(Duration.ofMillis(800));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          application/json | ''          | an empty body, where JSON was expected
          text/html        | <p>Sign in  | text/html, where JSON was expected
          application/json | <p>Sign in  | not valid JSON
          application/json | [1]         | expected an object
          application/json | null        | null, where a value was expected
          """)
  void aBodyThatIsNotTheResultIsNamed(String type, String body, String message) {
    try (Scripted server = new Scripted(request -> Response.of(200).withBody(type, body))) {
      assertFails(server.client()::show, Reason.UNREADABLE, message);
      assertFails(() -> server.client().show(1), Reason.UNREADABLE, message);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "text/html, <h1>Oops",
    "application/problem+json, {",
    "application/problem+json, []",
    "application/problem+json, ''"
  })
  void aFailureWithNoProblemKeepsItsStatusAndBody(String type, String body) {
    try (Scripted server = new Scripted(request -> Response.of(500).withBody(type, body))) {
      StatusException failure = catchThrowableOfType(StatusException.class, server.client()::show);

      assertThat(failure).hasMessage("GET /notes/first answered 500");
      assertThat(failure.problem()).isEmpty();
      assertThat(failure.response().bodyText()).isEqualTo(body);
    }
  }

  @Test
  void textIsReadInItsCharset() {
    byte[] latin = "café".getBytes(ISO_8859_1);
    try (Scripted server =
        new Scripted(
            request -> Response.bytes("text/plain; charset=ISO-8859-1", latin),
            request -> Response.bytes("text/plain", latin))) {
      assertThat(server.client().text("")).isEqualTo("café");
      assertFails(() -> server.client().text(""), Reason.UNREADABLE, "cannot be read as UTF-8");
    }
  }
}
