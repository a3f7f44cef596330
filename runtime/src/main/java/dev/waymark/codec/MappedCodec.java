package dev.waymark.codec;

import dev.waymark.internal.Narrowing;
import java.util.function.Function;

/** A codec that converts or checks the values of another. */
final class MappedCodec<T, R> implements Codec<R>, Narrowing {
  private final Codec<T> inner;
  private final String expected;
  private final Function<? super T, ? extends R> wrap;
  private final Function<? super R, ? extends T> unwrap;

  MappedCodec(
      Codec<T> inner,
      String expected,
      Function<? super T, ? extends R> wrap,
      Function<? super R, ? extends T> unwrap) {
    this.inner = inner;
    this.expected = expected;
    this.wrap = wrap;
    this.unwrap = unwrap;
  }

  @Override
  public String expected() {
    return expected;
  }

  @Override
  public R parse(String text) {
    return wrap.apply(inner.parse(text));
  }

  @Override
  public String format(R value) {
    return inner.format(unwrap.apply(value));
  }

  @Override
  public boolean isAbsent(String text) {
    return inner.isAbsent(text);
  }

  @Override
  public boolean canRead(String text) {
    if (inner instanceof Narrowing narrowing) {
      return narrowing.canRead(text);
    }
    try {
      return inner.parse(text) != null;
    } catch (RuntimeException e) {
      return false;
    }
  }
}
