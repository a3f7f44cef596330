package dev.waymark.validation;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.function.Predicate;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidator;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorInitializationContext;
import org.jspecify.annotations.Nullable;

/**
 * Has Hibernate's validators refuse the values that they cannot judge. It wraps them, since a
 * second validator for the same type cannot be registered.
 */
record MendedValidators(ConstraintValidatorFactory plain) implements ConstraintValidatorFactory {
  private static final String BUILT_IN = "org.hibernate.validator.internal.constraintvalidators.";

  /** A number in a text has the limits of a number in JSON. */
  private static final int MAX_LENGTH = 1000;

  private static final int MAX_SCALE = 9999;

  private record Guarded<A extends Annotation, T>(
      ConstraintValidator<A, T> own, Predicate<Object> judgeable)
      implements HibernateConstraintValidator<A, T> {
    @Override
    public void initialize(
        ConstraintDescriptor<A> constraint,
        HibernateConstraintValidatorInitializationContext context) {
      if (own instanceof HibernateConstraintValidator<A, T> hibernates) {
        hibernates.initialize(constraint, context);
      }
    }

    @Override
    public void initialize(A constraint) {
      own.initialize(constraint);
    }

    @Override
    public boolean isValid(@Nullable T value, ConstraintValidatorContext context) {
      try {
        return (value == null || judgeable.test(value)) && own.isValid(value, context);
      } catch (StackOverflowError e) {
        // Java's regex matcher recurses for each repetition of a group.
        return false;
      }
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Hibernate Validator uses it only as a ConstraintValidator.
  public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
    T validator = plain.getInstance(type);
    Predicate<Object> judgeable = guardOf(type);
    return judgeable == null
        ? validator
        : (T) new Guarded<>((ConstraintValidator<?, ?>) validator, judgeable);
  }

  private static @Nullable Predicate<Object> guardOf(Class<?> validator) {
    return switch (validator.getName().startsWith(BUILT_IN) ? validator.getSimpleName() : "") {
      case "PatternValidator", "EmailValidator", "URLValidator" -> value -> true;
      case "DigitsValidatorForNumber" -> MendedValidators::isFinite;
      case "DigitsValidatorForCharSequence",
          "MinValidatorForCharSequence",
          "MaxValidatorForCharSequence",
          "DecimalMinValidatorForCharSequence",
          "DecimalMaxValidatorForCharSequence",
          "RangeValidatorForCharSequence",
          "PortValidatorForCharSequence",
          "PositiveValidatorForCharSequence",
          "PositiveOrZeroValidatorForCharSequence",
          "NegativeValidatorForCharSequence",
          "NegativeOrZeroValidatorForCharSequence" ->
          value -> isBoundedNumber(value.toString());
      default -> null;
    };
  }

  private static boolean isFinite(Object value) {
    return !(value instanceof Double || value instanceof Float)
        || Double.isFinite(((Number) value).doubleValue());
  }

  /** Parsing takes quadratic time, and a great exponent overflows the count of digits. */
  private static boolean isBoundedNumber(String text) {
    try {
      return text.length() <= MAX_LENGTH
          && Math.abs((long) new BigDecimal(text).scale()) <= MAX_SCALE;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  @Override
  public void releaseInstance(ConstraintValidator<?, ?> validator) {
    plain.releaseInstance(validator instanceof Guarded<?, ?> guarded ? guarded.own : validator);
  }
}
