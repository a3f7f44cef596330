package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import dev.waymark.middleware.BasicAuth;
import dev.waymark.middleware.BearerAuth;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One use of a middleware.
 *
 * @param supertypes the classes that it extends, by which a writer knows the built-in ones
 * @param given the composed annotations that list it and that it requires, with their values
 * @param failures the exceptions with a status that it declares
 * @param origin where it is listed
 */
public record MiddlewareModel(
    Instance instance,
    Set<ClassName> provides,
    Set<ClassName> requires,
    Set<ClassName> supertypes,
    List<AnnotationModel> given,
    Optional<CredentialsModel> credentials,
    List<FailureModel> failures,
    Origin origin) {
  private static final ClassName BASIC = ClassName.get(BasicAuth.class);
  private static final ClassName BEARER = ClassName.get(BearerAuth.class);

  public String simpleName() {
    return instance.type().simpleName();
  }

  /** Whether it is built-in authentication, which lets a preflight pass with no principal. */
  public boolean authenticates() {
    return supertypes.contains(BASIC) || supertypes.contains(BEARER);
  }
}
