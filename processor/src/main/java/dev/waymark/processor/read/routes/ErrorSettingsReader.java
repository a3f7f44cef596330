package dev.waymark.processor.read.routes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.waymark.http.ProblemFormat;
import dev.waymark.processor.model.ErrorSettings;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/** Reads {@code problems} and {@code invalidStatus} of a {@code @WebApp}. */
final class ErrorSettingsReader {
  private ErrorSettingsReader() {}

  static ErrorSettings read(Access access, Mirror webApp) {
    Located<Integer> status = webApp.get("invalidStatus", Integer.class);
    if (status.value() < 400 || status.value() > 499) {
      access
          .scope()
          .problems()
          .add(
              status.origin(),
              ErrorCode.INVALID_STATUS,
              status.value(),
              "a client's invalid values get one from 400 to 499",
              "Write 422, or remove it");
    }
    List<Located<TypeMirror>> formats = webApp.list("problems", TypeMirror.class);
    if (formats.size() > 1) {
      access.scope().misplaced(webApp, "an application has one format for its problems");
    }
    return new ErrorSettings(
        formats.stream().findFirst().flatMap(named -> format(access, named)), status.value());
  }

  private static Optional<ErrorSettings.Format> format(Access access, Located<TypeMirror> named) {
    List<? extends TypeMirror> body =
        access
            .scope()
            .asSupertype(named.value(), ProblemFormat.class)
            .map(Scope::arguments)
            .orElse(List.of());
    return access
        .instance(named)
        .map(
            instance ->
                new ErrorSettings.Format(
                    instance,
                    body.isEmpty()
                        ? ClassName.OBJECT
                        : TypeName.get(body.get(0)).withoutAnnotations()));
  }
}
