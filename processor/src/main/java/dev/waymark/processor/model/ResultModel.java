package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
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
    if (kind == Kind.EVENTS) {
      return Stream.of(eventType()).filter(each -> !each.equals(ClassName.get(String.class)));
    } else if (kind != Kind.JSON) {
      return Stream.empty();
    }
    return outcomes.cases().isEmpty()
        ? Stream.of(type)
        : outcomes.cases().stream().filter(Outcomes.Case::hasBody).map(Outcomes.Case::type);
  }

  /** Returns the type of the values of {@code Events}. */
  public TypeName eventType() {
    TypeName argument =
        type instanceof ParameterizedTypeName events
            ? events.typeArguments().get(0)
            : ClassName.OBJECT;
    return argument instanceof WildcardTypeName wildcard ? wildcard.upperBounds().get(0) : argument;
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
    EVENTS,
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
