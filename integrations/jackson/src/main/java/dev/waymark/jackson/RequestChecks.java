package dev.waymark.jackson;

import dev.waymark.internal.validation.Constraints;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.ReferenceType;

/** Puts the checks of a request around the deserializers of the application's classes. */
final class RequestChecks extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1;

  private final transient Map<Class<?>, Rules> beans;

  /** The beans whose deserializers are on their way through the application's modifiers. */
  private final transient Map<BeanDescription.Supplier, Instantiator> pending =
      new ConcurrentHashMap<>();

  /** The map gets the rules of each class that is read as a bean. */
  RequestChecks(Map<Class<?>, Rules> beans) {
    this.beans = beans;
  }

  /**
   * Returns what wraps the deserializers of beans. It must run after the application's modifiers,
   * which may look for a {@code BeanDeserializer} to extend.
   */
  ValueDeserializerModifier ofBeans() {
    return new ValueDeserializerModifier() {
      private static final long serialVersionUID = 1;

      @Override
      public ValueDeserializer<?> modifyDeserializer(
          DeserializationConfig config,
          BeanDescription.Supplier bean,
          ValueDeserializer<?> reader) {
        Instantiator maker = pending.remove(bean);
        if (maker == null) {
          return reader;
        }
        boolean oneValue =
            !maker.canCreateFromObjectWith()
                && (maker.canCreateUsingDelegate() || maker.canCreateUsingArrayDelegate());
        return new CheckingDeserializer(WholeNumbers.around(reader, maker), maker.rules, oneValue);
      }
    };
  }

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      BeanDeserializerBuilder builder) {
    if (builder.getValueInstantiator() != null) {
      Product.passViews(builder, bean.get(), config);
      List<Argument> arguments = Argument.of(config, bean.get(), builder);
      Rules rules = new Rules(config, bean.get(), builder, arguments);
      builder.setValueInstantiator(
          new Instantiator(
              RecordInstantiator.of(builder.getValueInstantiator(), config),
              rules,
              builder.getBuildMethod() != null));
      beans.put(Rules.productOf(bean.get(), builder), rules);
      if (rules.mayMoveBounds()) {
        GivenProperties.addTo(builder);
      }
    }
    InnerObjects.addTo(builder, bean.getBeanClass(), config);
    return builder;
  }

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> plain) {
    if (plain instanceof BeanDeserializerBase reader
        && reader.getValueInstantiator() instanceof Instantiator instantiator) {
      pending.put(bean, instantiator);
      return plain;
    }
    Class<?> type = bean.getBeanClass();
    if (type.isPrimitive()) {
      return new ZeroWhenAbsent(plain);
    } else if (type == BigDecimal.class) {
      return new BoundedExponent(plain);
    }
    boolean own =
        type.getClassLoader() != null && !plain.getClass().getName().startsWith("tools.jackson.");
    ValueDeserializer<?> reader = own && !Untyped.isJacksons(plain) ? new Attempts(plain) : plain;
    if (plain instanceof AbstractDeserializer || declaresRules(config, type)) {
      return new CheckingDeserializer(reader, new Rules(type), true);
    }
    // A module's deserializer of an interface may return a class that has rules.
    return own && !Modifier.isFinal(type.getModifiers())
        ? new OwnReaders.CheckedValues(reader)
        : reader;
  }

  @Override
  public ValueDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config,
      JavaType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> plain) {
    return Audit.concerns(type.getRawClass(), config)
        ? asOneValue(config, type.getRawClass(), plain)
        : plain;
  }

  @Override
  public ValueDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config,
      MapType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> plain) {
    return asOneValue(config, type.getRawClass(), plain);
  }

  @Override
  public ValueDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> plain) {
    return asOneValue(config, type.getRawClass(), plain);
  }

  @Override
  public ValueDeserializer<?> modifyReferenceDeserializer(
      DeserializationConfig config,
      ReferenceType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> plain) {
    return asOneValue(config, type.getRawClass(), plain);
  }

  /** Checks the fields of a class that Jackson does not read as a bean. */
  private static ValueDeserializer<?> asOneValue(
      DeserializationConfig config, Class<?> type, ValueDeserializer<?> plain) {
    return declaresRules(config, type)
        ? new CheckingDeserializer(plain, new Rules(type), true)
        : plain;
  }

  @Override
  public KeyDeserializer modifyKeyDeserializer(
      DeserializationConfig config, JavaType type, KeyDeserializer plain) {
    return declaresRules(config, type.getRawClass()) ? new OwnReaders.CheckedKeys(plain) : plain;
  }

  private static boolean declaresRules(DeserializationConfig config, Class<?> type) {
    return type.getClassLoader() != null
        && (!new MixIns(config).boundedFields(type).isEmpty()
            || Audit.concerns(type, config)
            || (Constraints.INSTALLED != null && Constraints.INSTALLED.constrains(type)));
  }

  /** Jackson 3.1 takes a missing primitive for a null, and throws before the checks can name it. */
  private static final class ZeroWhenAbsent extends WrappingDeserializer {
    ZeroWhenAbsent(ValueDeserializer<?> delegate) {
      super(delegate);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
      return new ZeroWhenAbsent(delegate);
    }

    @Override
    public Object getAbsentValue(DeserializationContext context) {
      return getEmptyValue(context);
    }
  }

  /**
   * Refuses {@code 1e999999999}, which no sum can be done with. The count of its digits can even
   * overflow, and then it passes {@code @Digits}.
   */
  private static final class BoundedExponent extends WrappingDeserializer {
    private static final int MAX_SCALE = 9999;

    BoundedExponent(ValueDeserializer<?> delegate) {
      super(delegate);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
      return new BoundedExponent(delegate);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
      Object value = _delegatee.deserialize(parser, context);
      if (value instanceof BigDecimal number
          && Math.abs((long) number.scale()) > MAX_SCALE
          && Findings.of(context) != null) {
        throw new InputCoercionException(
            parser, "out of range", parser.currentToken(), BigDecimal.class);
      }
      return value;
    }
  }

  /** Sees the arguments of a constructor, and which of them the JSON had, before it is called. */
  private static final class Instantiator extends ValueInstantiator.Delegating {
    private static final long serialVersionUID = 1;

    private final transient Rules rules;
    private final boolean ofBuilder;

    Instantiator(ValueInstantiator delegate, Rules rules, boolean ofBuilder) {
      super(delegate);
      this.rules = rules;
      this.ofBuilder = ofBuilder;
    }

    @Override
    public ValueInstantiator createContextual(
        DeserializationContext context, BeanDescription.Supplier bean) {
      return new Instantiator(delegate().createContextual(context, bean), rules, ofBuilder);
    }

    @Override
    public boolean canCreateFromBigInteger() {
      return delegate().canCreateFromBigInteger();
    }

    @Override
    public boolean canCreateFromBigDecimal() {
      return delegate().canCreateFromBigDecimal();
    }

    @Override
    public Object createUsingDefault(DeserializationContext context) {
      return started(delegate().createUsingDefault(context), context);
    }

    /**
     * Jackson's delegate lacks this. It would give a creator nulls that nothing has checked, and
     * take a builder for its product.
     */
    @Override
    public Object createUsingDefaultOrWithoutArguments(DeserializationContext context) {
      return canCreateUsingDefault() && !ofBuilder
          ? delegate().createUsingDefault(context)
          : super.createUsingDefaultOrWithoutArguments(context);
    }

    /** The checks of an object see only what a builder has built, and never the builder. */
    private Object started(Object made, DeserializationContext context) {
      Findings findings = ofBuilder ? Findings.of(context) : null;
      if (findings != null) {
        rules.markAbsent(made);
        findings.place.builder = made;
      }
      return made;
    }

    @Override
    public Object createUsingDelegate(DeserializationContext context, Object value) {
      noteDelegation(context);
      return delegate().createUsingDelegate(context, value);
    }

    @Override
    public Object createUsingArrayDelegate(DeserializationContext context, Object value) {
      noteDelegation(context);
      return delegate().createUsingArrayDelegate(context, value);
    }

    private static void noteDelegation(DeserializationContext context) {
      Findings findings = Findings.of(context);
      if (findings != null) {
        findings.place.delegated = true;
      }
    }

    @Override
    public Object createFromObjectWith(
        DeserializationContext context,
        SettableBeanProperty[] properties,
        PropertyValueBuffer given) {
      Findings findings = Findings.of(context);
      return findings == null
          ? delegate().createFromObjectWith(context, properties, given)
          : started(
              new Construction(findings, rules, context, properties, given).run(delegate()),
              context);
    }
  }
}
