package dev.waymark.multipart;

import static dev.waymark.multipart.Parts.body;
import static dev.waymark.multipart.Parts.file;
import static dev.waymark.multipart.Parts.text;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Form;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Upload;
import dev.waymark.multipart.ConstrainedFormTest_EntryBinder.Fields;
import dev.waymark.query.BindingProblem;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Jakarta's constraints report into a form, beside its other problems. */
class ConstrainedFormTest {
  @QueryState
  record Work(@Max(value = 9, message = "too many") int copies, Upload scan) {}

  @QueryState
  record Entry(
      @Param("mail") @Email(message = "no address") String email,
      int age,
      @AssertTrue(message = "tick it") boolean terms,
      List<@Pattern(regexp = "[a-z]+", message = "letters only") String> tags,
      @NotEmpty(message = "add a work") List<@Valid Work> works) {}

  @WebApp(routes = Pages.class)
  static final class Pages {
    @Nullable Form<Entry> received;

    @Route(value = "/", method = HttpMethod.POST)
    void enter(@Body @Valid Form<Entry> form) {
      received = form;
    }
  }

  private static Form<Entry> submit(String... parts) {
    Pages pages = new Pages();
    Request request =
        Request.of(HttpMethod.POST, "/")
            .withHeader("Content-Type", Parts.TYPE)
            .withBody(RequestBody.of(body(parts)));
    assertThat(
            ConstrainedFormTest_PagesRouter.builder().pages(pages).build().handle(request).status())
        .isEqualTo(204);
    return requireNonNull(pages.received);
  }

  @Test
  void eachViolationIsBesideItsField() {
    Form<Entry> form =
        submit(text("mail", "x"), text("age", "1"), text("tags", "a"), text("tags", "1"));

    assertThat(form.value()).isEmpty();
    assertThat(form.field(Fields.EMAIL).messages()).containsExactly("no address");
    assertThat(form.field(Fields.TERMS).messages()).containsExactly("tick it");
    assertThat(form.field(Fields.TAGS).messages()).containsExactly("letters only");
    assertThat(form.field(Fields.WORKS).messages()).containsExactly("add a work");
  }

  @Test
  void violationsAreReportedTogetherWithValuesThatCannotBeRead() {
    Form<Entry> form =
        submit(
            text("mail", "x"),
            text("age", "old"),
            text("terms", "on"),
            text("works[5].copies", "10"),
            file("works[5].scan", "s", "x"));

    assertThat(form.problems())
        .extracting(BindingProblem::key)
        .containsExactlyInAnyOrder("mail", "age", "works[0].copies");
    assertThat(
            form.field(Fields.WORKS.at(0).then(ConstrainedFormTest_WorkBinder.Fields.COPIES))
                .messages())
        .containsExactly("too many");
  }

  @Test
  void aValidFormHasItsValue() {
    assertThat(
            submit(
                    text("mail", "a@example.com"),
                    text("age", "1"),
                    text("terms", "on"),
                    text("works[0].copies", "1"),
                    file("works[0].scan", "s", "x"))
                .value())
        .isPresent();
  }
}
