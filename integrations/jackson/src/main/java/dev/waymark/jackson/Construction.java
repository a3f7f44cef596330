package dev.waymark.jackson;

import dev.waymark.internal.validation.Constraints;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.exc.ValueInstantiationException;

/**
 * One call of a constructor with the properties of a request's object. The constructor never sees a
 * value that is out of bounds. It does see gaps, since it may put a default in the place of a null.
 */
final class Construction {
  private final Findings findings;
  private final Place place;
  private final Rules rules;
  private final DeserializationContext context;
  private final SettableBeanProperty[] properties;
  private final PropertyValueBuffer given;
  private final @Nullable Object[] values;

  Construction(
      Findings findings,
      Rules rules,
      DeserializationContext context,
      SettableBeanProperty[] properties,
      PropertyValueBuffer given) {
    this.findings = findings;
    this.place = findings.place;
    this.rules = rules;
    this.context = context;
    this.properties = properties;
    this.given = given;
    Class<?> view = context.getActiveView();
    for (int i = 0; view != null && i < properties.length; i++) {
      // Jackson would ask for a required property that it does not read.
      SettableBeanProperty property = properties[i];
      if (property.isRequired()
          && !property.visibleInView(view)
          && !given.hasParameter(property)
          && property.getInjectionDefinition() == null) {
        given.assignParameter(property, property.getNullValueProvider().getAbsentValue(context));
      }
    }
    this.values = given.getParameters(context, properties);
  }

  /** Returns the object, or leaves through an {@link Findings.Exit} once its problems are added. */
  Object run(ValueInstantiator instantiator) {
    place.constructed = true;
    rules.noteArguments(place, index -> given.hasParameter(properties[index]));
    List<Argument> gaps = List.of();
    for (Argument argument : rules.arguments()) {
      if (place.excluded.test(argument.name()) && !isAbsent(argument)) {
        // Jackson has read it all the same, as it does by an alias.
        place.excluded = place.excluded.and(name -> !name.equals(argument.name()));
      }
      if (isSettable(argument)) {
        checkBounds(argument);
        if (hasGap(argument, values[argument.index()])) {
          gaps = gaps.isEmpty() ? new ArrayList<>() : gaps;
          gaps.add(argument);
        }
      }
    }
    boolean failed = place.hasFailed();
    if (!failed || !gaps.isEmpty()) {
      try {
        // Only the buffer tells a module, such as Kotlin's, which arguments take their defaults.
        Object made =
            place.hasFailed()
                ? instantiator.createFromObjectWith(context, withoutFailed())
                : instantiator.createFromObjectWith(context, properties, given);
        addGaps(gaps, argument -> argument.in(made));
        if (!place.hasFailed()) {
          return made;
        }
        checkConstraints(
            argument -> argument.accessor() == null ? of(argument) : argument.in(made));
        throw new Findings.Exit(false);
      } catch (ValueInstantiationException e) {
        explain(e.getCause() == null ? e : e.getCause(), gaps);
        throw new Findings.Exit(false);
      }
    }
    checkConstraints(this::of);
    throw new Findings.Exit(false);
  }

  private @Nullable Object of(Argument argument) {
    return values[argument.index()];
  }

  private boolean isSettable(Argument argument) {
    Class<?> view = context.getActiveView();
    return (view == null || properties[argument.index()].visibleInView(view))
        && !place.excluded.test(argument.name());
  }

  /** An object that is unwrapped with a prefix has other names than its class gives. */
  private String pathOf(Argument argument) {
    return place.pathOf(properties[argument.index()].getName());
  }

  private boolean isAbsent(Argument argument) {
    return !given.hasParameter(properties[argument.index()]);
  }

  private void checkBounds(Argument argument) {
    if (argument.bounds().isEmpty() || isAbsent(argument)) {
      return;
    }
    if (place.waits(argument.name())) {
      // Jackson adds the objects to the argument when the body reaches them.
      findings.postpone(() -> findings.checking(() -> checkValue(argument)));
    } else {
      checkValue(argument);
    }
  }

  private void checkValue(Argument argument) {
    int before = findings.count();
    boolean intact = !place.hasFailed(argument.name());
    argument.bounds().check(of(argument), intact, () -> pathOf(argument), findings);
    if (findings.count() > before) {
      place.fail(argument.name());
    }
  }

  /** Whether the type promises something that the JSON lacks, where Jackson puts null or zero. */
  private boolean hasGap(Argument argument, @Nullable Object value) {
    if (!findings.wholeRecords || place.hasFailed(argument.name())) {
      return false;
    }
    DeclaredType type = argument.type().bound(place.variables);
    if (isMissing(argument, type, value)) {
      return true;
    }
    return Findings.hasNull(value, type);
  }

  private boolean isMissing(Argument argument, DeclaredType type, @Nullable Object value) {
    return !type.nullable() && (type.raw().isPrimitive() ? isAbsent(argument) : value == null);
  }

  private void addGaps(List<Argument> gaps, Function<Argument, @Nullable Object> source) {
    for (Argument argument : gaps) {
      DeclaredType type = argument.type().bound(place.variables);
      Object value = source.apply(argument);
      int before = findings.count();
      if (isMissing(argument, type, value)) {
        findings.add(
            pathOf(argument), isAbsent(argument) ? null : "null", findings.kinds.of(type.raw()));
      } else {
        findings.addNulls(value, type, () -> pathOf(argument));
      }
      if (findings.count() > before) {
        place.fail(argument.name());
      }
    }
  }

  /** Returns the values as if the properties that are not valid had been left out. */
  private @Nullable Object[] withoutFailed() {
    @Nullable Object[] rest = values.clone();
    for (Argument argument : rules.arguments()) {
      if (place.hasFailed(argument.name())) {
        SettableBeanProperty property = properties[argument.index()];
        Class<?> type = property.getType().getRawClass();
        rest[argument.index()] = Array.get(Array.newInstance(type, 1), 0);
      }
    }
    return rest;
  }

  /** Decides whose fault it is that the constructor threw. */
  private void explain(Throwable thrown, List<Argument> gaps) {
    // The JDK's own exceptions are what a null or a zero causes. Others are thrown on purpose.
    boolean stumbled =
        !Findings.isRefusal(thrown) && thrown.getClass().getName().startsWith("java.");
    boolean substituted = place.hasFailed();
    boolean nulled =
        rules.arguments().stream()
            .anyMatch(each -> place.hasFailed(each.name()) && !each.type().raw().isPrimitive());
    if (stumbled && !nulled) {
      addGaps(gaps, this::of);
    } else if (substituted) {
      // It may have thrown for a value that was taken out, so only a primitive is surely missing.
      addGaps(gaps.stream().filter(each -> each.type().raw().isPrimitive()).toList(), this::of);
    }
    int before = findings.count();
    gaps.forEach(argument -> place.fail(argument.name()));
    checkConstraints(this::of);
    boolean explained = stumbled && (!gaps.isEmpty() || findings.count() > before);
    if (!substituted && !explained) {
      findings.addThrown(
          thrown,
          rules.keysAt(place),
          thrown instanceof NullPointerException ? undeclaredNulls() : List.of());
    }
  }

  /** Returns the arguments that have a null, of which no record says whether it is allowed. */
  private List<String> undeclaredNulls() {
    return rules.arguments().stream()
        .filter(each -> !findings.wholeRecords || each.type().equals(DeclaredType.ANY))
        .filter(each -> isSettable(each) && NullInputs.hasNull(of(each)))
        .map(each -> properties[each.index()].getName())
        .toList();
  }

  /** With no object to check, the values that are good so far are checked one by one. */
  private void checkConstraints(Function<Argument, @Nullable Object> source) {
    Constraints constraints = Constraints.INSTALLED;
    if (constraints == null || !constraints.constrains(rules.type())) {
      return;
    }
    for (Argument argument : rules.arguments()) {
      if (isSettable(argument) && !place.hasFailed(argument.name())) {
        findings.checking(
            () ->
                findings.addNamed(
                    constraints.ofProperty(
                        rules.type(), argument.javaName(), source.apply(argument)),
                    name -> properties[argument.index()].getName()));
      }
    }
  }
}
