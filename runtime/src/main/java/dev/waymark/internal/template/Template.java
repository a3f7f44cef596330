package dev.waymark.internal.template;

import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.template.Segment.Kind;
import dev.waymark.internal.template.TemplateException.Fault;
import dev.waymark.text.Matchers;
import dev.waymark.text.MismatchException;
import dev.waymark.text.TextMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A parsed route template. A trailing slash is a last, empty literal, so {@code /} has one segment.
 */
public record Template(String text, List<Segment> segments) {
  private static final TextMatcher<List<Segment>> GRAMMAR = grammar();

  private static TextMatcher<List<Segment>> grammar() {
    TextMatcher<String> literal =
        Matchers.characters(c -> "/{}?#".indexOf(c) < 0, "literal text").orElse("");
    TextMatcher<String> open = Matchers.character('{');
    TextMatcher<String> close = Matchers.character('}');
    TextMatcher<String> regex =
        Matchers.recursive(
            self ->
                Matchers.characters(c -> c != '{' && c != '}' && c != '\\', "a regex")
                    .or(
                        Matchers.character('\\')
                            .then(Matchers.anyCharacter())
                            .describedAs("a regex"))
                    .or(open.describedAs("a regex").then(self).then(close))
                    .oneOrMore()
                    .text());
    TextMatcher<String> name =
        Matchers.characters(Character::isJavaIdentifierPart, "the name of a parameter");
    TextMatcher<Segment> rest =
        Matchers.character('*').then(name).map(n -> new Segment(Kind.REST, "", n, "", ""));
    TextMatcher<Segment> single =
        name.then(
            Matchers.character(':').then(regex).orElse(""),
            (n, r) -> new Segment(r.isEmpty() ? Kind.PLAIN : Kind.CONSTRAINED, "", n, r, ""));
    TextMatcher<Segment> variable =
        open.then(rest.or(single))
            .followedBy(close)
            .then(literal, (v, after) -> around("", v, after));
    TextMatcher<Segment> segment =
        literal.then(
            variable.optional(),
            (before, v) ->
                v.isEmpty()
                    ? new Segment(Kind.LITERAL, before, "", "", "")
                    : around(before, v.get(), v.get().suffix()));
    return Matchers.character('/').then(segment).oneOrMore();
  }

  private static Segment around(String prefix, Segment variable, String suffix) {
    boolean mixed = variable.kind() != Kind.REST && prefix.length() + suffix.length() > 0;
    return new Segment(
        mixed ? Kind.MIXED : variable.kind(), prefix, variable.name(), variable.regex(), suffix);
  }

  /**
   * Reads and checks a template.
   *
   * @throws TemplateException if it is invalid
   */
  public static Template parse(String text) {
    List<Segment> segments;
    try {
      segments = GRAMMAR.parse(text);
    } catch (MismatchException e) {
      throw malformed(text, e);
    }
    Set<String> names = new HashSet<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      check(text, segment, i == segments.size() - 1);
      if (segment.kind() != Kind.LITERAL && !names.add(segment.name())) {
        throw new TemplateException(
            Fault.REPEATED_VARIABLE, text, "has {" + segment.name() + "} twice; rename one");
      }
    }
    return new Template(text, segments);
  }

  private static TemplateException malformed(String text, MismatchException e) {
    if (e.index() == 0) {
      return syntax(text, "must start with a slash; write " + Quoting.brief("/" + text));
    }
    if (text.startsWith("?", e.index()) || text.startsWith("#", e.index())) {
      return new TemplateException(
          Fault.QUERY_OR_FRAGMENT,
          text,
          "holds a query or fragment; keep only the path, and take query values with @Param or a"
              + " @QueryState");
    }
    return syntax(
        text,
        "is malformed: "
            + e.getMessage()
            + ". A segment has at most one {name}, {name:regex} or last {*rest}");
  }

  private static void check(String text, Segment segment, boolean last) {
    String literal = segment.prefix() + segment.suffix();
    if (segment.kind() == Kind.REST && (!last || !literal.isEmpty())) {
      throw syntax(text, "must have {*" + segment.name() + "} alone in its last segment");
    }
    if (segment.kind() == Kind.LITERAL) {
      if (literal.equals(".") || literal.equals("..")) {
        throw new TemplateException(
            Fault.DOT_SEGMENT, text, "has a dot segment, which clients resolve away; remove it");
      }
      if (literal.isEmpty() && !last) {
        throw syntax(text, "has an empty segment; remove the extra slash");
      }
      if (literal.length() > 1 && literal.charAt(0) == ':' && Ascii.isLetter(literal.charAt(1))) {
        throw syntax(text, "marks a variable with a colon; write {" + literal.substring(1) + "}");
      }
      if (literal.equals("*") || literal.equals("**")) {
        throw syntax(text, "has a wildcard; write {name} for one segment, or {*rest} for many");
      }
    }
    for (int i = 0; i < literal.length(); ) {
      int c = literal.codePointAt(i);
      if (c == '%' || Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
        throw syntax(text, "has an escape or a control character; write plain text, unescaped");
      }
      i += Character.charCount(c);
    }
    if (!segment.regex().isEmpty()) {
      try {
        Pattern.compile(segment.regex());
      } catch (PatternSyntaxException e) {
        throw new TemplateException(
            Fault.REGEX,
            text,
            "has an invalid regex for {"
                + segment.name()
                + "}: "
                + e.getDescription()
                + "; correct it");
      }
    }
  }

  private static TemplateException syntax(String text, String problem) {
    return new TemplateException(Fault.SYNTAX, text, problem);
  }

  /** Returns the segments that have a variable, in order. */
  public List<Segment> variables() {
    List<Segment> variables = new ArrayList<>();
    for (Segment segment : segments) {
      if (segment.kind() != Kind.LITERAL) {
        variables.add(segment);
      }
    }
    return variables;
  }

  /** Returns the first variable of another template that this one has no value for. */
  public Optional<String> firstLacking(Template other) {
    for (Segment needed : other.variables()) {
      boolean rest = needed.kind() == Kind.REST;
      if (variables().stream()
          .noneMatch(
              own -> own.name().equals(needed.name()) && (own.kind() == Kind.REST) == rest)) {
        return Optional.of(needed.name());
      }
    }
    return Optional.empty();
  }

  /** Returns text that is equal for two templates just if they differ in no more than names. */
  public String shape() {
    StringBuilder shape = new StringBuilder();
    for (Segment segment : segments) {
      shape.append('/').append(segment.shape());
    }
    return shape.toString();
  }
}
