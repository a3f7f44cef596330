package dev.waymark.validation;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.metadata.ConstraintDescriptor;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidator;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorInitializationContext;
import org.jspecify.annotations.Nullable;

/**
 * Has Hibernate's validators refuse the values at which they throw. It wraps them, since a second
 * validator for the same type cannot be registered.
 */
record MendedValidators(ConstraintValidatorFactory plain) implements ConstraintValidatorFactory {
  private static final String BUILT_IN =
      "org.hibernate.validator.internal.constraintvalidators.bv.";

  /** Refuses NaN and the infinities. */
  private record FiniteDigits(ConstraintValidator<Digits, Number> finite)
      implements ConstraintValidator<Digits, Number> {
    @Override
    public void initialize(Digits digits) {
      finite.initialize(digits);
    }

    @Override
    public boolean isValid(@Nullable Number value, ConstraintValidatorContext context) {
      boolean floating = value instanceof Double || value instanceof Float;
      return value == null
          || ((!floating || Double.isFinite(value.doubleValue()))
              && finite.isValid(value, context));
    }
  }

  /** Refuses a text that is too long to match: Java recurses for each repetition of a group. */
  private record DeepPattern(ConstraintValidator<Pattern, CharSequence> matching)
      implements HibernateConstraintValidator<Pattern, CharSequence> {
    @Override
    public void initialize(
        ConstraintDescriptor<Pattern> pattern,
        HibernateConstraintValidatorInitializationContext context) {
      if (matching instanceof HibernateConstraintValidator<Pattern, CharSequence> hibernates) {
        hibernates.initialize(pattern, context);
      }
    }

    @Override
    public void initialize(Pattern pattern) {
      matching.initialize(pattern);
    }

    @Override
    public boolean isValid(@Nullable CharSequence value, ConstraintValidatorContext context) {
      try {
        return matching.isValid(value, context);
      } catch (StackOverflowError e) {
        return false;
      }
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Hibernate Validator uses it only as a ConstraintValidator.
  public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
    T validator = plain.getInstance(type);
    return switch (type.getName()) {
      case BUILT_IN + "DigitsValidatorForNumber" ->
          (T) new FiniteDigits((ConstraintValidator<Digits, Number>) validator);
      case BUILT_IN + "PatternValidator" ->
          (T) new DeepPattern((ConstraintValidator<Pattern, CharSequence>) validator);
      default -> validator;
    };
  }

  @Override
  public void releaseInstance(ConstraintValidator<?, ?> validator) {
    if (validator instanceof FiniteDigits digits) {
      plain.releaseInstance(digits.finite);
    } else {
      plain.releaseInstance(
          validator instanceof DeepPattern pattern ? pattern.matching : validator);
    }
  }
}
