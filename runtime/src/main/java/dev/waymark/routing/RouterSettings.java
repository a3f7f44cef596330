package dev.waymark.routing;

import static java.util.Objects.requireNonNull;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.Headers;
import dev.waymark.http.Json;
import dev.waymark.http.Limits;
import dev.waymark.query.BindingException;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The settings that every router's builder has, both {@link Router.Builder} and the one that a
 * {@code @WebApp} generates.
 *
 * <pre>{@code
 * Router.builder() // or SiteRouter.builder()
 *     .limits(Limits.defaults().withBufferedBodyBytes(1024 * 1024))
 *     .defaultHeader("X-Service", "library")
 *     .onException(NoSuchElementException.class, (request, e) -> Response.notFound())
 *     .build();
 * }</pre>
 *
 * @param <B> the builder itself
 */
@SuppressWarnings("exports")
public abstract class RouterSettings<B extends RouterSettings<B>> {
  Json json = new InstalledJson();
  Limits limits = Limits.defaults();
  Headers defaultHeaders = Headers.of();
  @Nullable CorsPolicy cors;
  final Map<Class<?>, ExceptionMapper<Throwable>> mappers = new HashMap<>();
  final Map<String, Integer> statuses = new HashMap<>();

  /** For the builders that Waymark has and generates. */
  protected RouterSettings() {}

  /** Sets the JSON library, in place of the one that {@link ServiceLoader} finds. */
  public final B json(Json json) {
    this.json = requireNonNull(json, "json");
    return self();
  }

  /** Sets the limits on the size of requests. */
  public final B limits(Limits limits) {
    this.limits = requireNonNull(limits, "limits");
    return self();
  }

  /** Adds a header to every response that has none of that name, errors included. */
  public final B defaultHeader(String name, String value) {
    defaultHeaders = defaultHeaders.with(name, value);
    return self();
  }

  /**
   * Sets the application's CORS policy, in place of any {@code @Cors} on the {@code @WebApp}. It
   * holds for unknown paths, and for each route that has no policy of its own.
   */
  public final B cors(CorsPolicy policy) {
    this.cors = requireNonNull(policy, "policy");
    return self();
  }

  /**
   * Registers an exception mapper for a type and its subclasses. If several mappers fit, the one
   * for the nearest superclass wins.
   *
   * <p>{@link dev.waymark.http.HttpException} and {@link BindingException} have responses of their
   * own. Only a mapper for exactly that class replaces those.
   */
  public final <E extends Throwable> B onException(
      Class<E> type, ExceptionMapper<? super E> mapper) {
    mappers.put(type, (request, exception) -> mapper.map(request, type.cast(exception)));
    return self();
  }

  /** For generated code: answers the exception of this binary name with its declared status. */
  protected final void declareStatus(String exception, int status) {
    statuses.put(exception, status);
  }

  /**
   * Returns a plain builder with these settings, for generated code to add its routes to.
   *
   * @param declaredCors the application's policy, unless {@link #cors} has set one
   * @param needsJson whether to fail now, and not at the first request, if there is no JSON library
   */
  protected final Router.Builder plainBuilder(
      @Nullable CorsPolicy declaredCors, boolean needsJson) {
    RouterSettings<Router.Builder> copy = Router.builder();
    copy.json = needsJson && json instanceof InstalledJson installed ? installed.get() : json;
    copy.limits = limits;
    copy.defaultHeaders = defaultHeaders;
    copy.cors = cors != null ? cors : declaredCors;
    copy.mappers.putAll(mappers);
    copy.statuses.putAll(statuses);
    return copy.self();
  }

  @SuppressWarnings("unchecked") // Each subclass names itself as B.
  private B self() {
    return (B) this;
  }
}
