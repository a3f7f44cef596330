package dev.waymark.processor.check;

import com.palantir.javapoet.ClassName;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.WebSocket;
import dev.waymark.processor.model.ClientModel;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.ResultModel.Kind;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Problems;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the routes that a server can have, but that a client could not call. */
public final class ClientChecks {
  /** The headers that {@code java.net.http} lets no caller set. */
  private static final Pattern RESERVED_HEADER =
      Pattern.compile("(?i)connection|content-length|expect|host|upgrade|sec-websocket-.*");

  /** One class must implement them all, within the limits of a class file. */
  private static final int MAX_ROUTES_AND_PARAMETERS = 2000;

  private final ClientModel client;
  private final Problems problems;

  private ClientChecks(ClientModel client, Problems problems) {
    this.client = client;
    this.problems = problems;
  }

  public static void check(ClientModel client, Problems problems) {
    ClientChecks checks = new ClientChecks(client, problems);
    Set<String> earlier = new HashSet<>();
    for (RouteClass declaration : client.declarations()) {
      // The client calls the link builders, so it cannot be sound unless they are.
      RouteChecks.check(declaration, problems);
      for (RouteModel route : declaration.routes()) {
        checks.check(route);
        if (earlier.contains(route.name().value())) {
          checks.report(
              route.name().origin(),
              "two of its routes are named " + route.name().value(),
              "Give one another with @Route(name = \"...\")");
        }
      }
      declaration.routes().forEach(route -> earlier.add(route.name().value()));
    }
    if (client.routes().mapToInt(route -> 1 + route.parameters().size()).sum()
        > MAX_ROUTES_AND_PARAMETERS) {
      checks.report(
          client.type().origin(),
          "it has over " + MAX_ROUTES_AND_PARAMETERS + " routes and parameters",
          "Split it into several interfaces");
    }
  }

  private void check(RouteModel route) {
    Origin origin = Origin.of(route.name().origin().element());
    String name = route.methodName();
    ResultModel result = route.result();
    if (route.method() == HttpMethod.CONNECT) {
      report(origin, "java.net.http sends no CONNECT", "Move " + name + " to another interface");
    } else if (route.method() == HttpMethod.HEAD
        && (result.kind() == Kind.TEXT
            || result.kind() == Kind.JSON
            || result.kind() == Kind.EVENTS)) {
      report(
          origin,
          "the answer to HEAD has no body for " + name + " to return",
          "Return Response or void");
    } else if (result.kind() == Kind.EVENTS && result.mayBeAbsent()) {
      report(
          origin,
          name + " would have to connect to know whether it is empty",
          "Return Events, and throw HttpException for a 404");
    } else if (result.kind() == Kind.WEB_SOCKET && result.optional()) {
      report(
          origin,
          name + " would have to connect to know whether it is empty",
          "Return WebSocket, and throw HttpException for a 404");
    } else if (result.kind() == Kind.WEB_SOCKET
        && !result.type().equals(ClassName.get(WebSocket.class))) {
      report(
          origin,
          name + " returns a class that lives on the server",
          "Declare it to return WebSocket");
    }
    for (FieldModel header : route.fields(ParameterModel.FromHeader.class)) {
      if (RESERVED_HEADER.matcher(header.key()).matches()) {
        report(
            header.origin(),
            "java.net.http sets the header " + header.key() + " itself",
            "Take the Request, and read it from there");
      }
    }
  }

  private void report(Origin origin, String reason, String fix) {
    problems.add(origin, ErrorCode.INVALID_CLIENT, client.type().name().simpleName(), reason, fix);
  }
}
