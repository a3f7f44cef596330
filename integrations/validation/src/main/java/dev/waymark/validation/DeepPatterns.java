package dev.waymark.validation;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.metadata.ConstraintDescriptor;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidator;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorInitializationContext;
import org.jspecify.annotations.Nullable;

/**
 * Has {@code @Pattern} refuse a text that is too long to be matched. Java's matcher recurses for
 * each repetition of a group, and a {@code @Size} on the same value does not keep it from running.
 */
record DeepPatterns(ConstraintValidatorFactory plain) implements ConstraintValidatorFactory {
  private static final String OF_PATTERNS =
      "org.hibernate.validator.internal.constraintvalidators.bv.PatternValidator";

  private record Check(ConstraintValidator<Pattern, CharSequence> matching)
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
    return type.getName().equals(OF_PATTERNS)
        ? (T) new Check((ConstraintValidator<Pattern, CharSequence>) validator)
        : validator;
  }

  @Override
  public void releaseInstance(ConstraintValidator<?, ?> validator) {
    plain.releaseInstance(validator instanceof Check check ? check.matching : validator);
  }
}
