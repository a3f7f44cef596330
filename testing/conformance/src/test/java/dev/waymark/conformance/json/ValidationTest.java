package dev.waymark.conformance.json;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.POST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.conformance.openapi.ApiDocument;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.query.BindingException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class ValidationTest {
  private static final ApiDocument API = ApiDocument.of(Members.class);
  private static final ApiDocument.Checked ROUTER = API.checking(MembersRouter.builder().build());
  private static final String FORM = "application/x-www-form-urlencoded";

  private static Request json(String target, String body) {
    return Request.of(POST, target).withBody("application/json", body.replace('\'', '"'));
  }

  private static Arguments row(Request request, int status, String... problems) {
    return arguments(request, status, List.of(problems));
  }

  static Stream<Arguments> requests() {
    String digits = "numeric value out of bounds (<2 digits>.<1 digits> expected)";
    String email = "must be a well-formed email address";
    return Stream.of(
        row(json("/members", "{'handle':'a_b','age':18}"), 204),
        row(
            json(
                "/members?copies=6",
                "{'handle':'a','age':3,'email':'x','pets':[{'pet_name':' '}]}"),
            422,
            "BODY pets[0].pet_name can't be blank",
            "BODY age expected a whole number from 18, got \"3\"",
            "BODY handle size must be at least 2",
            "BODY email " + email,
            "QUERY copies must be less than or equal to 5"),
        row(
            json("/members", "{'age':18,'tags':['a','abc'],'scores':{'x':0},'bio':null,'fee':0}"),
            422,
            "BODY handle expected a string, but it is missing",
            "BODY tags[1] size must be between 0 and 2",
            "BODY scores.x must be greater than or equal to 1",
            "BODY bio must not be null",
            "BODY fee must be greater than 0"),
        row(
            json("/members", "{'handle':'root','age':18,'bio':'long'}"),
            422,
            "BODY bio size must be between 0 and 3",
            "BODY handle is taken"),
        row(
            json("/members", "{'handle':'ab','age':18,'stay':{'first':2,'last':1}}"),
            422,
            "BODY stay must not end before it starts"),
        row(
            json("/members?copies=6", "{'handle':'ab','age':'x'}"),
            400,
            "BODY age expected a whole number, got \"x\"",
            "QUERY copies must be less than or equal to 5"),
        row(json("/codes", "[{'text':'a'}]"), 422, "BODY [0].text size must be at least 3"),
        row(
            json("/codes", "[{'text':'abc'},{'text':'abc'},{'text':'abc'}]"),
            422,
            "BODY  size must be between 0 and 2"),
        row(json("/names", "['a','']"), 422, "BODY [1] must not be blank"),
        row(
            json("/login", "{'password':'a'}"),
            422,
            "BODY name must not be null",
            "BODY confirmed must be the same twice"),
        row(json("/prices", "[{'net':10.0,'tax':0.1},{'net':-99.9}]"), 204),
        row(
            json("/prices", "[{'net':'NaN','tax':1e99},{'net':100,'tax':0.01}]"),
            422,
            "BODY [0].net " + digits,
            "BODY [0].tax " + digits,
            "BODY [1].net " + digits,
            "BODY [1].tax " + digits),
        row(json("/prices", "[{'net':1,'tip':1.5},{'net':1,'tip':99}]"), 204),
        row(
            json("/prices", "[{'net':1,'tip':'NaN'},{'net':1,'tip':100}]"),
            422,
            "BODY [0].tip " + digits,
            "BODY [1].tip " + digits),
        row(Request.of(GET, "/search?q=a"), 204),
        row(
            Request.of(GET, "/search?q=+&page=10&to=a@b.test&to=c"),
            422,
            "QUERY q must not be blank",
            "QUERY page must be less than or equal to 9",
            "QUERY to[1] " + email),
        row(
            Request.of(GET, "/search?q=&page=0&stay.first=0"),
            422,
            "QUERY page expected a whole number from 1 to 2147483647, got \"0\"",
            "QUERY stay.first must be greater than 0",
            "QUERY q must not be blank"),
        row(
            Request.of(GET, "/search?stay.last=0"),
            422,
            "QUERY q expected text, but it is missing",
            "QUERY stay must not end before it starts"),
        row(Request.of(POST, "/search").withBody(FORM, "q="), 422, "BODY q must not be blank"),
        row(Request.of(GET, "/members/1?n=5&tag=a").withHeader("Cookie", "desk=a"), 204),
        row(
            Request.of(GET, "/members/1?n=6&tag=a&tag=abc").withHeader("X-Trace", "a"),
            422,
            "QUERY n must be less than or equal to 5",
            "QUERY tag[1] size must be between 0 and 2",
            "HEADER X-Trace size must be at least 2",
            "COOKIE desk must not be null"),
        row(
            Request.of(GET, "/members/1?n=x").withHeader("Cookie", "desk=a"),
            400,
            "QUERY n expected a whole number from -2147483648 to 2147483647, got \"x\"",
            "QUERY tag must not be empty"),
        row(Request.of(GET, "/members/0"), 404));
  }

  @ParameterizedTest
  @MethodSource("requests")
  void violationsJoinTheOtherProblemsInOneList(Request request, int status, List<String> expected) {
    Response response = ROUTER.handle(request);
    List<String> problems =
        response.failure().orElse(null) instanceof BindingException refusal
            ? refusal.problems().stream()
                .map(problem -> problem.source() + " " + problem.key() + " " + problem.message())
                .toList()
            : List.of();

    assertThat(problems).isEqualTo(expected);
    assertThat(response.status()).isEqualTo(status);
  }

  @Test
  void aLenientHandlerGetsTheDefaultForAValueThatAConstraintRefuses() {
    assertThat(ROUTER.handle(Request.of(GET, "/lenient?q=a&page=10&stay.last=0")).bodyText())
        .isEqualTo("Search[text=a, page=1, to=[], stay=Stay[first=1, last=9]]");
    assertThat(ROUTER.handle(Request.of(GET, "/lenient?q=")).status()).isEqualTo(422);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aValidatorThatThrowsIsTheServersFault(int count) {
    Logger logger = Logger.getLogger("dev.waymark.routing");
    List<Throwable> logged = new ArrayList<>();
    logger.setFilter(entry -> !logged.add(entry.getThrown()));
    try {
      Response response =
          MembersRouter.builder()
              .build()
              .handle(json("/coupons", "[{'code':'a','count':" + count + "}]"));
      assertThat(response.status()).isEqualTo(500);
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).hasSize(1);
    assertThat(logged.get(0)).hasRootCauseMessage("down");
  }

  @Test
  void aFormShowsItsViolationsAgain() {
    assertThat(ROUTER.handle(Request.of(POST, "/form").withBody(FORM, "q=a&page=10")).bodyText())
        .isEqualTo("false [page: must be less than or equal to 9]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /components/schemas/Member/required | ['handle', 'age']
          /components/schemas/Member/properties/handle | {'type': 'string', 'minLength': 2, 'pattern': '^(?:[a-z_]*)$'}
          /components/schemas/Member/properties/email/format | 'email'
          /components/schemas/Member/properties/tags/items/maxLength | 2
          /components/schemas/Member/properties/scores/additionalProperties/minimum | 1
          /components/schemas/Member/properties/bio | {'type': 'string', 'maxLength': 3}
          /components/schemas/Member/properties/fee/exclusiveMinimum | 0
          /components/schemas/Pet/properties/pet_name | {'type': 'string', 'minLength': 1, 'pattern': '\\\\S'}
          /components/schemas/Login/required | ['name']
          /paths/~1codes/post/requestBody/content/application~1json/schema/maxItems | 2
          /paths/~1search/get/parameters/1/schema/maximum | 9
          /paths/~1search/get/parameters/2/schema/items/format | 'email'
          /paths/~1search/get/parameters/3/schema/exclusiveMinimum | 0
          /paths/~1search/post/requestBody/content/application~1x-www-form-urlencoded/schema/properties/q/minLength | 1
          /paths/~1members~1{id}/get/parameters/0/schema/exclusiveMinimum | 0
          /paths/~1members~1{id}/get/parameters/2/required | true
          /paths/~1members~1{id}/get/parameters/3/schema/minLength | 2
          /paths/~1members~1{id}/get/parameters/4/required | true
          """)
  void theStandardConstraintsReachTheSchema(String pointer, String expected) {
    assertThat(API.root().at(pointer))
        .isEqualTo(JsonMapper.shared().readTree(expected.replace('\'', '"')));
  }
}
