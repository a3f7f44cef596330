package dev.waymark.processor.errors;

import static dev.waymark.processor.errors.JsonSources.BUILT;
import static dev.waymark.processor.errors.JsonSources.DATABIND;
import static dev.waymark.processor.errors.JsonSources.GIVES_B;
import static dev.waymark.processor.errors.JsonSources.MODULE;
import static dev.waymark.processor.errors.JsonSources.TAKES_B;
import static dev.waymark.processor.errors.JsonSources.app;
import static dev.waymark.processor.errors.JsonSources.slip;
import static dev.waymark.processor.report.ErrorCode.INVALID_BOUNDS;
import static dev.waymark.processor.report.ErrorCode.MISPLACED_ANNOTATION;
import static dev.waymark.processor.report.WarningCode.IGNORED_ANNOTATION;
import static dev.waymark.processor.report.WarningCode.UNENFORCED_BOUND;
import static dev.waymark.processor.report.WarningCode.UNENFORCED_CONSTRAINT;

import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Mistake;
import dev.waymark.processor.testing.Slip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds and constraints that would not hold. */
class JsonValidationDiagnosticsTest {
  @TempDir Path folder;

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
            "record B(int n,\n@Range(min = 2, max = 1) int m) {}"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void whatNeverCompiledIsAnError(Mistake mistake) throws IOException {
    mistake.assertReported(folder);
  }

  private static Slip constraint(String at, String text, String members) {
    return new Slip(UNENFORCED_CONSTRAINT, at, text, app(members), MODULE);
  }

  static Stream<Slip> slips() {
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
            "limits a number",
            TAKES_B + " class B { B() {} B(\n@Range(min = 1) String s) {} }"),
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
            "primitive boolean",
            TAKES_B + " class B { @Email public Boolean isValid() { return true; } }"),
        constraint(
            "b)",
            "field or its getter",
            TAKES_B + " record B(String hash) { @Email public String hash() { return hash; } }"),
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
            DATABIND));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void whatCompiledBeforeIsAWarning(Slip slip) throws IOException {
    slip.assertReported(folder);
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
        "class B { public int n; B() {} B(# int n) {} }",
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
