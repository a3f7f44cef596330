package dev.waymark.applications;

import dev.waymark.applications.Application.Family;
import dev.waymark.applications.Application.Route;
import dev.waymark.applications.Value.Place;
import dev.waymark.applications.Value.Shape;
import dev.waymark.client.ClientConfig;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import tools.jackson.databind.JsonNode;

/** Tries one route of a running application against what it declares. */
final class RouteTrial {
  private static final int SAMPLES = 6;

  /** All that was observed, which must be the same wherever the route is compiled. */
  final List<String> seen = new ArrayList<>();

  /** What went against a declaration. */
  final List<String> faults = new ArrayList<>();

  /** The link that Java built from each sample. */
  final Map<Map<Value, Object>, String> links = new LinkedHashMap<>();

  final Deployment deployment;
  final Family family;
  final Route route;

  RouteTrial(Deployment deployment, Family family, Route route) {
    this.deployment = deployment;
    this.family = family;
    this.route = route;
  }

  /** Takes the configuration of a client whose server runs this application. */
  RouteTrial run(ClientConfig config) throws IOException {
    Random random = new Random(route.id().hashCode());
    for (int i = 0; i < SAMPLES; i++) {
      Map<Value, Object> values = new HashMap<>();
      route.values().forEach(value -> values.put(value, value.sample(random)));
      try {
        roundTrip(values, config);
        if (i == 0) {
          route.values().forEach(value -> limits(value, values));
          guards(values);
        }
      } catch (RuntimeException e) {
        expect("valid values", "no exception", e);
      }
    }
    String path = "/" + family.owner(route.home()) + route.template();
    JsonNode parameters =
        deployment
            .document()
            .path("paths")
            .path(path)
            .path(route.method().name().toLowerCase(Locale.ROOT))
            .path("parameters");
    seen.add(parameters.toString());
    expect("the OpenAPI parameters", Documented.declared(route), Documented.read(parameters));
    return this;
  }

  private void roundTrip(Map<Value, Object> values, ClientConfig config) {
    String echo = Wire.echo(route, values);
    String link = deployment.link(family, route, values);
    links.put(values, link);
    seen.add(link);
    expect("the link " + link, echo, answer(link, values).bodyText());
    for (boolean aliases : List.of(false, true)) {
      String target = Wire.target(family, route, values, aliases);
      expect("the request " + target, echo, answer(target, values).bodyText());
    }
    if (!route.in(Place.STATE).isEmpty()) {
      List<String> trip = deployment.formatAndParse(route, values);
      seen.add(trip.get(0));
      expect(
          "the binder",
          Kit.echo(route.in(Place.STATE).stream().map(values::get).toList()),
          trip.get(1));
    }
    if (!deployment.app.released()) {
      expect("the client", echo, deployment.send(config, family, route, values));
    }
  }

  private void limits(Value value, Map<Value, Object> valid) {
    Map<Value, Object> values = new HashMap<>(valid);
    for (Object outside : value.violations()) {
      values.put(value, outside);
      Response response = answer(Wire.target(family, route, values, false), values);
      seen.add(response.bodyText());
      expect(
          value.name() + " = " + outside,
          value.place() == Place.PATH ? 404 : 400,
          response.status());
      if (value.isInLink()) {
        expect("a link with " + value.name() + " = " + outside, "refused", linkOrRefusal(values));
      }
    }
    if (value.place() != Place.PATH
        && value.place() != Place.BODY
        && (value.shape() == Shape.DEFAULTED || value.shape() == Shape.REQUIRED)) {
      values.remove(value);
      Response response = answer(Wire.target(family, route, values, false), values);
      values.put(value, value.fallback());
      boolean required = value.shape() == Shape.REQUIRED;
      expect(
          "no " + value.name(),
          required ? 400 : Wire.echo(route, values),
          required ? response.status() : response.bodyText());
    }
  }

  private String linkOrRefusal(Map<Value, Object> values) {
    try {
      return deployment.link(family, route, values);
    } catch (IllegalArgumentException e) {
      return "refused";
    }
  }

  private void guards(Map<Value, Object> values) {
    Request request = Wire.request(route, Wire.target(family, route, values, false), values);
    List<String> chain = deployment.app.chain(family, route, "");
    expect(
        "the guards",
        String.join(" ", chain),
        deployment.router.handle(request).header(Kit.RAN).orElse(""));
    chain.forEach(
        guard ->
            expect(
                "a refusal by " + guard,
                403,
                deployment.router.handle(request.withHeader(Kit.DENY, guard)).status()));
    for (String origin : List.of("https://app.test", "https://a.test", "https://b.test")) {
      expect(
          "a page on " + origin,
          origin.equals(deployment.app.origin(family, route, "")),
          deployment
              .router
              .handle(request.withHeader("Origin", origin))
              .header("Access-Control-Allow-Origin")
              .isPresent());
    }
  }

  private Response answer(String target, Map<Value, Object> values) {
    return deployment.router.handle(Wire.request(route, target, values));
  }

  private void expect(String what, Object expected, Object actual) {
    seen.add(what + ": " + actual);
    if (!expected.equals(actual)) {
      faults.add(route.id() + ", " + what + ": expected " + expected + ", got " + actual);
    }
  }
}
