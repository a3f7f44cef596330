package dev.waymark.jackson;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.std.StdValueInstantiator;

/** Calls a record's constructor through one handle. Jackson adapts a new one for each object. */
final class RecordInstantiator extends StdValueInstantiator {
  private final MethodHandle constructor;

  private RecordInstantiator(StdValueInstantiator plain, MethodHandle constructor) {
    super(plain);
    this.constructor = constructor;
  }

  /** Returns the given one unless it is Jackson's own, for a record. */
  static ValueInstantiator of(ValueInstantiator plain, DeserializationConfig config) {
    if (plain.getClass() != StdValueInstantiator.class
        || plain.getWithArgsCreator() == null
        || !(plain.getWithArgsCreator().getAnnotated() instanceof Constructor<?> constructor)
        || !constructor.getDeclaringClass().isRecord()
        || !config.canOverrideAccessModifiers()
        || !constructor.trySetAccessible()) {
      return plain;
    }
    try {
      return new RecordInstantiator(
          (StdValueInstantiator) plain,
          MethodHandles.lookup()
              .unreflectConstructor(constructor)
              .asFixedArity()
              .asSpreader(Object[].class, constructor.getParameterCount())
              .asType(MethodType.methodType(Object.class, Object[].class)));
    } catch (IllegalAccessException e) {
      return plain;
    }
  }

  @Override
  public Object createFromObjectWith(DeserializationContext context, @Nullable Object[] arguments) {
    try {
      return (Object) constructor.invokeExact(arguments);
    } catch (Exception e) {
      return context.handleInstantiationProblem(
          _valueClass, arguments, rewrapCtorProblem(context, e));
    } catch (Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }
}
