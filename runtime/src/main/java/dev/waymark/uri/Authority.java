package dev.waymark.uri;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The {@code user:password@host:port} part of a URI. Immutable.
 *
 * <pre>{@code
 * Authority authority = Authority.parse("al@shop.test:8443");
 * authority.port(); // OptionalInt[8443]
 * }</pre>
 *
 * <p>Each accessor behaves as the one of the same name on {@link Uri}. Two authorities are equal if
 * their {@link Host}s are equal and the rest has the same text.
 */
@SuppressWarnings("exports")
public final class Authority {
  private final Uri uri;

  private Authority(Uri uri) {
    this.uri = uri;
  }

  /**
   * Reads an authority, without the {@code //} before it.
   *
   * @throws UriSyntaxException if the text is anything else, or more
   */
  public static Authority parse(String text) {
    Uri uri;
    try {
      uri = UriParser.parse("//" + text);
    } catch (UriSyntaxException e) {
      throw e.at(e.index() - 2);
    }
    int end = uri.pathStart - 2;
    if (end < text.length()) {
      throw UriParser.unexpected(text, end, UriComponent.HOST);
    }
    return new Authority(uri);
  }

  /** Returns the decoded user. */
  public Optional<String> user() {
    return uri.user();
  }

  /** Returns the user as written. */
  public Optional<String> encodedUser() {
    return uri.encodedUser();
  }

  /** Returns the decoded password. */
  public Optional<String> password() {
    return uri.password();
  }

  /** Returns the password as written. */
  public Optional<String> encodedPassword() {
    return uri.encodedPassword();
  }

  /** Returns the host, which may be an empty name. */
  public Host host() {
    return uri.host().orElseThrow();
  }

  /** Returns the host as written. */
  public String encodedHost() {
    return uri.encodedHost().orElseThrow();
  }

  /** Returns the port, if one is written. */
  public OptionalInt port() {
    return uri.port();
  }

  /** Returns the digits of the port as written. */
  public Optional<String> encodedPort() {
    return uri.encodedPort();
  }

  private List<Object> parts() {
    return List.of(encodedUser(), encodedPassword(), host(), encodedPort());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Authority that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  /** Returns the authority as written, password included. */
  @Override
  public String toString() {
    return uri.toString().substring(2);
  }
}
