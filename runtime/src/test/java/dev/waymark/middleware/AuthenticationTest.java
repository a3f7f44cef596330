package dev.waymark.middleware;

import static dev.waymark.middleware.Calls.call;
import static dev.waymark.middleware.Calls.get;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AuthenticationTest {
  private record User(String name) {}

  private static final Handler NAME = request -> Response.text(request.context(User.class).name());
  private static final BasicAuth<User> BASIC =
      new BasicAuth<>(User.class, "the \"back\" office") {
        @Override
        protected Optional<User> authenticate(String name, String password) {
          return matches(password, "caf\u00e9:1") ? Optional.of(new User(name)) : Optional.empty();
        }
      };
  private static final BearerAuth<User> BEARER = bearer("api");

  private static BearerAuth<User> bearer(String realm) {
    return new BearerAuth<>(User.class, realm) {
      @Override
      protected Optional<User> authenticate(String token) {
        return token.startsWith("t.") ? Optional.of(new User(token)) : Optional.empty();
      }
    };
  }

  private static String basic(byte[] pair) {
    return "bAsic " + Base64.getEncoder().encodeToString(pair);
  }

  @Test
  void thePrincipalReachesTheHandler() {
    assertThat(
            call(get("/", "Authorization", basic("admin:caf\u00e9:1".getBytes(UTF_8))), NAME, BASIC)
                .bodyText())
        .isEqualTo("admin");
    assertThat(call(get("/", "Authorization", "bearer  t.1="), NAME, BEARER).bodyText())
        .isEqualTo("t.1=");
    assertThat(List.of(BASIC.providedType(), BEARER.providedType())).containsOnly(User.class);
  }

  static Stream<String> badBasic() {
    return Stream.of(
        "",
        "Basic",
        "Basic !",
        "Bearer t.1",
        basic("admin".getBytes(UTF_8)),
        basic("admin:caf\u00e9:".getBytes(UTF_8)),
        basic("admin:caf\u00e9:1".getBytes(ISO_8859_1)),
        basic("ad\nmin:caf\u00e9:1".getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("badBasic")
  void basicChallengesAllElse(String header) {
    Response response = call(get("/", "Authorization", header), NAME, BASIC);
    assertThat(response.status()).isEqualTo(401);
    assertThat(response.header("WWW-Authenticate"))
        .hasValue("Basic realm=\"the \\\"back\\\" office\", charset=\"UTF-8\"");
  }

  @ParameterizedTest
  @CsvSource({
    "'', false",
    "Basic t.1, false",
    "Bearert.1, false",
    "Bearer wrong, true",
    "Bearer t. 1, true"
  })
  void bearerNamesAnErrorOnlyWhenATokenCame(String header, boolean error) {
    Response response = call(get("/", "Authorization", header), NAME, BEARER);
    assertThat(response.status()).isEqualTo(401);
    assertThat(response.header("WWW-Authenticate"))
        .hasValue("Bearer realm=\"api\"" + (error ? ", error=\"invalid_token\"" : ""));
  }

  @Test
  void twoAuthorizationsCountAsNone() {
    assertThat(
            call(
                    get("/", "Authorization", "Bearer t.1", "Authorization", "Bearer t.2"),
                    NAME,
                    BEARER)
                .status())
        .isEqualTo(401);
  }

  @Test
  void aPreflightPassesButNoOtherOptionsRequest() {
    assertThat(call(Calls.preflight(), NAME, BASIC, BEARER).status()).isEqualTo(204);
    Request options = get("/", "Origin", "https://a.test").withMethod(HttpMethod.OPTIONS);
    assertThat(call(options, NAME, BASIC).status()).isEqualTo(401);
    assertThat(call(Calls.preflight().withMethod(HttpMethod.GET), NAME, BEARER).status())
        .isEqualTo(401);
  }

  @Test
  void aRealmCannotBreakItsHeader() {
    assertThatThrownBy(() -> bearer("a\r\nb")).hasMessageContaining("printable ASCII");
  }
}
