package dev.waymark.jackson;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.NameTransformer;

/**
 * Reads an object of the application's in a request, and checks it. An object that cannot be made
 * is read as null, so that the rest of the body is still checked.
 */
final class CheckingDeserializer extends DelegatingDeserializer {
  private final Rules rules;
  private final boolean generic;
  private final boolean oneValue;

  /** The property that holds the object, or a container of it; empty for the body itself. */
  private final String property;

  private final boolean unwrapped;

  /** With {@code oneValue}, the object is made of one value, as under {@code @JsonValue}. */
  CheckingDeserializer(ValueDeserializer<?> delegate, Rules rules, boolean oneValue) {
    this(delegate, rules, oneValue, "", false);
  }

  private CheckingDeserializer(
      ValueDeserializer<?> delegate,
      Rules rules,
      boolean oneValue,
      String property,
      boolean unwrapped) {
    super(Untyped.typed(delegate));
    this.rules = rules;
    this.generic = rules.type().getTypeParameters().length > 0;
    this.oneValue = oneValue;
    this.property = property;
    this.unwrapped = unwrapped;
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
    return new CheckingDeserializer(delegate, rules, oneValue, property, unwrapped);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty holder) {
    ValueDeserializer<?> contextual =
        ((CheckingDeserializer) super.createContextual(context, holder)).getDelegatee();
    return new CheckingDeserializer(
        contextual, rules, oneValue, holder == null ? "" : holder.getName(), unwrapped);
  }

  @Override
  public ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer names) {
    ValueDeserializer<?> unwrapping = _delegatee.unwrappingDeserializer(context, names);
    return unwrapping == _delegatee
        ? this
        : new CheckingDeserializer(unwrapping, rules, oneValue, property, true);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    return checked(parser, context, null, () -> _delegatee.deserialize(parser, context));
  }

  @Override
  public @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, Object into) {
    return checked(parser, context, into, () -> super.deserialize(parser, context, into));
  }

  /** The subtype's own deserializer does the checks, but may not see where the object stands. */
  @Override
  public @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    Findings findings = Findings.of(context);
    if (findings == null || findings.typed != null) {
      return _delegatee.deserializeWithType(parser, context, types);
    }
    findings.typed = findings.place.enter(parser, unwrapped, Map.of());
    try {
      return _delegatee.deserializeWithType(parser, context, types);
    } finally {
      findings.typed = null;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Object checked(
      JsonParser parser,
      DeserializationContext context,
      @Nullable Object into,
      Supplier<@Nullable Object> reading) {
    Findings findings = Findings.of(context);
    if (findings == null || _delegatee instanceof AbstractDeserializer) {
      return reading.get();
    }
    Place parent = findings.place;
    Place place = parent.enter(parser, unwrapped, rules.types());
    if (findings.typed != null) {
      place = place.asBefore(findings.typed);
      findings.typed = null;
    }
    if (generic) {
      place.variables = parent.typeOf(property).variablesOf(rules.type());
    }
    boolean scalar = parser.currentToken() != null && parser.currentToken().isScalarValue();
    int before = findings.count();
    findings.place = place;
    try {
      Object made = reading.get();
      if (made != null && made == into) {
        rules.checkUpdated(made, oneValue || scalar, context.getActiveView(), findings);
      } else if (made != null) {
        rules.check(made, oneValue || scalar, context.getActiveView(), findings);
      }
      return made;
    } catch (Findings.Exit e) {
      return skipped(parser, place, e.whole);
    } catch (ValueInstantiationException e) {
      // A constructor that was given null in the place of a bad value has nothing to add.
      if (findings.count() == before) {
        findings.addThrown(e.getCause() == null ? e : e.getCause(), rules::jsonName);
      }
      return skipped(parser, place, !e.getPath().isEmpty());
    } finally {
      findings.place = parent;
      if (findings.count() > before) {
        parent.fail(property);
      }
    }
  }

  private static @Nullable Object skipped(JsonParser parser, Place place, boolean whole) {
    if (whole || !place.isOver(parser)) {
      throw new Findings.Exit(true);
    }
    return null;
  }
}
