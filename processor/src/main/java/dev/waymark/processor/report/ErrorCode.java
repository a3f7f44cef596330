package dev.waymark.processor.report;

/**
 * Every compile error. A constant's name gives its tag, and its text says what is wrong and then
 * how to fix it. {@code docs/errors.md} has a row for each.
 */
public enum ErrorCode implements Code {
  // Templates. The runtime's parser words these, with the fix.
  INVALID_TEMPLATE("%s."),
  INVALID_REGEX("%s."),
  DOT_SEGMENT("%s."),
  QUERY_IN_TEMPLATE("%s."),
  REPEATED_VARIABLE("%s."),

  // Handlers.
  UNKNOWN_VARIABLE("no parameter of %s takes {%s}.%s Add one, or rename the variable."),
  UNBOUND_PARAMETER(
      "the parameter %s is no variable of %s. Add it to the template, or annotate it with @Param,"
          + " @Header, @Cookie, @Body or @Context. A record of query parameters needs @QueryState."),
  INACCESSIBLE_HANDLER("the handler %s cannot be called, since it is %s. %s."),
  DUPLICATE_ROUTE("%s takes the same requests as %s. Change the method or the path of one."),
  DUPLICATE_NAME("the link builder %s %s. Give this route another with @Route(name = \"...\")."),
  INVALID_STATUS("the status %s is impossible here: %s. %s."),
  INVALID_CASES("%s cannot give a handler its status, since %s. %s."),
  INVALID_BODY("%s. %s."),
  MISSING_MULTIPART(
      "%s has an Upload, and nothing can read one. Add the dependency dev.waymark:waymark-multipart, and in a module require dev.waymark.multipart."),
  INVALID_FORMER_TEMPLATE("the former template %s %s. %s."),

  // Values.
  UNSUPPORTED_TYPE("%s cannot be %s. %s."),
  INACCESSIBLE_TYPE("generated code in %s cannot use %s, since it is %s. %s."),
  INVALID_STATE("%s cannot be a @QueryState, since %s. %s."),
  STATE_CYCLE("%s contains itself: %s. A query has no depth, so remove one of these components."),
  DUPLICATE_KEY("%s and %s both read the %s %s. Give one of them another."),
  INVALID_KEY("%s is no valid %s. %s."),
  INVALID_DEFAULT("the default %s %s. %s."),
  INVALID_BOUNDS("%s. Correct min or max."),
  INVALID_PATTERN("the pattern %s is invalid: %s. Write one such as \"dd.MM.uuuu\" or \"HH:mm\"."),
  INVALID_CODEC("%s cannot be the codec here, since %s. %s."),
  INVALID_WIRE_NAME("%s. Give it another with @WireName."),
  INVALID_URI("%s. Correct or escape it:%n%s"),

  // Applications.
  INVALID_CORS("%s."),
  MISSING_CONTEXT(
      "%s needs a %s, which nothing provides. The chain is: %s. @Use middleware that provides it."),
  UNGUARDED_ROUTE(
      "%s (%s) has no guard: nothing gives it a %s.%s @Use middleware that provides one, or mark the route @Public."),
  INVALID_CREDENTIALS("%s. %s."),
  LATE_CONTEXT(
      "%s needs a %s, which %s provides too late. The chain is: %s. Move %3$s before %1$s."),
  NO_ROUTES("%s has no routes. Annotate a method with @Route, or %s."),
  NOT_PROCESSED(
      "%s was compiled without the Waymark processor, so %s is missing. Add waymark-processor to"
          + " the build that compiles it."),
  STALE_CLASS("%s was compiled with other versions of the routes that it inherits. Recompile it."),
  UNSERVED_GUARD(
      "this annotation would be ignored, since %s lists %s and not %s. List %3$s in its place."),
  INVALID_SERVER("the server %s %s. Write one such as \"https://api.example.com/v1\" or \"/v1\"."),
  TOO_LARGE("%s. Split the application, or merge some of its classes."),

  // Clients.
  INVALID_CLIENT("%s can have no client, since %s. %s."),

  // Any element.
  MISPLACED_ANNOTATION("@%s has no effect here: %s. Move or remove it."),
  INVALID_OPTION("-A%s cannot be %s. %s."),
  UNRESOLVED_TYPE(
      "%s cannot be resolved. Add its import or dependency, or mend the errors about it."),
  NAME_CLASH("%s cannot be generated: %s. Rename the annotated type, or the type with that name.");

  private final String format;

  ErrorCode(String format) {
    this.format = format;
  }

  @Override
  public String format() {
    return format;
  }
}
