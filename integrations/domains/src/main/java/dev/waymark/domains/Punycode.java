package dev.waymark.domains;

import com.ibm.icu.text.IDNA;
import com.ibm.icu.util.ICUInputTooLongException;
import dev.waymark.uri.Host;
import dev.waymark.uri.Uri;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Converts internationalized domain names (IDN) to and from ASCII, as browsers do.
 *
 * <pre>{@code
 * Punycode.toAscii("faß.de");          // xn--fa-hia.de
 * Punycode.toUnicode("xn--fa-hia.de"); // faß.de
 * }</pre>
 *
 * <p>It follows UTS 46, non-transitional. {@code java.net.IDN} would give {@code fass.de}, which is
 * another host. A name may have underscores, and hyphens in any place.
 */
public final class Punycode {
  private static final IDNA UTS46 =
      IDNA.getUTS46Instance(
          IDNA.NONTRANSITIONAL_TO_ASCII
              | IDNA.NONTRANSITIONAL_TO_UNICODE
              | IDNA.CHECK_BIDI
              | IDNA.CHECK_CONTEXTJ);
  private static final Set<IDNA.Error> TOLERATED =
      EnumSet.of(IDNA.Error.LEADING_HYPHEN, IDNA.Error.TRAILING_HYPHEN, IDNA.Error.HYPHEN_3_4);

  /** Far more than maps to a valid name. It bounds the work, since Punycode is quadratic. */
  private static final int MAX_INPUT = 1000;

  private Punycode() {}

  /**
   * Returns a name in lower-case ASCII.
   *
   * @throws IllegalArgumentException if it is no domain name, saying why
   */
  public static String toAscii(String name) {
    if (name.length() > MAX_INPUT) {
      throw invalid("domain name too long");
    }
    IDNA.Info info = new IDNA.Info();
    String ascii;
    try {
      ascii = UTS46.nameToASCII(name, new StringBuilder(), info).toString();
    } catch (ICUInputTooLongException e) {
      throw new IllegalArgumentException("invalid domain name: label too long", e);
    }
    for (IDNA.Error error : info.getErrors()) {
      if (!TOLERATED.contains(error)) {
        throw invalid(describe(error));
      }
    }
    // After the mapping, which turns a full-width slash into a real one.
    for (int i = 0; i < ascii.length(); i++) {
      char c = ascii.charAt(i);
      if (!Character.isLetterOrDigit(c) && "-._".indexOf(c) < 0) {
        throw invalid(String.format(Locale.ROOT, "U+%04X is not allowed", (int) c));
      }
    }
    return ascii;
  }

  /**
   * Returns a URI whose host, if it is a name, is in ASCII, so that a client can look it up.
   *
   * @throws IllegalArgumentException if that name is no domain name
   */
  public static Uri toAscii(Uri uri) {
    return withName(uri, Punycode::toAscii);
  }

  /**
   * Returns a name in lower-case Unicode.
   *
   * @throws IllegalArgumentException if it is no domain name, saying why
   */
  public static String toUnicode(String name) {
    return UTS46.nameToUnicode(toAscii(name), new StringBuilder(), new IDNA.Info()).toString();
  }

  /**
   * Returns a URI whose host, if it is a name, is in Unicode, as {@link Uri#toIri} will show it.
   *
   * @throws IllegalArgumentException if that name is no domain name
   */
  public static Uri toUnicode(Uri uri) {
    return withName(uri, Punycode::toUnicode);
  }

  private static Uri withName(Uri uri, UnaryOperator<String> change) {
    return uri.host()
        .filter(host -> host instanceof Host.Name)
        .map(Host::text)
        .filter(name -> !name.isEmpty())
        .map(name -> uri.withHost(change.apply(name)))
        .orElse(uri);
  }

  private static String describe(IDNA.Error error) {
    return switch (error) {
      case DISALLOWED -> "a character is not allowed";
      case PUNYCODE, INVALID_ACE_LABEL -> "an xn-- label is not valid Punycode";
      case BIDI -> "right-to-left text breaks the rules of RFC 5893";
      case CONTEXTJ -> "a zero-width joiner is out of place";
      default -> error.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  private static IllegalArgumentException invalid(String reason) {
    return new IllegalArgumentException("invalid domain name: " + reason);
  }
}
