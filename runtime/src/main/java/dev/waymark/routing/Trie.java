package dev.waymark.routing;

import dev.waymark.http.HttpMethod;
import dev.waymark.internal.Percent;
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
  private static final Node[] NONE = {};

  private static final class Node {
    final Segment segment;
    final String literal;
    final @Nullable Pattern constraint;

    /** An open-addressed table that is at most a quarter full. */
    @Nullable Node[] literals = new Node[1];

    int literalCount;

    /** In the order of precedence. */
    Node[] variables = NONE;

    /** By method, if a template ends here. */
    @Nullable Target @Nullable [] targets;

    Node(Segment segment) {
      this.segment = segment;
      this.literal = segment.prefix();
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
    Node node = literal(parent, segment.prefix(), 0, segment.prefix().length());
    if (node == null) {
      node = new Node(segment);
      if (++parent.literalCount * 4 > parent.literals.length) {
        @Nullable Node[] old = parent.literals;
        parent.literals = new Node[old.length * 4];
        for (Node sibling : old) {
          if (sibling != null) {
            place(parent.literals, sibling);
          }
        }
      }
      place(parent.literals, node);
    }
    return node;
  }

  private static void place(@Nullable Node[] table, Node node) {
    int slot = hash(node.literal, 0, node.literal.length());
    while (table[slot & (table.length - 1)] != null) {
      slot++;
    }
    table[slot & (table.length - 1)] = node;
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
    parent.variables = siblings.toArray(NONE);
    return parent.variables[index];
  }

  /** Returns the route of highest precedence that takes this method and encoded path. */
  @Nullable Match find(HttpMethod method, String encodedPath) {
    boolean escaped = encodedPath.indexOf('%') >= 0;
    String path = escaped ? decode(encodedPath) : encodedPath;
    if (path == null) {
      return null;
    }
    int[] bounds = new int[2 * maxVariables];
    Target target = search(root, path, 1, method.ordinal(), bounds, 0);
    return target == null ? null : new Match(target, path, escaped, bounds);
  }

  private static @Nullable Target search(
      Node from, String path, int first, int method, int[] bounds, int filled) {
    // The last alternative at each node needs no way back, so it continues this loop.
    Node node = from;
    int start = first;
    int used = filled;
    while (start <= path.length()) {
      int end = segmentEnd(path, start);
      Node next = node.literalCount == 0 ? null : literal(node, path, start, end);
      int nextUsed = used;
      for (Node variable : node.variables) {
        if (next != null) {
          Target target = search(next, path, end + 1, method, bounds, nextUsed);
          if (target != null) {
            return target;
          }
        }
        if (variable.segment.kind() == Kind.REST) {
          bounds[used] = start;
          return areValues(path, start) ? target(variable, method) : null;
        }
        next = takes(variable, path, start, end, bounds, used) ? variable : null;
        nextUsed = used + 2;
      }
      if (next == null) {
        return null;
      }
      node = next;
      start = end + 1;
      used = nextUsed;
    }
    return target(node, method);
  }

  private static @Nullable Target target(Node node, int method) {
    return node.targets == null ? null : node.targets[method];
  }

  private static @Nullable Node literal(Node parent, String path, int start, int end) {
    @Nullable Node[] table = parent.literals;
    for (int slot = hash(path, start, end); ; slot++) {
      Node node = table[slot & (table.length - 1)];
      if (node == null
          || (node.literal.length() == end - start && path.startsWith(node.literal, start))) {
        return node;
      }
    }
  }

  private static int hash(String text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    return (hash * 0x9E3779B9) >>> 12;
  }

  private static boolean takes(Node node, String path, int start, int end, int[] bounds, int used) {
    int from = start;
    int to = end;
    if (node.segment.kind() == Kind.MIXED) {
      from += node.literal.length();
      to -= node.segment.suffix().length();
      if (!path.startsWith(node.literal, start) || !path.startsWith(node.segment.suffix(), to)) {
        return false;
      }
    }
    bounds[used] = from;
    bounds[used + 1] = to;
    return isValue(path, from, to)
        && (node.constraint == null || Segment.fits(node.constraint, value(path, from, to)));
  }

  private static boolean areValues(String path, int first) {
    for (int start = first; start <= path.length(); ) {
      int end = segmentEnd(path, start);
      if (!isValue(path, start, end)) {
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

  static int segmentEnd(String path, int start) {
    int slash = path.indexOf('/', start);
    return slash < 0 ? path.length() : slash;
  }

  static String value(String path, int start, int end) {
    return path.substring(start, end).replace('\0', '/');
  }

  private static @Nullable String decode(String path) {
    StringBuilder decoded = new StringBuilder(path.length());
    for (int start = 1; start <= path.length(); ) {
      int end = segmentEnd(path, start);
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
