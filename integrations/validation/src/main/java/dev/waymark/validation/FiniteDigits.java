package dev.waymark.validation;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.constraints.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Has {@code @Digits} refuse NaN and the infinities, at which Hibernate Validator throws. It wraps
 * Hibernate's validator, since a second one for {@code Number} cannot be registered.
 */
record FiniteDigits(ConstraintValidatorFactory plain) implements ConstraintValidatorFactory {
  private static final String OF_NUMBERS =
      "org.hibernate.validator.internal.constraintvalidators.bv.DigitsValidatorForNumber";

  private record Check(ConstraintValidator<Digits, Number> finite)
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

  @Override
  @SuppressWarnings("unchecked") // Hibernate Validator uses it only as a ConstraintValidator.
  public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
    T validator = plain.getInstance(type);
    return type.getName().equals(OF_NUMBERS)
        ? (T) new Check((ConstraintValidator<Digits, Number>) validator)
        : validator;
  }

  @Override
  public void releaseInstance(ConstraintValidator<?, ?> validator) {
    plain.releaseInstance(validator instanceof Check check ? check.finite : validator);
  }
}
