package dev.waymark.uri;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.internal.Quoting;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Options for percent-encoding, as for a server that expects {@code +} for a space, or another
 * charset. Immutable.
 *
 * <pre>{@code
 * UriEncoding form = UriEncoding.DEFAULT.withSpaceAsPlus();
 * Uri.builder().encoding(form).addParameter("q", "green tea").build(); // ?q=green+tea
 * }</pre>
 *
 * <p>Start from {@link #DEFAULT}. Pass the result to {@link UriBuilder#encoding} or {@link
 * Uri#parameters(UriEncoding)}, or call {@link #encode} and {@link #decode}. No option can make a
 * URI invalid, or let text spill into another component.
 */
public final class UriEncoding {
  /**
   * UTF-8 in upper-case hex, with a space as {@code %20}. Unreserved characters are kept; so are
   * {@code :} and {@code @} from the path on, {@code /} from the query on, and {@code ?} in the
   * fragment. When it reads, {@code +} in a query parameter is a space, and a bad escape an error.
   */
  public static final UriEncoding DEFAULT = new UriEncoding(UTF_8, "", "", Map.of(), 0);

  private static final int SPACE_AS_PLUS = 1;
  private static final int LITERAL_PLUS = 1 << 1;
  private static final int TOLERANT = 1 << 2;
  private static final int NO_DECODING = 1 << 3;
  private static final int NO_VALUELESS = 1 << 4;

  private final Charset charset;
  private final String kept;
  private final String escaped;
  private final Map<Character, String> replacements;
  private final int flags;

  private UriEncoding(
      Charset charset,
      String kept,
      String escaped,
      Map<Character, String> replacements,
      int flags) {
    this.charset = charset;
    this.kept = kept;
    this.escaped = escaped;
    this.replacements = replacements;
    this.flags = flags;
  }

  /**
   * Uses another charset for the bytes of escapes.
   *
   * @throws IllegalArgumentException for one that does not write ASCII as ASCII, such as UTF-16
   */
  public UriEncoding withCharset(Charset charset) {
    String probe = "%Az09 /&=";
    if (!charset.canEncode() || !Arrays.equals(probe.getBytes(charset), probe.getBytes(US_ASCII))) {
      throw new IllegalArgumentException(charset + " does not write ASCII as ASCII");
    }
    return new UriEncoding(charset, kept, escaped, replacements, flags);
  }

  /** Writes a space in a query parameter as {@code +}. Undoes {@link #withLiteralPlus}. */
  public UriEncoding withSpaceAsPlus() {
    return withFlags((flags & ~LITERAL_PLUS) | SPACE_AS_PLUS);
  }

  /** Reads {@code +} in a query parameter as itself. Undoes {@link #withSpaceAsPlus}. */
  public UriEncoding withLiteralPlus() {
    return withFlags((flags & ~SPACE_AS_PLUS) | LITERAL_PLUS);
  }

  /** Reads a stray {@code %}, and escapes that are not in the charset, as they stand. */
  public UriEncoding withTolerantDecoding() {
    return withFlags(flags | TOLERANT);
  }

  /** Reads all text as it stands. Writing still escapes. */
  public UriEncoding withoutDecoding() {
    return withFlags(flags | NO_DECODING);
  }

  /** Leaves out parameters that have no value: {@code a}, but not {@code a=}. */
  public UriEncoding withoutValueless() {
    return withFlags(flags | NO_VALUELESS);
  }

  private UriEncoding withFlags(int newFlags) {
    return new UriEncoding(charset, kept, escaped, replacements, newFlags);
  }

  /** Escapes these characters too. This outranks {@link #keeping}. */
  public UriEncoding escaping(String characters) {
    return new UriEncoding(charset, kept, escaped + characters, replacements, flags);
  }

  /**
   * Leaves these characters unescaped wherever they are legal and are no delimiter. In a query
   * parameter a kept {@code +} reads back only {@link #withLiteralPlus}; without that option,
   * writing a name or a value that has one throws an {@link IllegalArgumentException}.
   *
   * @throws IllegalArgumentException for a character that has to be escaped everywhere
   */
  public UriEncoding keeping(String characters) {
    int stop = Chars.skip(characters, 0, Chars.QUERY);
    if (stop < characters.length()) {
      throw new IllegalArgumentException(
          Quoting.json(characters.substring(stop, stop + 1)) + " has to be escaped everywhere");
    }
    return new UriEncoding(charset, kept + characters, escaped, replacements, flags);
  }

  /**
   * Writes {@code replacement} for a character. Reading does not undo it.
   *
   * @throws IllegalArgumentException unless the replacement is unreserved characters and escapes
   */
  public UriEncoding replacing(char character, String replacement) {
    if (!Chars.isEncoded(replacement, Chars.UNRESERVED)) {
      throw new IllegalArgumentException(
          "a replacement is letters, digits, -._~ and escapes, not " + Quoting.brief(replacement));
    }
    Map<Character, String> all = new HashMap<>(replacements);
    all.put(character, replacement);
    return new UriEncoding(charset, kept, escaped, all, flags);
  }

  /**
   * Escapes one value for a component: for the path a segment, for the query a name or a value.
   *
   * @throws IllegalArgumentException for a lone surrogate, a character that the charset lacks, a
   *     {@linkplain #keeping kept} plus that would not read back, or the scheme or the port, which
   *     have no escapes
   */
  public String encode(UriComponent component, String text) {
    if (component == UriComponent.PATH) {
      return encode(text, ":@", "/?;=", false);
    } else if (component == UriComponent.QUERY) {
      if (plusIsSpace()
          && keeps('+', "", "")
          && !replacements.containsKey('+')
          && text.contains("+")) {
        throw new IllegalArgumentException(
            "a \"+\" that is kept in a query would be read back as a space; add"
                + " withLiteralPlus(), or do not keep it");
      }
      return encode(text, ":@/", "&=", has(SPACE_AS_PLUS));
    } else if (component == UriComponent.FRAGMENT) {
      return encode(text, ":@/?", "", false);
    } else if (component == UriComponent.SCHEME || component == UriComponent.PORT) {
      throw new IllegalArgumentException("a " + component.label() + " has no escapes");
    }
    return encode(text, "", ":@/?", false);
  }

  /**
   * Escapes text.
   *
   * @param usual what stays, besides the unreserved characters
   * @param delimiters what is escaped even if it was to be kept
   */
  String encode(String text, String usual, String delimiters, boolean spaceAsPlus) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    int pending = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String replacement = replacements.getOrDefault(c, c == ' ' && spaceAsPlus ? "+" : null);
      if (replacement != null) {
        escape(text, pending, i, out).append(replacement);
        pending = i + 1;
      } else if (keeps(c, usual, delimiters)) {
        escape(text, pending, i, out).append(c);
        pending = i + 1;
      }
    }
    return escape(text, pending, text.length(), out).toString();
  }

  private boolean keeps(char c, String usual, String delimiters) {
    return escaped.indexOf(c) < 0
        && (Chars.is(c, Chars.UNRESERVED)
            || usual.indexOf(c) >= 0
            || (kept.indexOf(c) >= 0 && delimiters.indexOf(c) < 0));
  }

  private StringBuilder escape(String text, int start, int end, StringBuilder out) {
    if (start < end) {
      try {
        ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(text, start, end));
        while (bytes.hasRemaining()) {
          Chars.appendEscape(out, bytes.get());
        }
      } catch (CharacterCodingException e) {
        throw new IllegalArgumentException(
            "the text has a lone surrogate, or a character that " + charset + " lacks", e);
      }
    }
    return out;
  }

  /**
   * Unescapes one value of a component. Only in the query can {@code +} be a space.
   *
   * @throws UriSyntaxException for a stray {@code %} or bytes that are not in the charset, unless
   *     decoding is tolerant
   */
  public String decode(UriComponent component, String text) {
    return decode(component, text, 0, text.length(), component == UriComponent.QUERY);
  }

  String decode(UriComponent component, String text, int start, int end, boolean inParameter) {
    String part = text.substring(start, end);
    if (has(NO_DECODING)) {
      return part;
    }
    if (inParameter && plusIsSpace()) {
      part = part.replace('+', ' ');
    }
    if (part.indexOf('%') < 0) {
      return part;
    }
    StringBuilder out = new StringBuilder(part.length());
    ByteBuffer bytes = ByteBuffer.allocate(part.length());
    int runStart = 0;
    // Plain ASCII joins the run: in GBK or Shift_JIS it can be the second byte of a character.
    for (int i = 0; i < part.length(); ) {
      int octet = Chars.escapeAt(part, i);
      char c = part.charAt(i);
      if (c == '%' && octet < 0 && !has(TOLERANT)) {
        throw UriParser.unexpected(text, start + i, component);
      } else if (c < 128) {
        bytes.put((byte) (octet < 0 ? c : octet));
      }
      i += octet < 0 ? 1 : 3;
      if (c >= 128 || i == part.length()) {
        int bad = decodeRun(bytes.flip(), part, runStart, out);
        if (bad >= 0) {
          throw new UriSyntaxException(component, start + bad, "the escapes are not " + charset);
        }
        if (c >= 128) {
          out.append(c);
        }
        bytes.clear();
        runStart = i;
      }
    }
    return out.toString();
  }

  /** Decodes the bytes that came from the text at {@code start}. Returns a fault's index, or -1. */
  private int decodeRun(ByteBuffer bytes, String text, int start, StringBuilder out) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer chars = CharBuffer.allocate(bytes.remaining() + 2);
    int index = start;
    while (bytes.hasRemaining()) {
      int before = bytes.position();
      CoderResult result = decoder.decode(bytes, chars.clear(), true);
      out.append(chars.flip());
      index = skipBytes(text, index, bytes.position() - before);
      if (result.isError()) {
        if (!has(TOLERANT)) {
          return index;
        }
        int next = skipBytes(text, index, 1);
        out.append(text, index, next);
        index = next;
        bytes.get();
      }
    }
    return -1;
  }

  private static int skipBytes(String text, int start, int count) {
    int index = start;
    for (int n = 0; n < count; n++) {
      index += Chars.escapeAt(text, index) < 0 ? 1 : 3;
    }
    return index;
  }

  /** Returns an encoding that reads each byte as one character, and so never fails. */
  UriEncoding bytewise() {
    return new UriEncoding(ISO_8859_1, "", "", Map.of(), flags & LITERAL_PLUS);
  }

  boolean plusIsSpace() {
    return !has(LITERAL_PLUS);
  }

  /** Whether an encoded pair is one to keep. */
  boolean admits(String pair) {
    return has(NO_VALUELESS) ? pair.indexOf('=') >= 0 : !pair.isEmpty();
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }
}
