package dev.waymark.processor.errors;

import static dev.waymark.processor.report.ErrorCode.INVALID_BOUNDS;
import static dev.waymark.processor.report.ErrorCode.MISPLACED_ANNOTATION;
import static dev.waymark.processor.report.ErrorCode.UNSUPPORTED_TYPE;
import static dev.waymark.processor.report.WarningCode.CONTRADICTED_DOCS;
import static dev.waymark.processor.report.WarningCode.FOREIGN_ANNOTATION;
import static dev.waymark.processor.report.WarningCode.IGNORED_ANNOTATION;
import static dev.waymark.processor.report.WarningCode.OLDER_JACKSON;
import static dev.waymark.processor.report.WarningCode.UNENFORCED_BOUND;
import static dev.waymark.processor.report.WarningCode.UNENFORCED_CONSTRAINT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import dev.waymark.processor.testing.Mistake;
import dev.waymark.processor.testing.Slip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds, views, constraints and swagger's annotations that would not hold. */
class JsonDiagnosticsTest {
  private static final String IMPORTS =
      "import com.fasterxml.jackson.annotation.*; import jakarta.validation.Valid;"
          + " import jakarta.validation.constraints.Email; import io.swagger.v3.oas.annotations.*;"
          + " import io.swagger.v3.oas.annotations.Parameter;"
          + " import io.swagger.v3.oas.annotations.media.*;"
          + " import io.swagger.v3.oas.annotations.responses.*; ";
  private static final String TAKES_B = "@Route(method = HttpMethod.PUT) void a(@Body B b) {}";
  private static final String GIVES_B = "@Route B a() { return null; }";

  private static final String BUILT =
      " @tools.jackson.databind.annotation.JsonDeserialize(builder = C.class) class B {} ";

  private static final String DATABIND =
      "package tools.jackson.databind.annotation; public @interface JsonDeserialize { Class<?> builder() default Void.class; Class<?> as() default Void.class; Class<?> using() default Void.class; }";

  /** The processor only looks for this class. The conformance tests run the real module. */
  private static final String MODULE = "package dev.waymark.validation; class BeanValidation {}";

  @TempDir Path folder;

  private static String app(String members) {
    return IMPORTS + "@WebApp(routes = A.class) class A {\n" + members + "\n}";
  }

  private static Mistake mistake(ErrorCode code, String at, String text, String type) {
    return new Mistake(code, at, text, app(TAKES_B + "\n" + type));
  }

  static Stream<Mistake> mistakes() {
    return Stream.of(
        mistake(
            MISPLACED_ANNOTATION,
            "@Range",
            "limits a number",
            "record B(int n,\n@Range(min = 1) List<String> s) {}"),
        mistake(
            MISPLACED_ANNOTATION,
            "@Length",
            "limits a string",
            "class B {\n@Length(min = 1) public int n; }"),
        mistake(
            MISPLACED_ANNOTATION,
            "@Size",
            "limits a List",
            "record B(\n@Size(min = 1) byte[] s) {}"),
        mistake(
            MISPLACED_ANNOTATION,
            "@Range",
            "limits a number",
            "record C(int n) {} record B(int n,\n@Range(min = 1) C c) {}"),
        mistake(
            MISPLACED_ANNOTATION,
            "@Range",
            "told to ignore",
            "record B(int n, @JsonIgnore\n@Range(min = 1) int m) {}"),
        mistake(
            MISPLACED_ANNOTATION,
            "@Range",
            "no request sets it",
            "class B {\n@Range(min = 1) static int n; }"),
        mistake(
            MISPLACED_ANNOTATION,
            "@Default",
            "no @QueryState",
            "record B(int n,\n@Default(\"1\") int m) {}"),
        mistake(
            MISPLACED_ANNOTATION,
            "@Range",
            "belongs on the field",
            "enum B { X; @JsonCreator static B of(\n@Range(min = 1) int n) { return X; } }"),
        mistake(
            MISPLACED_ANNOTATION,
            "@Range",
            "belongs on the field",
            "class B { @JsonCreator static B of(\n@Range(min = 1) int n) { return null; } }"),
        mistake(
            MISPLACED_ANNOTATION,
            "@Range",
            "told to ignore",
            "@JsonIncludeProperties(\"m\") class B { public int m;\n@Range(min = 1) public int n; }"),
        new Mistake(
            MISPLACED_ANNOTATION,
            "@Range",
            "class that it builds",
            app(TAKES_B + BUILT + "class C {\n@Range(min = 1) int n; }"),
            DATABIND),
        mistake(
            INVALID_BOUNDS,
            "@Range",
            "between 2 and 1",
            "record B(int n,\n@Range(min = 2, max = 1) int m) {}"),
        new Mistake(
            UNSUPPORTED_TYPE,
            "in)",
            "a body",
            app(
                "@Route(method = HttpMethod.PUT) void a(@Body Optional<java.io.InputStream> in) {}")));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void whatNeverCompiledIsAnError(Mistake mistake) throws IOException {
    mistake.assertReported(folder);
  }

  private static Slip slip(WarningCode code, String at, String text, String members) {
    return new Slip(code, at, text, app(members));
  }

  private static Slip constraint(String at, String text, String members) {
    return new Slip(UNENFORCED_CONSTRAINT, at, text, app(members), MODULE);
  }

  private static Slip contradiction(String at, String text, String members) {
    return slip(CONTRADICTED_DOCS, at, text, members);
  }

  static Stream<Slip> slips() {
    String old = "com.fasterxml.jackson.databind.";
    return Stream.of(
        slip(
            UNENFORCED_BOUND,
            "@Range",
            "leads to B",
            GIVES_B + " class B {\n@Range(min = 1) public int n; }"),
        slip(
            IGNORED_ANNOTATION,
            "@Range",
            "limits a number",
            TAKES_B + " record B(\n@Range(min = 1) String s) {}"),
        slip(
            IGNORED_ANNOTATION,
            "@Range",
            "does not call",
            TAKES_B + " class B { B() {} B(\n@Range(min = 1) int n) {} }"),
        slip(
            OLDER_JACKSON,
            "pin;",
            "tools.jackson.databind.annotation",
            GIVES_B + " class B { @" + old + "annotation.JsonSerialize public String pin; }"),
        slip(
            OLDER_JACKSON,
            "pin;",
            "JsonSerialize",
            GIVES_B
                + " @JacksonAnnotationsInside @"
                + old
                + "annotation.JsonSerialize @interface Masked {} class C { @Masked public String pin; } class B extends C {}"),
        slip(
            OLDER_JACKSON,
            "extra;",
            "B.extra",
            TAKES_B + " class B { public List<" + old + "JsonNode> extra; }"),
        slip(
            OLDER_JACKSON,
            "a()",
            "ObjectNode",
            "@Route " + old + "node.ObjectNode a() { return null; }"),
        slip(
            IGNORED_ANNOTATION,
            "a()",
            "all but the first",
            "@Route @JsonView({A.class, List.class}) int a() { return 1; }"),
        slip(
            IGNORED_ANNOTATION,
            "s)",
            "no JSON",
            "@Route(method = HttpMethod.PUT) void a(@JsonView(A.class) @Body String s) {}"),
        new Slip(
            IGNORED_ANNOTATION,
            "a()",
            "has the @Route",
            "interface Api { @Route int a(); }",
            IMPORTS + "class B implements Api { @JsonView(B.class) public int a() { return 1; } }"),
        slip(
            UNENFORCED_CONSTRAINT,
            "s)",
            "dev.waymark:waymark-validation",
            "@Route void a(@Param @Email String s) {}"),
        constraint(
            "s)", "inside the Optional", "@Route void a(@Param @Email Optional<String> s) {}"),
        constraint(
            "s)", "default group", "@Route void a(@Param @Email(groups = List.class) String s) {}"),
        constraint("a()", "not checked", "@Route @Email String a() { return null; }"),
        constraint(
            "b)",
            "field or its getter",
            TAKES_B + " class B { public void setS(@Email String s) {} }"),
        constraint(
            "b)",
            "field or its getter",
            TAKES_B
                + " record B(String s) { @JsonCreator static B of(@Email String s) { return null; } }"),
        new Slip(
            UNENFORCED_CONSTRAINT,
            "b)",
            "class that it builds",
            app(TAKES_B + BUILT + "class C { @Email String s; }"),
            MODULE,
            DATABIND),
        contradiction(
            "@ApiResponse",
            "it answers 204",
            "@Route\n@ApiResponse(responseCode = \"201\") void a() {}"),
        contradiction(
            "@ApiResponse",
            "another type",
            "record B() {} record C() {}\n@ApiResponse(responseCode = \"200\", content = @Content(schema = @Schema(implementation = C.class))) "
                + GIVES_B),
        contradiction(
            "@Operation", "it is GET", "@Route\n@Operation(method = \"POST\") void a() {}"),
        contradiction(
            "@Parameter",
            "is refused",
            "@Route void a(@Param\n@Parameter(required = false) int n) {}"),
        contradiction(
            "@Parameter",
            "it is no integer",
            "@Route void a(@Param\n@Parameter(example = \"x\") int n) {}"),
        contradiction(
            "@Schema",
            "the code's is 5",
            "@Route void a(@Param @Range(max = 5)\n@Schema(maximum = \"9\") int n) {}"),
        contradiction(
            "@Schema",
            "it is 1",
            "@Route void a(@Param @Default(\"1\")\n@Schema(defaultValue = \"2\") int n) {}"),
        contradiction(
            "@Schema",
            "it is integer",
            GIVES_B + " class B {\n@Schema(type = \"string\") public int n; }"),
        contradiction(
            "@Schema",
            "Jackson sends it",
            GIVES_B
                + " class B {\n@Schema(accessMode = Schema.AccessMode.WRITE_ONLY) public int pin; }"),
        contradiction(
            "@Schema",
            "Jackson's is n",
            GIVES_B + " class B {\n@Schema(name = \"m\") public int n; }"),
        slip(
            FOREIGN_ANNOTATION,
            "@Schema",
            "@Schema(oneOf)",
            GIVES_B + "\n@Schema(oneOf = B.class) class B {}"),
        slip(
            FOREIGN_ANNOTATION,
            "@io.swagger",
            "middleware",
            "@Route\n@io.swagger.v3.oas.annotations.security.SecurityRequirement(name = \"k\") void a() {}"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void whatCompiledBeforeIsAWarning(Slip slip) throws IOException {
    slip.assertReported(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class B extends Exception { @JsonCreator B(@JsonProperty # int n) {} }",
        "class B extends java.util.HashMap<String, String> { @JsonCreator B(@JsonProperty # int n) {} }",
        "class B extends java.util.ArrayList<String> { @JsonCreator B(@JsonProperty # int n) {} }",
        "class B { B(# int n) {} }",
        "class B { @JsonCreator(mode = JsonCreator.Mode.DELEGATING) B(@JsonProperty # int n) {} }",
        "class B { B(# int n, int m) {} @JsonCreator static B of(String s) { return null; } }",
        "class B { @JsonCreator B(@JacksonInject @JsonProperty # int n) {} }",
        "class B { @Range(max = 9) public int n; B() {} B(# int n) {} }",
        "class C { @JsonCreator C(@JsonProperty # int n) {} } class B extends C { B() { super(0); } }",
        "record B(int n, int m) { B(# long n, int m) { this(0, m); } }",
        "record B(@JsonValue int n) { B(# int n) { this.n = n; } }",
        "class B { @JsonCreator B(# int n, int m) {} B(int n) { this(n, 0); } }",
        "class B { @JsonCreator B(# int n, int m) {} public static B valueOf(String s) { return null; } }",
        "class B { @JsonCreator B(# int n, int m) {} @JsonCreator static B of(int[] all) { return null; } }",
        "record B(@JsonProperty int n) { B(@JsonProperty # long n, int m) { this(m); } }",
        "@kotlin.Metadata class B { B() {} B(# int n, int m) {} }"
      })
  void aBoundOnAParameterThatIsNotSurelyCheckedIsAWarning(String type) throws IOException {
    String members = TAKES_B + type.replace("#", "\n@Range(min = 1)");
    slip(IGNORED_ANNOTATION, "@Range(min", "on the field", members).assertReported(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class B { B() {} @JsonCreator B(@JsonProperty # int n) {} }",
        "class B { B(@JsonProperty # int n) {} }",
        "class B { B(# int n, int m) {} }",
        "class B { # public int n; B() {} B(# int n) {} }",
        "record B(int n, int m) { B(# int n, int m) { this.n = n; this.m = m; } }",
        "record B(@JsonValue # int n) {}",
        "record B(# int n, int m) { B {} B(# int n) { this(n, 0); } B() { this(1); } }",
        "class B { # int n; # int m; B() {} B(# int n, # int m) {} }",
        "class C { # public int n; } class B extends C { B() {} B(# int n) {} }",
        "class B { @JsonCreator B(# int n, int m, int k) {} B(# int n, int m) { this(n, m, 0); } }",
        "class B { @JsonCreator B(# int n, int m) {} private B(int n) {} B(B other) {} }",
        "@kotlin.Metadata class B { B(# int n) {} }",
        "@JsonIncludeProperties(\"age\") class B { # private int years; public void setAge(int age) { years = age; } }",
        "@JsonIncludeProperties({\"a_b\", \"c\"}) record B(# int aB, @JsonProperty(\"c\") # int d) {}"
      })
  void aBoundThatIsCheckedIsSilent(String type) throws IOException {
    String members = TAKES_B + type.replace("#", "@Range(min = 1)");
    Build.in(folder).source(app(members)).compile().assertClean();
  }

  @Test
  void aBoundOnAFieldHoldsUnderADeserializerOfTheClass() throws IOException {
    String type =
        "@tools.jackson.databind.annotation.JsonDeserialize(using = A.class)"
            + " record B(@Range(min = 1) int n, int m) {}";
    Build.in(folder).source(app(TAKES_B + type), DATABIND).compile().assertClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record B(String s) { B(@Email String s) { this.s = s; } }",
        "record B(String s) { @Email public String s() { return s; } }",
        "record B(@Email(regexp = \"a\") String s) { B(@Email String s) { this.s = s; } }",
        "class B { @jakarta.validation.constraints.NotNull String s; B(@Email String s) {} }",
        BUILT + "class C { C withS(@Email String s) { return this; } }",
        BUILT + "class C extends D {} abstract class D { @Email String s; }"
      })
  void aConstraintThatNoFieldOrGetterHasIsAWarning(String type) throws IOException {
    new Slip(UNENFORCED_CONSTRAINT, "b)", "@Email", app(TAKES_B + type), MODULE, DATABIND)
        .assertReported(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record B(@Email String s, List<@Email String> all, @Email String isT) { B {} }",
        "record B(@Email String s) { B(@Email(message = \"a\") String s) { this.s = s; } }",
        "class B { B(@Email String s) {} @Email String getS() { return null; } }",
        "class B { @Email String s; void setS(@Email String value) {} }",
        "class C { @Email String s; } class B extends C { B(@Email String s) {} }",
        "@tools.jackson.databind.annotation.JsonDeserialize(builder = C.class)"
            + " record B(@Email String s) {} class C { @Email String s; void withS(@Email String v) {} }"
      })
  void aCopyOfAConstraintThatIsCheckedIsSilent(String type) throws IOException {
    Build.in(folder).source(app(TAKES_B + type), MODULE, DATABIND).compile().assertClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@JsonSubTypes(@JsonSubTypes.Type(C.class)) interface B {} record C(@Email String s) implements B {}",
        "record B(@tools.jackson.databind.annotation.JsonDeserialize(as = C.class) Object o) {} record C(@Email String s) {}",
        "class B { @JsonCreator B(C c) {} } record C(@Email String s) {}",
        "class B { void setC(C c) {} } record C(@Email String s) {}"
      })
  void theMissingValidatorIsReportedForAClassThatNoFieldNames(String type) throws IOException {
    new Slip(UNENFORCED_CONSTRAINT, "b)", "C.s. Add the dependency", app(TAKES_B + type), DATABIND)
        .assertReported(folder);
  }

  @Test
  void aBoundThatABuilderInheritsIsAWarning() throws IOException {
    String types = BUILT + "class C extends D {} abstract class D { @Range(min = 1) int n; }";
    new Slip(
            UNENFORCED_CONSTRAINT, "b)", "@Range on D.n. A builder", app(TAKES_B + types), DATABIND)
        .assertReported(folder);
  }

  /** Compiles a body {@code B} against a class {@code L} that no processor has seen. */
  private Compiled withLibrary(String library, String body) throws IOException {
    String source = IMPORTS + library.replace("#", "@Range(min = 1)");
    Compiled classes = Build.in(folder).source(source, DATABIND, MODULE).processors().compile();
    return Build.in(folder).library(classes.assertClean()).source(app(TAKES_B + body)).compile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          record L(# String s, int n) {}                          | record B(L l) {} | limits a number
          class L { void setN(# int n) {} }                       | record B(L l) {} | L.setN
          class L { L() {} L(# int n) {} }                        | record B(L l) {} | constructor of L
          class L { @JsonCreator L(@JsonProperty # int n) {} }    | class B extends L { B() { super(0); } } | for a subclass
          class L { # int n; }                                    | @tools.jackson.databind.annotation.JsonDeserialize(builder = L.class) class B {} | L.n. A builder
          """)
  void aLostBoundOfAnotherCompilationIsAWarningOnTheBody(String library, String body, String text)
      throws IOException {
    Compiled compiled = withLibrary(library, body);
    assertThat(compiled.succeeded()).as("%s", compiled.messages()).isTrue();
    assertThat(compiled.warnings())
        .singleElement()
        .asString()
        .contains(UNENFORCED_CONSTRAINT.tag(), "@Range", text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record L(# int n, @Email String s, List<@Email String> all) { L {} }",
        "record L(@JsonValue # int n) {}",
        "class L { # int n; @Email String s; L() {} L(# int n, @Email String s) {} void setN(# int n) {} }",
        "class L { @JsonCreator L(@JsonProperty # int n, @JsonProperty # int m) {} }",
        "class L { @JsonCreator static L of(@JsonProperty # int n) { return null; } }"
      })
  void aBoundOfAnotherCompilationThatHoldsIsSilent(String library) throws IOException {
    withLibrary(library, "record B(L l) {}").assertClean();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSubtypeThatJacksonCannotReadIsReportedAndDocumentedOnlyForAnAnswer(boolean answered)
      throws IOException {
    String types =
        " @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) @JsonSubTypes(@JsonSubTypes.Type(Cat.class))"
            + " sealed interface B {} record Cat() implements B {} record Dog() implements B {}";
    Compiled compiled =
        Build.in(folder)
            .source(app(TAKES_B + types + (answered ? GIVES_B.replace("a()", "b()") : "")))
            .compile();
    assertThat(compiled.warnings())
        .singleElement()
        .asString()
        .contains(WarningCode.UNLISTED_SUBTYPE.tag(), "a Dog as a B");
    assertThat(compiled.outputs().values().stream().filter(text -> text.contains("oneOf")))
        .isNotEmpty()
        .allSatisfy(
            document ->
                assertThat(document.contains("schemas/A_Dog") || document.contains("schemas/Dog"))
                    .isEqualTo(answered));
  }

  @Test
  void whatHoldsIsSilent() throws IOException {
    String members =
        String.join(
            "\n",
            List.of(
                "@Route(method = HttpMethod.PUT) void a(@Valid @Body Map<String, B> b, @Param @Email String s) {}",
                "record B(@Valid @Size(max = 1) List<S> all, @Email String s, Optional<@Email String> t) {}",
                "sealed interface S {} record C(@Range(min = 1) int n, @Length(max = 1) Patch<String> s) implements S {}"));
    Build.in(folder)
        .source(app(members), MODULE)
        .source("abstract class Crud<T> { @Route(method = HttpMethod.PUT) void put(@Body T t) {} }")
        .source("class Ds extends Crud<Ds.D> { record D(@Range(min = 1) int n, int m) {} }")
        .compile()
        .assertClean();
    Build.in(folder)
        .source("public record Shared(@Range(min = 1) int n, int m) {}")
        .compile()
        .assertClean();
  }
}
