package dev.waymark.validation;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.constraints.Digits;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Has {@code @Digits} refuse NaN and the infinities, at which Hibernate Validator throws. */
abstract class FloatingDigits<T extends Number> implements ConstraintValidator<Digits, T> {
  private int integer;
  private int fraction;

  /** Public for Hibernate Validator. */
  public static final class OfDouble extends FloatingDigits<Double> {}

  /** Public for Hibernate Validator. */
  public static final class OfFloat extends FloatingDigits<Float> {}

  @Override
  public void initialize(Digits digits) {
    integer = digits.integer();
    fraction = digits.fraction();
  }

  @Override
  public boolean isValid(@Nullable T value, ConstraintValidatorContext context) {
    if (value == null || !Double.isFinite(value.doubleValue())) {
      return value == null;
    }
    BigDecimal number = new BigDecimal(value.toString()).stripTrailingZeros();
    return number.precision() - number.scale() <= integer && number.scale() <= fraction;
  }
}
