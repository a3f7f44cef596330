package dev.waymark.processor.model;

import com.palantir.javapoet.TypeName;

/**
 * What a handler returns.
 *
 * @param type the type of the value, within any {@code Optional}
 * @param optional whether it is an {@code Optional}, and so a 404 when empty
 */
public record ResultModel(Kind kind, TypeName type, boolean optional) {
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
