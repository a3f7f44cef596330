package dev.waymark.jackson;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.AccessPattern;
import tools.jackson.databind.util.NameTransformer;

/**
 * Stands for a deserializer that names no type, as one of an application's seldom does. Jackson's
 * {@code DelegatingDeserializer}, which the checks extend, refuses such a one.
 */
final class Untyped extends ValueDeserializer<Object> {
  private final ValueDeserializer<Object> own;

  private Untyped(ValueDeserializer<Object> own) {
    this.own = own;
  }

  @SuppressWarnings("unchecked") // It is given only the objects that were meant for it.
  static ValueDeserializer<?> typed(ValueDeserializer<?> own) {
    return own.handledType() == null ? new Untyped((ValueDeserializer<Object>) own) : own;
  }

  /** Returns the deserializer within those that modules have put around it. */
  static ValueDeserializer<?> innermost(ValueDeserializer<?> reader) {
    return reader instanceof DelegatingDeserializer outer
        ? innermost(outer.getDelegatee())
        : reader;
  }

  /** Whether Jackson reads the value, and no deserializer of the application's. */
  static boolean isJacksons(ValueDeserializer<?> reader) {
    return innermost(reader).getClass().getName().startsWith("tools.jackson.");
  }

  @Override
  public Class<?> handledType() {
    return Object.class;
  }

  @Override
  public void resolve(DeserializationContext context) {
    own.resolve(context);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty holder) {
    return own.createContextual(context, holder);
  }

  @Override
  public ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer names) {
    ValueDeserializer<Object> unwrapping = own.unwrappingDeserializer(context, names);
    return unwrapping.equals(own) ? this : unwrapping;
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    return own.deserialize(parser, context);
  }

  @Override
  public @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, Object into) {
    return own.deserialize(parser, context, into);
  }

  @Override
  public @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    return own.deserializeWithType(parser, context, types);
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    return own.getNullValue(context);
  }

  @Override
  public AccessPattern getNullAccessPattern() {
    return own.getNullAccessPattern();
  }

  @Override
  public @Nullable Object getAbsentValue(DeserializationContext context) {
    return own.getAbsentValue(context);
  }

  @Override
  public @Nullable Object getEmptyValue(DeserializationContext context) {
    return own.getEmptyValue(context);
  }

  @Override
  public @Nullable LogicalType logicalType() {
    return own.logicalType();
  }

  @Override
  public @Nullable Boolean supportsUpdate(DeserializationConfig config) {
    return own.supportsUpdate(config);
  }

  @Override
  public boolean isCachable() {
    return own.isCachable();
  }
}
