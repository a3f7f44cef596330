package dev.waymark.uri;

import dev.waymark.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a {@code mailto:} URI, by RFC 6068.
 *
 * <pre>{@code
 * Mailto.to("sales@shop.test").withSubject("Tea & cups");
 * // mailto:sales@shop.test?subject=Tea%20%26%20cups
 * }</pre>
 *
 * <p>A {@code +} is a plus sign, and never a space. The syntax of the addresses is not checked. A
 * parsed field can have line breaks, so check it before you put it in a mail header.
 *
 * <p>It is immutable. Two are equal if they have the same text.
 */
@SuppressWarnings("exports")
public final class Mailto implements UriReference {
  private static final UriEncoding ENCODING = UriEncoding.DEFAULT.withLiteralPlus().escaping("/");

  private final Uri uri;

  private Mailto(Uri uri) {
    this.uri = uri;
  }

  /**
   * Reads a {@code mailto:} URI.
   *
   * @throws UriSyntaxException if the text is malformed, or its escapes are not UTF-8
   */
  public static Mailto parse(String text) {
    Uri uri = UriParser.parse(text, "mailto");
    ENCODING.decode(UriComponent.PATH, text, uri.pathStart, uri.pathEnd, false);
    ENCODING.decode(UriComponent.QUERY, text, uri.pathEnd, uri.queryEnd, false);
    return new Mailto(uri);
  }

  /**
   * Returns a message to these addresses.
   *
   * @throws IllegalArgumentException for one that is empty or has a line break
   */
  public static Mailto to(String... addresses) {
    StringJoiner out = new StringJoiner(",", "mailto:", "");
    for (String address : addresses) {
      if (oneLine("an address", address).isEmpty()) {
        throw new IllegalArgumentException("an address must not be empty");
      }
      int at = address.lastIndexOf('@');
      out.add(
          at < 0
              ? escape(address)
              : escape(address.substring(0, at)) + "@" + escape(address.substring(at + 1)));
    }
    return parse(out.toString());
  }

  private static String escape(String text) {
    return ENCODING.encode(text, "", "", false);
  }

  private static String oneLine(String what, String text) {
    if (Chars.find(text, 0, "\r\n") < text.length()) {
      throw new IllegalArgumentException(what + " must not have a line break");
    }
    return text;
  }

  /** Returns the addresses before the {@code ?}, and then those of any {@code to} fields. */
  public List<String> recipients() {
    List<String> lists = new ArrayList<>(List.of(uri.encodedPath()));
    for (String pair : Chars.split(named("to").toString(), '&')) {
      lists.add(pair.substring(Math.min(pair.length(), Chars.find(pair, 0, "=") + 1)));
    }
    List<String> addresses = new ArrayList<>();
    for (String address : Chars.split(String.join(",", lists), ',')) {
      String decoded = ENCODING.decode(UriComponent.PATH, address).strip();
      if (!decoded.isEmpty()) {
        addresses.add(decoded);
      }
    }
    return List.copyOf(addresses);
  }

  /** Returns all header fields, and the body, in order. */
  public Parameters fields() {
    return uri.parameters(ENCODING);
  }

  /** Returns the first field of a name, such as {@code cc}, whatever its case. */
  public Optional<String> field(String name) {
    return named(name).mapNames(other -> name).first(name);
  }

  private Parameters named(String name) {
    return fields().filterNames(other -> Ascii.equalsIgnoreCase(other, name));
  }

  /** Returns the subject. */
  public Optional<String> subject() {
    return field("subject");
  }

  /** Returns the body. */
  public Optional<String> body() {
    return field("body");
  }

  /**
   * Returns this message with a field added or replaced. Line breaks in the body become CRLF.
   *
   * @throws IllegalArgumentException for a line break anywhere else, which would start a new header
   */
  public Mailto withField(String name, String value) {
    String text =
        Ascii.equalsIgnoreCase(name, "body")
            ? value.replace("\r\n", "\n").replace('\r', '\n').replace("\n", "\r\n")
            : oneLine("a header field", value);
    Parameters others = fields().filterNames(other -> !Ascii.equalsIgnoreCase(other, name));
    return new Mailto(uri.withParameters(others.withAdded(oneLine("a field's name", name), text)));
  }

  /** Returns this message with another subject, which must be one line. */
  public Mailto withSubject(String subject) {
    return withField("subject", subject);
  }

  /** Returns this message with another body. */
  public Mailto withBody(String body) {
    return withField("body", body);
  }

  @Override
  public Uri toUri() {
    return uri;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mailto that && uri.equals(that.uri);
  }

  @Override
  public int hashCode() {
    return uri.hashCode();
  }

  @Override
  public String toString() {
    return uri.toString();
  }
}
