package dev.waymark.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.internal.Percent;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.Refusals;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes a request's body as its headers describe it. */
final class BodyText {
  /** Each parameter is matched whole, so that {@code charset=} within quotes is not found. */
  private static final Pattern PARAMETER =
      Pattern.compile(";\\s*+([^=;\\s]*+)\\s*+=\\s*+(?:\"([^\"]*+)\"|([^;\\s]*+))");

  private BodyText() {}

  /** Returns the charset that the headers declare, or UTF-8. Throws a 415 if there is no text. */
  static Charset charset(Headers headers) {
    String refusal = Refusals.unknownCoding(headers.elements("Content-Encoding"));
    if (refusal != null) {
      throw new HttpException(415, refusal);
    }
    String name = charsetName(headers.first("Content-Type").orElse(""));
    try {
      return name.isEmpty() ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      String detail = "The charset " + Quoting.brief(name) + " is unknown; send UTF-8.";
      throw new HttpException(Problem.of(415).withDetail(detail), e);
    }
  }

  /** Returns the {@code charset} parameter of a {@code Content-Type}, or "". */
  static String charsetName(String contentType) {
    if (contentType.indexOf(';') >= 0) {
      for (Matcher found = PARAMETER.matcher(contentType); found.find(); ) {
        if (found.group(1).equalsIgnoreCase("charset")) {
          return found.group(found.group(2) == null ? 3 : 2);
        }
      }
    }
    return "";
  }

  /** Returns the text without a byte-order mark. Throws a 400 for bytes of another charset. */
  static String text(byte[] bytes, Charset charset) {
    String text = decode(bytes, charset);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static String decode(byte[] bytes, Charset charset) {
    if (charset.equals(UTF_8)) {
      String text = Percent.utf8(bytes);
      if (text == null) {
        throw new HttpException(
            400, "The body is not UTF-8, and its Content-Type declares no other charset.");
      }
      return text;
    }
    String text = Percent.text(bytes, charset);
    if (text == null) {
      throw new HttpException(400, Refusals.notOfCharset(charset));
    }
    return text;
  }
}
