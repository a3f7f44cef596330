package dev.waymark.client.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.client.ClientRequest;
import dev.waymark.http.Headers;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.uri.Uri;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DowngradeTest {
  @ParameterizedTest
  @CsvSource({"https://a.test, http://a.test, false", "http://a.test, https://a.test, true"})
  void aRedirectNeverLeavesTls(String from, String to, boolean followed) {
    ClientRequest request =
        new ClientRequest(HttpMethod.GET, "/", Uri.parse(from), Headers.of(), Draft.NO_BODY);
    Redirects redirects = new Redirects(unused -> new CompletableFuture<>(), Redirects.ALL);

    assertThat(redirects.next(request, Response.of(308).withHeader("Location", to)).isPresent())
        .isEqualTo(followed);
  }
}
