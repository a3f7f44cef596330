package dev.waymark.processor.write.manifest;

import static dev.waymark.processor.write.manifest.FactWriter.quoted;
import static dev.waymark.processor.write.manifest.FactWriter.word;

import dev.waymark.http.HttpMethod;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.CorsModel;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.MiddlewareModel;
import dev.waymark.processor.model.OpenApiModel;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.write.Output;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Writes what the Maven plugin knows of an application: one fact a line, in the words of {@code
 * waymark.lock}, and with handlers, middleware and CORS besides. Users' text is quoted as in JSON.
 */
public final class ManifestWriter {
  private final AppModel app;
  private final FactWriter facts = new FactWriter();

  private ManifestWriter(AppModel app) {
    this.app = app;
  }

  public static void write(AppModel app, Output output) {
    new ManifestWriter(app).facts().write(app.type().name().canonicalName(), output);
  }

  private FactWriter facts() {
    facts.line("app", quoted(app.type().name().canonicalName()));
    facts.line("router", quoted(app.type().generated(TypeModel.ROUTER).canonicalName()));
    facts.line("trailing-slash", word(app.trailingSlash()));
    for (OpenApiModel.Format document : app.openApi().served()) {
      String subject = quoted(document.path()) + " " + HttpMethod.GET;
      served(subject, "@OpenApi", app.chain(), app.cors());
    }
    for (ServedClass served : app.classes()) {
      served.routes().stream()
          .sorted(Comparator.comparingInt(ServedRoute::number))
          .forEach(route -> route(served, route));
    }
    return facts;
  }

  private void route(ServedClass owner, ServedRoute served) {
    RouteModel route = served.route();
    String subject = quoted(route.template().value().text()) + " " + route.method();
    served(
        subject,
        owner.instance().type().simpleName() + "." + route.methodName(),
        app.chain(served),
        served.cors().or(app::cors));
    route
        .formerly()
        .forEach(former -> facts.line(subject, "formerly", quoted(former.value().text())));
    facts.flag(subject, "lenient", route.lenient());
    facts.flag(subject, "websocket", route.result().kind() == ResultModel.Kind.WEB_SOCKET);
    required(subject, "requires-header", route.fields(ParameterModel.FromHeader.class));
    required(subject, "requires-cookie", route.fields(ParameterModel.FromCookie.class));
    for (ParameterModel.FromPath variable : route.parameters(ParameterModel.FromPath.class)) {
      facts.type(subject + " {" + variable.segment().name() + "}", variable.valueType());
    }
    facts.keys(subject, "?", route.fields(ParameterModel.FromQuery.class));
  }

  private void served(
      String subject, String handler, List<MiddlewareModel> chain, Optional<CorsModel> policy) {
    facts.line(subject);
    facts.line(subject, "handler", quoted(handler));
    if (!app.guard().isEmpty() && app.guardAmong(chain).isEmpty()) {
      // The released plugin knows no such fact, and shows any middleware as it is.
      facts.line(subject, "middleware", quoted("(public)"));
    }
    chain.forEach(step -> facts.line(subject, "middleware", quoted(step.simpleName())));
    policy.stream()
        .flatMap(cors -> describe(cors).stream())
        .forEach(part -> facts.line(subject, "cors", quoted(part)));
  }

  private void required(String subject, String fact, List<FieldModel> fields) {
    Leaf.of(fields).stream()
        .filter(leaf -> leaf.field().isRequired())
        .forEach(leaf -> facts.line(subject, fact, quoted(leaf.key())));
  }

  private static List<String> describe(CorsModel cors) {
    List<String> parts = new ArrayList<>();
    if (cors instanceof CorsModel.Supplied supplied) {
      parts.add("policy from " + supplied.supplier().type().simpleName());
    } else if (cors instanceof CorsModel.Listed listed) {
      Located.values(listed.origins()).forEach(o -> parts.add(o.equals("*") ? "any origin" : o));
      listed.originRegex().ifPresent(regex -> parts.add("origins matching " + regex.value()));
      listed.instances().forEach(test -> parts.add("origins from " + test.type().simpleName()));
      if (parts.isEmpty()) {
        parts.add("no origin");
      }
      if (listed.credentials().value()) {
        parts.add("with credentials");
      }
      if (!listed.methods().isEmpty()) {
        parts.add("methods " + Located.values(listed.methods()));
      }
      listed.headers().ifPresent(headers -> parts.add("headers " + Located.values(headers)));
      if (!listed.exposedHeaders().isEmpty()) {
        parts.add("exposes " + Located.values(listed.exposedHeaders()));
      }
    }
    return parts;
  }
}
