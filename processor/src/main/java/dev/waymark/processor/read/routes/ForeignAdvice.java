package dev.waymark.processor.read.routes;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What to write in place of the annotations that users bring from other libraries by habit. */
final class ForeignAdvice {
  private static final Pattern GUARD =
      Pattern.compile(
          "(jakarta|javax)\\.annotation\\.security\\.(RolesAllowed|DenyAll)"
              + "|(jakarta|javax)\\.servlet\\.annotation\\.ServletSecurity"
              + "|org\\.springframework\\.security\\.access\\.(prepost|annotation)\\.\\w+"
              + "|org\\.apache\\.shiro\\.authz\\.annotation\\.\\w+"
              + "|io\\.quarkus\\.security\\.(Authenticated|PermissionsAllowed)"
              + "|io\\.micronaut\\.security\\.annotation\\.Secured");

  private static final Pattern WEB =
      Pattern.compile(
          "(?:(?:jakarta|javax)\\.ws\\.rs(?:\\.core)?|io\\.micronaut\\.http\\.annotation|io\\.avaje\\.http\\.api"
              + "|org\\.springframework\\.(?:web\\.bind|format|security\\.core)\\.annotation)\\.(\\w+)");

  private ForeignAdvice() {}

  /** Whether the annotation of this qualified name restricts access. */
  static boolean isGuard(String name) {
    return GUARD.matcher(name).matches();
  }

  /** Returns the fix for an annotation that routes or binds in another framework. */
  static Optional<String> forWeb(String name) {
    Matcher web = WEB.matcher(name);
    return web.matches() ? Optional.ofNullable(fix(web.group(1))) : Optional.empty();
  }

  private static @Nullable String fix(String simpleName) {
    return switch (simpleName) {
      case "RequestParam", "QueryParam", "QueryValue" -> "Write @Param";
      case "PathVariable", "PathParam" ->
          "Remove it, and name the parameter as its variable is named";
      case "RequestHeader", "HeaderParam", "Header" -> "Write Waymark's @Header";
      case "CookieValue", "CookieParam", "Cookie" -> "Write Waymark's @Cookie";
      case "RequestBody", "Body" -> "Write Waymark's @Body";
      case "ModelAttribute", "BeanParam", "RequestBean" -> "Annotate the type with @QueryState";
      case "FormParam", "RequestPart", "Part", "Form" ->
          "Put the fields into a @QueryState record, and take that as the @Body";
      case "RequestAttribute", "SessionAttribute", "AuthenticationPrincipal", "Context" ->
          "Write Waymark's @Context, and have middleware provide the value";
      case "DefaultValue", "Default" -> "Write Waymark's @Default";
      case "MatrixVariable", "MatrixParam" -> "Take the value from the query, with @Param";
      case "Encoded" -> "Take the Request, which has the encoded path and query";
      case "DateTimeFormat" -> "Write @DatePattern, or nothing for the ISO form";
      case "NumberFormat" -> "Name a codec with @WithCodec";
      case "CrossOrigin" -> "Write @Cors";
      case "ResponseStatus", "Status" -> "Write Waymark's @Status";
      case "ExceptionHandler" -> "Call onException(...) on the router's builder";
      case "Produces" -> "Remove it, or return a Response with that media type";
      case "Consumes" -> "Remove it: the type of the @Body says which media type it takes";
      case "Path", "RequestMapping", "GetMapping", "GET", "Get" -> "Give the path in @Route";
      case "PostMapping",
          "PutMapping",
          "PatchMapping",
          "DeleteMapping",
          "POST",
          "PUT",
          "PATCH",
          "DELETE",
          "HEAD",
          "OPTIONS",
          "Post",
          "Put",
          "Patch",
          "Delete" ->
          "Write @Route(method = ...)";
      default -> null;
    };
  }
}
