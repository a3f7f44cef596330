package dev.waymark.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.stream.Stream;

/**
 * What a handler returns.
 *
 * @param type the type of the value, within any {@code Optional} and {@code Result}
 * @param optional whether it is an {@code Optional}, and so a 404 when empty
 * @param nullable whether it is {@code @Nullable}, as Kotlin's {@code T?} is, and so a 404 when
 *     null
 */
public record ResultModel(
    Kind kind, TypeName type, boolean optional, boolean nullable, Outcomes outcomes) {
  /** Returns the types that are sent as JSON. */
  public Stream<TypeName> jsonTypes() {
    if (kind != Kind.JSON) {
      return Stream.empty();
    }
    return outcomes.cases().isEmpty()
        ? Stream.of(type)
        : outcomes.cases().stream().filter(Outcomes.Case::hasBody).map(Outcomes.Case::type);
  }

  /** Whether the status is another than this kind of result has by itself. */
  public boolean hasOwnStatus() {
    return outcomes.cases().isEmpty() && outcomes.status() != kind.usualStatus();
  }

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
    JSON;

    /** Returns the status that it has unless one is declared. */
    public int usualStatus() {
      return switch (this) {
        case NOTHING -> 204;
        case LINK -> 303;
        case WEB_SOCKET -> 101;
        default -> 200;
      };
    }
  }
}
