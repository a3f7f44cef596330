package dev.waymark.jackson;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;

/** Stands around a deserializer that may be the application's, and changes nothing that it sees. */
abstract class WrappingDeserializer extends DelegatingDeserializer {
  WrappingDeserializer(ValueDeserializer<?> delegate) {
    super(Untyped.typed(delegate));
  }

  /**
   * Keeps the declared type as the context's {@code getContextualType()}. The inherited method
   * replaces it with the raw class that the delegate handles.
   */
  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty holder) {
    return _newIfChanged(_delegatee.createContextual(context, holder));
  }
}
