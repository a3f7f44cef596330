package dev.waymark.processor.read.routes;

import dev.waymark.annotation.OpenApi;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.OpenApiModel;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.uri.Uri;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Reads {@code @OpenApi}. */
final class OpenApiReader {
  private OpenApiReader() {}

  static OpenApiModel read(Scope scope, TypeElement app) {
    String name = app.getSimpleName().toString();
    Mirror annotation = Mirror.find(app, OpenApi.class).orElse(null);
    if (annotation == null) {
      return new OpenApiModel(name, "unversioned", List.of(), false);
    }
    annotation.list("servers", String.class).forEach(server -> check(scope, server));
    return new OpenApiModel(
        annotation.string("title").isBlank() ? name : annotation.string("title"),
        annotation.string("version"),
        annotation.strings("servers"),
        annotation.flag("serve"));
  }

  private static void check(Scope scope, Located<String> server) {
    Uri uri = Uri.tryParse(server.value()).orElse(null);
    String fault = null;
    if (uri == null || server.value().isEmpty()) {
      fault = "is no URI";
    } else if (uri.encodedQuery().isPresent() || uri.encodedFragment().isPresent()) {
      fault = "has a query or a fragment, which no path can follow";
    } else if (uri.encodedAuthority().isEmpty() && !server.value().matches("[/.].*")) {
      fault = "would be read as a relative path";
    }
    if (fault != null) {
      scope
          .problems()
          .add(server.origin(), ErrorCode.INVALID_SERVER, Quoting.brief(server.value()), fault);
    }
  }
}
