package dev.waymark.jackson;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.NameTransformer;

/**
 * Reads an object of the application's in a request, and checks it. An object that cannot be made
 * is read as null, so that the rest of the body is still checked.
 */
final class CheckingDeserializer extends WrappingDeserializer {
  /** Jackson allows 500 levels, which with the frames of the checks overflow a default stack. */
  private static final int MAX_DEPTH = 200;

  private final Rules rules;
  private final boolean generic;
  private final boolean oneValue;

  /** The property that holds the object, or a container of it; empty for the body itself. */
  private final String property;

  /** Whether the object's properties stand among those of its holder. */
  private final boolean unwrapped;

  /** How names change. Jackson gives a prefix to the objects within an unwrapped one too. */
  private final NameTransformer names;

  private final Predicate<String> excluded;

  /** With {@code oneValue}, the object is made of one value, as under {@code @JsonValue}. */
  CheckingDeserializer(ValueDeserializer<?> delegate, Rules rules, boolean oneValue) {
    this(delegate, rules, oneValue, "", false, NameTransformer.NOP, name -> false);
  }

  private CheckingDeserializer(
      ValueDeserializer<?> delegate,
      Rules rules,
      boolean oneValue,
      String property,
      boolean unwrapped,
      NameTransformer names,
      Predicate<String> excluded) {
    super(delegate);
    this.rules = rules;
    this.generic = rules.type().getTypeParameters().length > 0;
    this.oneValue = oneValue;
    this.property = property;
    this.unwrapped = unwrapped;
    this.names = names;
    this.excluded = excluded;
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
    return new CheckingDeserializer(
        delegate, rules, oneValue, property, unwrapped, names, excluded);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty holder) {
    ValueDeserializer<?> contextual =
        ((CheckingDeserializer) super.createContextual(context, holder)).getDelegatee();
    return new CheckingDeserializer(
        contextual,
        rules,
        oneValue,
        holder == null ? "" : holder.getName(),
        unwraps(context, holder),
        names,
        rules.excludedBy(context.getConfig(), holder));
  }

  private static boolean unwraps(DeserializationContext context, @Nullable BeanProperty holder) {
    return holder != null
        && holder.getMember() != null
        && context
                .getAnnotationIntrospector()
                .findUnwrappingNameTransformer(context.getConfig(), holder.getMember())
            != null;
  }

  @Override
  public ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer outer) {
    ValueDeserializer<?> unwrapping = _delegatee.unwrappingDeserializer(context, outer);
    NameTransformer all = NameTransformer.chainedTransformer(outer, names);
    return unwrapping == _delegatee
        ? this
        : new CheckingDeserializer(unwrapping, rules, oneValue, property, unwrapped, all, excluded);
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
    if (findings != null && isId(parser, context)) {
      return named(findings, () -> _delegatee.deserializeWithType(parser, context, types));
    } else if (findings == null || findings.typed != null) {
      return _delegatee.deserializeWithType(parser, context, types);
    }
    findings.typed = findings.place.enter(parser, isUnwrapped(), Map.of());
    try {
      return _delegatee.deserializeWithType(parser, context, types);
    } finally {
      findings.typed = null;
    }
  }

  /** Under {@code Nulls.AS_EMPTY}, a null stands for an object with no properties. */
  @Override
  public @Nullable Object getEmptyValue(DeserializationContext context) {
    Object empty = super.getEmptyValue(context);
    Findings findings = Findings.of(context);
    if (findings != null && !oneValue && rules.type().isInstance(empty)) {
      Place parent = findings.place;
      findings.place = Place.at(parent.pathOf(parent.keyOf(property)));
      findings.place.excluded = excluded;
      int before = findings.count();
      try {
        rules.check(requireNonNull(empty), false, context.getActiveView(), findings);
      } finally {
        findings.place = parent;
      }
      if (findings.count() > before) {
        parent.fail(property);
      }
    }
    return empty;
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Object checked(
      JsonParser parser,
      DeserializationContext context,
      @Nullable Object into,
      Supplier<@Nullable Object> reading) {
    Findings findings = Findings.of(context);
    if (findings != null && isId(parser, context)) {
      return named(findings, reading);
    } else if (findings == null || _delegatee instanceof AbstractDeserializer) {
      return reading.get();
    }
    Place parent = findings.place;
    if (parent.depth >= MAX_DEPTH) {
      findings.addUnreadable(
          Findings.sentence("", "objects are nested more than " + MAX_DEPTH + " deep"), null);
      throw new Findings.Exit(true);
    }
    Place place = parent.enter(parser, isUnwrapped(), rules.types());
    if (findings.typed != null) {
      place = place.asBefore(findings.typed);
      findings.typed = null;
    }
    place.excluded = excluded;
    place.names = names;
    if (generic) {
      place.variables = parent.typeOf(property).variablesOf(rules.type());
    }
    boolean scalar = parser.currentToken() != null && parser.currentToken().isScalarValue();
    int before = findings.count();
    findings.place = place;
    try {
      Object made = reading.get();
      // A creator's object of another class may have been read, and found at fault, as that class.
      if (made == null || (made == findings.lastChecked && findings.count() > before)) {
        return made;
      }
      boolean whole = oneValue || scalar || place.delegated;
      Class<?> view = context.getActiveView();
      if (place.waits()) {
        findings.postpone(() -> rules.checkUpdated(made, whole, view, findings));
      } else if (made == into) {
        rules.checkUpdated(made, whole, view, findings);
      } else {
        rules.check(made, whole, view, findings);
      }
      return made;
    } catch (Findings.Exit e) {
      Attempts.refuse(findings, parent, before);
      return skipped(parser, place, e.whole);
    } catch (ValueInstantiationException e) {
      // A constructor that was given null in the place of a bad value has nothing to add.
      if (findings.count() == before) {
        Throwable thrown = e.getCause() == null ? e : e.getCause();
        findings.addThrown(
            thrown,
            rules.keysAt(place),
            NullInputs.ofBuilder(thrown, rules, context.getActiveView(), place));
      }
      Attempts.refuse(findings, parent, before);
      return skipped(parser, place, !e.getPath().isEmpty());
    } catch (JacksonException e) {
      Attempts.refuseWith(e, findings, parent, before);
      throw e;
    } finally {
      findings.place = parent;
      if (findings.count() > before) {
        parent.fail(property);
      }
    }
  }

  /** Jackson passes over the annotation for a deserializer that cannot unwrap. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isUnwrapped() {
    return unwrapped && names != NameTransformer.NOP;
  }

  private boolean isId(JsonParser parser, DeserializationContext context) {
    return (parser.hasToken(JsonToken.VALUE_STRING) || parser.hasToken(JsonToken.VALUE_NUMBER_INT))
        && getObjectIdReader(context) != null;
  }

  /** Reads an object by its id. It is checked where it is written out, and may not be whole yet. */
  private @Nullable Object named(Findings findings, Supplier<@Nullable Object> reading) {
    try {
      return reading.get();
    } catch (UnresolvedForwardReference e) {
      findings.place.await(property);
      throw e;
    }
  }

  private static @Nullable Object skipped(JsonParser parser, Place place, boolean whole) {
    if (whole || !place.isOver(parser)) {
      throw new Findings.Exit(true);
    }
    return null;
  }
}
