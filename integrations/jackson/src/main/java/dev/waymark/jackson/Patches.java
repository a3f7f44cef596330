package dev.waymark.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.waymark.http.Patch;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.std.ReferenceTypeDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.std.ReferenceTypeSerializer;
import tools.jackson.databind.type.ReferenceType;
import tools.jackson.databind.type.TypeBindings;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.type.TypeModifier;
import tools.jackson.databind.util.NameTransformer;

/** Reads and writes a {@link Patch} as its value, and leaves out the property of an absent one. */
final class Patches extends JacksonModule {
  @Override
  public String getModuleName() {
    return "waymark-patches";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addTypeModifier(new AsReference());
    context.addDeserializers(new Readers());
    context.addSerializers(new Writers());
    context.addSerializerModifier(new Omitting());
  }

  /** As a reference type, a patch passes {@code @JsonFormat} and type ids on to its value. */
  private static final class AsReference extends TypeModifier {
    @Override
    public JavaType modifyType(JavaType type, Type plain, TypeBindings bindings, TypeFactory all) {
      return type.hasRawClass(Patch.class) && !type.isReferenceType()
          ? ReferenceType.upgradeFrom(type, type.containedTypeOrUnknown(0))
          : type;
    }
  }

  private static final class Readers extends Deserializers.Base {
    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return type == Patch.class;
    }

    @Override
    public @Nullable ValueDeserializer<?> findReferenceDeserializer(
        ReferenceType type,
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        TypeDeserializer types,
        ValueDeserializer<?> values) {
      return type.hasRawClass(Patch.class) ? new Reader(type, types, values) : null;
    }
  }

  private static final class Reader extends ReferenceTypeDeserializer<Patch<?>> {
    Reader(JavaType type, TypeDeserializer types, ValueDeserializer<?> values) {
      super(type, null, types, values);
    }

    @Override
    protected Reader withResolved(TypeDeserializer types, ValueDeserializer<?> values) {
      return new Reader(_fullType, types, values);
    }

    @Override
    public Patch<?> getNullValue(DeserializationContext context) {
      return Patch.of(null);
    }

    @Override
    public Patch<?> getAbsentValue(DeserializationContext context) {
      return Patch.absent();
    }

    @Override
    public Patch<?> referenceValue(@Nullable Object value) {
      return Patch.of(value);
    }

    @Override
    public Patch<?> updateReference(Patch<?> patch, @Nullable Object value) {
      return Patch.of(value);
    }

    @Override
    public @Nullable Object getReferenced(Patch<?> patch) {
      return patch.applyTo(null);
    }
  }

  private static final class Writers extends Serializers.Base {
    @Override
    public @Nullable ValueSerializer<?> findReferenceSerializer(
        SerializationConfig config,
        ReferenceType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format,
        TypeSerializer types,
        ValueSerializer<Object> values) {
      return type.hasRawClass(Patch.class) ? new Writer(type, types, values) : null;
    }
  }

  private static final class Writer extends ReferenceTypeSerializer<Patch<?>> {
    Writer(ReferenceType type, TypeSerializer types, ValueSerializer<Object> values) {
      super(type, false, types, values);
    }

    private Writer(
        Writer base,
        BeanProperty property,
        TypeSerializer types,
        ValueSerializer<?> values,
        NameTransformer names) {
      super(base, property, types, values, names, null, false);
    }

    @Override
    protected Writer withResolved(
        BeanProperty property,
        TypeSerializer types,
        ValueSerializer<?> values,
        NameTransformer names) {
      return new Writer(this, property, types, values, names);
    }

    /** No {@code @JsonInclude} may drop a null or an empty value, which says what to change. */
    @Override
    public Writer withContentInclusion(Object suppressed, boolean suppressNulls) {
      return this;
    }

    @Override
    protected boolean _isValuePresent(Patch<?> patch) {
      return !patch.isAbsent();
    }

    @Override
    protected @Nullable Object _getReferenced(Patch<?> patch) {
      return patch.applyTo(null);
    }

    @Override
    protected @Nullable Object _getReferencedIfPresent(Patch<?> patch) {
      return patch.applyTo(null);
    }
  }

  private static final class Omitting extends ValueSerializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> all) {
      all.replaceAll(
          each ->
              each.getType().hasRawClass(Patch.class)
                  ? new Property(each, each.getFullName())
                  : each);
      return all;
    }
  }

  private static final class Property extends BeanPropertyWriter {
    Property(BeanPropertyWriter base, PropertyName name) {
      super(base, name);
    }

    @Override
    protected BeanPropertyWriter _new(PropertyName name) {
      return new Property(this, name);
    }

    /** A patch that was never set must not clear a value. */
    @Override
    public void serializeAsProperty(Object bean, JsonGenerator out, SerializationContext context)
        throws Exception {
      if (get(bean) instanceof Patch<?> patch && !patch.isAbsent()) {
        super.serializeAsProperty(bean, out, context);
      }
    }
  }
}
