package dev.waymark.conformance.json;

import static dev.waymark.http.HttpMethod.POST;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.waymark.annotation.Body;
import dev.waymark.annotation.Cookie;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Header;
import dev.waymark.annotation.Lenient;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Form;
import dev.waymark.http.Patch;
import dev.waymark.http.Request;
import dev.waymark.query.BindingException;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bean Validation's constraints in each part of a request, beside Waymark's own bounds. */
@WebApp(routes = Members.class, invalidStatus = 422)
public final class Members {
  @Size(min = 2)
  @Pattern(regexp = "[a-z\\_]*")
  @Constraint(validatedBy = {})
  @Retention(RetentionPolicy.RUNTIME)
  @interface Handle {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  @Constraint(validatedBy = OrderedCheck.class)
  @Retention(RetentionPolicy.RUNTIME)
  @interface Ordered {
    String message() default "must not end before it starts";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  /** Hibernate Validator needs a public constructor. */
  public static final class OrderedCheck implements ConstraintValidator<Ordered, Stay> {
    @Override
    public boolean isValid(Stay stay, ConstraintValidatorContext context) {
      return stay.first() <= stay.last();
    }
  }

  @Ordered
  @QueryState
  record Stay(@Default("1") @Positive int first, @Default("9") int last) {}

  record Pet(@JsonProperty("pet_name") @NotBlank(message = "can't be blank") String name) {}

  record Member(
      @Handle String handle,
      @Range(min = 18) int age,
      Optional<@Email String> email,
      @Nullable List<@Size(max = 2) String> tags,
      @Nullable Map<String, @Min(1) Integer> scores,
      @Nullable List<Pet> pets,
      @Valid @Nullable Stay stay,
      @NotNull @Size(max = 3) Patch<String> bio,
      @DecimalMin(value = "0", inclusive = false) @Nullable BigDecimal fee) {
    Member {
      if ("root".equals(handle)) {
        throw BindingException.invalid("handle", "is taken");
      }
    }
  }

  record Code(@Size(min = 3) String text) {
    Code {
      text = text.substring(0, 3);
    }
  }

  record Price(
      @Digits(integer = 2, fraction = 1) double net,
      Optional<@Digits(integer = 2, fraction = 1) Float> tax,
      Optional<@Digits(integer = 2, fraction = 1) Number> tip) {}

  @Constraint(validatedBy = BrokenCheck.class)
  @Retention(RetentionPolicy.RUNTIME)
  @interface Broken {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  /** Fails as one does whose database is down. */
  public static final class BrokenCheck implements ConstraintValidator<Broken, String> {
    @Override
    public boolean isValid(String text, ConstraintValidatorContext context) {
      throw new IllegalStateException("down");
    }
  }

  record Coupon(@Broken String code, @Range(min = 1) int count) {}

  static final class Login {
    @NotNull public String name;
    public String password;
    public String again;

    @AssertTrue(message = "must be the same twice")
    boolean isConfirmed() {
      return password == null || password.equals(again);
    }
  }

  @QueryState
  record Search(
      @Param("q") @NotBlank String text,
      @Default("1") @Range(min = 1) @Max(9) int page,
      List<@Email String> to,
      Stay stay) {}

  @Route(value = "/members", method = POST)
  void join(@Valid @Body Member member, @Param @Default("1") @Max(5) int copies) {}

  @Route(value = "/codes", method = POST)
  void codes(@Body @Size(max = 2) List<@Valid Code> codes) {}

  @Route(value = "/names", method = POST)
  void names(@Body List<@NotBlank String> names) {}

  @Route(value = "/prices", method = POST)
  void prices(@Body List<Price> prices) {}

  @Route(value = "/coupons", method = POST)
  void coupons(@Body List<Coupon> coupons) {}

  @Route(value = "/login", method = POST)
  void login(@Body Login login) {}

  @Route("/search")
  void search(@Valid Search search) {}

  @Route("/lenient")
  @Lenient
  String lenient(Search search) {
    return search.toString();
  }

  @Route(value = "/search", method = POST)
  void save(@Body Search search) {}

  @Route(value = "/form", method = POST)
  String form(@Body Form<Search> form) {
    return form.value().isPresent() + " " + form.problems();
  }

  @Route("/members/{id}")
  @SuppressWarnings("MultipleNullnessAnnotations") // The constraint makes the cookie required.
  void show(
      Request request,
      @Positive long id,
      @Param("n") @Max(5) int count,
      @Param @NotEmpty List<@Size(max = 2) String> tag,
      @Header("X-Trace") Optional<@Size(min = 2) String> trace,
      @Cookie @NotNull @Nullable String desk) {}
}
