package dev.waymark.maven;

import dev.waymark.codec.Codec;
import dev.waymark.generated.Field;
import dev.waymark.generated.StateBinder;
import dev.waymark.generated.UrlWriter;
import dev.waymark.generated.Values;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Percent;
import dev.waymark.query.BindingException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One query key of a route, with any nested states spread out.
 *
 * @param name the whole key; for a map, its prefix
 * @param defaultText the default, if the kind is {@link Kind#DEFAULT}
 */
record KeySpec(
    String name,
    List<String> aliases,
    Kind kind,
    String defaultText,
    boolean alwaysWritten,
    boolean commaSeparated,
    int minSize,
    int maxSize,
    ValueSpec type) {

  /** How many values it takes, and what it means when there is none. */
  enum Kind {
    REQUIRED,
    OPTIONAL,
    DEFAULT,
    LIST,
    SET,
    MAP;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static KeySpec of(String name, Facts facts) {
    Optional<String> defaultText = facts.one("default");
    List<Kind> kinds =
        Stream.of(Kind.values())
            .filter(kind -> kind == Kind.DEFAULT ? defaultText.isPresent() : facts.has(kind.word()))
            .toList();
    if (kinds.size() != 1) {
      throw facts.refused("needs exactly one of required, optional, default, list, set and map");
    }
    KeySpec key =
        new KeySpec(
            name,
            facts.each("alias").stream().distinct().sorted().toList(),
            kinds.get(0),
            defaultText.orElse(""),
            facts.has("always-written"),
            facts.has("comma-separated"),
            facts.count("min-size", 0),
            facts.count("max-size", Integer.MAX_VALUE),
            ValueSpec.of(facts));
    facts.finish();
    if (defaultText.isPresent() && key.type.read(defaultText.get()).isEmpty()) {
      throw facts.refused("has a default that its type does not read");
    }
    return key;
  }

  List<String> spellings() {
    return Stream.concat(Stream.of(name), aliases.stream()).toList();
  }

  boolean reads(String key) {
    return spellings().stream()
        .anyMatch(
            own ->
                kind == Kind.MAP ? Ascii.matchesAt(key, 0, own) : Ascii.equalsIgnoreCase(key, own));
  }

  boolean isRequired() {
    return kind == Kind.REQUIRED || minSize > 0;
  }

  boolean isCollection() {
    return kind == Kind.LIST || kind == Kind.SET || kind == Kind.MAP;
  }

  /** Returns the name of a pair for this key, or for a map, of its entry with this number. */
  String pairName(String spelling, int entry) {
    return kind != Kind.MAP ? spelling : spelling + "any" + (entry == 0 ? "" : entry + 1);
  }

  /** Writes values as a link builder does, under one of the spellings. */
  String write(String spelling, List<String> texts) {
    StringBuilder query = new StringBuilder();
    for (int i = 0; i < texts.size(); i++) {
      if (commaSeparated && i > 0) {
        query.append(',');
      } else {
        query.append(i > 0 ? "&" : "").append(escape(pairName(spelling, i))).append('=');
      }
      query.append(escape(texts.get(i)));
    }
    return query.toString();
  }

  static String escape(String text) {
    return Percent.encode(text, Percent.QUERY_VALUE);
  }

  /** Reads a query with the runtime's own binder; empty if that would be a 400. */
  Optional<Object> bind(String query) {
    try {
      return Optional.of(new Binder(field()).parse(query).orElse(List.of()));
    } catch (BindingException e) {
      return Optional.empty();
    }
  }

  private Field<?> field() {
    Codec<?> codec = type.codec();
    Field<?> field =
        switch (kind) {
          case REQUIRED -> Field.required(name, codec);
          case OPTIONAL, DEFAULT -> Field.nullable(name, codec);
          case LIST -> Field.list(name, codec);
          case SET -> Field.set(name, codec);
          case MAP -> Field.map(name, codec);
        };
    field.aliases(aliases.toArray(String[]::new)).size(minSize, maxSize);
    return commaSeparated ? field.commaSeparated() : field;
  }

  private static final class Binder extends StateBinder<Optional<Object>> {
    private final Field<?> field;

    Binder(Field<?> field) {
      super(field);
      this.field = field;
    }

    @Override
    protected Optional<Object> create(Values values) {
      return Optional.ofNullable(values.next(field));
    }

    @Override
    protected void write(Optional<Object> state, UrlWriter out) {
      throw new UnsupportedOperationException("this binder only reads");
    }
  }
}
