package dev.waymark.contract.internal.model;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Percent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One query key of a route, with any nested states spread out.
 *
 * @param name the whole key; for a map, its prefix
 * @param defaultText the default, if the kind is {@link Kind#DEFAULT}
 * @param columns the keys of a row, without its prefix, if the kind is {@link Kind#ROWS}
 * @param spring whether Spring reads it, and no Waymark binder
 */
public record KeySpec(
    String name,
    List<String> aliases,
    Kind kind,
    String defaultText,
    boolean alwaysWritten,
    boolean commaSeparated,
    int minSize,
    int maxSize,
    ValueSpec type,
    List<KeySpec> columns,
    boolean spring) {
  /** In a file, this stands between the key of a list of states and a key of its rows. */
  public static final String IN_ROW = "[].";

  /** How many values it takes, and what it means when there is none. */
  public enum Kind {
    REQUIRED,
    OPTIONAL,
    DEFAULT,
    LIST,
    SET,
    MAP,
    ROWS;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public List<String> spellings() {
    return Stream.concat(Stream.of(name), aliases.stream()).toList();
  }

  public boolean reads(String key) {
    if (spring) {
      return kind == Kind.MAP ? key.startsWith(name) : key.equals(name);
    }
    return spellings().stream()
        .anyMatch(
            own ->
                switch (kind) {
                  case MAP -> Ascii.matchesAt(key, 0, own);
                  case ROWS -> Ascii.matchesAt(key, 0, own + "[");
                  default -> Ascii.equalsIgnoreCase(key, own);
                });
  }

  public boolean isRequired() {
    return kind == Kind.REQUIRED || minSize > 0;
  }

  public boolean isCollection() {
    return kind == Kind.LIST || kind == Kind.SET || kind == Kind.MAP || kind == Kind.ROWS;
  }

  /** Whether this key's default means what that of a later key does. Both must have one. */
  public boolean hasSameDefaultAs(KeySpec later) {
    Object value = type.read(defaultText).orElseThrow();
    return type.sameMeaning(value, later.type, later.type.read(later.defaultText).orElseThrow());
  }

  /** Returns the key as a message shows it, such as {@code ?page}. */
  public String label() {
    return "?" + Words.spell(name) + (kind == Kind.MAP ? "*" : "");
  }

  /** Returns the name of a pair for this key, or of its entry or row with this number. */
  public String pairName(String spelling, int entry) {
    if (kind == Kind.ROWS) {
      return spelling + "[" + entry + "]";
    }
    return kind != Kind.MAP ? spelling : spelling + "any" + (entry == 0 ? "" : entry + 1);
  }

  /** Writes values as a link builder does, under one of the spellings. A row is written empty. */
  public String write(String spelling, List<String> texts) {
    StringBuilder query = new StringBuilder();
    for (int i = 0; i < texts.size(); i++) {
      if (commaSeparated && i > 0) {
        query.append(',');
      } else {
        query.append(i > 0 ? "&" : "").append(escape(pairName(spelling, i))).append('=');
      }
      query.append(kind == Kind.ROWS ? "" : escape(texts.get(i)));
    }
    return query.toString();
  }

  public static String escape(String text) {
    return Percent.encode(text, Percent.QUERY_VALUE);
  }
}
