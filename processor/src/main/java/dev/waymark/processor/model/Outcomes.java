package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * The statuses that a handler's result is sent with.
 *
 * @param status that of the result, unless it has cases
 * @param cases those of a sealed result that has a status for each, in the order of the statuses
 * @param withHeaders whether the value is inside a {@code Result}
 */
public record Outcomes(int status, List<Case> cases, boolean withHeaders) {
  /**
   * A case of a sealed result.
   *
   * @param hasBody false for a record with no components under a status such as 204
   * @param doc its Javadoc as written, or empty
   */
  public record Case(TypeName type, int status, boolean hasBody, String doc) {
    public ClassName raw() {
      return type instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) type;
    }
  }
}
