package dev.waymark.contract.internal.trial;

import dev.waymark.codec.Codec;
import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.generated.Field;
import dev.waymark.generated.StateBinder;
import dev.waymark.generated.UrlWriter;
import dev.waymark.generated.Values;
import dev.waymark.query.BindingException;
import java.util.List;
import java.util.Optional;

/** Puts one key on the runtime's own binder, so that a query can be tried on it. */
public final class TrialBinder {
  private TrialBinder() {}

  /** Returns what the key takes from a query; empty if that would be a 400. */
  public static Optional<Object> bind(KeySpec key, String query) {
    if (key.spring()) {
      return SpringBinder.bind(key, query);
    }
    try {
      return Optional.of(new Binder(field(key)).parse(query).orElse(List.of()));
    } catch (BindingException e) {
      return Optional.empty();
    }
  }

  private static Field<?> field(KeySpec key) {
    Codec<?> codec = key.type().codec();
    Field<?> field =
        switch (key.kind()) {
          case REQUIRED -> Field.required(key.name(), codec);
          case OPTIONAL, DEFAULT -> Field.nullable(key.name(), codec);
          case LIST -> Field.list(key.name(), codec);
          case SET -> Field.set(key.name(), codec);
          case ROWS -> Field.rows(key.name(), new Binder(Field.nullable("any", codec)));
          case MAP -> Field.map(key.name(), codec);
        };
    field.aliases(key.aliases().toArray(String[]::new)).size(key.minSize(), key.maxSize());
    return key.commaSeparated() ? field.commaSeparated() : field;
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
