package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.waymark.http.Response;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.std.DelegatingSerializer;
import tools.jackson.databind.util.NameTransformer;

/** Makes an object's JSON depend on its class alone, and not on the type that it is declared as. */
final class Writing extends ValueSerializerModifier {
  private static final long serialVersionUID = 1;

  /**
   * Returns what writes a container by its declared type. Given that as the root type, Jackson
   * would write only the properties of the declared element type, and so none of an interface.
   */
  static JacksonSerializable declaredAs(JavaType type, Object container) {
    return new JacksonSerializable.Base() {
      @Override
      public void serialize(JsonGenerator out, SerializationContext context) {
        context.findTypedValueSerializer(type, true).serialize(container, out, context);
      }

      @Override
      public void serializeWithType(
          JsonGenerator out, SerializationContext context, TypeSerializer unused) {
        serialize(out, context);
      }
    };
  }

  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> plain) {
    Class<?> type = bean.getBeanClass();
    if (plain.getClass().getName().startsWith("tools.jackson.")
        && Stream.of(Future.class, CompletionStage.class, Response.class)
            .anyMatch(opaque -> opaque.isAssignableFrom(type))) {
      return new Refusing();
    } else if (!(plain instanceof BeanSerializerBase
        || plain.getDelegatee() instanceof BeanSerializerBase)) {
      return plain;
    }
    JsonTypeInfo.Value info =
        config.getAnnotationIntrospector().findPolymorphicTypeInfo(config, bean.getClassInfo());
    return info == null ? plain : new WithTypeId(plain, bean.getType(), null);
  }

  private static final class Refusing extends ValueSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      context.reportBadDefinition(
          value.getClass(), value.getClass().getName() + " is no JSON value; put in what it holds");
    }
  }

  /** Writes the type id where erasure has hidden the type, as in a list of an unknown type. */
  private static final class WithTypeId extends DelegatingSerializer {
    private final JavaType type;
    private final @Nullable TypeSerializer ids;

    WithTypeId(ValueSerializer<?> delegate, JavaType type, @Nullable TypeSerializer ids) {
      super(delegate);
      this.type = type;
      this.ids = ids;
    }

    @Override
    protected ValueSerializer<Object> newDelegatingInstance(ValueSerializer<?> delegate) {
      return new WithTypeId(delegate, type, ids);
    }

    @Override
    public ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty property) {
      ValueSerializer<?> plain = context.handleSecondaryContextualization(_delegatee, property);
      return property != null && property.getAnnotation(JsonTypeInfo.class) != null
          ? plain
          : new WithTypeId(plain, type, context.findTypeSerializer(type));
    }

    /** A null asks Jackson for a new serializer, and the inherited method throws at it. */
    @Override
    public @Nullable ValueSerializer<?> withFormatOverrides(
        SerializationConfig config, JsonFormat.Value format) {
      ValueSerializer<?> plain = _delegatee.withFormatOverrides(config, format);
      return plain == null ? null : newDelegatingInstance(plain);
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
      return _delegatee.unwrappingSerializer(names);
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      if (ids == null) {
        _delegatee.serialize(value, out, context);
      } else {
        _delegatee.serializeWithType(value, out, context, ids);
      }
    }
  }
}
