package dev.waymark.routing;

import dev.waymark.http.HttpMethod;
import dev.waymark.internal.Bytes;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Word;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Segment.Kind;
import dev.waymark.internal.template.Template;
import dev.waymark.routing.Match.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the route for a path, segment by segment. Each node has one parent, so backtracking visits
 * a node at most once, and the depth of the search is that of the longest template.
 *
 * <p>A path with no escape is matched where it stands. Any other is first decoded, once, into text
 * in which NUL, which no value may hold, stands for an escaped slash; so one search serves both.
 */
@SuppressWarnings("EnumOrdinal") // An array by method is an EnumMap less one indirection.
final class Trie {
  private static final int METHODS = HttpMethod.values().length;
  private static final Node[] NO_NODES = {};

  private static final class Node extends Word {
    final Segment segment;

    final @Nullable Pattern constraint;

    @Nullable Word[] literals = Word.none();
    int literalCount;

    /** In the order of precedence. */
    Node[] variables = NO_NODES;

    /** The one variable that follows, if it takes any whole segment. */
    @Nullable Node onlyVariable;

    /** By method, if a template ends here. */
    @Nullable Target @Nullable [] targets;

    Node(Segment segment) {
      super(segment.prefix(), null);
      this.segment = segment;

      this.constraint = segment.regex().isEmpty() ? null : Pattern.compile(segment.regex());
    }
  }

  private final Node root = new Node(new Segment(Kind.LITERAL, "", "", "", ""));
  private int maxVariables;

  void add(Target target) {
    Template template = target.route.parsedTemplate();
    maxVariables = Math.max(maxVariables, template.variables().size());
    Node node = root;
    for (Segment segment : template.segments()) {
      node =
          segment.kind() == Kind.LITERAL ? addLiteral(node, segment) : addVariable(node, segment);
    }
    @Nullable Target[] targets = node.targets == null ? new Target[METHODS] : node.targets;
    node.targets = targets;
    HttpMethod method = target.route.method();
    Target earlier = targets[method.ordinal()];
    if (earlier != null && earlier.route.method() == method) {
      throw new IllegalArgumentException(
          "two routes take the same requests: " + earlier.route + " and " + target.route);
    }
    targets[method.ordinal()] = target;
    if (method == HttpMethod.GET && targets[HttpMethod.HEAD.ordinal()] == null) {
      targets[HttpMethod.HEAD.ordinal()] = target;
    }
  }

  private static Node addLiteral(Node parent, Segment segment) {
    String literal = segment.prefix();
    Node node = (Node) Word.find(parent.literals, literal, Bytes.of(literal), 0, literal.length());
    if (node == null) {
      node = new Node(segment);
      parent.literals = node.addTo(parent.literals, ++parent.literalCount);
    }
    return node;
  }

  private static Node addVariable(Node parent, Segment segment) {
    List<Node> siblings = new ArrayList<>(Arrays.asList(parent.variables));
    int index = 0;
    for (Node sibling : siblings) {
      int order = Segment.comparePrecedence(sibling.segment, segment);
      if (order == 0) {
        return sibling;
      }
      index += order < 0 ? 1 : 0;
    }
    siblings.add(index, new Node(segment));
    parent.variables = siblings.toArray(NO_NODES);
    Node added = parent.variables[index];
    boolean takesAny =
        added.constraint == null && segment.kind() != Kind.MIXED && segment.kind() != Kind.REST;
    parent.onlyVariable = takesAny && siblings.size() == 1 ? added : null;
    return added;
  }

  /** Returns the route of highest precedence that takes this method and encoded path. */
  @Nullable Match find(HttpMethod method, String encodedPath) {
    Match match = new Match(encodedPath, false, maxVariables);
    Target target = search(root, match, 1, 0, method.ordinal());
    if (target == null && encodedPath.indexOf('%') >= 0) {
      String decoded = decode(encodedPath);
      if (decoded != null) {
        match = new Match(decoded, true, maxVariables);
        target = search(root, match, 1, 0, method.ordinal());
      }
    }
    return target == null ? null : match.reaching(target);
  }

  /** Follows the path for as long as there is no choice, and so no need for a way back. */
  private static @Nullable Target search(
      Node from, Match match, int first, int filled, int method) {
    Node node = from;
    int start = first;
    int used = filled;
    while (start <= match.length) {
      int end = match.segmentEnd(start);
      if (end < 0) {
        return null;
      }
      Node next =
          node.literalCount == 0
              ? null
              : (Node) Word.find(node.literals, match.path, match.bytes, start, end);
      if (next == null && node.onlyVariable != null) {
        if (!isValue(match.path, start, end)) {
          return null;
        }
        match.bounds[used++] = start;
        match.bounds[used++] = end;
        node = node.onlyVariable;
      } else if (next == null || node.variables.length > 0) {
        return choose(node, next, match, start, end, used, method);
      } else {
        node = next;
      }
      start = end + 1;
    }
    return target(node, method);
  }

  /** Tries the literal that a segment spells, if there is one, and then each variable. */
  private static @Nullable Target choose(
      Node node, @Nullable Node literal, Match match, int start, int end, int used, int method) {
    Target target = literal == null ? null : search(literal, match, end + 1, used, method);
    for (int i = 0; target == null && i < node.variables.length; i++) {
      Node variable = node.variables[i];
      if (variable.segment.kind() == Kind.REST) {
        match.bounds[used] = start;
        return areValues(match, start) ? target(variable, method) : null;
      } else if (takes(variable, match.path, start, end, match.bounds, used)) {
        target = search(variable, match, end + 1, used + 2, method);
      }
    }
    return target;
  }

  private static @Nullable Target target(Node node, int method) {
    return node.targets == null ? null : node.targets[method];
  }

  private static boolean takes(Node node, String path, int start, int end, int[] bounds, int used) {
    int from = start;
    int to = end;
    if (node.segment.kind() == Kind.MIXED) {
      from += node.text.length();
      to -= node.segment.suffix().length();
      if (!path.startsWith(node.text, start) || !path.startsWith(node.segment.suffix(), to)) {
        return false;
      }
    }
    bounds[used] = from;
    bounds[used + 1] = to;
    return isValue(path, from, to)
        && (node.constraint == null || Segment.fits(node.constraint, value(path, from, to)));
  }

  private static boolean areValues(Match match, int first) {
    for (int start = first; start <= match.length; ) {
      int end = match.segmentEnd(start);
      if (end < 0 || !isValue(match.path, start, end)) {
        return false;
      }
      start = end + 1;
    }
    return true;
  }

  /** Whether the text is neither empty nor a dot segment. */
  private static boolean isValue(String path, int start, int end) {
    return end - start > 2
        || (end > start && (path.charAt(start) != '.' || path.charAt(end - 1) != '.'));
  }

  static String value(String path, int start, int end) {
    return path.substring(start, end).replace('\0', '/');
  }

  private static @Nullable String decode(String path) {
    StringBuilder decoded = new StringBuilder(path.length());
    for (int start = 1; start <= path.length(); ) {
      int slash = path.indexOf('/', start);
      int end = slash < 0 ? path.length() : slash;
      String segment = Percent.decode(path, start, end, false);
      if (segment == null || segment.indexOf('\0') >= 0) {
        return null;
      }
      decoded.append('/').append(segment.replace('/', '\0'));
      start = end + 1;
    }
    return decoded.toString();
  }
}
