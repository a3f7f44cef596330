package dev.waymark.conformance.openapi;

import static dev.waymark.conformance.openapi.Served.DOCUMENT;
import static dev.waymark.conformance.openapi.Served.json;
import static dev.waymark.conformance.openapi.Served.operation;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import io.swagger.v3.parser.OpenAPIV3Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.dataformat.yaml.YAMLMapper;

class OperationsTest {
  @ParameterizedTest
  @CsvSource({"/openapi.json, application/json", "/openapi.yaml, application/yaml"})
  void swaggerParserReportsNothingOnWhatIsServed(String path, String mediaType) {
    Response response = Served.get(path);

    assertThat(response.header("Content-Type")).contains(mediaType);
    assertThat(new OpenAPIV3Parser().readContents(response.bodyText()).getMessages()).isEmpty();
  }

  @Test
  void theYamlIsTheSameDocument() {
    assertThat(new YAMLMapper().readTree(Served.get("/openapi.yaml").bodyText()))
        .isEqualTo(DOCUMENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /info    | {"title": "Library: \\"no\\" #1", "description": "Lends <b>books</b>.", "version": "1.10"}
          /servers | [{"url": "https://library.test/v1"}]
          /tags/0  | {"name": "Library.Loans", "description": "What is lent."}
          /paths/~1loans/get/summary     | "Finds loans."
          /paths/~1loans/get/description | "Those that are `overdue` come first."
          /paths/~1loans/get/responses/200/description | "the titles"
          /paths/~1loans/post/security   | [{"Token": []}]
          /paths/~1loans/post/requestBody/content/application~1json/schema/$ref | "#/components/schemas/Book"
          /paths/~1loans~1saved/put/security | [{"Staff": []}]
          /paths/~1loans~1saved/put/requestBody/content/application~1x-www-form-urlencoded/schema/required | ["q"]
          /paths/~1loans~1saved/put/requestBody/content/application~1x-www-form-urlencoded/encoding/ids/explode | false
          /paths/~1loans~1scans~1{path}/put/deprecated | true
          /paths/~1loans~1scans~1{path}/put/requestBody/content | {"application/octet-stream": {}}
          /paths/~1loans~1{id}.txt/get/parameters/0/description | "its number"
          /paths/~1loans~1{id}.txt/get/parameters/0/schema/pattern | "^(?:[0-9]+)$"
          /components/securitySchemes/Token | {"type": "http", "scheme": "bearer"}
          /components/securitySchemes/Staff | {"type": "http", "scheme": "basic"}
          """)
  void theDocumentSays(String pointer, String expected) {
    assertThat(DOCUMENT.at(pointer)).isEqualTo(json(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q        | /required    | true
          q        | /schema      | {"type": "string", "minLength": 2, "maxLength": 9}
          page     | /schema      | {"type": "integer", "format": "int32", "minimum": 1, "maximum": 50, "default": 1}
          page     | /description | "counted from one"
          order    | /schema      | {"type": "string", "enum": ["due-first", "a-z"], "default": "due-first"}
          open     | /schema      | {"type": "boolean", "default": true}
          tag      | /schema      | {"type": "array", "items": {"type": "string"}, "maxItems": 3}
          tag      | /explode     | true
          ids      | /explode     | false
          attr.    | /schema/propertyNames/pattern | "^attr\\\\."
          due.from | /description | "the first day"
          due.from | /schema      | {"type": "string", "format": "date"}
          due.during | /schema    | {"type": "string", "description": "Takes a time range such as 2024-01-01T10:00Z..2024-01-01T12:00Z."}
          due.window | /schema/default | "now-15m..now"
          due.window | /schema/description | "Takes a date range such as now-7d..now, or a time range such as now-15m..now."
          X-Trace  | /in          | "header"
          X-Trace  | /description | "ties log lines together"
          desk     | /in          | "cookie"
          """)
  void aParameterSays(String name, String pointer, String expected) {
    assertThat(operation("get", "/loans").get("parameters").values())
        .filteredOn(parameter -> parameter.get("name").asString().equals(name))
        .extracting(parameter -> parameter.at(pointer))
        .containsExactly(json(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "get, /loans, 200 400 default",
    "post, /loans, 303 400 401 413 415 default",
    "put, /loans/saved, 204 400 401 413 415 default",
    "get, /loans/{id}.txt, 200 404 default",
    "put, /loans/scans/{path}, 400 404 413 default",
    "get, /loans/live, 101 426 default"
  })
  void anOperationListsItsAnswers(String method, String path, String statuses) {
    assertThat(String.join(" ", operation(method, path).get("responses").propertyNames()))
        .isEqualTo(statuses);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /loans?page=x, 400",
    "POST, /loans, 401",
    "GET, /loans/1.txt, 404",
    "GET, /loans/live, 426"
  })
  void aProblemFitsItsSchema(HttpMethod method, String target, int status) {
    assertThat(Served.send(method, target).status()).isEqualTo(status);
  }
}
