package dev.waymark.uri;

import dev.waymark.text.TextFormat;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Parses, builds and changes a URI by RFC 3986. It can also hold a relative reference, such as
 * {@code ../a?b}. Immutable.
 *
 * <pre>{@code
 * Uri page = Uri.parse("https://shop.test/search?q=green+tea&utm_source=mail");
 * page.parameters().first("q"); // Optional[green tea]
 * page.withoutParameter("utm_source").withParameter("page", "2");
 * // https://shop.test/search?q=green+tea&page=2
 * }</pre>
 *
 * <ul>
 *   <li>An accessor such as {@link #path()} returns decoded text. It throws a {@link
 *       UriSyntaxException} if an escape is not UTF-8. For other charsets, use a {@link
 *       UriEncoding}.
 *   <li>An accessor such as {@link #encodedPath()} returns the text as it was written.
 *   <li>An absent component differs from an empty one: {@code /a} has no query, and {@code /a?} has
 *       an empty query.
 *   <li>The {@code with} methods percent-encode their input. Passing null removes a component.
 *   <li>{@link #equals} compares the text. {@link #isEquivalentTo} compares the normal forms.
 * </ul>
 */
@SuppressWarnings("exports")
public final class Uri implements UriReference, Comparable<Uri> {
  private final String text;

  // The colon is -1 without a scheme, and the host's offsets are -1 without an authority.
  final int colon;
  final int hostStart;
  final int hostEnd;
  final int pathStart;
  final int pathEnd;
  final int queryEnd;

  Uri(
      String text,
      int colon,
      int hostStart,
      int hostEnd,
      int pathStart,
      int pathEnd,
      int queryEnd) {
    this.text = text;
    this.colon = colon;
    this.hostStart = hostStart;
    this.hostEnd = hostEnd;
    this.pathStart = pathStart;
    this.pathEnd = pathEnd;
    this.queryEnd = queryEnd;
  }

  /**
   * Reads a strict RFC 3986 reference. {@link #toString} returns the very text.
   *
   * @throws UriSyntaxException if the text is malformed
   */
  public static Uri parse(String text) {
    return UriParser.parse(text);
  }

  /**
   * Reads an RFC 3987 reference and maps it to a URI: what is not ASCII is escaped as UTF-8, in the
   * host too. {@link #toIri} goes back.
   *
   * @throws UriSyntaxException if the text is malformed
   */
  public static Uri parseIri(String text) {
    return Repair.parseIri(text);
  }

  /**
   * Reads what people paste and browsers send. White space around the text is dropped. Spaces, raw
   * Unicode, a stray {@code %}, a second {@code #} and all other misplaced characters are escaped.
   * Nothing is guessed: {@code example.com/a} is a relative path.
   *
   * @throws UriSyntaxException for a bad scheme, host or port, a backslash in the authority, or a
   *     lone surrogate
   */
  public static Uri parseLenient(String text) {
    return Repair.parseLenient(text);
  }

  /** As {@link #parse}, but empty where that throws. */
  public static Optional<Uri> tryParse(String text) {
    return attempt(Uri::parse, text);
  }

  /** As {@link #parseIri}, but empty where that throws. */
  public static Optional<Uri> tryParseIri(String text) {
    return attempt(Uri::parseIri, text);
  }

  /** As {@link #parseLenient}, but empty where that throws. */
  public static Optional<Uri> tryParseLenient(String text) {
    return attempt(Uri::parseLenient, text);
  }

  private static Optional<Uri> attempt(Function<String, Uri> parser, String text) {
    try {
      return Optional.of(parser.apply(text));
    } catch (UriSyntaxException e) {
      return Optional.empty();
    }
  }

  /**
   * Converts the JDK's URI, and escapes what that allows beyond RFC 3986.
   *
   * @throws UriSyntaxException for an authority that RFC 3986 lacks, such as one with an IPv6 zone
   */
  public static Uri from(URI uri) {
    return parseLenient(uri.toString());
  }

  /** Returns an empty builder. */
  public static UriBuilder builder() {
    return new UriBuilder();
  }

  /** Returns a builder that starts with this URI's components. */
  public UriBuilder toBuilder() {
    return new UriBuilder()
        .scheme(scheme().orElse(null))
        .authority(authority().orElse(null))
        .encodedPath(encodedPath())
        .encodedQuery(encodedQuery().orElse(null))
        .encodedFragment(encodedFragment().orElse(null));
  }

  /** Whether there is a scheme. If not, this is a relative reference. */
  public boolean isUri() {
    return colon >= 0;
  }

  /**
   * Whether there is a scheme and no fragment, which RFC 3986 calls an absolute URI. For the
   * meaning of {@link URI#isAbsolute}, call {@link #isUri}.
   */
  public boolean canBeBase() {
    return isUri() && queryEnd == text.length();
  }

  /** Whether this is a protocol-relative reference, such as {@code //example.com/a}. */
  public boolean isNetworkPathReference() {
    return !isUri() && hasAuthority();
  }

  /** Whether this is a reference that starts with a single slash. */
  public boolean isAbsolutePathReference() {
    return !hasAuthority() && text.startsWith("/");
  }

  /** Whether this is a reference that starts with neither a scheme nor a slash. */
  public boolean isRelativePathReference() {
    return !isUri() && !text.startsWith("/");
  }

  boolean hasAuthority() {
    return hostStart >= 0;
  }

  /** Returns the scheme, in the case in which it was written. */
  public Optional<String> scheme() {
    return part(isUri(), 0, colon);
  }

  /** Returns the authority. */
  public Optional<Authority> authority() {
    return encodedAuthority().map(Authority::parse);
  }

  /** Returns the authority as written. */
  public Optional<String> encodedAuthority() {
    return part(hasAuthority(), colon + 3, pathStart);
  }

  /** Returns the decoded user. */
  public Optional<String> user() {
    return encodedUser().map(user -> decode(UriComponent.USER, colon + 3, user));
  }

  /** Returns the user as written. */
  public Optional<String> encodedUser() {
    return part(hasUser(), colon + 3, userEnd());
  }

  /** Returns the decoded password. */
  public Optional<String> password() {
    return encodedPassword()
        .map(password -> decode(UriComponent.PASSWORD, userEnd() + 1, password));
  }

  /** Returns the password as written. */
  public Optional<String> encodedPassword() {
    return part(userEnd() < hostStart - 1, userEnd() + 1, hostStart - 1);
  }

  private boolean hasUser() {
    return hostStart > colon + 3;
  }

  private int userEnd() {
    return hasUser() ? Chars.find(text, colon + 3, ":@") : hostStart;
  }

  /** Returns the host. Every authority has one, though it may be an empty name. */
  public Optional<Host> host() {
    return encodedHost().map(Host::parse);
  }

  /** Returns the host as written, with the brackets of an address. */
  public Optional<String> encodedHost() {
    return part(hasAuthority(), hostStart, hostEnd);
  }

  /**
   * Returns the port, if it has digits. The grammar sets no limit, so it can exceed 65535.
   *
   * @throws UriSyntaxException if it does not fit an {@code int}
   */
  public OptionalInt port() {
    if (!hasAuthority() || hostEnd + 1 >= pathStart) {
      return OptionalInt.empty();
    }
    long port = 0;
    for (int i = hostEnd + 1; i < pathStart; i++) {
      port = port * 10 + (text.charAt(i) - '0');
      if (port > Integer.MAX_VALUE) {
        throw new UriSyntaxException(UriComponent.PORT, hostEnd + 1, "the number is too large");
      }
    }
    return OptionalInt.of((int) port);
  }

  /**
   * Returns the {@link #port}, or else the default of the scheme: known are http, https, ws, wss,
   * ftp, sftp, ssh, git, telnet, ldap and ldaps.
   */
  public OptionalInt effectivePort() {
    int port = port().orElse(Normalizer.defaultPort(scheme().orElse("")));
    return port < 0 ? OptionalInt.empty() : OptionalInt.of(port);
  }

  /** Returns the digits of the port as written, of which {@code //a:} has none. */
  public Optional<String> encodedPort() {
    return part(hasAuthority() && hostEnd < pathStart, hostEnd + 1, pathStart);
  }

  /** Returns the decoded path, in which {@code %2F} looks like a slash; see {@link #segments}. */
  public String path() {
    return decode(UriComponent.PATH, pathStart, encodedPath());
  }

  /** Returns the path as written. It may be empty, but is never absent. */
  public String encodedPath() {
    return text.substring(pathStart, pathEnd);
  }

  /** Returns the {@link #encodedSegments}, each decoded. */
  public List<String> segments() {
    List<String> segments = new ArrayList<>();
    int start = Chars.has(text, pathStart, '/') ? pathStart + 1 : pathStart;
    for (String segment : encodedSegments()) {
      segments.add(decode(UriComponent.PATH, start, segment));
      start += segment.length() + 1;
    }
    return List.copyOf(segments);
  }

  /**
   * Returns the segments as written, with their matrix parameters. The empty path has none, and a
   * path that ends in a slash ends in an empty one.
   */
  public List<String> encodedSegments() {
    return List.copyOf(UriPaths.segments(encodedPath()));
  }

  /**
   * Returns one decoded segment without its matrix parameters.
   *
   * @throws IndexOutOfBoundsException if there is no such segment
   */
  public String segmentName(int index) {
    return UriEncoding.DEFAULT.decode(
        UriComponent.PATH, UriPaths.name(encodedSegments().get(index)));
  }

  /**
   * Returns the {@link #segmentName}, read by a codec.
   *
   * @throws IllegalArgumentException if the codec refuses it
   */
  public <T> T segment(int index, TextFormat<T> format) {
    return format.parse(segmentName(index));
  }

  /**
   * Returns the {@code ;name=value} pairs of a segment.
   *
   * @throws IndexOutOfBoundsException if there is no such segment
   */
  public Parameters matrixParameters(int index) {
    return UriPaths.matrix(encodedSegments().get(index), UriEncoding.DEFAULT);
  }

  /** Returns the whole query decoded, with {@code +} as it stands; see {@link #parameters()}. */
  public Optional<String> query() {
    return encodedQuery().map(query -> decode(UriComponent.QUERY, pathEnd + 1, query));
  }

  /** Returns the query as written, without its {@code ?}. */
  public Optional<String> encodedQuery() {
    return part(pathEnd < queryEnd, pathEnd + 1, queryEnd);
  }

  /** Returns the pairs of the query, where {@code +} is a space. */
  public Parameters parameters() {
    return parameters(UriEncoding.DEFAULT);
  }

  /** Returns the pairs of the query, to be read and edited by another encoding. */
  public Parameters parameters(UriEncoding encoding) {
    return Parameters.split(encodedQuery().orElse(""), false, encoding);
  }

  /** Returns the decoded fragment. */
  public Optional<String> fragment() {
    return encodedFragment().map(fragment -> decode(UriComponent.FRAGMENT, queryEnd + 1, fragment));
  }

  /**
   * Returns the fragment, read by a codec.
   *
   * @throws IllegalArgumentException if the codec refuses it
   */
  public <T> Optional<T> fragment(TextFormat<T> format) {
    return fragment().map(format::parse);
  }

  /** Returns the fragment as written, without its {@code #}. */
  public Optional<String> encodedFragment() {
    return part(queryEnd < text.length(), queryEnd + 1, text.length());
  }

  private Optional<String> part(boolean present, int start, int end) {
    return present ? Optional.of(text.substring(start, end)) : Optional.empty();
  }

  private String decode(UriComponent component, int start, String encoded) {
    return UriEncoding.DEFAULT.decode(component, text, start, start + encoded.length(), false);
  }

  /** Returns this URI with another scheme, or none. */
  public Uri withScheme(@Nullable String scheme) {
    return toBuilder().scheme(scheme).build();
  }

  /** Returns this URI with another authority, or none. */
  public Uri withAuthority(@Nullable Authority authority) {
    return toBuilder().authority(authority).build();
  }

  /** Returns this URI, which needs a host, with another user, or with no user and no password. */
  public Uri withUser(@Nullable String user) {
    return toBuilder().user(user).build();
  }

  /** Returns this URI, which needs a host, with another password, or none. */
  public Uri withPassword(@Nullable String password) {
    return toBuilder().password(password).build();
  }

  /** Returns this URI with another name or address as its host. */
  public Uri withHost(String host) {
    return toBuilder().host(host).build();
  }

  /** Returns this URI with another host. */
  public Uri withHost(Host host) {
    return toBuilder().host(host).build();
  }

  /** Returns this URI, which needs a host, with another port. */
  public Uri withPort(int port) {
    return toBuilder().port(port).build();
  }

  /** Returns this URI with no port. */
  public Uri withoutPort() {
    return toBuilder().noPort().build();
  }

  /** Returns this URI with another path, whose slashes separate segments. */
  public Uri withPath(String path) {
    return toBuilder().path(path).build();
  }

  /** Returns this URI with a path of these segments. */
  public Uri withSegments(List<String> segments) {
    return toBuilder().segments(segments).build();
  }

  /** Returns this URI with other matrix parameters on one segment. */
  public Uri withMatrixParameters(int index, Parameters parameters) {
    return toBuilder().matrixParameters(index, parameters).build();
  }

  /** Returns this URI with another query, whose {@code &} and {@code =} stay, or none. */
  public Uri withQuery(@Nullable String query) {
    return toBuilder().query(query).build();
  }

  /** Returns this URI with these pairs as its query, or with no query if there are none. */
  public Uri withParameters(Parameters parameters) {
    return toBuilder().parameters(parameters).build();
  }

  /** Returns this URI with one value for a name. The other pairs keep their bytes. */
  public Uri withParameter(String name, String value) {
    return withParameters(parameters().with(name, value));
  }

  /** Returns this URI with no pair of a name. The other pairs keep their bytes. */
  public Uri withoutParameter(String name) {
    return withParameters(parameters().without(name));
  }

  /** Returns this URI with another fragment, or none. */
  public Uri withFragment(@Nullable String fragment) {
    return toBuilder().fragment(fragment).build();
  }

  /**
   * Returns where a reference leads from this base, by RFC 3986, section 5.2. {@code %2E} counts as
   * a dot. If this base is itself relative, so may the result be.
   */
  public Uri resolve(UriReference reference) {
    return References.resolve(this, reference.toUri(), true);
  }

  /**
   * Parses a reference strictly and resolves it.
   *
   * @throws UriSyntaxException if the text is no reference
   */
  public Uri resolve(String reference) {
    return resolve(parse(reference));
  }

  /** Resolves as if a reference with the scheme of this base had none, as old parsers did. */
  public Uri resolveNonStrict(UriReference reference) {
    return References.resolve(this, reference.toUri(), false);
  }

  /**
   * Returns a reference that {@linkplain #resolve(UriReference) resolves} against this base to the
   * same URI as the target does. It is relative if both are written with the same scheme and
   * authority and have paths from the root.
   */
  public Uri relativize(UriReference target) {
    return References.relativize(this, target.toUri());
  }

  /** Drops the scheme and the authority. Resolving the result against them puts them back. */
  public Uri toRelative() {
    UriBuilder builder = toBuilder().scheme(null).authority(null);
    return (hasAuthority() && pathStart == pathEnd ? builder.encodedPath("/") : builder).build();
  }

  /**
   * Returns the normal form: scheme and host in lower case, escapes in upper case and none for an
   * unreserved character, no dot segments but those that a relative path needs, no empty or default
   * port, IPv6 by RFC 5952, and {@code /} for the empty path of an HTTP, WebSocket or FTP URI.
   */
  public Uri normalize() {
    return Normalizer.normalize(this);
  }

  /** Whether {@link #normalize} would change nothing. */
  public boolean isNormalized() {
    return normalize().equals(this);
  }

  /** Whether both have the same normal form. */
  public boolean isEquivalentTo(UriReference other) {
    return normalize().equals(other.toUri().normalize());
  }

  /** Returns the IRI of RFC 3987, section 3.2. Escapes of ASCII or invisible characters stay. */
  public String toIri() {
    return Unescaping.apply(this, false);
  }

  /**
   * Returns a decoded form for people to read, not to parse again. A password is {@code ***}.
   * Invisible characters stay escaped, and so do those that could fake a host.
   */
  public String toDisplayString() {
    return Unescaping.apply(Redaction.replacingWith("***").password().apply(this), true);
  }

  /**
   * Returns a {@code java.net.URI} with the same text.
   *
   * @throws IllegalStateException for the few URIs that the JDK cannot hold, such as {@code about:}
   */
  @SuppressWarnings("UnusedException") // The cause's message would show a password.
  public URI toJavaUri() {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(
          "java.net.URI refuses this URI at index " + e.getIndex() + ": " + e.getReason());
    }
  }

  @Override
  public Uri toUri() {
    return this;
  }

  /**
   * Orders by text, in agreement with {@link #equals}. {@linkplain #normalize Normalize} first to
   * sort equivalent URIs together.
   */
  @Override
  public int compareTo(Uri other) {
    return text.compareTo(other.text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Uri that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the text, password included. For logs there is {@link Redaction}. */
  @Override
  public String toString() {
    return text;
  }
}
