package dev.waymark.codec;

import dev.waymark.internal.Narrowing;
import java.util.function.Function;

/** A codec that converts or checks the values of another. */
record MappedCodec<T, R>(
    Codec<T> inner,
    String expected,
    Function<? super T, ? extends R> wrap,
    Function<? super R, ? extends T> unwrap)
    implements Codec<R>, Narrowing {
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
