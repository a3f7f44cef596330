package dev.waymark.processor.report;

/**
 * Every warning. Code that compiled with a release still compiles, so what is found in such code
 * later is a warning. A constant's name gives its tag, and its text says what is wrong and then how
 * to fix it. {@code docs/errors.md} has a row for each.
 */
public enum WarningCode implements Code {
  // Annotations that do nothing.
  IGNORED_ANNOTATION("@%s has no effect here: %s. Move or remove it."),
  FOREIGN_ANNOTATION("Waymark does not read @%s. %s."),
  UNENFORCED_CONSTRAINT("nothing enforces %s. %s."),
  UNENFORCED_BOUND(
      "@%s is enforced only if the class is a Jackson mix-in or is given to Json.read, since no @Body leads to %s and it is no @QueryState. If it is, suppress this warning; if not, remove the bound."),
  KOTLIN_DEFAULT(
      "Waymark cannot use the default argument of %s, so a request without the value gets a 400. Write @Default(\"...\") on the parameter."),

  // JSON and the document.
  OLDER_JACKSON(
      "%s uses %s, which is Jackson 2's, and Waymark's Jackson 3 passes over it. Take its successor from %s."),
  UNLISTED_SUBTYPE(
      "a request cannot send a %s as a %s, since @JsonSubTypes does not list it. Add it to the list."),
  CONTRADICTED_DOCS(
      "@%s says %s, but %s. The document follows the code, so change the code or the annotation."),

  // Guards.
  UNENFORCED_GUARD(
      "Waymark does not enforce @%s, so anyone may reach these routes unless a container's proxy stops them. Write @Use with middleware that checks it."),
  DISCARDED_GUARD(
      "a class file loses @%s, so a router from another module could not run its guards. Remove this @Retention."),
  UNREAD_VALUES(
      "no middleware gets the values of @%s. Annotate the one that should with @Requires(%1$s.class), and read them with request.context(%1$s.class)."),

  // Route classes.
  INHERITED_PREFIX(
      "the prefix %s does not hold for inherited routes, such as %s. Set inherited = true to move them under it, or inherited = false to leave them."),
  UNINJECTED_INSTANCE(
      "the router would construct its own %s, in which @%s does nothing. Give the builder the bean, as in %s.builder().%s(bean), and suppress this warning; or inject through the only constructor."),

  // Spring controllers.
  UNLINKED_HANDLER("no link is generated for %s: %s. %s."),
  FAILING_HANDLER("Spring will start, and then answer %s with a 500: %s. %s."),
  RENAMED_LINKS("the name %s is taken, so the links are in %s. Use that, or rename a class."),

  // Handlers.
  UNDECLARED_EXCEPTION(
      "%s would be answered with a 500, since no handler or middleware that %s serves declares it. Add it to the throws clause of each that can throw it, and make sure that @WebApp lists the class of each such handler."),
  OPAQUE_RESULT("%s would be sent as JSON, which shows %s. %s.");

  private final String format;

  WarningCode(String format) {
    this.format = format;
  }

  @Override
  public String format() {
    return format;
  }
}
