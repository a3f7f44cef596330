package dev.waymark.processor.read.routes;

import dev.waymark.internal.template.Template;
import dev.waymark.internal.template.TemplateException;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Fact;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.ErrorCode;
import java.util.Optional;

/** Parses templates with the runtime's parser, and gives each fault its error. */
final class TemplateReader {
  private static final Fact<String, Template> TEMPLATE = new Fact<>();

  private TemplateReader() {}

  static Optional<Located<Template>> parse(Scope scope, String text, Origin origin) {
    try {
      return Optional.of(
          new Located<>(scope.once(TEMPLATE, text, () -> Template.parse(text)), origin));
    } catch (TemplateException e) {
      ErrorCode code =
          switch (e.fault()) {
            case SYNTAX -> ErrorCode.INVALID_TEMPLATE;
            case REGEX -> ErrorCode.INVALID_REGEX;
            case DOT_SEGMENT -> ErrorCode.DOT_SEGMENT;
            case QUERY_OR_FRAGMENT -> ErrorCode.QUERY_IN_TEMPLATE;
            case REPEATED_VARIABLE -> ErrorCode.REPEATED_VARIABLE;
          };
      return scope.fail(origin, code, String.valueOf(e.getMessage()));
    }
  }

  /** Returns a handler's whole template, given the valid prefix of its class. */
  static Optional<Located<Template>> join(Scope scope, String prefix, Mirror route) {
    String own = route.string("value");
    Origin origin = route.origin("value");
    if (own.isEmpty()) {
      return parse(scope, prefix.isEmpty() ? "/" : prefix, origin);
    }
    Optional<Located<Template>> alone = parse(scope, own, origin);
    return alone.isEmpty() || prefix.isEmpty() ? alone : parse(scope, join(prefix, own), origin);
  }

  /** Puts a prefix, which may be empty, before a path that is not. */
  static String join(String prefix, String path) {
    return (prefix.endsWith("/") ? prefix.substring(0, prefix.length() - 1) : prefix) + path;
  }
}
