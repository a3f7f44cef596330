package dev.waymark.processor.read.routes;

import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Fact;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.WarningCode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Warns of results that JSON would take apart, though they stand for something else. */
final class OpaqueResults {
  private record Kind(String shows, String fix, List<String> types) {
    Kind(String shows, String fix, String... types) {
      this(shows, fix, List.of(types));
    }
  }

  private static final Fact<TypeElement, Optional<Kind>> KIND = new Fact<>();
  private static final String INSIDES = "the object's insides";

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "a path on the server",
              "Return Response.file(path) to send the file, or a String to send its name",
              "java.nio.file.Path",
              "java.io.File",
              "org.springframework.core.io.Resource"),
          new Kind(
              INSIDES,
              "Handlers may block, so return the value itself",
              "java.util.concurrent.Callable",
              "java.util.concurrent.Future",
              "java.util.concurrent.CompletionStage",
              "java.util.function.Supplier",
              "java.lang.Runnable",
              "reactor.core.publisher.Mono",
              "io.smallrye.mutiny.Uni",
              "io.reactivex.rxjava3.core.SingleSource",
              "io.reactivex.rxjava3.core.MaybeSource",
              "org.springframework.web.context.request.async.DeferredResult"),
          new Kind(
              INSIDES,
              "Return a List, or Response.stream(...) to send values as they come",
              "java.util.concurrent.Flow.Publisher",
              "org.reactivestreams.Publisher",
              "io.reactivex.rxjava3.core.ObservableSource",
              "org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter"),
          new Kind(
              INSIDES,
              "Return Response.stream(...), which gives the content its media type",
              "java.io.InputStream",
              "java.io.Reader",
              "java.io.OutputStream",
              "java.io.Writer",
              "java.nio.channels.Channel",
              "jakarta.ws.rs.core.StreamingOutput",
              "org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody"),
          new Kind(
              INSIDES,
              "Return the value itself, or one dev.waymark.http.Response",
              "dev.waymark.http.Response",
              "dev.waymark.http.Result",
              "dev.waymark.http.ResponseBody",
              "jakarta.ws.rs.core.Response",
              "javax.ws.rs.core.Response",
              "org.springframework.http.HttpEntity",
              "org.springframework.web.servlet.ModelAndView"),
          new Kind(
              "its stack trace",
              "Throw it, or return a record of what the client may see",
              "java.lang.Throwable"));

  private OpaqueResults() {}

  /** Checks a type that a handler returns as JSON, and each type that is written inside it. */
  static void check(Scope scope, TypeMirror type, Origin handler) {
    for (TypeMirror part : Scope.partsOf(type)) {
      Optional<Kind> kind =
          Scope.elementOf(part)
              .flatMap(element -> scope.once(KIND, element, () -> kindOf(scope, element)));
      if (kind.isPresent()) {
        scope
            .problems()
            .warn(
                handler,
                WarningCode.OPAQUE_RESULT,
                Scope.show(part),
                kind.get().shows,
                kind.get().fix);
        return;
      }
    }
  }

  private static Optional<Kind> kindOf(Scope scope, TypeElement type) {
    // A record is data, whatever else it implements.
    if (type.getKind() == ElementKind.RECORD) {
      return Optional.empty();
    }
    List<String> names = scope.hierarchy(type.asType()).stream().map(Scope::nameOf).toList();
    return KINDS.stream().filter(kind -> !Collections.disjoint(kind.types, names)).findFirst();
  }
}
