package dev.waymark.jackson;

import dev.waymark.internal.StrictType;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type with where it allows null, which Jackson's types do not hold. It is worked out once, since
 * reflection parses a type's annotations anew each time it is asked.
 *
 * @param arguments the type arguments, or an array's component
 * @param variable the type variable that this stands for, until that is {@linkplain #bound bound}
 */
record DeclaredType(
    Class<?> raw, boolean nullable, List<DeclaredType> arguments, @Nullable Type variable) {
  static final DeclaredType ANY = new DeclaredType(Object.class, true, List.of(), null);

  static DeclaredType of(AnnotatedType annotated) {
    boolean nullable = Nullness.isMarked(annotated);
    Type type = annotated.getType();
    if (annotated instanceof AnnotatedWildcardType wildcard) {
      return of(wildcard.getAnnotatedUpperBounds()[0]).orNullIf(nullable);
    } else if (annotated instanceof AnnotatedArrayType array) {
      return array(of(array.getAnnotatedGenericComponentType()), nullable);
    } else if (type instanceof TypeVariable<?>) {
      return new DeclaredType(Object.class, nullable, List.of(), type);
    } else if (annotated instanceof AnnotatedParameterizedType generic) {
      return named(
          ((ParameterizedType) type).getRawType(),
          nullable,
          Stream.of(generic.getAnnotatedActualTypeArguments()).map(DeclaredType::of).toList());
    }
    return named(type, nullable, List.of());
  }

  /** Only generated code knows where the type of a whole body says {@code Nullable}. */
  static DeclaredType ofBody(Type type) {
    if (type instanceof StrictType strict) {
      AtomicInteger part = new AtomicInteger();
      return of(StrictType.plain(strict), () -> strict.allowsNull(part.getAndIncrement()));
    }
    return ANY;
  }

  private static DeclaredType of(Type type, BooleanSupplier nextIsNullable) {
    if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0], nextIsNullable);
    }
    boolean nullable = nextIsNullable.getAsBoolean();
    if (type instanceof GenericArrayType array) {
      return array(of(array.getGenericComponentType(), nextIsNullable), nullable);
    } else if (type instanceof Class<?> plain && plain.isArray()) {
      return array(of(plain.getComponentType(), nextIsNullable), nullable);
    } else if (type instanceof ParameterizedType generic) {
      return named(
          generic.getRawType(),
          nullable,
          Stream.of(generic.getActualTypeArguments()).map(t -> of(t, nextIsNullable)).toList());
    }
    return named(type, nullable, List.of());
  }

  private static DeclaredType array(DeclaredType component, boolean nullable) {
    return named(Array.newInstance(component.raw, 0).getClass(), nullable, List.of(component));
  }

  private static DeclaredType named(Type raw, boolean nullable, List<DeclaredType> arguments) {
    return raw instanceof Class<?> type && type != Object.class && type != Void.class
        ? new DeclaredType(type, nullable, arguments, null)
        : ANY;
  }

  DeclaredType orNullIf(boolean allowed) {
    return allowed && !nullable ? new DeclaredType(raw, true, arguments, variable) : this;
  }

  /** Fills in the type variables. One that is not known may stand for anything. */
  DeclaredType bound(Map<Type, DeclaredType> variables) {
    if (variable != null) {
      return variables.getOrDefault(variable, ANY).orNullIf(nullable);
    }
    return !hasVariable()
        ? this
        : new DeclaredType(
            raw, nullable, arguments.stream().map(each -> each.bound(variables)).toList(), null);
  }

  private boolean hasVariable() {
    boolean found = variable != null;
    for (int i = 0; i < arguments.size(); i++) {
      found |= arguments.get(i).hasVariable();
    }
    return found;
  }

  /** Returns the type of the elements, if this is a container, or of a map's values. */
  DeclaredType content() {
    return arguments.isEmpty() ? ANY : arguments.get(arguments.size() - 1);
  }

  /** Returns the type arguments of a generic class that is a case of this type or its content. */
  Map<Type, DeclaredType> variablesOf(Class<?> generic) {
    if (arguments.isEmpty()) {
      return Map.of();
    } else if (raw != generic) {
      return raw.isAssignableFrom(generic) ? inheritedBy(generic) : content().variablesOf(generic);
    }
    Map<Type, DeclaredType> variables = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      variables.put(generic.getTypeParameters()[i], arguments.get(i));
    }
    return variables;
  }

  /** Follows the variables of a subtype up to this type, as from {@code Ok<T>} to its interface. */
  private Map<Type, DeclaredType> inheritedBy(Class<?> subtype) {
    List<Type> parents = new ArrayList<>(List.of(subtype.getGenericInterfaces()));
    Optional.ofNullable(subtype.getGenericSuperclass()).ifPresent(parents::add);
    Map<Type, DeclaredType> variables = new HashMap<>();
    for (Type parent : parents) {
      if (parent instanceof ParameterizedType generic
          && generic.getRawType() instanceof Class<?> named
          && raw.isAssignableFrom(named)) {
        Map<Type, DeclaredType> known = variablesOf(named);
        Type[] given = generic.getActualTypeArguments();
        for (int i = 0; i < given.length; i++) {
          variables.put(given[i], known.getOrDefault(named.getTypeParameters()[i], ANY));
        }
      }
    }
    return variables;
  }
}
