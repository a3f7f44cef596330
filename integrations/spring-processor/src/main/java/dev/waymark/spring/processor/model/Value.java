package dev.waymark.spring.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The type of a path variable or of a key.
 *
 * @param type what a builder takes: one value, or a collection or an array of them
 * @param element the boxed type of one value
 * @param spelling how one value is spelled. It is {@code Parsed} where the builder takes the text
 * @param date the pattern of a {@code java.util.Date}
 * @param misread the texts for which the handler would get something else
 */
public record Value(
    TypeName type,
    TypeName element,
    ValueType spelling,
    Optional<DatePattern> date,
    List<String> misread) {
  /** Any text. */
  public static final Value TEXT =
      of(ClassName.get(String.class), new ValueType.Plain(Builtin.STRING));

  /** A pattern of {@code SimpleDateFormat}, in UTC or in the default zone. */
  public record DatePattern(String pattern, boolean utc) {}

  public static Value of(TypeName type, ValueType spelling) {
    return new Value(type, type.box(), spelling, Optional.empty(), List.of());
  }

  public boolean isMany() {
    return !type.box().equals(element);
  }

  public Value as(TypeName other) {
    return new Value(other, element, spelling, date, misread);
  }

  public Value except(String text) {
    return new Value(
        type,
        element,
        spelling,
        date,
        Stream.concat(misread.stream(), Stream.of(text)).distinct().toList());
  }

  /** Whether Spring reads this text, as far as that can be known. */
  public boolean mayWrite(String text) {
    if (isMany()) {
      return true;
    } else if (spelling instanceof ValueType.Enumeration enumeration) {
      return enumeration.constants().stream()
          .anyMatch(constant -> constant.wireName().equals(text));
    }
    try {
      return spelling.probe().map(codec -> codec.parse(text) != null).orElse(true);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Returns it as a field of Waymark's own model, which the shared writers take. */
  public FieldModel.Value field(
      String key, Origin origin, boolean required, Optional<String> defaultText) {
    Optional<Located<String>> known =
        defaultText
            .filter(text -> !isMany() && mayWrite(text))
            .map(text -> new Located<>(text, origin));
    Shape one = required ? Shape.REQUIRED : known.isPresent() ? Shape.DEFAULTED : Shape.NULLABLE;
    return new FieldModel.Value(
        key,
        type,
        key,
        List.of(),
        origin,
        isMany() ? Shape.LIST : one,
        spelling,
        known,
        false,
        false,
        isMany() && required ? 1 : 0,
        Integer.MAX_VALUE);
  }
}
