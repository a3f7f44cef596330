package dev.waymark.client.generated;

import dev.waymark.generated.GenericType;
import dev.waymark.http.Response;
import dev.waymark.http.Result;
import dev.waymark.routing.Link;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a response becomes what a route's method returns.
 *
 * @param <T> that result
 */
public final class Reply<T> {
  private static final String ANYTHING = "*/*";

  private final String accept;
  private final IntPredicate follows;
  private final Predicate<Answer> succeeded;
  private final Function<Answer, T> value;

  /** What a failure gives where it is not thrown; null if the result has no room for one. */
  private final @Nullable Function<Answer, T> quietFailure;

  private Reply(
      String accept,
      IntPredicate follows,
      Predicate<Answer> succeeded,
      Function<Answer, T> value,
      @Nullable Function<Answer, T> quietFailure) {
    this.accept = accept;
    this.follows = follows;
    this.succeeded = succeeded;
    this.value = value;
    this.quietFailure = quietFailure;
  }

  /** For a {@code void} method, which must not take a sign-in page for its success. */
  @SuppressWarnings("NullAway") // Null is the one value of Void.
  public static Reply<Void> nothing() {
    return new Reply<>(
        ANYTHING, Redirects.REPEATING, Answer::isSuccess, answer -> null, answer -> null);
  }

  /** For the response itself, which may be a redirect that its handler chose. */
  public static Reply<Response> response() {
    return new Reply<>(
        ANYTHING,
        Redirects.REPEATING,
        answer -> answer.status() < 400,
        Answer::response,
        Answer::response);
  }

  /** For plain text. */
  public static Reply<String> text() {
    return new Reply<>(
        "text/plain, application/problem+json",
        Redirects.ALL,
        Answer::isSuccess,
        Answer::text,
        null);
  }

  /** For the link of a 303 or a 201, which is not followed. */
  public static Reply<Link> link() {
    return new Reply<>(ANYTHING, Redirects.REPEATING, Answer::isLink, Answer::link, null);
  }

  /** For a caller that reads the answer itself, whatever its status. */
  static Reply<Answer> answer() {
    return new Reply<>(ANYTHING, Redirects.ALL, answer -> true, answer -> answer, null);
  }

  /** For JSON. */
  public static <T> Reply<T> json(Class<T> type) {
    return readingJson(type);
  }

  /** For JSON. */
  public static <T> Reply<T> json(GenericType<T> type) {
    return readingJson(type.type());
  }

  @SuppressWarnings("unchecked") // Both callers tie the type to T.
  private static <T> Reply<T> readingJson(java.lang.reflect.Type type) {
    return new Reply<>(
        "application/json, application/problem+json",
        Redirects.ALL,
        Answer::isSuccess,
        answer -> (T) answer.json(type),
        null);
  }

  /** For a sealed result. */
  public static <T> Reply<T> cases(Cases<T> cases) {
    return new Reply<>(
        "application/json, application/problem+json",
        status -> !cases.statuses().contains(status),
        answer -> cases.statuses().contains(answer.status()),
        cases::read,
        null);
  }

  /**
   * For this result under a status that its route declares, which is not followed as a redirect.
   */
  public Reply<T> status(int declared) {
    return new Reply<>(
        accept,
        follows.and(status -> status != declared),
        succeeded.or(answer -> answer.status() == declared),
        value,
        quietFailure);
  }

  /** For this result with the headers of its response. */
  public Reply<Result<T>> withHeaders() {
    return new Reply<>(
        accept, follows, succeeded, answer -> answer.result(value.apply(answer)), null);
  }

  /** For an {@code Optional} of this result, which is empty for a 404 or a 204. */
  public Reply<Optional<T>> optional() {
    return new Reply<>(
        accept,
        follows,
        succeeded.or(this::isAbsent),
        answer -> isAbsent(answer) ? Optional.empty() : Optional.of(value.apply(answer)),
        answer -> Optional.ofNullable(quietFailure).map(quiet -> quiet.apply(answer)));
  }

  /** For a result that is declared nullable, and is null for a 404 or a 204. */
  @SuppressWarnings("NullAway") // The route's method says that it may return null.
  public Reply<T> nullable() {
    return new Reply<>(
        accept,
        follows,
        succeeded.or(this::isAbsent),
        answer -> isAbsent(answer) ? null : value.apply(answer),
        quietFailure != null ? quietFailure : answer -> null);
  }

  /** A 204 has no value either, unless this result needs no body, or declares it as a case. */
  private boolean isAbsent(Answer answer) {
    boolean expected = accept.equals(ANYTHING) ? succeeded.test(answer) : !follows.test(204);
    return answer.status() == 404 || (answer.status() == 204 && !expected);
  }

  String accept() {
    return accept;
  }

  IntPredicate follows() {
    return follows;
  }

  T read(Answer answer) {
    if (succeeded.test(answer)) {
      return value.apply(answer);
    } else if (quietFailure != null && !answer.config().failuresThrown()) {
      return quietFailure.apply(answer);
    }
    throw answer.failure();
  }
}
