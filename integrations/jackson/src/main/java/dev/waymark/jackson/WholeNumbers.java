package dev.waymark.jackson;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Month;
import java.time.Year;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.ext.jdk8.OptionalIntDeserializer;
import tools.jackson.databind.ext.jdk8.OptionalLongDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.util.TokenBuffer;

/**
 * Reads {@code 12.0} and {@code 1e3} as whole numbers, as JSON Schema does. Jackson can only cut
 * off every fraction or refuse every one, so such a number is given to it without its fraction.
 */
final class WholeNumbers extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1;

  /** As many as JavaScript writes with an exponent. More would let a short body fill the heap. */
  private static final int MAX_ZEROS = 308;

  private static final Set<Class<?>> WHOLE =
      Set.of(
          byte.class,
          short.class,
          int.class,
          long.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          OptionalInt.class,
          OptionalLong.class,
          AtomicInteger.class,
          AtomicLong.class,
          Year.class,
          Month.class);

  private WholeNumbers() {}

  /** Jackson does not show its readers of the optional numbers to a modifier. */
  @SuppressWarnings("unchecked") // Each reader returns what the one within it does.
  static JacksonModule module() {
    ValueDeserializer<?> ints = new Reader(new OptionalIntDeserializer(), int.class, false);
    ValueDeserializer<?> longs = new Reader(new OptionalLongDeserializer(), long.class, false);
    return new SimpleModule("waymark-numbers")
        .setDeserializerModifier(new WholeNumbers())
        .addDeserializer(OptionalInt.class, (ValueDeserializer<OptionalInt>) ints)
        .addDeserializer(OptionalLong.class, (ValueDeserializer<OptionalLong>) longs);
  }

  /** Lets a class that is made of a whole number, as under {@code @JsonValue}, take one so too. */
  static ValueDeserializer<?> around(ValueDeserializer<?> plain, ValueInstantiator maker) {
    boolean whole =
        maker.canCreateFromInt() || maker.canCreateFromLong() || maker.canCreateFromBigInteger();
    return whole && !maker.canCreateFromDouble() && !maker.canCreateFromBigDecimal()
        ? new Reader(plain, long.class, false)
        : plain;
  }

  static boolean isWhole(Class<?> type) {
    return WHOLE.contains(type);
  }

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> plain) {
    return isWhole(bean.getBeanClass()) && Untyped.isJacksons(plain)
        ? new Reader(plain, bean.getBeanClass(), false)
        : plain;
  }

  @Override
  public ValueDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> plain) {
    return modifyDeserializer(config, bean, plain);
  }

  /** Jackson reads the elements of a primitive array itself. */
  @Override
  public ValueDeserializer<?> modifyArrayDeserializer(
      DeserializationConfig config,
      ArrayType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> plain) {
    Class<?> element = type.getContentType().getRawClass();
    return element.isPrimitive() && isWhole(element) && Untyped.isJacksons(plain)
        ? new Reader(plain, element, true)
        : plain;
  }

  private static final class Reader extends WrappingDeserializer {
    private final Class<?> number;
    private final boolean array;

    Reader(ValueDeserializer<?> delegate, Class<?> number, boolean array) {
      super(delegate);
      this.number = number;
      this.array = array;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
      return new Reader(delegate, number, array);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
      if (!parser.hasToken(array ? JsonToken.START_ARRAY : JsonToken.VALUE_NUMBER_FLOAT)) {
        return _delegatee.deserialize(parser, context);
      }
      TokenBuffer tokens = context.bufferForInputBuffering(parser);
      if (array) {
        tokens.writeStartArray();
        for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
          try {
            copy(parser, tokens, context);
          } catch (JacksonException e) {
            throw e.prependPath(handledType(), index);
          }
        }
        tokens.writeEndArray();
      } else {
        copy(parser, tokens, context);
      }
      try (JsonParser replay = tokens.asParserOnFirstToken(context)) {
        return _delegatee.deserialize(replay, context);
      }
    }

    private void copy(JsonParser parser, TokenBuffer tokens, DeserializationContext context) {
      if (!parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
        tokens.copyCurrentStructure(parser);
        return;
      }
      BigDecimal value = parser.getDecimalValue();
      if (value.signum() != 0
          && (value.scale() < -MAX_ZEROS || value.stripTrailingZeros().scale() > 0)) {
        throw context.weirdNumberException(value, number, "it is no whole number");
      }
      BigInteger whole = value.signum() == 0 ? BigInteger.ZERO : value.toBigIntegerExact();
      if (whole.bitLength() < Integer.SIZE) {
        tokens.writeNumber(whole.intValue());
      } else if (whole.bitLength() < Long.SIZE) {
        tokens.writeNumber(whole.longValue());
      } else if (array) {
        // The array's own reader would say so only once all of its elements are in memory.
        throw new InputCoercionException(parser, "out of range", parser.currentToken(), number);
      } else {
        tokens.writeNumber(whole);
      }
    }
  }
}
