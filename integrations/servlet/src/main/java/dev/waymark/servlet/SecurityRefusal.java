package dev.waymark.servlet;

import dev.waymark.http.Response;
import dev.waymark.internal.Container;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Catches what Spring Security throws within one request, as {@code @PreAuthorize} does. Its own
 * filter, further out, knows whether that calls for a 401, a 403 or a sign-in page.
 */
final class SecurityRefusal implements Container {
  private static final Set<String> TYPES =
      Set.of(
          "org.springframework.security.access.AccessDeniedException",
          "org.springframework.security.core.AuthenticationException");
  private static final int MAX_CAUSES = 16;

  private @Nullable Throwable failure;
  private @Nullable RuntimeException refusal;

  @Override
  public boolean answers(Throwable thrown, Class<?> type) {
    // One that is only a cause, as behind a future, counts when no mapper has taken its wrapper.
    int depth = type == Object.class ? MAX_CAUSES : TYPES.contains(type.getName()) ? 1 : 0;
    for (Throwable each = thrown; each != null && depth-- > 0; each = each.getCause()) {
      for (Class<?> kind = each.getClass(); kind != null; kind = kind.getSuperclass()) {
        if (TYPES.contains(kind.getName())) {
          failure = thrown;
          refusal = (RuntimeException) each;
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the exception to throw in place of a response, unless middleware has replaced that. */
  @Nullable RuntimeException behind(Response response) {
    return response.failure().filter(thrown -> thrown.equals(failure)).isPresent() ? refusal : null;
  }
}
