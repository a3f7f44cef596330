package dev.waymark.conformance.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.annotation.JsonView;
import dev.waymark.http.Json;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import jakarta.validation.constraints.AssertTrue;
import org.junit.jupiter.api.Test;

/** To Bean Validation, the accessor {@code isAdult()} is the getter of a property "adult". */
class PrefixedComponentsTest {
  interface Visitor {}

  interface Staff extends Visitor {}

  record Member(
      @JsonView(Visitor.class) @AssertTrue boolean hasAgreed,
      @JsonView(Staff.class) @AssertTrue boolean isApproved) {}

  @Test
  void aViolationIsListedOnceUnderTheComponentsName() {
    byte[] body = "{\"hasAgreed\": false, \"isApproved\": false}".getBytes(UTF_8);
    BindingException refusal =
        catchThrowableOfType(
            BindingException.class, () -> Json.installed().read(body, Member.class));
    assertThat(refusal.problems())
        .map(BindingProblem::key)
        .containsExactly("hasAgreed", "isApproved");
  }

  @Test
  void aComponentOutsideTheViewIsNotChecked() {
    byte[] body = "{\"hasAgreed\": true}".getBytes(UTF_8);
    assertThat(Json.installed().withView(Visitor.class).read(body, Member.class))
        .isEqualTo(new Member(true, false));
  }
}
