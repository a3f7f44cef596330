package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.waymark.http.Form;
import dev.waymark.http.Request;
import dev.waymark.internal.template.Segment;

/** A parameter of a handler, by where its value comes from. */
public sealed interface ParameterModel {
  String javaName();

  TypeName javaType();

  /** A parameter that is read by key. */
  sealed interface Keyed extends ParameterModel {
    FieldModel field();

    @Override
    default String javaName() {
      return field().javaName();
    }

    @Override
    default TypeName javaType() {
      return field().javaType();
    }
  }

  /** A path variable. For {@code {*rest}}, the value type is that of each segment. */
  record FromPath(String javaName, TypeName javaType, Segment segment, ValueType valueType)
      implements ParameterModel {}

  /** A {@code @Param} or a {@code @QueryState}. */
  record FromQuery(FieldModel field) implements Keyed {}

  /** A {@code @Header}. */
  record FromHeader(FieldModel.Value field) implements Keyed {}

  /** A {@code @Cookie}. */
  record FromCookie(FieldModel.Value field) implements Keyed {}

  /**
   * A {@code @Body} that is a form.
   *
   * @param wrapped whether it is a {@code Form<T>}, which takes the problems to the handler
   */
  record FromForm(String javaName, StateModel state, boolean wrapped) implements ParameterModel {
    public FromForm(String javaName, StateModel state) {
      this(javaName, state, false);
    }

    @Override
    public TypeName javaType() {
      ClassName type = state.type().name();
      return wrapped ? ParameterizedTypeName.get(ClassName.get(Form.class), type) : type;
    }
  }

  /**
   * Any other {@code @Body}.
   *
   * @param optional whether it is an {@code Optional}, which is empty with no body
   * @param content its type, within any {@code Optional}
   */
  record FromBody(
      String javaName, TypeName javaType, Format format, boolean optional, JsonTypes.Use content)
      implements ParameterModel {
    /** How the body is read. */
    public enum Format {
      TEXT,
      BYTES,
      STREAM,
      JSON
    }
  }

  /** A {@code @Context} value, whose shape is required, optional or nullable. */
  record FromContext(String javaName, TypeName javaType, Located<ClassName> type, Shape shape)
      implements ParameterModel {}

  /** The request itself. */
  record WholeRequest(String javaName) implements ParameterModel {
    @Override
    public TypeName javaType() {
      return ClassName.get(Request.class);
    }
  }
}
