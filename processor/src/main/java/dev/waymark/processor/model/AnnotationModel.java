package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * An annotation with its values, in a form that is the same for source and for a class file.
 *
 * @param members in the order of their names
 */
public record AnnotationModel(ClassName type, List<Member> members) {
  /** An element of the annotation. */
  public record Member(String name, TypeName type, Value value) {}

  /** What an element can hold. */
  public sealed interface Value {}

  /** A string or a boxed primitive. */
  public record Constant(Object value) implements Value {}

  /** A class literal. */
  public record ClassLiteral(TypeName type) implements Value {}

  /** A constant of an enum. */
  public record EnumConstant(ClassName type, String name) implements Value {}

  /** An annotation within the annotation. */
  public record Nested(AnnotationModel annotation) implements Value {}

  /** An array. */
  public record Array(List<Value> items) implements Value {}
}
