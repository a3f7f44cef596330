package dev.waymark.codec;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Unexpected;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Decimal notation, without the hexadecimal, suffixes and NaN that the JDK's parsers take. */
final class Decimals {
  /** Bounds the digits and the exponent, since arithmetic on huge numbers is not linear. */
  private static final int LIMIT = 1000;

  private Decimals() {}

  static @Nullable Double readDouble(String text) {
    double value = isDecimal(text) ? Double.parseDouble(withPlus(text)) : Double.NaN;
    return Double.isFinite(value) ? value : null;
  }

  static @Nullable Float readFloat(String text) {
    float value = isDecimal(text) ? Float.parseFloat(withPlus(text)) : Float.NaN;
    return Float.isFinite(value) ? value : null;
  }

  static @Nullable BigInteger readBigInteger(String text) {
    int start = skipSign(text, 0);
    boolean valid =
        text.length() <= LIMIT && start < text.length() && skipDigits(text, start) == text.length();
    return valid ? new BigInteger(text) : null;
  }

  static @Nullable BigDecimal readBigDecimal(String text) {
    if (!isDecimal(text)) {
      return null;
    }
    BigDecimal value = new BigDecimal(withPlus(text));
    // Three characters are left for the sign, the point and a leading zero.
    return value.precision() + Math.abs(value.scale()) <= LIMIT - 3 ? value : null;
  }

  /** Writes every digit; a negative scale needs an exponent to survive. */
  static String exact(BigDecimal value) {
    return value.scale() >= 0 && value.scale() <= LIMIT
        ? value.toPlainString()
        : value.unscaledValue() + "e" + -(long) value.scale();
  }

  /**
   * Writes the first of 1, 2, 3 ... significant digits, rounded half up, that reads back as the
   * value. {@link Double#toString} differs between JDKs, and a browser must write the same text.
   */
  static String shortest(Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      throw new Unexpected("a finite number");
    }
    if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    }
    BigDecimal digits = shortestDigits(number).stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent > -7 && exponent < 21
        ? digits.toPlainString()
        : digits.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  private static BigDecimal shortestDigits(Number number) {
    double value = number.doubleValue();
    boolean single = number instanceof Float;
    // No two decimals this short share a normal value, so the JDK's answer is the only one.
    BigDecimal quick = new BigDecimal(number.toString()).stripTrailingZeros();
    if (quick.precision() <= (single ? 6 : 15)
        && Math.abs(value) >= (single ? Float.MIN_NORMAL : Double.MIN_NORMAL)) {
      return quick;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int precision = 1; ; precision++) {
      BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_UP));
      double back = Double.parseDouble(rounded.toString());
      // A browser can only reach a float by way of a double, so both ways must agree.
      if (single
          ? (float) back == value && Float.parseFloat(rounded.toString()) == value
          : back == value) {
        return rounded;
      }
    }
  }

  private static boolean isDecimal(String text) {
    int start = skipSign(text, 0);
    int end = skipDigits(text, start);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      start = end + 1;
      end = skipDigits(text, start);
      digits += end - start;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      start = text.startsWith(" ", end + 1) ? end + 2 : skipSign(text, end + 1);
      end = skipDigits(text, start);
      if (end == start || end - start > 4) {
        return false;
      }
    }
    return digits > 0 && end == text.length() && end <= LIMIT;
  }

  /** An unescaped {@code 1e+3} arrives from a query as {@code 1e 3}. */
  private static String withPlus(String text) {
    return text.replace(' ', '+');
  }

  private static int skipSign(String text, int index) {
    return text.startsWith("-", index) || text.startsWith("+", index) ? index + 1 : index;
  }

  private static int skipDigits(String text, int start) {
    int i = start;
    while (i < text.length() && Ascii.isDigit(text.charAt(i))) {
      i++;
    }
    return i;
  }
}
