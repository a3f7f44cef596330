package dev.waymark.jackson;

import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.HandlerInstantiator;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.ContextualKeyDeserializer;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.ClassUtil;
import tools.jackson.databind.util.Converter;

/**
 * Checks what the deserializers and converters that {@code @JsonDeserialize} names return. Jackson
 * shows those to no modifier, so {@link RequestChecks} cannot.
 */
final class OwnReaders extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  private final AnnotationIntrospector plain;

  OwnReaders(AnnotationIntrospector plain) {
    this.plain = plain;
  }

  @Override
  public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated place) {
    return deserializer(config, place, plain.findDeserializer(config, place));
  }

  @Override
  public @Nullable Object findContentDeserializer(MapperConfig<?> config, Annotated place) {
    return deserializer(config, place, plain.findContentDeserializer(config, place));
  }

  @Override
  public @Nullable Object findKeyDeserializer(MapperConfig<?> config, Annotated place) {
    Object named = plain.findKeyDeserializer(config, place);
    return config instanceof DeserializationConfig reading
            && instance(
                    config,
                    named,
                    (given, type) -> given.keyDeserializerInstance(reading, place, type))
                instanceof KeyDeserializer own
        ? new CheckedKeys(own)
        : null;
  }

  @Override
  public @Nullable Object findDeserializationConverter(MapperConfig<?> config, Annotated place) {
    return converter(config, place, plain.findDeserializationConverter(config, place));
  }

  @Override
  public @Nullable Object findDeserializationContentConverter(
      MapperConfig<?> config, AnnotatedMember place) {
    return converter(config, place, plain.findDeserializationContentConverter(config, place));
  }

  private static @Nullable Object deserializer(
      MapperConfig<?> config, Annotated place, @Nullable Object named) {
    return config instanceof DeserializationConfig reading
            && instance(
                    config,
                    named,
                    (given, type) -> given.deserializerInstance(reading, place, type))
                instanceof ValueDeserializer<?> own
        ? new CheckedValues(new Attempts(own))
        : null;
  }

  private static @Nullable Object converter(
      MapperConfig<?> config, Annotated place, @Nullable Object named) {
    return instance(config, named, (given, type) -> given.converterInstance(config, place, type))
            instanceof Converter<?, ?> own
        ? new CheckedConverter<>(own)
        : null;
  }

  /** Makes a class's instance as Jackson would: a container such as Spring is asked first. */
  private static @Nullable Object instance(
      MapperConfig<?> config,
      @Nullable Object named,
      BiFunction<HandlerInstantiator, Class<?>, @Nullable Object> container) {
    if (!(named instanceof Class<?> type)) {
      return named;
    }
    HandlerInstantiator given = config.getHandlerInstantiator();
    Object made = given == null ? null : container.apply(given, type);
    return made != null
        ? made
        : ClassUtil.createInstance(type, config.canOverrideAccessModifiers());
  }

  /** Checks a value that the parser has just passed, or the elements of such a container. */
  private static <T extends @Nullable Object> T checked(T made, DeserializationContext context) {
    Findings findings = Findings.of(context);
    // After a problem, the request is refused anyway, and this may be the value that had it.
    if (findings != null && findings.count() == 0) {
      Place parent = findings.place;
      findings.place = new Place(parent, context.getParser().streamReadContext(), null, Map.of());
      try {
        check(made, findings);
      } finally {
        findings.place = parent;
      }
    }
    return made;
  }

  @SuppressWarnings("ReferenceEquality")
  private static void check(@Nullable Object value, Findings findings) {
    if (Contents.isReference(value)) {
      check(Contents.referenced(value), findings);
    } else if (value != null && value != findings.lastChecked) {
      findings.audit.rulesOf(value.getClass()).check(value, true, null, findings);
      Class<?> element = value.getClass().getComponentType();
      if (element == null || !element.isPrimitive()) {
        Contents.forEach(value, () -> "", (each, at) -> check(each, findings));
      }
    }
  }

  /** Checks the keys of a map. */
  static final class CheckedKeys extends KeyDeserializer implements ContextualKeyDeserializer {
    private final KeyDeserializer own;

    CheckedKeys(KeyDeserializer own) {
      this.own = own;
    }

    @Override
    public void resolve(DeserializationContext context) {
      own.resolve(context);
    }

    @Override
    public KeyDeserializer createContextual(
        DeserializationContext context, @Nullable BeanProperty holder) {
      return own instanceof ContextualKeyDeserializer contextual
          ? new CheckedKeys(contextual.createContextual(context, holder))
          : this;
    }

    @Override
    public @Nullable Object deserializeKey(String text, DeserializationContext context) {
      return checked(own.deserializeKey(text, context), context);
    }
  }

  /** Checks what a deserializer returns, whatever its class. */
  static final class CheckedValues extends WrappingDeserializer {
    CheckedValues(ValueDeserializer<?> own) {
      super(own);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> own) {
      return new CheckedValues(own);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
      return checked(super.deserialize(parser, context), context);
    }

    @Override
    public @Nullable Object deserialize(
        JsonParser parser, DeserializationContext context, Object into) {
      return checked(super.deserialize(parser, context, into), context);
    }

    @Override
    public @Nullable Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types) {
      return checked(super.deserializeWithType(parser, context, types), context);
    }
  }

  private record CheckedConverter<I, O>(Converter<I, O> own) implements Converter<I, O> {
    @Override
    public O convert(DeserializationContext context, I value) {
      return checked(own.convert(context, value), context);
    }

    @Override
    public O convert(SerializationContext context, I value) {
      return own.convert(context, value);
    }

    @Override
    public JavaType getInputType(TypeFactory types) {
      return own.getInputType(types);
    }

    @Override
    public JavaType getOutputType(TypeFactory types) {
      return own.getOutputType(types);
    }
  }
}
