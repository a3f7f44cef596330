package dev.waymark.jackson;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;

/** Keeps what the {@link Audit} finds for one reader, so that it runs once for each class. */
final class MovedBounds {
  private final List<Map<Class<?>, List<Bounds.OfField>>> byWay =
      Stream.of(Audit.Way.values())
          .<Map<Class<?>, List<Bounds.OfField>>>map(way -> new ConcurrentHashMap<>())
          .toList();

  /** Whether a bound stands anywhere but on a field, so that the given properties are noted. */
  final boolean expected;

  /** Whether a body such as {@code 7} makes Jackson call another creator. */
  private final boolean takesOneValue;

  /** For a class that is read in a way of its own. */
  MovedBounds() {
    expected = false;
    takesOneValue = false;
  }

  /** For a bean, which is its own product unless it is a builder. */
  MovedBounds(
      DeserializationConfig config, Class<?> bean, Class<?> product, ValueInstantiator creators) {
    expected =
        Stream.of(bean, product)
            .flatMap(each -> Declaration.sourcesOf(each, config))
            .flatMap(each -> Declaration.in(each).stream())
            .anyMatch(each -> !each.isOnFieldOf(product));
    takesOneValue =
        creators.canCreateFromString()
            || creators.canCreateFromInt()
            || creators.canCreateFromLong()
            || creators.canCreateFromBigInteger()
            || creators.canCreateFromDouble()
            || creators.canCreateFromBigDecimal()
            || creators.canCreateFromBoolean()
            || creators.canCreateUsingDelegate()
            || creators.canCreateUsingArrayDelegate();
  }

  /** Returns the fields of an object that have bounds from elsewhere. */
  List<Bounds.OfField> of(Rules rules, Object made, boolean oneValue, Findings findings) {
    Audit.Way way = oneValue ? Audit.Way.WHOLE : Audit.Way.FILLED;
    if (findings.place.constructed) {
      way = Audit.Way.CONSTRUCTED;
    }
    if (way != Audit.Way.WHOLE) {
      if (expected) {
        findings.addRead(made);
      }
    } else if (findings.isRead(made)) {
      // The application's code only hands on what Jackson has read.
      return List.of();
    }
    return of(rules, made.getClass(), way, findings.audit);
  }

  private List<Bounds.OfField> of(Rules rules, Class<?> made, Audit.Way way, Audit audit) {
    @SuppressWarnings("EnumOrdinal") // The list is made of the same constants.
    Map<Class<?>, List<Bounds.OfField>> known = byWay.get(way.ordinal());
    List<Bounds.OfField> fields = known.get(made);
    if (fields == null) {
      fields = audit.run(rules, made, way);
      known.put(made, fields);
      if (takesOneValue && way != Audit.Way.WHOLE) {
        // The log tells of a way around a bound before a client takes it.
        of(rules, made, Audit.Way.WHOLE, audit);
      }
    }
    return fields;
  }

  void noteArguments(Collection<SettableBeanProperty> all, IntPredicate given, Place place) {
    if (expected) {
      all.stream()
          .filter(each -> each.isCreatorProperty() && given.test(each.getCreatorIndex()))
          .forEach(each -> place.give(each.getName()));
    }
  }

  /** Where nothing notes a property, the body may have had it. */
  boolean isGiven(@Nullable SettableBeanProperty property, Place place) {
    if (property == null) {
      return false;
    }
    boolean noted =
        property.isCreatorProperty() ? place.constructed : GivenProperties.isNoted(property);
    return !(expected && noted)
        || place.isGiven(property.getName())
        || place.waits(property.getName());
  }
}
