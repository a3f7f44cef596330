package dev.waymark.applications;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A parameter of a handler, or a component of its state or its JSON body.
 *
 * @param key what it is called in a request
 * @param alias another key, or ""
 * @param least with {@code most}, the bounds of a number or of the length of a text; both 0 for
 *     none
 * @param maxSize the most elements of a list, or 0
 */
record Value(
    String name,
    Place place,
    String key,
    String alias,
    Type type,
    Shape shape,
    int least,
    int most,
    int maxSize) {
  enum Place {
    PATH,
    QUERY,
    HEADER,
    STATE,
    BODY
  }

  enum Shape {
    REQUIRED,
    OPTIONAL,
    DEFAULTED,
    LIST,
    COMMAS
  }

  enum Type {
    TEXT("String"),
    WHOLE("Integer"),
    COLOR("Kit.Color"),
    DAY("LocalDate");

    final String java;

    Type(String java) {
      this.java = java;
    }
  }

  private static final List<String> PIECES =
      List.of("x", "y", ",", "&", "=", "+", "%", "é", "/", "?", "#");

  boolean isBounded() {
    return most > 0;
  }

  boolean isList() {
    return shape == Shape.LIST || shape == Shape.COMMAS;
  }

  boolean isInLink() {
    return place != Place.HEADER && place != Place.BODY;
  }

  /** Returns the value of {@code @Default}, which differs between two values that are alike. */
  Object fallback() {
    return element(new Random(name.hashCode() + 31L * least + most + alias.length()), true);
  }

  /** Returns a valid Java value. */
  Object sample(Random random) {
    if (isList()) {
      return Stream.generate(() -> element(random, false))
          .limit(random.nextInt(maxSize > 0 ? maxSize + 1 : 4))
          .toList();
    }
    Object element = element(random, place == Place.HEADER);
    return shape == Shape.OPTIONAL
        ? Optional.of(element).filter(unused -> random.nextBoolean())
        : element;
  }

  private Object element(Random random, boolean plain) {
    int edge = random.nextBoolean() ? least : most;
    return switch (type) {
      case TEXT ->
          Stream.generate(() -> PIECES.get(random.nextInt(plain ? 2 : PIECES.size())))
              .limit(isBounded() ? edge : 3)
              .collect(joining());
      case WHOLE -> isBounded() ? edge : random.nextInt(200) - 100;
      case COLOR -> List.of(Kit.Color.values()).get(random.nextInt(2));
      case DAY -> LocalDate.ofEpochDay(random.nextInt(30_000));
    };
  }

  /** Returns Java values that are just outside each of its bounds. */
  List<Object> violations() {
    List<Object> values = new ArrayList<>();
    for (int outside : isBounded() ? List.of(least - 1, most + 1) : List.<Integer>of()) {
      Object element = type == Type.TEXT ? "x".repeat(outside) : outside;
      values.add(
          isList() ? List.of(element) : shape == Shape.OPTIONAL ? Optional.of(element) : element);
    }
    if (maxSize > 0) {
      values.add(Collections.nCopies(maxSize + 1, fallback()));
    }
    return values;
  }

  /** Returns the text of each element of a Java value, as the manual spells it. */
  static List<String> texts(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().flatMap(element -> texts(element).stream()).toList();
    } else if (value instanceof Optional<?> optional) {
      return optional.map(Value::texts).orElse(List.of());
    }
    return List.of(
        value instanceof Kit.Color color
            ? color.name().toLowerCase(Locale.ROOT).replace('_', '-')
            : value.toString());
  }
}
