package dev.waymark.processor.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A value field under its whole key, as a query shows it once nested states are spread out.
 *
 * @param spellings the key that is written, and then each other that is read
 * @param path the fields that lead here, outermost first; the last is {@code field}
 */
public record Leaf(FieldModel.Value field, List<String> spellings, List<FieldModel> path) {
  /** Returns the leaves of some fields, in the order in which they are written. */
  public static List<Leaf> of(List<? extends FieldModel> fields) {
    List<Leaf> leaves = new ArrayList<>();
    spread(fields, List.of(""), List.of(), leaves);
    return leaves;
  }

  private static void spread(
      List<? extends FieldModel> fields,
      List<String> prefixes,
      List<FieldModel> outer,
      List<Leaf> out) {
    for (FieldModel field : fields) {
      List<String> spellings = new ArrayList<>();
      for (String prefix : prefixes) {
        spellings.add(prefix + field.key());
        field.aliases().forEach(alias -> spellings.add(prefix + alias));
      }
      List<FieldModel> path = Stream.concat(outer.stream(), Stream.of(field)).toList();
      if (field instanceof FieldModel.Nested nested) {
        spread(nested.state().fields(), spellings, path, out);
      } else {
        out.add(new Leaf((FieldModel.Value) field, List.copyOf(spellings), path));
      }
    }
  }

  public String key() {
    return spellings.get(0);
  }

  /** Returns the Java names that lead here, such as {@code query.price.min}. */
  public String javaPath() {
    return path.stream().map(FieldModel::javaName).collect(joining("."));
  }
}
