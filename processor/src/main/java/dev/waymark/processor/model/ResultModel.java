package dev.waymark.processor.model;

import com.palantir.javapoet.TypeName;

/**
 * What a handler returns.
 *
 * @param type the type of the value, within any {@code Optional}
 * @param optional whether it is an {@code Optional}, and so a 404 when empty
 * @param nullable whether it is {@code @Nullable}, as Kotlin's {@code T?} is, and so a 404 when
 *     null
 */
public record ResultModel(Kind kind, TypeName type, boolean optional, boolean nullable) {
  /** Whether the handler can say that it found nothing. */
  public boolean mayBeAbsent() {
    return optional || nullable;
  }

  /** How the value becomes a response. */
  public enum Kind {
    NOTHING,
    RESPONSE,
    TEXT,
    LINK,
    WEB_SOCKET,
    JSON
  }
}
