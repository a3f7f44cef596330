package dev.waymark.processor.write.typescript;

import dev.waymark.http.HttpMethod;
import dev.waymark.processor.model.ClientModel;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromCookie;
import dev.waymark.processor.model.ParameterModel.FromHeader;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What of a route {@code fetch} can send. */
final class Calls {
  /** The forbidden request headers of the Fetch Standard, which a browser drops in silence. */
  private static final Pattern BROWSERS_OWN =
      Pattern.compile(
          "(?i)accept-(charset|encoding)|access-control-request-(headers|method)|connection"
              + "|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|set-cookie"
              + "|te|trailer|transfer-encoding|upgrade|via|(proxy|sec)-.*");

  private static final Set<String> FORBIDDEN_METHODS = Set.of("CONNECT", "TRACE");

  private Calls() {}

  /** Returns the routes that a client has a method for. */
  static List<RouteModel> of(RouteClass type) {
    return type.routes().stream()
        .filter(route -> route.result().kind() != ResultModel.Kind.WEB_SOCKET)
        .filter(route -> !FORBIDDEN_METHODS.contains(route.method().name()))
        .toList();
  }

  /** Returns the parameters of that method. */
  static List<ParameterModel> arguments(RouteModel route) {
    return ClientModel.sent(route).stream().filter(each -> !isBrowsersOwn(each)).toList();
  }

  /** Returns the kind of result that reaches the caller: the answer to HEAD has no body. */
  static ResultModel.Kind kind(RouteModel route) {
    ResultModel.Kind kind = route.result().kind();
    boolean bodiless =
        route.method() == HttpMethod.HEAD
            && kind != ResultModel.Kind.RESPONSE
            && kind != ResultModel.Kind.LINK;
    return bodiless ? ResultModel.Kind.NOTHING : kind;
  }

  private static boolean isBrowsersOwn(ParameterModel parameter) {
    return parameter instanceof FromCookie
        || (parameter instanceof FromHeader header
            && BROWSERS_OWN.matcher(header.field().key()).matches());
  }
}
