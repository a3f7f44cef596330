package dev.waymark.conformance.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The validator that other tests rely on does find what the document does not allow. */
class ApiDocumentTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET  | /loans       | 200 | application/json | [1]           | string expected
          GET  | /loans       | 200 | text/html        | []            | is not listed
          GET  | /loans       | 201 | application/json | []            | is not listed
          GET  | /loans       | 400 | application/problem+json | {}    | not found
          GET  | /json/times  | 200 | application/json | {"day": "1"}  | date
          POST | /loans       | 303 | text/plain       | ''            | Location is missing
          PUT  | /loans/saved | 204 | text/plain       | a             | there should be no body
          GET  | /elsewhere   | 200 | text/plain       | a             | no operation
          """)
  void aWrongAnswerIsFound(
      HttpMethod method, String path, int status, String type, String body, String violation) {
    Response response = Response.of(status).withBody(type, body);

    assertThat(Served.API.violations(Request.of(method, path), response))
        .anyMatch(found -> found.contains(violation));
  }
}
