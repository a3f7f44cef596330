package dev.waymark.uri;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Quoting;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a {@code data:} URI, by RFC 2397.
 *
 * <pre>{@code
 * DataUri.parse("data:text/plain;base64,dGVh").text(); // tea
 * DataUri.base64("image/png", Files.readAllBytes(Path.of("logo.png")));
 * }</pre>
 *
 * <p>It is immutable. Two are equal if they have the same text.
 */
@SuppressWarnings("exports")
public final class DataUri implements UriReference {
  private static final int START = "data:".length();
  private static final String BASE64 = ";base64";
  private static final UriEncoding BYTES = UriEncoding.DEFAULT.bytewise();

  private final Uri uri;
  private final String mediaType;
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final boolean base64;
  private final byte[] bytes;

  private DataUri(String text) {
    uri = UriParser.parse(text, "data");
    int comma = Chars.find(text, START, ",#");
    if (!Chars.has(text, comma, ',')) {
      throw invalid(comma, "a comma must come before the data");
    }
    base64 =
        comma - BASE64.length() >= START && Ascii.matchesAt(text, comma - BASE64.length(), BASE64);
    int headerEnd = base64 ? comma - BASE64.length() : comma;
    int end = Chars.find(text, START, ";,");
    mediaType = end == START ? "text/plain" : decode(START, end).toLowerCase(Locale.ROOT);
    if (!isMediaType(mediaType)) {
      throw invalid(START, "a media type is a type and a subtype, as in text/plain");
    }
    if (headerEnd == START) {
      parameters.put("charset", "US-ASCII");
    }
    while (end < headerEnd) {
      end = readParameter(end + 1);
    }
    String data = BYTES.decode(UriComponent.PATH, text, comma + 1, uri.queryEnd, false);
    try {
      bytes = base64 ? Base64.getDecoder().decode(data) : data.getBytes(ISO_8859_1);
    } catch (IllegalArgumentException e) {
      throw invalid(comma + 1, "the data is not base64: " + e.getMessage());
    }
  }

  private int readParameter(int start) {
    String text = uri.toString();
    int equals = Chars.find(text, start, "=;,");
    String name = decode(start, equals).strip().toLowerCase(Locale.ROOT);
    if (text.charAt(equals) != '=' && name.equals("utf8")) {
      // RFC 2397 lacks it, but style sheets are full of it.
      parameters.putIfAbsent("charset", "UTF-8");
      return equals;
    }
    if (text.charAt(equals) != '=' || !Ascii.isToken(name)) {
      throw invalid(start, "a parameter is a name and a value, as in charset=UTF-8");
    }
    int end = Chars.find(text, equals, ";,");
    String value = decode(equals + 1, end);
    boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
    parameters.putIfAbsent(name, quoted ? value.substring(1, value.length() - 1) : value);
    return end;
  }

  private String decode(int start, int end) {
    return UriEncoding.DEFAULT.decode(UriComponent.PATH, uri.toString(), start, end, false);
  }

  private static boolean isMediaType(String text) {
    int slash = text.indexOf('/');
    return slash > 0
        && Ascii.isToken(text.substring(0, slash))
        && Ascii.isToken(text.substring(slash + 1));
  }

  private static UriSyntaxException invalid(int index, String reason) {
    return new UriSyntaxException(UriComponent.PATH, index, reason);
  }

  /**
   * Reads a {@code data:} URI. A {@code ?} is part of the data, and a fragment is not.
   *
   * @throws UriSyntaxException if the text is malformed
   */
  public static DataUri parse(String text) {
    return new DataUri(text);
  }

  /**
   * Writes bytes in base64.
   *
   * @param mediaType such as {@code image/png} or {@code text/csv; charset=UTF-8}
   * @throws IllegalArgumentException if that is no media type
   */
  public static DataUri base64(String mediaType, byte[] bytes) {
    return parse(header(mediaType) + BASE64 + "," + Base64.getEncoder().encodeToString(bytes));
  }

  /** As {@link #base64}, but with escapes, which leave ASCII text readable. */
  public static DataUri percentEncoded(String mediaType, byte[] bytes) {
    // Slashes are escaped, or resolving and normalizing would take "/../" out of the data.
    String data = BYTES.encode(new String(bytes, ISO_8859_1), ":@", "", false);
    return parse(header(mediaType) + "," + data);
  }

  private static String header(String mediaType) {
    StringJoiner out = new StringJoiner(";", "data:", "");
    String usual = "/+";
    for (String part : Chars.split(mediaType, ';')) {
      out.add(UriEncoding.DEFAULT.encode(part.strip(), usual, "", false));
      usual = "=+";
    }
    String header = out.toString();
    if (Ascii.matchesAt(header, Math.max(0, header.length() - BASE64.length()), BASE64)) {
      throw new IllegalArgumentException("base64 is not a part of the media type");
    }
    return header;
  }

  /** Returns the type and the subtype in lower case, or {@code text/plain} if none is written. */
  public String mediaType() {
    return mediaType;
  }

  /**
   * Returns the media type's parameters in order, by lower-case name. With neither a type nor
   * parameters written, that is {@code charset=US-ASCII}.
   */
  public Map<String, String> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  /** Whether the data is written in base64. */
  public boolean isBase64() {
    return base64;
  }

  /** Returns a copy of the decoded data. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /**
   * Returns the data as text in its charset. For none, and for ASCII, that is UTF-8.
   *
   * @throws IllegalStateException if that charset is unknown, or the data is not in it
   */
  public String text() {
    String named = parameters.getOrDefault("charset", "UTF-8");
    String charset = Ascii.equalsIgnoreCase(named, "US-ASCII") ? "UTF-8" : named;
    IllegalArgumentException unknown = null;
    try {
      String text = Percent.text(bytes, Charset.forName(charset));
      if (text != null) {
        return text;
      }
    } catch (IllegalArgumentException e) {
      unknown = e;
    }
    throw new IllegalStateException(
        "the data cannot be read as " + Quoting.brief(charset), unknown);
  }

  @Override
  public Uri toUri() {
    return uri;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DataUri that && uri.equals(that.uri);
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
