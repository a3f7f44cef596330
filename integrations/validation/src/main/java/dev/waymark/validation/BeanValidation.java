package dev.waymark.validation;

import dev.waymark.internal.validation.Constraints;
import dev.waymark.query.BindingProblem;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import org.hibernate.validator.HibernateValidator;
import org.jspecify.annotations.Nullable;

/**
 * Checks values with Hibernate Validator, which reads {@code META-INF/validation.xml} and {@code
 * ValidationMessages.properties} as usual. It is public only for the service loader.
 */
@SuppressWarnings("exports")
public final class BeanValidation implements Constraints {
  /** Starts when the first class is asked about. Its messages are English, as Waymark's are. */
  private static final class Started {
    static final Validator VALIDATOR = start();

    private static Validator start() {
      ValidatorFactory factory =
          Validation.byProvider(HibernateValidator.class)
              .configure()
              .defaultLocale(Locale.ENGLISH)
              .traversableResolver(new OneObject())
              .addValueExtractor(new PatchValues())
              .buildValidatorFactory();
      return factory
          .usingContext()
          .constraintValidatorFactory(new MendedValidators(factory.getConstraintValidatorFactory()))
          .getValidator();
    }
  }

  private final ClassValue<Boolean> constrained =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.getClassLoader() != null
              && Started.VALIDATOR.getConstraintsForClass(type).isBeanConstrained();
        }
      };

  /** For the service loader. */
  public BeanValidation() {}

  @Override
  public boolean constrains(Class<?> type) {
    return constrained.get(type);
  }

  @Override
  public List<BindingProblem> ofObject(Object value) {
    return Problems.of(Started.VALIDATOR.validate(value).stream());
  }

  @Override
  public List<BindingProblem> ofProperty(Class<?> type, String name, @Nullable Object value) {
    return Started.VALIDATOR.getConstraintsForClass(type).getConstraintsForProperty(name) == null
        ? List.of()
        : Problems.of(Started.VALIDATOR.validateValue(type, name, value).stream());
  }

  /**
   * The other arguments may not have been read, so they are null, and what they lack is no fault.
   */
  @Override
  public List<BindingProblem> ofArgument(
      Object handler, Method method, int index, @Nullable Object value) {
    @Nullable Object[] arguments = new Object[method.getParameterCount()];
    arguments[index] = value;
    return Problems.of(
        Started.VALIDATOR.forExecutables().validateParameters(handler, method, arguments).stream()
            .filter(violation -> isOfParameter(violation, handler, index)));
  }

  /** The standard follows {@code @Valid} from a parameter, to an object that is checked already. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isOfParameter(
      ConstraintViolation<?> violation, Object handler, int index) {
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKind() == ElementKind.PARAMETER) {
        return node.as(Path.ParameterNode.class).getParameterIndex() == index
            && violation.getLeafBean() == handler;
      }
    }
    return false;
  }
}
