package dev.waymark.uri;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Parses an address as scp and git write it.
 *
 * <pre>{@code
 * ScpAddress.parse("git@code.test:team/repo.git").toSshUri(); // ssh://git@code.test/team/repo.git
 * }</pre>
 *
 * <p>Such an address is not a URI: it has no escapes and no port. It is immutable. Two are equal if
 * they have the same text.
 */
@SuppressWarnings("exports")
public final class ScpAddress {
  private final String text;
  private final int hostStart;
  private final Host host;
  private final int colon;

  private ScpAddress(String text, int hostStart, Host host, int colon) {
    this.text = text;
    this.hostStart = hostStart;
    this.host = host;
    this.colon = colon;
  }

  /**
   * Reads {@code [user@]host:path}.
   *
   * @throws UriSyntaxException if the text is no such address, or if one of its parts starts with a
   *     hyphen, which a command would take for an option
   */
  public static ScpAddress parse(String text) {
    int hostStart = text.lastIndexOf('@', Chars.find(text, 0, ":/[")) + 1;
    int colon = UriParser.hostEnd(text, hostStart);
    if (colon == hostStart || !Chars.has(text, colon, ':') || text.startsWith("//", colon + 1)) {
      throw new UriSyntaxException(
          UriComponent.HOST, colon, "an scp-like address is [user@]host:path, with no scheme");
    }
    if (hostStart > 0) {
      checkPart(text, 0, hostStart - 1, UriComponent.USER);
    }
    checkPart(text, hostStart, colon, UriComponent.HOST);
    checkPart(text, colon + 1, text.length(), UriComponent.PATH);
    return new ScpAddress(text, hostStart, Host.parse(text.substring(hostStart, colon)), colon);
  }

  private static void checkPart(String text, int start, int end, UriComponent component) {
    if (start == end || text.charAt(start) == '-') {
      throw new UriSyntaxException(component, start, "it must not be empty or start with \"-\"");
    }
    for (int i = start; i < end; ) {
      int c = text.codePointAt(i);
      if (Character.isISOControl(c)
          || Character.getType(c) == Character.SURROGATE
          || (c == '%' && component == UriComponent.HOST)) {
        throw new UriSyntaxException(component, i, "this character is not allowed here");
      }
      i += Character.charCount(c);
    }
  }

  /** Returns the user. */
  public Optional<String> user() {
    return hostStart == 0 ? Optional.empty() : Optional.of(text.substring(0, hostStart - 1));
  }

  /** Returns the host. */
  public Host host() {
    return host;
  }

  /** Returns what follows the colon. */
  public String path() {
    return text.substring(colon + 1);
  }

  /**
   * Returns the {@code ssh:} URI as git hosting services spell it, with the path from the root:
   * {@code ssh://git@example.com/team/repo.git}. On a plain SSH server a relative path starts in
   * the home directory instead; {@code host:~/repo.git} says so, and converts exactly.
   */
  public Uri toSshUri() {
    return Uri.builder().scheme("ssh").user(user().orElse(null)).host(host).path(path()).build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScpAddress that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
