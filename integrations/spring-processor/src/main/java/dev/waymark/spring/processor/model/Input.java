package dev.waymark.spring.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Leaf;
import dev.waymark.spring.generated.SpringUrl;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A parameter of a link builder, or a property of a bean that is one. */
public sealed interface Input {
  /** Returns its name in the source. That of a path variable need not be a Java name. */
  String name();

  TypeName type();

  default boolean required() {
    return false;
  }

  /** Returns the keys of the query that it writes, as far as they are fixed. */
  default Stream<String> keys() {
    return Stream.empty();
  }

  /** One with a type that converts to text. */
  sealed interface Valued extends Input {
    String key();

    Value value();

    @Override
    default TypeName type() {
      return required() ? value().type() : value().type().box();
    }
  }

  /** A variable or a wildcard of the path. It is required if each path has it. */
  record Variable(String name, String key, Value value, boolean required) implements Valued {}

  /** A key of the query, with one value or several. */
  record Key(
      String name,
      String key,
      Value value,
      boolean required,
      Optional<String> defaultText,
      SpringUrl.ListReader reader)
      implements Valued {
    @Override
    public Stream<String> keys() {
      return Stream.of(key);
    }
  }

  /** A bean's map, whose entries are written as {@code key[entry]}. */
  record Indexed(String name, String key, Value value, TypeName type) implements Input {}

  /** A map that takes all pairs. */
  record Entries(String name, TypeName type, boolean multiple) implements Input {}

  /** An object that Spring fills by its constructor and its setters. */
  record Bean(String name, TypeName type, List<Property> properties) implements Input {
    @Override
    public boolean required() {
      return properties.stream().anyMatch(property -> property.input.required());
    }

    @Override
    public Stream<String> keys() {
      return properties.stream().flatMap(property -> property.input.keys());
    }
  }

  /** A property of a bean. It is {@code optional} if its getter returns an {@code Optional}. */
  record Property(String getter, boolean optional, Input input) {}

  /** A property that Spring would bind, and for which no text is known. */
  record Unwritable(String name, String key, TypeName type) implements Input {}

  /** A {@code Pageable}, or else a {@code Sort}. The rest is as in {@code PageKeys}. */
  record Paging(
      String name,
      boolean paged,
      String page,
      String size,
      String sort,
      int firstPage,
      int maxSize,
      boolean sortsByDefault)
      implements Input {
    @Override
    public TypeName type() {
      return ClassName.get("org.springframework.data.domain", paged ? "Pageable" : "Sort");
    }

    @Override
    public Stream<String> keys() {
      return paged ? Stream.of(page, size, sort) : Stream.of(sort);
    }
  }

  /** A {@code QueryState}. */
  record State(FieldModel.Nested field) implements Input {
    @Override
    public String name() {
      return field.javaName();
    }

    @Override
    public TypeName type() {
      return field.javaType();
    }

    @Override
    public boolean required() {
      return Leaf.of(List.of(field)).stream().anyMatch(leaf -> leaf.field().isRequired());
    }

    @Override
    public Stream<String> keys() {
      return Leaf.of(List.of(field)).stream().map(Leaf::key);
    }
  }
}
