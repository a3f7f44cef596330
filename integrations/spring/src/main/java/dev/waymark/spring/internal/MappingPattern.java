package dev.waymark.spring.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The path of a Spring mapping, with the syntax and the precedence of Spring's {@code PathPattern}.
 * Each wildcard is a variable here, with a name that starts with {@code *}.
 */
public final class MappingPattern {
  /** The kinds of the parts of a segment. */
  public enum Kind {
    LITERAL,
    VARIABLE,
    /** It takes any number of segments, with the slash before each. */
    REST
  }

  /**
   * A part of a segment.
   *
   * @param text a literal's text, or a variable's name
   * @param regex a variable's constraint, or empty
   */
  public record Part(Kind kind, String text, String regex) {
    /** Whether it is a wildcard, whose text no handler gets by name. */
    public boolean isWildcard() {
      return kind != Kind.LITERAL && text.startsWith("*");
    }
  }

  /** The name of the variable that stands for a last {@code **}. */
  public static final String REST = "**";

  private static final List<String> SAMPLES =
      List.of(
          "1",
          "a",
          "A",
          "12",
          "abc",
          "2024",
          "a-1",
          "a.b",
          "1.0",
          "123e4567-e89b-42d3-a456-426614174000");

  private final String text;
  private final List<List<Part>> segments = new ArrayList<>();
  private final List<Pattern> matchers = new ArrayList<>();
  private int wildcards;
  private int score;
  private int length;

  /**
   * Reads a path that starts with a slash.
   *
   * @throws IllegalArgumentException if Spring could not use it
   */
  public MappingPattern(String text) {
    this.text = text;
    if (!text.startsWith("/")) {
      throw new IllegalArgumentException("it does not start with a slash");
    }
    for (int at = 0; at < text.length(); ) {
      List<Part> parts = new ArrayList<>();
      at = readSegment(at + 1, parts);
      segments.add(List.copyOf(parts));
      Pattern matcher = Pattern.compile(regex(parts), Pattern.DOTALL);
      if (matcher.matcher("").groupCount() != variablesOf(parts).size()) {
        throw new IllegalArgumentException(
            "a regex in it has a capturing group, which Spring answers with a 500; write (?:...)");
      }
      matchers.add(matcher);
    }
    List<Part> variables = variables();
    if (variables.stream().map(Part::text).distinct().count() < variables.size()) {
      throw new IllegalArgumentException("it has a variable twice");
    }
    for (int i = 0; i < segments.size(); i++) {
      boolean alone = i == segments.size() - 1 && segments.get(i).size() == 1;
      if (!alone && segments.get(i).stream().anyMatch(part -> part.kind == Kind.REST)) {
        throw new IllegalArgumentException(
            "it has ** or {*...} elsewhere than in its last segment");
      }
    }
  }

  private int readSegment(int start, List<Part> parts) {
    length++;
    int at = start;
    while (at < text.length() && text.charAt(at) != '/') {
      char c = text.charAt(at);
      int end = at + 1;
      if (c == '{') {
        end = closingBrace(at) + 1;
        parts.add(variable(text.substring(at + 1, end - 1)));
      } else if (at == start && (text + "/").startsWith("**/", at)) {
        parts.add(new Part(Kind.REST, REST, ""));
        end++;
      } else if (c == '*' || c == '?') {
        parts.add(new Part(Kind.VARIABLE, "*" + ++wildcards, c == '?' ? "." : ""));
        // Spring does not count a star that follows a dot.
        score += c == '*' && text.charAt(at - 1) != '.' ? 100 : 0;
      } else {
        while (end < text.length() && "/{*?".indexOf(text.charAt(end)) < 0) {
          end++;
        }
        parts.add(new Part(Kind.LITERAL, text.substring(at, end), ""));
        length += end - at - 1;
      }
      length++;
      at = end;
    }
    Kind only = parts.size() == 1 ? parts.get(0).kind : Kind.LITERAL;
    if (only == Kind.REST) {
      length--;
    } else if (parts.size() > 1) {
      // In a mixed segment, the text of a constraint counts too.
      length +=
          parts.stream()
              .filter(part -> !part.isWildcard() && !part.regex.isEmpty())
              .mapToInt(part -> part.regex.length() + 1)
              .sum();
    }
    return at;
  }

  private Part variable(String inside) {

    String[] halves = inside.split(":", 2);
    boolean rest = inside.startsWith("*");
    score += rest ? 0 : 1;
    String name = halves[0].substring(rest ? 1 : 0);
    if (!name.matches("\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}-]*")) {
      throw new IllegalArgumentException("{" + inside + "} has no valid name");
    }
    return new Part(rest ? Kind.REST : Kind.VARIABLE, name, halves.length > 1 ? halves[1] : "");
  }

  private int closingBrace(int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    throw new IllegalArgumentException("a brace is not closed");
  }

  /** Returns the regex of a decoded segment, with a group for each variable. */
  public static String regex(List<Part> segment) {
    StringBuilder regex = new StringBuilder();
    for (Part part : segment) {
      if (part.kind == Kind.LITERAL) {
        regex.append(part.text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0"));
      } else {
        regex.append('(').append(part.regex.isEmpty() ? "[\\s\\S]*" : part.regex).append(')');
      }
    }
    return regex.toString();
  }

  /** Escapes literal text. Spring would cut a segment at a bare semicolon. */
  public static String escape(String literal) {
    StringBuilder out = new StringBuilder();
    for (byte b : literal.getBytes(UTF_8)) {
      boolean kept = b > 0 && (Character.isLetterOrDigit(b) || "-._~:@!$&'()*+,=".indexOf(b) >= 0);
      out.append(kept ? Character.toString(b) : String.format(Locale.ROOT, "%%%02X", b));
    }
    return out.toString();
  }

  public String text() {
    return text;
  }

  /** Returns the segments. A trailing slash is a last one with no parts. */
  public List<List<Part>> segments() {
    return Collections.unmodifiableList(segments);
  }

  public List<Part> variables() {
    return segments.stream().flatMap(segment -> variablesOf(segment).stream()).toList();
  }

  public static List<Part> variablesOf(List<Part> segment) {
    return segment.stream().filter(part -> part.kind != Kind.LITERAL).toList();
  }

  /** Whether its last segment takes any number of segments. */
  public boolean isOpen() {
    List<Part> last = segments.get(segments.size() - 1);
    return !last.isEmpty() && last.get(0).kind == Kind.REST;
  }

  /** Returns the number of segments before any that takes the rest. */
  public int fixedSize() {
    return segments.size() - (isOpen() ? 1 : 0);
  }

  /** Returns the values that Spring reads from one decoded segment, if that matches. */
  public Optional<List<String>> read(int segment, String decoded) {
    Matcher matcher = matchers.get(segment).matcher(decoded);
    try {
      if (decoded.isEmpty() != segments.get(segment).isEmpty() || !matcher.matches()) {
        return Optional.empty();
      }
    } catch (StackOverflowError e) {
      // java.util.regex recurses for each repetition of a group, in Spring too.
      return Optional.empty();
    }
    return Optional.of(
        IntStream.rangeClosed(1, matcher.groupCount()).mapToObj(matcher::group).toList());
  }

  /** Whether it takes a path with these decoded segments. */
  public boolean matches(List<String> path) {
    return (isOpen() ? path.size() >= fixedSize() : path.size() == fixedSize())
        && IntStream.range(0, fixedSize()).allMatch(i -> read(i, path.get(i)).isPresent());
  }

  /** Returns less than 0 if Spring prefers this pattern, and 0 if it cannot choose. */
  public int comparePrecedence(MappingPattern other) {
    if (isOpen() != other.isOpen()) {
      return isOpen() ? 1 : -1;
    }
    int byLength = other.length - length;
    return (isOpen() && byLength != 0) || score == other.score ? byLength : score - other.score;
  }

  /** Returns a path that both patterns take, if one of some plain values gives one. */
  public Optional<String> sharedPath(MappingPattern other) {
    List<String> path = new ArrayList<>();
    for (int i = 0; i < Math.max(fixedSize(), other.fixedSize()); i++) {
      int at = i;
      Stream.concat(samples(at), other.samples(at))
          .filter(sample -> takes(at, sample) && other.takes(at, sample))
          .findFirst()
          .ifPresent(path::add);
    }
    return matches(path) && other.matches(path)
        ? Optional.of("/" + String.join("/", path))
        : Optional.empty();
  }

  private boolean takes(int segment, String decoded) {
    return segment >= fixedSize() || read(segment, decoded).isPresent();
  }

  private Stream<String> samples(int segment) {
    return segment >= fixedSize()
        ? Stream.empty()
        : SAMPLES.stream()
            .map(
                sample ->
                    segments.get(segment).stream()
                        .map(part -> part.kind == Kind.LITERAL ? part.text : sample)
                        .collect(joining()));
  }

  @Override
  public String toString() {
    return text;
  }
}
