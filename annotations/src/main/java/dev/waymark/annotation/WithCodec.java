package dev.waymark.annotation;

import dev.waymark.codec.Codec;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the codec for a type, or for one use of it. On a collection it is that of each element. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface WithCodec {
  /** Returns the codec, which needs a constructor with no parameters. */
  Class<? extends Codec<?>> value();
}
