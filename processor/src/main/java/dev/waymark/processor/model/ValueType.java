package dev.waymark.processor.model;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.codec.EnumCodec;
import dev.waymark.codec.TimeCodecs;
import dev.waymark.generated.Field;
import dev.waymark.http.Upload;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** How one value is spelled. Two equal ones share a codec. */
public sealed interface ValueType {
  /** Returns the Java type, boxed. */
  TypeName type();

  /**
   * Returns a codec that takes and refuses the same text as the generated one does, as far as that
   * can be known without running the user's code; empty where it cannot be known at all.
   *
   * @throws IllegalArgumentException for an invalid pattern or bounds
   */
  Optional<Codec<?>> probe();

  /** Whether no value is written with a comma, as far as that can be known. */
  default boolean isCommaFree() {
    if (this instanceof Plain plain) {
      return !Set.of(Builtin.STRING, Builtin.CHAR, Builtin.URI, Builtin.JAVA_URI)
          .contains(plain.builtin());
    } else if (this instanceof Patterned patterned) {
      return !patterned.pattern().contains(",");
    } else if (this instanceof Enumeration enumeration) {
      return enumeration.constants().stream()
          .flatMap(constant -> constant.spellings().stream())
          .noneMatch(name -> name.contains(","));
    }
    return this instanceof Ranged
        || (this instanceof Wrapper wrapper && wrapper.inner().isCommaFree());
  }

  /** A type that the runtime has a codec for. */
  record Plain(Builtin builtin) implements ValueType {
    @Override
    public TypeName type() {
      return ClassName.get(builtin.type());
    }

    @Override
    public Optional<Codec<?>> probe() {
      return Optional.of(builtin.codec());
    }
  }

  /** A number under {@code @Range}. A whole number has whole bounds. */
  record Ranged(Builtin builtin, NumberRange range) implements ValueType {
    public Ranged {
      range = builtin.isWhole() ? range.whole() : range;
    }

    @Override
    public TypeName type() {
      return ClassName.get(builtin.type());
    }

    @Override
    @SuppressWarnings("unchecked") // The reader puts a range only on numbers.
    public Optional<Codec<?>> probe() {
      Codec<Number> codec = (Codec<Number>) builtin.codec();
      return Optional.of(
          range.fitsLongs()
              ? Codecs.range(codec, range.longMin(), range.longMax())
              : Codecs.range(codec, range.min().orElse(null), range.max().orElse(null)));
    }
  }

  /** A string under {@code @Length}. */
  record Limited(int min, int max) implements ValueType {
    @Override
    public TypeName type() {
      return ClassName.get(String.class);
    }

    @Override
    public Optional<Codec<?>> probe() {
      return Optional.of(Codecs.length(Codecs.STRING, min, max));
    }
  }

  /** A date or time under {@code @DatePattern}. */
  record Patterned(Builtin builtin, String pattern) implements ValueType {
    @Override
    public TypeName type() {
      return ClassName.get(builtin.type());
    }

    @Override
    public Optional<Codec<?>> probe() {
      return Optional.of(
          TimeCodecs.pattern(builtin.type().asSubclass(TemporalAccessor.class), pattern));
    }
  }

  /** An enum. Its probe reads a spelling as the name that is written. */
  record Enumeration(ClassName type, List<Constant> constants) implements ValueType {
    /** One constant; {@code renamed} where {@code @WireName} gave the spellings. */
    public record Constant(
        String javaName, String wireName, List<String> aliases, boolean renamed) {
      /** Returns what is read as this constant, each in the form that spellings are compared in. */
      public List<String> spellings() {
        return Stream.concat(Stream.of(wireName), aliases.stream())
            .map(EnumCodec::wireName)
            .toList();
      }
    }

    @Override
    public Optional<Codec<?>> probe() {
      String expected =
          constants.stream().map(Constant::wireName).collect(joining(", ", "one of ", ""));
      Function<String, String> parse =
          text ->
              constants.stream()
                  .filter(
                      constant -> constant.spellings().contains(EnumCodec.wireName(text.strip())))
                  .map(Constant::wireName)
                  .findFirst()
                  .orElseThrow(() -> new IllegalArgumentException("expected " + expected));
      return Optional.of(Codec.of(expected, parse, name -> name));
    }
  }

  /**
   * A record with one component, which is spelled as that component is. Its maker is a factory, or
   * "new"; {@code primitive} tells whether that takes the component unboxed.
   */
  record Wrapper(ClassName type, String maker, String accessor, boolean primitive, ValueType inner)
      implements ValueType {
    @Override
    public Optional<Codec<?>> probe() {
      return inner.probe();
    }
  }

  /** A type with a static factory that reads its {@code toString()}, or a constructor: "new". */
  record Parsed(ClassName type, String factory) implements ValueType {
    @Override
    public Optional<Codec<?>> probe() {
      return Optional.empty();
    }
  }

  /** A type with a codec of the user's. */
  record Custom(TypeName type, ClassName codec) implements ValueType {
    @Override
    public Optional<Codec<?>> probe() {
      return Optional.empty();
    }
  }

  /** A state as the element of a list. It has keys of its own, and no text. */
  record Row(StateModel state) implements ValueType {
    @Override
    public TypeName type() {
      return state.type().name();
    }

    @Override
    public Optional<Codec<?>> probe() {
      return Optional.empty();
    }
  }

  /** An upload. It has no text, and so only a multipart form can hold it. */
  record File() implements ValueType {
    @Override
    public TypeName type() {
      return ClassName.get(Upload.class);
    }

    @Override
    public Optional<Codec<?>> probe() {
      return Optional.of(Field.file());
    }
  }
}
