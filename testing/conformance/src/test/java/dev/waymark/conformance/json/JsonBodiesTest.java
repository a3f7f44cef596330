package dev.waymark.conformance.json;

import static dev.waymark.http.HttpMethod.GET;
import static dev.waymark.http.HttpMethod.PATCH;
import static dev.waymark.http.HttpMethod.POST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.conformance.openapi.ApiDocument;
import dev.waymark.http.Request;
import dev.waymark.http.RequestBody;
import dev.waymark.http.Response;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** The server and its document agree on each body, and the document allows each answer. */
class JsonBodiesTest {
  private static final ApiDocument API = ApiDocument.of(Accounts.class);
  private static final ApiDocument.Checked ROUTER =
      API.checking(
          AccountsRouter.builder()
              .onException(Accounts.Taken.class, (request, e) -> Response.conflict("taken"))
              .onException(Accounts.BadName.class, (request, e) -> Response.problem(418, "bad"))
              .build());

  private static Request request(String path, String body) {
    return Request.of(path.equals("/change") ? PATCH : POST, path)
        .withBody("application/json", body.replace('\'', '"'));
  }

  private static String text(Response response) {
    return response.bodyText().replace('"', '\'');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /order    | {'items':[{'sku':'a','count':12.0,'price':0.01}],'stars':4} | ``
          /order    | {'items':[]}                                           | items
          /order    | {'items':[{'sku':'','count':1},{'sku':'a','count':0}]} | items[0].sku items[1].count
          /order    | {'items':[{'sku':'a','count':1,'price':0}]}            | items[0].price
          /order    | {'items':[{'sku':'a','count':2.9}]}                    | items[0].count
          /order    | {'items':[{'sku':'a','count':1}],'stars':5}            | stars
          /order    | {'items':[{'sku':'a','count':1}],'stars':0}            | stars
          /order    | {'items':[{'sku':'a','count':1}],'notes':{'a':['abc']}} | notes.a[0]
          /order    | {'items':[{'sku':'a','count':1}],'notes':{'a':[],'b':[]}} | notes
          /wrapped  | {'user':{'name':'a'}}                    | ``
          /wrapped  | {}                                       | user
          /wrapped  | {'user':null}                            | user
          /wrapped  | {'user':{}}                              | user.name
          /loose    | {}                                       | ``
          /envelope | {'inner':{'user':{'name':'a'}},'spare':{},'more':[]} | ``
          /envelope | {'inner':{},'spare':{},'more':[null]}    | inner.user more[0]
          /list     | [{'name':'a'},null]                      | [1]
          /array    | [null]                                   | [0]
          /map      | {'a':[null]}                             | ``
          /map      | {'a':null}                               | a
          /defaults | {'name':'a','checked':''}                | ``
          /defaults | {'checked':''}                           | name
          /account  | {'name':'a','addresses':[{'town':''}]}   | ``
          /account  | {'addresses':[{}]}                       | addresses[0].town name
          /change   | {}                                       | ``
          /change   | {'bio':null,'address':null}              | ``
          /change   | {'bio':''}                               | bio
          /shapes   | [{'radius':1},{'side':2}]                | ``
          /maybe    | [null]                                   | [0]
          """)
  void theServerRefusesJustWhatTheDocumentDoes(String path, String body, String keys) {
    Response response = ROUTER.handle(request(path, body));
    List<BindingProblem> problems =
        response.failure().map(e -> ((BindingException) e).problems()).orElse(List.of());

    assertThat(String.join(" ", problems.stream().map(BindingProblem::key).toList()))
        .isEqualTo(keys);
    assertThat(response.status() == 400).isEqualTo(!keys.isEmpty());
    assertThat(API.violationsOfBody(request(path, body)).isEmpty()).isEqualTo(keys.isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"http, 422", "taken, 409", "bad, 418", "fine, 204"})
  void whatAConstructorThrowsGetsItsOwnAnswer(String action, int status) {
    assertThat(ROUTER.handle(request("/picky", "[{'action':'" + action + "'}]")).status())
        .isEqualTo(status);
  }

  @Test
  void aRefusalWithNoMapperIsABadRequest() {
    Response response =
        AccountsRouter.builder().build().handle(request("/picky", "[{'action':'bad'}]"));
    assertThat(response.status()).isEqualTo(400);
    assertThat(response.bodyText()).contains("[0]: a bad name");
  }

  @Test
  void aBugAndAValueThatIsNoJsonAreLoggedAndTellNothing() {
    Logger logger = Logger.getLogger("dev.waymark.routing");
    List<Throwable> logged = new ArrayList<>();
    logger.setFilter(entry -> !logged.add(entry.getThrown()));
    try {
      for (Request request :
          List.of(
              request("/picky", "[{'action':'bug'}]"),
              Request.of(GET, AccountsLinks.opaque(true)),
              Request.of(GET, AccountsLinks.opaque(false)))) {
        assertThat(text(ROUTER.handle(request))).endsWith("'status':500}");
      }
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged)
        .extracting(Throwable::getMessage)
        .satisfiesExactly(
            message -> assertThat(message).isEqualTo("a secret"),
            message -> assertThat(message).contains("CompletableFuture is no JSON value"),
            message -> assertThat(message).contains("Response is no JSON value"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /open          | [{'name':'Ada','addresses':[{'town':'Bath'}]}]
          /open-response | {'name':'Ada','addresses':[{'town':'Bath'}]}
          /staff         | {'name':'Ada','addresses':[{'town':'Bath','street':'Mill'}],'level':7}
          /pets          | {'user':[{'kind':'Cat','lives':9}]}
          """)
  void anAnswerHasWhatItsViewAndItsClassSay(String path, String expected) {
    assertThat(text(ROUTER.handle(Request.of(GET, path)))).isEqualTo(expected);
  }

  @Test
  void soHaveEventsThatTheHandlerMakesAResponseOf() {
    assertThat(ROUTER.handle(Request.of(GET, "/open-events")).bodyText())
        .contains("data: {\"name\":\"Ada\",\"addresses\":[{\"town\":\"Bath\"}]}\n");
  }

  @Test
  void whatAViewHidesCannotBeSet() {
    String body = "{'name':'a','addresses':[{'town':'b','street':'c'}],'level':9}";
    assertThat(text(ROUTER.handle(request("/account", body))))
        .isEqualTo("Account[name=a, addresses=[Address[town=b, street=null]], level=0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/change | {}",
        "/change | {'bio':null}",
        "/change | {'bio':'a','address':{'town':'b','street':'c'}}",
        "/shapes | [{'radius':1},{'side':2}]"
      })
  void aBodyComesBackAsItWasSent(String path, String body) {
    assertThat(text(ROUTER.handle(request(path, body)))).isEqualTo(body);
  }

  @Test
  void voidIsNoContent() {
    assertThat(ROUTER.handle(Request.of(POST, "/nothing")).status()).isEqualTo(204);
  }

  @Test
  void anOptionalBodyIsEmptyWithNoBytes() {
    for (String path : List.of("/maybe", "/maybe-text")) {
      Request bare = Request.of(POST, path);
      Request chunked = bare.withBody(RequestBody.of(InputStream.nullInputStream(), -1));
      assertThat(API.violationsOfBody(bare)).isEmpty();
      assertThat(List.of(bare, chunked, request(path, "")))
          .allMatch(request -> text(ROUTER.handle(request)).equals("Optional.empty"));
    }
    assertThat(text(ROUTER.handle(request("/maybe", "null")))).isEqualTo("Optional.empty");
    assertThat(text(ROUTER.handle(request("/maybe", "[{'name':'a'}]"))))
        .isEqualTo("Optional[[NewUser[name=a]]]");
    assertThat(text(ROUTER.handle(request("/maybe-text", "a")))).isEqualTo("Optional[a]");
    assertThat(ROUTER.handle(Request.of(POST, "/maybe").withBody("text/plain", "[]")).status())
        .isEqualTo(415);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /components/schemas/Defaults/required | ['name', 'checked']
          /components/schemas/Change/properties/bio | {'type': ['string', 'null'], 'minLength': 1}
          /components/schemas/Address_Open/properties | {'town': {'type': 'string'}}
          /components/schemas/Account_Open/required | ['name', 'addresses']
          /components/schemas/Flags_Open/properties | {'count': {'type': 'integer', 'format': 'int32'}}
          /components/schemas/Account_Staff/required | ['name', 'addresses', 'level']
          /paths/~1codes~1{code}/get/parameters/0/schema/pattern | '^(?:[A-Z]+-\\\\d+)$'
          /paths/~1codes~1{code}/get/parameters/1/schema/default | '2024-01-01T10:00:00Z'
          /paths/~1codes~1{code}/get/parameters/2/schema/default | '2024-01-01T10:00:00+02:00'
          /paths/~1codes~1{code}/get/security | [{'AuthorizationHeader': []}]
          /paths/~1guest/get/security | [{'AuthorizationHeader': []}, {}]
          /components/securitySchemes/AuthorizationHeader | {'type': 'apiKey', 'in': 'header', 'name': 'Authorization'}
          """)
  void theDocumentSays(String pointer, String expected) {
    assertThat(API.root().at(pointer))
        .isEqualTo(JsonMapper.shared().readTree(expected.replace('\'', '"')));
  }

  @Test
  void aHeaderThatToolsMustIgnoreIsNoParameter() {
    assertThat(API.root().at("/paths/~1codes~1{code}/get/parameters").findValuesAsString("name"))
        .containsExactly("code", "since", "until");
  }
}
