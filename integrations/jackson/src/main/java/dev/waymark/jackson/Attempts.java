package dev.waymark.jackson;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.jsontype.TypeDeserializer;

/**
 * Runs a deserializer of the application's, which may ask Jackson for other objects. For one that
 * cannot be made it gets an exception, as Jackson has it, and not the null that lets the checks
 * read on. If it catches the exception to try something else, that object's problems do not count.
 */
final class Attempts extends WrappingDeserializer {
  private static final class Refusal extends DatabindException {
    private static final long serialVersionUID = 1;

    private final transient Runnable restore;

    Refusal(Runnable restore) {
      super("the value is not valid");
      this.restore = restore;
    }
  }

  Attempts(ValueDeserializer<?> own) {
    super(own);
  }

  /**
   * Throws if it was such a deserializer that asked for an object that cannot be made.
   *
   * @param before the number of problems before that object was read
   */
  @SuppressWarnings("ReferenceEquality")
  static void refuse(Findings findings, Place parent, int before) {
    if (findings.attempting == parent) {
      throw new Refusal(findings.withdraw(before));
    }
  }

  /** Does the same where Jackson has an exception of its own, unless it will read on from that. */
  @SuppressWarnings("ReferenceEquality")
  static void refuseWith(JacksonException e, Findings findings, Place parent, int before) {
    if (findings.attempting == parent && !(e instanceof UnresolvedForwardReference)) {
      e.addSuppressed(new Refusal(findings.withdraw(before)));
    }
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> own) {
    return new Attempts(own);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    return attempt(context, () -> super.deserialize(parser, context));
  }

  @Override
  public @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, Object into) {
    return attempt(context, () -> super.deserialize(parser, context, into));
  }

  @Override
  public @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    return attempt(context, () -> super.deserializeWithType(parser, context, types));
  }

  @SuppressWarnings("ReferenceEquality")
  private static @Nullable Object attempt(
      DeserializationContext context, Supplier<@Nullable Object> reading) {
    Findings findings = Findings.of(context);
    // The outermost of several such deserializers has the last word.
    if (findings == null || findings.attempting == findings.place) {
      return reading.get();
    }
    Place outer = findings.attempting;
    findings.attempting = findings.place;
    try {
      return reading.get();
    } catch (Refusal e) {
      e.restore.run();
      throw new Findings.Exit(true);
    } catch (JacksonException e) {
      for (Throwable suppressed : e.getSuppressed()) {
        if (suppressed instanceof Refusal refusal) {
          refusal.restore.run();
        }
      }
      throw e;
    } finally {
      findings.attempting = outer;
    }
  }
}
