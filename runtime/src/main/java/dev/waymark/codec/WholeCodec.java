package dev.waymark.codec;

import dev.waymark.internal.Narrowing;
import dev.waymark.internal.Unexpected;
import dev.waymark.internal.WholeNumbers;
import org.jspecify.annotations.Nullable;

/** A signed whole number of 8, 16, 32 or 64 bits. */
final class WholeCodec<N extends Number> implements Codec<N>, WholeNumbers, Narrowing {
  private final int bits;
  final long min;
  final long max;

  WholeCodec(int bits) {
    this(bits, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private WholeCodec(int bits, long min, long max) {
    this.bits = bits;
    this.min = Math.max(min, -1L << (bits - 1));
    this.max = Math.min(max, ~(-1L << (bits - 1)));
  }

  WholeCodec<N> within(long least, long greatest) {
    return new WholeCodec<>(
        bits, /* min= */ Math.max(least, min), /* max= */ Math.min(greatest, max));
  }

  @Override
  @SuppressWarnings("unchecked") // Codecs pairs each width with its box.
  public N parse(String text) {
    return (N) box(checked(read(text.strip())));
  }

  @Override
  public @Nullable Object boxIfValid(long value) {
    return value < min || value > max ? null : box(value);
  }

  @Override
  public boolean canRead(String text) {
    try {
      long value = read(text.strip());
      return box(value).longValue() == value;
    } catch (Unexpected e) {
      return false;
    }
  }

  private Number box(long value) {
    return switch (bits) {
      case Integer.SIZE -> (Number) (int) value;
      case Long.SIZE -> (Number) value;
      case Short.SIZE -> (Number) (short) value;
      default -> (Number) (byte) value;
    };
  }

  /** Unlike {@link Long#parseLong}, takes ASCII digits only. */
  private long read(String text) {
    boolean negative = text.startsWith("-");
    int start = negative || text.startsWith("+") ? 1 : 0;
    // Counting downwards reaches Long.MIN_VALUE too.
    long value = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9 || value < Long.MIN_VALUE / 10) {
        throw new Unexpected(expected());
      }
      value = value * 10 - digit;
      if (value > 0) {
        throw new Unexpected(expected());
      }
    }
    if (start == text.length() || (!negative && value == Long.MIN_VALUE)) {
      throw new Unexpected(expected());
    }
    return negative ? value : -value;
  }

  @Override
  public String format(N value) {
    return Long.toString(checked(value.longValue()));
  }

  private long checked(long value) {
    if (value < min || value > max) {
      throw new Unexpected(expected());
    }
    return value;
  }

  @Override
  public String expected() {
    return "a whole number from " + min + " to " + max;
  }
}
