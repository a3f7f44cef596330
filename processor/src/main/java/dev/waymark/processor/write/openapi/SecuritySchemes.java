package dev.waymark.processor.write.openapi;

import dev.waymark.processor.model.CredentialsModel;
import dev.waymark.processor.model.MiddlewareModel;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes what an operation asks of its callers, and collects the schemes that this refers to. */
final class SecuritySchemes {
  private final Names names = new Names();
  private final Map<Object, String> known = new HashMap<>();
  private final Tree schemes = new Tree();

  /** Returns the ways to pass a chain: with all credentials, or without the optional ones. */
  List<Tree> requirements(List<MiddlewareModel> chain) {
    Tree all = new Tree();
    Tree required = new Tree();
    for (MiddlewareModel step : chain) {
      step.credentials()
          .ifPresent(
              credentials -> {
                String name = name(step, credentials);
                all.put(name, List.of());
                if (!credentials.optional()) {
                  required.put(name, List.of());
                }
              });
    }
    if (all.isEmpty()) {
      return List.of();
    }
    return all.equals(required) ? List.of(all) : List.of(required, all);
  }

  /** Classes that declare one place, as a required and an optional sign-in do, share a scheme. */
  private String name(MiddlewareModel step, CredentialsModel credentials) {
    Object identity =
        credentials.declared()
            ? List.of(credentials.place(), credentials.key(), credentials.schemeName())
            : step.instance().type();
    return known.computeIfAbsent(
        identity,
        unused -> {
          String name =
              names.claim(
                  credentials.schemeName().isEmpty()
                      ? step.simpleName()
                      : credentials.schemeName());
          schemes.put(name, scheme(credentials));
          return name;
        });
  }

  private static Tree scheme(CredentialsModel credentials) {
    String key = credentials.key();
    String lower = key.toLowerCase(Locale.ROOT);
    return switch (credentials.place()) {
      case HEADER -> apiKey("header", key);
      case COOKIE -> apiKey("cookie", key);
      // Tools can send only these two as HTTP schemes. Any other is a header that the user fills
      // in.
      case SCHEME ->
          lower.equals("basic") || lower.equals("bearer")
              ? Tree.of("type", "http").put("scheme", lower)
              : apiKey("header", "Authorization")
                  .put("description", "The word `" + key + "`, a space, and the credentials.");
    };
  }

  private static Tree apiKey(String place, String name) {
    return Tree.of("type", "apiKey").put("in", place).put("name", name);
  }

  Tree components() {
    return schemes;
  }
}
