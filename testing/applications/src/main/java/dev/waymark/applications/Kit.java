package dev.waymark.applications;

import static java.util.stream.Collectors.joining;

import dev.waymark.annotation.Requires;
import dev.waymark.annotation.Use;
import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the random applications use from outside themselves. */
public final class Kit {
  /** The request header that names the guard which is to refuse. */
  static final String DENY = "X-Deny";

  /** The response header that lists the guards which ran, in order. */
  static final String RAN = "X-Ran";

  private Kit() {}

  /** A value type. */
  public enum Color {
    RED,
    DARK_BLUE
  }

  /** A guard that leaves its name on the response. */
  public abstract static class Step implements Middleware {
    String name(Request request) {
      return getClass().getSimpleName();
    }

    @Override
    public Response handle(Request request, Handler next) throws Exception {
      String name = name(request);
      Response response =
          request.header(DENY).orElse("").equals(name)
              ? Response.forbidden()
              : next.handle(request);
      return response.withHeader(RAN, name + response.header(RAN).map(" "::concat).orElse(""));
    }
  }

  /** A guard. */
  public static final class A extends Step {}

  /** A guard. */
  public static final class B extends Step {}

  /** A guard. */
  public static final class C extends Step {}

  /** A guard that is named after the value of its annotation. */
  @Requires(Role.class)
  public static final class RoleCheck extends Step {
    @Override
    String name(Request request) {
      return request.context(Role.class).value();
    }
  }

  /** Stands for B. */
  @Use(B.class)
  public @interface WithB {}

  /** Stands for C and B, the latter through another annotation. */
  @Use(C.class)
  @WithB
  public @interface WithCAndB {}

  /** Stands for A and a check of its value. */
  @Use({A.class, RoleCheck.class})
  public @interface Role {
    /** Returns the role. */
    String value();
  }

  /** Spells out a handler's arguments, so that different ones never look alike. */
  public static String echo(Object... values) {
    return Stream.of(values).map(Kit::show).collect(joining(", ", "(", ")"));
  }

  private static String show(Object value) {
    if (value instanceof List<?> list) {
      return echo(list.toArray());
    } else if (value instanceof Optional<?> optional) {
      return optional.map(Kit::show).orElse("none");
    } else if (value instanceof Record) {
      return echo(
          Stream.of(value.getClass().getRecordComponents())
              .map(part -> Deployment.call(part.getAccessor(), value))
              .toArray());
    }
    return "<" + value + ">";
  }
}
