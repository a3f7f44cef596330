package dev.waymark.processor.read.routes;

import com.palantir.javapoet.TypeName;
import dev.waymark.http.Events;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Problem;
import dev.waymark.http.Response;
import dev.waymark.http.ResponseBody;
import dev.waymark.http.Result;
import dev.waymark.http.WebSocket;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.Outcomes;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.ResultModel.Kind;
import dev.waymark.processor.read.compiler.Access;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.routing.Link;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Decides how what a handler returns becomes a response. */
final class ResultReader {
  private static final Set<Kind> WRAPPABLE = Set.of(Kind.NOTHING, Kind.TEXT, Kind.LINK, Kind.JSON);

  private ResultReader() {}

  static ResultModel read(
      Access access,
      ExecutableElement handler,
      ExecutableType signature,
      HttpMethod method,
      boolean nullable) {
    Scope scope = access.scope();
    Origin origin = Origin.of(handler);
    TypeMirror declared = signature.getReturnType();
    Scope.requireResolved(declared, origin);
    StatusReader statuses = new StatusReader(access, handler);
    if (declared.getKind() == TypeKind.VOID) {
      return new ResultModel(
          Kind.NOTHING,
          TypeName.VOID,
          false,
          false,
          statuses.read(Kind.NOTHING, declared, false, false));
    }
    boolean raw = ParameterReader.isRaw(declared);
    boolean optional = !raw && Scope.is(declared, Optional.class);
    TypeMirror present = optional ? bound(scope, Scope.arguments(declared).get(0)) : declared;
    boolean wrapped = !raw && Scope.is(present, Result.class);
    TypeMirror type = wrapped ? bound(scope, Scope.arguments(present).get(0)) : present;
    Kind kind = Scope.is(type, Void.class) ? Kind.NOTHING : kindOf(scope, type);
    String fix = null;
    if (raw) {
      fix = "Give it its type arguments";
    } else if (wrapped && Scope.is(type, Optional.class)) {
      fix = "Put the Result inside the Optional";
    } else if (wrapped && (!WRAPPABLE.contains(kind) || Scope.is(type, Result.class))) {
      fix = "Return what is inside the Result by itself";
    } else if (isA(scope, type, Future.class) || isA(scope, type, CompletionStage.class)) {
      fix = "Handlers may block, so return the value itself";
    } else if (isA(scope, type, InputStream.class) || Scope.is(type, ResponseBody.class)) {
      fix = "Return a Response, which gives the stream its media type";
    } else if (Scope.is(type, Problem.class)) {
      fix = "Return its toResponse(), or throw an HttpException";
    } else if (kind == Kind.WEB_SOCKET && method != HttpMethod.GET) {
      fix = "A WebSocket opens with GET, so remove the method from the @Route";
    } else if (kind == Kind.JSON
        && Scope.parts(type).anyMatch(part -> Scope.is(part, Events.class))) {
      fix = "Return the Events by themselves";
    }
    if (fix != null) {
      scope
          .problems()
          .add(
              origin,
              ErrorCode.UNSUPPORTED_TYPE,
              Scope.show(declared),
              "returned by this handler",
              fix);
    } else if ((kind == Kind.JSON || kind == Kind.EVENTS) && scope.isSource(handler)) {
      OpaqueResults.check(scope, type, origin);
    }
    access.checkNameable(type, origin);
    boolean mayBeNull =
        nullable && (wrapped || kind != Kind.NOTHING) && !optional && !type.getKind().isPrimitive();
    Outcomes outcomes =
        statuses.read(
            kind, raw ? scope.typeOf(Object.class) : type, wrapped, optional || mayBeNull);
    return new ResultModel(
        kind, TypeName.get(type).withoutAnnotations(), optional, mayBeNull, outcomes);
  }

  private static TypeMirror bound(Scope scope, TypeMirror argument) {
    return argument.getKind() == TypeKind.WILDCARD
        ? Objects.requireNonNullElse(
            ((WildcardType) argument).getExtendsBound(), scope.typeOf(Object.class))
        : argument;
  }

  private static Kind kindOf(Scope scope, TypeMirror type) {
    if (Scope.is(type, Response.class)) {
      return Kind.RESPONSE;
    } else if (Scope.is(type, String.class)) {
      return Kind.TEXT;
    } else if (Scope.is(type, Link.class)) {
      return Kind.LINK;
    } else if (Scope.is(type, Events.class)) {
      return Kind.EVENTS;
    }
    return isA(scope, type, WebSocket.class) ? Kind.WEB_SOCKET : Kind.JSON;
  }

  private static boolean isA(Scope scope, TypeMirror type, Class<?> supertype) {
    return type.getKind() == TypeKind.DECLARED
        && scope.types().isSubtype(scope.types().erasure(type), scope.typeOf(supertype));
  }
}
