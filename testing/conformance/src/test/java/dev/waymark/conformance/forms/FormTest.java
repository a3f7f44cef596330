package dev.waymark.conformance.forms;

import static dev.waymark.conformance.forms.Forms_LineBinder.Fields.COUNT;
import static dev.waymark.conformance.forms.Forms_LineBinder.Fields.ITEM;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.AGE;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.BUTTONS;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.CALL;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.EXTRAS;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.LINES;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.NAME;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.NEWS;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.STAY;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.TERMS;
import static dev.waymark.conformance.forms.Forms_SignupBinder.Fields.TIP;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waymark.conformance.forms.Forms.Action;
import dev.waymark.conformance.forms.Forms.Extra;
import dev.waymark.conformance.forms.Forms.Line;
import dev.waymark.conformance.forms.Forms.Signup;
import dev.waymark.http.Form;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.query.BindingProblem;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.StringReader;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.PropertyResourceBundle;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
  private static final String PAIRS = "application/x-www-form-urlencoded";
  private static final String VALID = "n=Ann&age=30";

  private final Forms handlers = new Forms();
  private final Router router = FormsRouter.builder().forms(handlers).build();

  private Response post(String target, String type, String body) {
    return router.handle(Request.of(HttpMethod.POST, target).withBody(type, body));
  }

  private Form<Signup> submit(String pairs) {
    assertThat(post("/", PAIRS, pairs).status()).isEqualTo(204);
    return requireNonNull(handlers.received);
  }

  private Signup value(String more) {
    Form<Signup> form = submit(VALID + "&" + more);
    assertThat(form.problems()).isEmpty();
    return form.value().orElseThrow();
  }

  @Test
  void aBadFormReachesTheHandlerWithAllThatWasTyped() {
    Form<Signup> form = submit("LOGIN=%3Cb&age=+1x&extras=CARD&other=kept&stay[from]=soon");

    assertThat(form.value()).isEmpty();
    assertThat(form.problems())
        .extracting(BindingProblem::key)
        .containsExactly("n", "age", "stay.from");
    assertThat(List.of(form.text("n"), form.text("age"), form.text("other"), form.text("tip")))
        .containsExactly("<b", " 1x", "kept", "");
    assertThat(form.field(STAY.then(Forms_StayBinder.Fields.FROM)).text()).isEqualTo("soon");
    assertThat(form.field(EXTRAS).has("card")).isTrue();
    assertThat(form.field(EXTRAS).has("gift-wrap")).isFalse();
    assertThat(form.toString()).doesNotContain("<b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      n=+&age=30 | n | Fill in this field.
      n=Al&age=30 | n | Use 3 characters or more.
      n=Ann&age= | age | Fill in this field.
      n=Ann&age=17 | age | Enter 18 or more.
      n=Ann&age=18.5 | age | Enter a whole number.
      n=Ann&age=99999999999 | age | Enter a whole number from 18 to 2147483647.
      n=caf%E9&age=30 | n | Enter text in UTF-8.
      &lines[0].item=caf%E9 | lines[0].item | Enter text in UTF-8.
      n=root&age=30 | '' | That is not allowed.
      &note=abcd | note | Use 3 characters or fewer.
      &email=ann | email | An address has an @.
      &tip=0.49 | tip | Enter 0.5 or more.
      &tip=1,5 | tip | Enter a number.
      &call=noon | call | Enter a date and a time, such as 2024-05-01 10:30.
      &terms=maybe | terms | Enter true or false.
      &extras=x | extras | Choose one of the options.
      &extras=card&extras=gift-wrap | extras | Choose or enter at most 1.
      &stay.to=1.5.24 | stay.to | Enter a date such as 2024-05-01.
      &stay.from=2024-05-02&stay.to=2024-05-01 | stay.to | Leave after you arrive.
      &lines[5].item=a&lines[5].count=10 | lines[0].count | Enter 9 or less.
      &lines[0].item=a&lines[1].item=b&lines[2].item=c | lines | Choose or enter at most 2.
      """)
  void eachProblemHasASentenceForAPerson(String pairs, String key, String message) {
    Form<Signup> form = submit(pairs.startsWith("&") ? VALID + pairs : pairs);

    assertThat(form.problems()).extracting(BindingProblem::key).containsExactly(key);
    assertThat(form.message(form.problems().get(0))).isEqualTo(message);
  }

  @Test
  void aLongTextIsKeptWholeAndCalledTooLong() {
    Form.Field name = submit("age=30&n=" + "a".repeat(301)).field(NAME);

    assertThat(name.text()).hasSize(301);
    assertThat(name.messages()).containsExactly("Use 300 characters or fewer.");
  }

  @Test
  void boxesAreReadAsBrowsersSendThem() {
    assertThat(value("").terms()).isFalse();
    assertThat(value("terms=on").terms()).isTrue();
    assertThat(value("news=false").news()).isFalse();
    assertThat(value("news=false&news=on").news()).isTrue();
    assertThat(submit("news=false&news=on").field(NEWS).checked()).isTrue();
    assertThat(submit("news=false").field(NEWS).checked()).isFalse();
    assertThat(submit(VALID + "&news=true&news=false").problems()).hasSize(1);
    assertThat(post("/plain", PAIRS, "item=a&gift=0&gift=1").bodyText()).contains("gift=true");
  }

  @Test
  void blankOptionalFieldsAreAbsent() {
    assertThat(value("note=&email=+&tip=&call=&extras=&tags=&stay.from=")).isEqualTo(value(""));
  }

  @Test
  void otherControlsAreReadAsBrowsersSendThem() {
    Signup signup =
        value(
            "note=a%0D%0Ab&call=2024-05-01T10%3A30&extras=gift-wrap&tags=a%2Cb&tags=c&action=preview");

    assertThat(signup.note()).contains("a\nb");
    assertThat(signup.call()).contains(LocalDateTime.of(2024, 5, 1, 10, 30));
    assertThat(signup.extras()).containsExactly(Extra.GIFT_WRAP);
    assertThat(signup.tags()).containsExactly("a", "b", "c");
    assertThat(signup.buttons().action()).contains(Action.PREVIEW);
  }

  @Test
  void rowsAreRenumberedAndSpareOnesLeftOut() {
    Form<Signup> form =
        submit(
            VALID
                + "&lines[9].item=&lines[9].count=2&lines[3].item=&lines[3].count=&lines[1].item=tea");

    assertThat(form.rows(LINES)).isEqualTo(2);
    assertThat(form.field(LINES.at(0).then(ITEM)).text()).isEqualTo("tea");
    assertThat(form.field(LINES.at(1).then(ITEM)).name()).isEqualTo("lines[1].item");
    assertThat(form.field(LINES.at(1).then(ITEM)).messages())
        .containsExactly("Fill in this field.");
    assertThat(form.field(LINES).messages()).isEmpty();
    assertThat(form.field(LINES.at(2).then(COUNT)).text()).isEqualTo("1");
    assertThat(value("lines[4].item=tea&lines[7].item=").lines())
        .containsExactly(new Line("tea", 1, false));
  }

  @Test
  void aSpareRowMayShowItsDefaultsAndHiddenFields() {
    assertThat(value("lines[0].item=&lines[0].count=1&lines[0].gift=false").lines()).isEmpty();
    assertThat(submit(VALID + "&lines[0].item=&lines[0].gift=false&lines[0].gift=on").problems())
        .hasSize(1);
  }

  @Test
  void aBlankHiddenFieldDoesNotHideWhatWasTyped() {
    assertThat(submit("n=&n=Ann").text("n")).isEqualTo("Ann");
  }

  @Test
  void anEmptyFormShowsTheDefaultsAndNoProblems() {
    Form<Signup> form = Forms_SignupBinder.form();

    assertThat(form.value()).isEmpty();
    assertThat(form.problems()).isEmpty();
    assertThat(form.text("n")).isEmpty();
    assertThat(form.field(NEWS).checked()).isTrue();
    assertThat(form.field(TERMS).checked()).isFalse();
    assertThat(form.rows(LINES)).isZero();
  }

  @Test
  void aFormEditsAValueEvenIfThatIsPastItsBounds() {
    Signup stored =
        Forms_SignupBinder.builder()
            .name("é&")
            .age(7)
            .terms(true)
            .news(false)
            .extras(Set.of(Extra.values()))
            .call(LocalDateTime.of(2024, 5, 1, 10, 30, 0, 123_456_789))
            .lines(List.of(new Line("", 1, false), new Line("tea", 2, true)))
            .build();

    Form<Signup> form = Forms_SignupBinder.form(stored);

    assertThat(form.value()).contains(stored);
    assertThat(
            List.of(
                form.text("n"),
                form.text("age"),
                form.field(CALL).text(),
                form.text("lines[1].count")))
        .containsExactly("é&", "7", "2024-05-01T10:30:00.123", "2");
    assertThat(form.field(NEWS).checked()).isFalse();
    assertThat(form.field(EXTRAS).texts()).containsExactly("card", "gift-wrap");
    assertThat(form.rows(LINES)).isEqualTo(2);
  }

  @Test
  void aHandlerAddsProblemsOfItsOwn() {
    Form<Signup> valid = submit(VALID);

    Form<Signup> form = valid.withProblem(NAME, "That name is taken.").withProblem("Try later.");

    assertThat(valid.value()).isPresent();
    assertThat(form.value()).isEmpty();
    assertThat(form.field(NAME).messages()).containsExactly("That name is taken.");
    assertThat(form.messages()).containsExactly("Try later.");
    assertThat(form.text("n")).isEqualTo("Ann");
  }

  @Test
  void theApplicationReplacesOrTranslatesMessages() throws IOException {
    String bundle =
        """
        form.required = Bitte ausfüllen.
        form.age.min = L'âge est {0}.
        form.lines.count.max = Höchstens {0}.
        taken = Vergeben.
        """;

    Form<Signup> form =
        submit("age=1&tip=0&lines[0].item=a&lines[0].count=10")
            .withMessages(new PropertyResourceBundle(new StringReader(bundle)))
            .withProblem("taken");

    assertThat(form.problems().stream().map(form::message))
        .containsExactlyInAnyOrder(
            "Bitte ausfüllen.", "L'âge est 18.", "Höchstens 9.", "Enter 0.5 or more.", "Vergeben.");
  }

  @Test
  void aFieldHasTheAttributesOfItsConstraints() {
    Form<Signup> form = Forms_SignupBinder.form();

    assertThat(attributes(form.field(NAME)))
        .containsExactly("n", "text", true, null, null, null, "3", "300");
    assertThat(attributes(form.field(AGE)))
        .containsExactly("age", "number", true, "18", null, null, null, null);
    assertThat(attributes(form.field(TIP)))
        .containsExactly("tip", "number", false, "0.5", null, "any", null, null);
    assertThat(attributes(form.field(TERMS))).startsWith("terms", "checkbox", false);
    assertThat(attributes(form.field(CALL))).startsWith("call", "datetime-local", false);
    assertThat(BUTTONS.then(Forms_ButtonsBinder.Fields.ACTION).name()).isEqualTo("action");
    assertThat(Forms_FieldsBinder.Fields.NAME_FIELD.name()).isEqualTo("nameField");
  }

  private static List<Object> attributes(Form.Field field) {
    return Arrays.asList(
        field.name(),
        field.type(),
        field.required(),
        field.min(),
        field.max(),
        field.step(),
        field.minLength(),
        field.maxLength());
  }

  @Test
  void aKeyThatIsMisusedSaysHow() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LINES.then(ITEM))
        .withMessageContaining("at()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> STAY.at(0))
        .withMessage("stay is no list of states");
  }

  @Test
  void whatNoPersonTypedIsStillRefused() {
    assertThat(post("/?step=x", PAIRS, VALID).status()).isEqualTo(400);
    assertThat(post("/", "application/json", "{}").status()).isEqualTo(415);
    assertThat(post("/", PAIRS, "a=1&".repeat(2001)).status()).isEqualTo(400);
    assertThat(post("/", PAIRS, "tags=" + "%2C".repeat(2001)).status()).isEqualTo(400);
    assertThat(handlers.received).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {PAIRS, "multipart/form-data; boundary=b"})
  void aParamThatIsSentInAFormPointsToBody(String type) {
    Response response = post("/query", type, VALID);

    assertThat(response.status()).isEqualTo(400);
    assertThat(response.bodyText())
        .contains("age: expected a whole number", "only @Body reads a form");
  }

  @Test
  void theHintIsLeftOutWhereItWouldMislead() {
    assertThat(post("/query?age=30", PAIRS, VALID).status()).isEqualTo(204);
    assertThat(
            List.of(
                post("/query?age=x", PAIRS, VALID),
                post("/query", "application/json", "{}"),
                post("/plain", PAIRS, "")))
        .allMatch(response -> response.status() == 400)
        .noneMatch(response -> response.bodyText().contains("@Body"));
  }

  @Test
  void aFormIsDecodedByItsCharset() {
    post("/", PAIRS + "; charset=ISO-8859-1", "n=caf%E9&age=30");

    assertThat(requireNonNull(handlers.received).value().map(Signup::name)).contains("café");
  }
}
