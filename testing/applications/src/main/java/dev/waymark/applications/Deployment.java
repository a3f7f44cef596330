package dev.waymark.applications;

import dev.waymark.applications.Application.Family;
import dev.waymark.applications.Application.Route;
import dev.waymark.applications.Value.Place;
import dev.waymark.client.ClientConfig;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A compiled application, whose generated classes are called by their names. */
final class Deployment {
  final Application app;
  final String packageName;
  final Router router;
  private final ClassLoader loader;

  Deployment(Application app, String packageName, ClassLoader loader) {
    this.app = app;
    this.packageName = packageName;
    this.loader = loader;
    Object builder = call(method(type("AppRouter"), "builder", 0), null);
    this.router = (Router) call(method(builder.getClass(), "build", 0), builder);
  }

  /** Calls a route's link builder, with a value for each of its values. */
  String link(Family family, Route route, Map<Value, Object> values) {
    List<Object> arguments = arguments(route, values, Place.PATH, Place.QUERY);
    Class<?> links = type(family.owner(route.home()) + "Links");
    return call(method(links, route.name(), arguments.size()), null, arguments.toArray())
        .toString();
  }

  /** Calls a route through the generated client. */
  Object send(ClientConfig config, Family family, Route route, Map<Value, Object> values) {
    List<Object> arguments = arguments(route, values, Place.PATH, Place.QUERY, Place.HEADER);
    if (!route.in(Place.BODY).isEmpty()) {
      arguments.add(record(route, "Item", Place.BODY, values));
    }
    Object client = construct(type(family.name() + "Client"), config);
    return call(
        method(client.getClass(), route.name(), arguments.size()), client, arguments.toArray());
  }

  /**
   * Returns the query that a route's binder writes for its state, and the state that it reads back.
   */
  List<String> formatAndParse(Route route, Map<Value, Object> values) {
    Class<?> binder = type(Source.holder(route) + "_FilterBinder");
    Object query =
        call(method(binder, "format", 1), null, record(route, "Filter", Place.STATE, values));
    try {
      return List.of(
          query.toString(), Kit.echo(call(binder.getMethod("parse", String.class), null, query)));
    } catch (NoSuchMethodException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  JsonNode document() throws IOException {
    try (InputStream in =
        loader.getResourceAsStream("META-INF/waymark/" + packageName + ".App/openapi.json")) {
      return JsonMapper.shared().readTree(in);
    }
  }

  private List<Object> arguments(Route route, Map<Value, Object> values, Place... places) {
    List<Object> arguments = new ArrayList<>(route.in(places).stream().map(values::get).toList());
    if (!route.in(Place.STATE).isEmpty()) {
      arguments.add(record(route, "Filter", Place.STATE, values));
    }
    return arguments;
  }

  private Object record(Route route, String name, Place place, Map<Value, Object> values) {
    return construct(
        type(Source.holder(route) + "$" + name),
        route.in(place).stream().map(values::get).toArray());
  }

  private Class<?> type(String name) {
    try {
      return loader.loadClass(packageName + "." + name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name + " was not generated", e);
    }
  }

  private static Method method(Class<?> type, String name, int parameters) {
    return Stream.of(type.getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
        .findFirst()
        .orElseThrow();
  }

  private static Object construct(Class<?> type, Object... arguments) {
    try {
      return type.getConstructors()[0].newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  static Object call(Method method, @Nullable Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
