package dev.waymark.codec;

import static java.util.Objects.requireNonNull;

import dev.waymark.internal.Unexpected;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Converts an enum to and from its names in URLs. The constant {@code NAME_ASC} is written as
 * {@code name-asc}.
 *
 * <pre>{@code
 * Codec<DayOfWeek> days = Codecs.ofEnum(DayOfWeek.values()).named(DayOfWeek.MONDAY, "mon");
 * days.format(DayOfWeek.MONDAY); // mon
 * days.parse("FRIDAY");          // FRIDAY
 * }</pre>
 *
 * <p>Parsing ignores case, and treats {@code _} and {@code -} alike.
 *
 * @param <E> the enum
 */
public final class EnumCodec<E extends Enum<E>> implements Codec<E> {
  /** For each constant, the name that is written and then any that are only read. */
  private final Map<E, List<String>> names;

  private final Map<String, E> constants = new HashMap<>();

  private EnumCodec(Map<E, List<String>> names) {
    this.names = names;
    for (Map.Entry<E, List<String>> entry : names.entrySet()) {
      for (String name : entry.getValue()) {
        constants.put(wireName(name), entry.getKey());
      }
    }
  }

  static <E extends Enum<E>> EnumCodec<E> of(E[] constants) {
    Map<E, List<String>> names = new LinkedHashMap<>();
    for (E constant : constants) {
      names.put(constant, List.of(wireName(constant.name())));
    }
    return new EnumCodec<>(names);
  }

  /**
   * Returns the default URL name for a constant's Java name, such as {@code name-asc} for {@code
   * NAME_ASC}.
   */
  public static String wireName(String constantName) {
    return constantName.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a codec that writes {@code constant} as {@code name}, and reads its aliases too. */
  public EnumCodec<E> named(E constant, String name, String... aliases) {
    List<String> all = new ArrayList<>(List.of(name));
    Collections.addAll(all, aliases);
    Map<E, List<String>> changed = new LinkedHashMap<>(names);
    changed.put(constant, all);
    return new EnumCodec<>(changed);
  }

  /** Returns the constants, in the order of their declaration. */
  public List<E> constants() {
    return List.copyOf(names.keySet());
  }

  @Override
  public E parse(String text) {
    E constant = constants.get(text);
    if (constant == null) {
      constant = constants.get(wireName(text.strip()));
    }
    if (constant == null) {
      throw new Unexpected(expected());
    }
    return constant;
  }

  @Override
  public String format(E value) {
    return requireNonNull(names.get(value), "unknown constant").get(0);
  }

  @Override
  public String expected() {
    StringJoiner choices = new StringJoiner(", ", "one of ", "");
    for (List<String> spellings : names.values()) {
      choices.add(spellings.get(0));
    }
    return choices.toString();
  }
}
