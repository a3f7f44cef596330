package dev.waymark.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/**
 * A {@code @QueryState} type.
 *
 * @param fields in the order of the constructor's parameters
 * @param accessors the method that returns each field, by the field's Java name
 * @param declared the entries of its {@code @Declared} annotation
 */
public record StateModel(
    TypeModel type, List<FieldModel> fields, Map<String, String> accessors, List<String> declared) {
  public String accessor(FieldModel field) {
    return requireNonNull(accessors.get(field.javaName()));
  }

  public boolean hasUpload() {
    return fields.stream().anyMatch(FieldModel::hasUpload);
  }
}
