package dev.waymark.processor.model;

import com.palantir.javapoet.TypeName;
import dev.waymark.http.HttpMethod;
import dev.waymark.internal.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One handler.
 *
 * @param name the name of its link builder, unique in its class
 * @param template with the prefix of its class
 * @param doc its Javadoc as written, or empty
 */
public record RouteModel(
    Located<String> name,
    String methodName,
    HttpMethod method,
    Located<Template> template,
    List<Located<Template>> formerly,
    List<ParameterModel> parameters,
    ResultModel result,
    JsonAnswer answer,
    Optional<ConstrainedHandler> constrained,
    boolean lenient,
    boolean deprecated,
    String doc) {
  /** Returns the parameters of one kind, in order. */
  public <P extends ParameterModel> List<P> parameters(Class<P> kind) {
    List<P> found = new ArrayList<>();
    for (ParameterModel parameter : parameters) {
      if (kind.isInstance(parameter)) {
        found.add(kind.cast(parameter));
      }
    }
    return found;
  }

  /** Returns the fields of the query, header or cookie parameters, in order. */
  public List<FieldModel> fields(Class<? extends ParameterModel.Keyed> kind) {
    List<FieldModel> fields = new ArrayList<>();
    for (ParameterModel.Keyed parameter : parameters(kind)) {
      fields.add(parameter.field());
    }
    return fields;
  }

  /** Returns the parameters that a link takes, in order. */
  public List<ParameterModel> linkParameters() {
    return parameters.stream()
        .filter(p -> p instanceof ParameterModel.FromPath || p instanceof ParameterModel.FromQuery)
        .toList();
  }

  /** Returns one of the result's JSON types as this handler answers with it. */
  public JsonTypes.Use answering(TypeName type) {
    return new JsonTypes.Use(
        type, /* request= */ false, answer.nullable().getOrDefault(type, List.of()), answer.view());
  }

  public boolean needsJson() {
    return result.kind() == ResultModel.Kind.JSON
        || result.jsonTypes().findAny().isPresent()
        || parameters(ParameterModel.FromBody.class).stream()
            .anyMatch(body -> body.format() == ParameterModel.FromBody.Format.JSON);
  }

  /** Returns text such as {@code GET /products/{id}}. */
  public String summary() {
    return method + " " + template.value().text();
  }
}
