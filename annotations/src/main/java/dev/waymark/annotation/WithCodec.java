package dev.waymark.annotation;

import dev.waymark.codec.Codec;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Converts a type of your own to and from the text of a path variable, query parameter, form field,
 * header or cookie.
 *
 * <pre>{@code
 * @WithCodec(ColourCodec.class)
 * record Colour(int rgb) {}
 *
 * class ColourCodec implements Codec<Colour> {
 *   @Override
 *   public Colour parse(String text) {
 *     return new Colour(HexFormat.fromHexDigits(text));
 *   }
 *
 *   @Override
 *   public String format(Colour colour) {
 *     return "%06x".formatted(colour.rgb());
 *   }
 *
 *   @Override
 *   public String expected() {
 *     return "a colour such as ff8800";
 *   }
 * }
 * }</pre>
 *
 * <p>On a type, the codec applies wherever that type is used. On a parameter or a component, it
 * applies only there. On a collection, it converts each element.
 *
 * <p>A record with one component needs no codec. Nor does a type with its own {@code toString} and
 * a static {@code parse}, {@code of} or {@code valueOf} that takes a {@code String}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PARAMETER, ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface WithCodec {
  /** Returns the codec, which needs a constructor with no parameters. */
  Class<? extends Codec<?>> value();
}
