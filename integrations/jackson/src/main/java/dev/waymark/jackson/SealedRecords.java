package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.AnnotatedElement;
import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import tools.jackson.databind.module.SimpleModule;

/**
 * Reads a sealed interface of records that has no type id as the record whose properties it has.
 * Jackson writes such a type, and without this cannot read it back. A type id or a deserializer of
 * the application's goes first.
 */
final class SealedRecords extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1;

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  private interface Deduced {}

  private SealedRecords() {}

  static JacksonModule module() {
    return new SimpleModule("waymark-sealed").setDeserializerModifier(new SealedRecords());
  }

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> plain) {
    Class<?> type = bean.getBeanClass();
    return Untyped.innermost(plain) instanceof AbstractDeserializer
            && hasOnlyRecords(type)
            && Stream.concat(Stream.of(type), Stream.of(type.getDeclaredMethods()))
                .noneMatch(SealedRecords::speaksToJackson)
        ? new Reader(
            plain,
            bean.getType(),
            config
                .getSubtypeResolver()
                .collectAndResolveSubtypesByTypeId(config, bean.getClassInfo()),
            null)
        : plain;
  }

  private static boolean hasOnlyRecords(Class<?> type) {
    return type.isRecord()
        || (type.isInterface()
            && type.isSealed()
            && Stream.of(type.getPermittedSubclasses()).allMatch(SealedRecords::hasOnlyRecords));
  }

  private static boolean speaksToJackson(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(each -> each.annotationType().isAnnotationPresent(JacksonAnnotation.class));
  }

  private static final class Reader extends DelegatingDeserializer {
    private final JavaType type;
    private final Collection<NamedType> records;
    private final @Nullable BeanProperty holder;

    /** Made on first use, since records that a type id tells apart may have the same properties. */
    private volatile @Nullable TypeDeserializer deduction;

    Reader(
        ValueDeserializer<?> delegate,
        JavaType type,
        Collection<NamedType> records,
        @Nullable BeanProperty holder) {
      super(delegate);
      this.type = type;
      this.records = records;
      this.holder = holder;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
      return new Reader(delegate, type, records, holder);
    }

    @Override
    public ValueDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) {
      return new Reader(
          super.createContextual(context, property).getDelegatee(), type, records, property);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
      return _delegatee.deserializeWithType(parser, context, deduction(context));
    }

    /** A record cannot be updated. */
    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
      return false;
    }

    private TypeDeserializer deduction(DeserializationContext context) {
      TypeDeserializer known = deduction;
      if (known == null) {
        JsonTypeInfo info = Deduced.class.getAnnotation(JsonTypeInfo.class);
        try {
          known =
              new StdTypeResolverBuilder(JsonTypeInfo.Value.from(info))
                  .buildTypeDeserializer(context, type, records)
                  .forProperty(holder);
        } catch (IllegalStateException e) {
          return context.reportBadDefinition(type, e.getMessage());
        }
        deduction = known;
      }
      return known;
    }
  }
}
