package dev.waymark.conformance.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Status;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwaggerAnnotationsTest {
  @Schema(name = "Title", description = "A book on sale.")
  record Book(
      @Schema(description = "As on the cover", example = "12") String title,
      @Schema(example = "320", minimum = "1") int pages,
      @Schema(allowableValues = {"new", "used"}) Optional<String> state,
      @ArraySchema(schema = @Schema(example = "sea"), maxItems = 9) List<String> tags,
      @Schema(hidden = true) Optional<Secret> secret,
      @Schema(implementation = Cover.class) Object cover) {}

  record Cover(String colour) {}

  record Secret(String key) {}

  record Report(int sold) {}

  @QueryState
  record Paging(
      @Parameter(description = "Counted from one", example = "2") @Default("1") int page,
      @Parameter(hidden = true) Optional<String> debug) {}

  interface Api {
    /** Lists some. */
    @Route("/books")
    @Operation(summary = "Lists books", operationId = "listBooks", tags = "Search")
    @Parameter(name = "X-Tenant", in = ParameterIn.HEADER, description = "Read by middleware")
    List<Book> list(Paging paging, @Param @Parameter(example = "sea") List<String> tag);
  }

  @Tag(name = "Books", description = "What is on sale")
  @ApiResponse(responseCode = "503", description = "Closed for stock-taking")
  static final class Books implements Api {
    @Override
    @Operation(description = "Newest first.", deprecated = true)
    public List<Book> list(Paging paging, List<String> tag) {
      return List.of();
    }

    @Route(value = "/books", method = HttpMethod.POST)
    @Status(201)
    @ApiResponse(
        responseCode = "201",
        description = "Added",
        headers = @Header(name = "X-Shelf", schema = @Schema(type = "integer")),
        content = @Content(schema = @Schema(implementation = Book.class)))
    @ApiResponse(responseCode = "400", description = "No such book can be", content = @Content)
    Book add(
        @Body
            @RequestBody(
                description = "The book",
                content =
                    @Content(
                        examples =
                            @ExampleObject(
                                name = "bare",
                                value = "{\"title\": \"Emma\", \"pages\": 1, \"state\": null}")))
            Book book) {
      return book;
    }

    @Route("/report")
    @ApiResponse(
        responseCode = "200",
        content = @Content(array = @ArraySchema(schema = @Schema(implementation = Report.class))))
    Response report() {
      return Response.json(List.of(new Report(1)));
    }

    @Route("/secret")
    @Hidden
    Secret secret() {
      return new Secret("k");
    }
  }

  @Hidden
  static final class Internal {
    @Route("/internal")
    void run() {}
  }

  @WebApp(routes = {Books.class, Internal.class})
  static final class Store {}

  private static final ApiDocument API = ApiDocument.of(Store.class);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /tags | [{'name': 'Books', 'description': 'What is on sale'}, {'name': 'Search'}]
          /paths/~1books/get/tags | ['Books', 'Search']
          /paths/~1books/get/summary | 'Lists books'
          /paths/~1books/get/description | 'Newest first.'
          /paths/~1books/get/operationId | 'listBooks'
          /paths/~1books/get/deprecated | true
          /paths/~1books/get/parameters/0/description | 'Counted from one'
          /paths/~1books/get/parameters/0/example | 2
          /paths/~1books/get/parameters/1/example | ['sea']
          /paths/~1books/get/parameters/2/name | 'X-Tenant'
          /paths/~1books/get/responses/503/description | 'Closed for stock-taking'
          /paths/~1books/get/responses/503/content/application~1problem+json/schema/$ref | '#/components/schemas/Problem'
          /paths/~1books/post/requestBody/description | 'The book'
          /paths/~1books/post/requestBody/content/application~1json/examples/bare/value | {'title': 'Emma', 'pages': 1, 'state': null}
          /paths/~1books/post/responses/201/description | 'Added'
          /paths/~1books/post/responses/201/headers/X-Shelf/schema/type | 'integer'
          /paths/~1books/post/responses/400/description | 'No such book can be'
          /components/responses/BadRequest/description | 'A value is missing or invalid.'
          /paths/~1report/get/responses/200/content/application~1json/schema/items/$ref | '#/components/schemas/Report'
          /components/schemas/Title/description | 'A book on sale.'
          /components/schemas/Title/properties/title | {'type': 'string', 'description': 'As on the cover', 'examples': ['12']}
          /components/schemas/Title/properties/pages | {'type': 'integer', 'format': 'int32', 'minimum': 1, 'examples': [320]}
          /components/schemas/Title/properties/state/enum | ['new', 'used', null]
          /components/schemas/Title/properties/tags | {'type': 'array', 'items': {'type': 'string', 'examples': ['sea']}, 'maxItems': 9}
          /components/schemas/Title/properties/cover/$ref | '#/components/schemas/Cover'
          """)
  void theyRefineWhatTheCodeSays(String pointer, String expected) {
    assertThat(API.root().at(pointer)).isEqualTo(Served.json(expected.replace('\'', '"')));
  }

  @Test
  void whatIsHiddenLeavesNoTraceAndIsStillServed() {
    assertThat(API.root().toString()).doesNotContainIgnoringCase("secret", "internal", "debug");
    assertThat(
            SwaggerAnnotationsTest_StoreRouter.builder()
                .build()
                .handle(Request.of(HttpMethod.GET, "/internal"))
                .status())
        .isEqualTo(204);
  }

  @Test
  void theDocumentStaysValidAndTrue() {
    assertThat(new OpenAPIV3Parser().readContents(API.root().toString()).getMessages()).isEmpty();
    assertThat(
            API.checking(SwaggerAnnotationsTest_StoreRouter.builder().build())
                .handle(Request.of(HttpMethod.GET, "/report"))
                .status())
        .isEqualTo(200);
  }
}
