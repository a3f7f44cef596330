package dev.waymark.processor.write.openapi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Takes out the header parameters that OpenAPI tells tools to ignore. Media types say what {@code
 * Accept} and {@code Content-Type} would, and {@code Authorization} becomes a security scheme.
 */
final class ReservedHeaders {
  private static final String AUTHORIZATION = "Authorization";
  private static final String SCHEME = "AuthorizationHeader";
  private static final Set<String> RESERVED = Set.of("accept", "content-type", "authorization");

  private ReservedHeaders() {}

  static void replace(Tree operation, Tree components) {
    List<Tree> kept = new ArrayList<>();
    for (Tree parameter : operation.trees("parameters")) {
      String name = String.valueOf(parameter.get("name")).toLowerCase(Locale.ROOT);
      if (!"header".equals(parameter.get("in")) || !RESERVED.contains(name)) {
        kept.add(parameter);
      } else if (name.equalsIgnoreCase(AUTHORIZATION)) {
        secure(operation, parameter.get("required") != null, components);
      }
    }
    if (kept.isEmpty()) {
      operation.remove("parameters");
    } else {
      operation.put("parameters", kept);
    }
  }

  /** Each requirement is one way in, and needs the header unless a scheme of it sends that. */
  private static void secure(Tree operation, boolean required, Tree components) {
    Tree schemes = components.child("securitySchemes");
    List<Tree> own = operation.trees("security");
    List<Tree> all = new ArrayList<>();
    for (Tree requirement : own.isEmpty() ? List.of(new Tree()) : own) {
      boolean sent =
          requirement.keys().stream().map(schemes::child).anyMatch(ReservedHeaders::sendsIt);
      if (!sent) {
        schemes.child(SCHEME).put("type", "apiKey").put("in", "header").put("name", AUTHORIZATION);
        all.add(requirement.copy().put(SCHEME, List.of()));
      }
      if (sent || !required) {
        all.add(requirement);
      }
    }
    operation.put("security", all);
  }

  private static boolean sendsIt(Tree scheme) {
    return "http".equals(scheme.get("type"))
        || AUTHORIZATION.equalsIgnoreCase(String.valueOf(scheme.get("name")));
  }
}
