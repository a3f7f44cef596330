package dev.waymark.processor.errors;

import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.testing.Slip;

/** The sources that the tests of diagnostics for JSON share. */
final class JsonSources {
  static final String IMPORTS =
      "import com.fasterxml.jackson.annotation.*; import jakarta.validation.Valid;"
          + " import jakarta.validation.constraints.Email; import io.swagger.v3.oas.annotations.*;"
          + " import io.swagger.v3.oas.annotations.Parameter;"
          + " import io.swagger.v3.oas.annotations.media.*;"
          + " import io.swagger.v3.oas.annotations.responses.*; ";
  static final String TAKES_B = "@Route(method = HttpMethod.PUT) void a(@Body B b) {}";
  static final String GIVES_B = "@Route B a() { return null; }";

  static final String BUILT =
      " @tools.jackson.databind.annotation.JsonDeserialize(builder = C.class) class B {} ";

  static final String DATABIND =
      "package tools.jackson.databind.annotation; public @interface JsonDeserialize { Class<?> builder() default Void.class; Class<?> as() default Void.class; Class<?> using() default Void.class; }";

  /** The processor only looks for this class. The conformance tests run the real module. */
  static final String MODULE = "package dev.waymark.validation; class BeanValidation {}";

  private JsonSources() {}

  static String app(String members) {
    return IMPORTS + "@WebApp(routes = A.class) class A {\n" + members + "\n}";
  }

  static Slip slip(WarningCode code, String at, String text, String members) {
    return new Slip(code, at, text, app(members));
  }
}
