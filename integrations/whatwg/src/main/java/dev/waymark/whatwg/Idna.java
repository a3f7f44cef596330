package dev.waymark.whatwg;

import static dev.waymark.whatwg.UrlParser.invalid;

import com.ibm.icu.text.IDNA;
import com.ibm.icu.util.ICUInputTooLongException;
import java.util.Optional;

/**
 * Maps an international domain to ASCII, by UTS 46 with the options of the URL Standard. No other
 * class mentions ICU4J, so its tables are loaded only when such a domain turns up.
 */
final class Idna {
  private static final IDNA UTS46 =
      IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ);

  /** Sixteen times what the DNS allows. Normalizing and Punycode both take quadratic time. */
  private static final int MAX_LENGTH = 4096;

  private Idna() {}

  static String toAscii(String domain) {
    if (domain.length() > MAX_LENGTH) {
      throw invalid("the host is an international name of over " + MAX_LENGTH + " characters");
    }
    IDNA.Info info = new IDNA.Info();
    StringBuilder ascii = new StringBuilder();
    try {
      UTS46.nameToASCII(domain, ascii, info);
    } catch (ICUInputTooLongException e) {
      throw invalid("the host has a label that is too long for Punycode", e);
    }
    for (IDNA.Error error : info.getErrors()) {
      Optional<String> problem = problem(error);
      if (problem.isPresent()) {
        throw invalid("the host has " + problem.get());
      }
    }
    return ascii.toString();
  }

  /** Returns nothing for the rules on hyphens and lengths, which browsers do not apply. */
  private static Optional<String> problem(IDNA.Error error) {
    return switch (error) {
      case LEADING_HYPHEN, TRAILING_HYPHEN, HYPHEN_3_4 -> Optional.empty();
      case EMPTY_LABEL, LABEL_TOO_LONG, DOMAIN_NAME_TOO_LONG -> Optional.empty();
      case PUNYCODE, INVALID_ACE_LABEL -> Optional.of("an xn-- label that is not valid Punycode");
      case BIDI -> Optional.of("right-to-left text that breaks the rules of RFC 5893");
      case CONTEXTJ -> Optional.of("a zero-width joiner that is out of place");
      case LEADING_COMBINING_MARK -> Optional.of("a label that starts with a combining mark");
      default -> Optional.of("a character that no domain name may have");
    };
  }
}
