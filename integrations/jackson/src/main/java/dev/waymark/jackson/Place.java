package dev.waymark.jackson;

import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.util.NameTransformer;

/** An object of a body while it is read: where it stands, and what has gone wrong in it. */
final class Place {
  /** One more than a problem shows, so that the problem marks the path as cut. */
  private static final int MAX_PATH = Findings.MAX_SHOWN + 1;

  private final @Nullable Place parent;

  /** The number of places around this one. */
  final int depth;

  /** The parser's context of the array or object that holds this value; null if it is unwrapped. */
  private final @Nullable TokenStreamContext holder;

  /** The parser's context of this value, unless that is a scalar. */
  private final @Nullable TokenStreamContext own;

  /** The context that this object had before Jackson began to replay it for a late type id. */
  private @Nullable TokenStreamContext original;

  /** The types of the properties, by name. The body itself is the property "" of the root. */
  private final Map<String, DeclaredType> properties;

  Map<Type, DeclaredType> variables = Map.of();

  /** Whether a delegating creator has made the object, though it may have a constructor too. */
  boolean delegated;

  /** The builder that gets the properties, if the class has one. */
  @Nullable Object builder;

  /** Whether a creator has made the object of arguments whose bounds were checked. */
  boolean constructed;

  /** The properties that the body has, if the class has {@link GivenProperties} note them. */
  private Set<String> given = Set.of();

  /**
   * The properties that name an object by an id that the body has not reached, and so have gaps.
   */
  private Set<String> waiting = Set.of();

  /** The names of the properties that a list on the class or on its holder keeps from being set. */
  Predicate<String> excluded = name -> false;

  /** Adds the prefix and the suffix of {@code @JsonUnwrapped} to a name. */
  NameTransformer names = NameTransformer.NOP;

  private @Nullable String keptPath;

  /** The properties that have a problem. They, or elements of them, may be null for that reason. */
  private Set<String> failed = Set.of();

  Place(
      @Nullable Place parent,
      @Nullable TokenStreamContext holder,
      @Nullable TokenStreamContext own,
      Map<String, DeclaredType> properties) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.holder = holder;
    this.own = own;
    this.properties = properties;
  }

  /** Returns the place around a whole body. */
  static Place around(DeclaredType body) {
    return new Place(null, null, null, Map.of("", body));
  }

  /** Returns the place of an object that no parser has read. */
  static Place at(String path) {
    Place place = new Place(null, null, null, Map.of());
    place.keptPath = path;
    return place;
  }

  /** Returns the place of the value within this one that the parser has just reached. */
  Place enter(JsonParser parser, boolean unwrapped, Map<String, DeclaredType> properties) {
    TokenStreamContext context = parser.streamReadContext();
    JsonToken token = parser.currentToken();
    // The type id has been read off an object that is entered at a name.
    boolean entered = token != null && (token.isStructStart() || token == JsonToken.PROPERTY_NAME);
    TokenStreamContext holder = entered ? context.getParent() : context;
    return new Place(this, unwrapped ? null : holder, entered ? context : null, properties);
  }

  /** Returns this place, which is that of a subtype, as it stood before its type id was read. */
  Place asBefore(Place typed) {
    Place place = new Place(parent, typed.holder, own, properties);
    place.original = typed.own;
    return place;
  }

  /**
   * Returns the path, such as {@code items[2].owner}. It is taken from the parent's where it can
   * be, since Jackson replays buffered properties under contexts that the document does not have.
   * Only its start is built, and only once, since the client chooses the keys and the depth.
   */
  String path() {
    if (keptPath != null) {
      return keptPath;
    } else if (parent == null || holder == null) {
      return parent == null ? "" : parent.path();
    }
    Deque<TokenStreamContext> steps = new ArrayDeque<>();
    String path = "";
    for (TokenStreamContext step = holder; step != null; step = step.getParent()) {
      if (step == parent.own || step == parent.original) {
        String name = step.currentName();
        path =
            name == null && step.inArray()
                ? parent.path() + index(step)
                : parent.pathOf(name == null ? "" : name);
        break;
      }
      steps.push(step);
    }
    for (TokenStreamContext step : steps) {
      if (step.inArray()) {
        path += index(step);
      } else if (step.inObject() && step.currentName() != null) {
        path = join(path, step.currentName());
      }
    }
    keptPath = cut(path);
    return keptPath;
  }

  /** Keeps the path for when the parser has moved on. */
  void keepPath() {
    keptPath = path();
  }

  private static String cut(String path) {
    return path.substring(0, Math.min(path.length(), MAX_PATH));
  }

  private static String index(TokenStreamContext array) {
    return "[" + array.getCurrentIndex() + "]";
  }

  /** Returns the name that a property has in the body. */
  String keyOf(String property) {
    return property.isEmpty() ? "" : names.transform(property);
  }

  String pathOf(String property) {
    return join(path(), property);
  }

  static String join(String path, String name) {
    return cut(path + (path.isEmpty() || name.isEmpty() ? "" : ".") + cut(name));
  }

  DeclaredType typeOf(String property) {
    return properties.getOrDefault(property, DeclaredType.ANY).bound(variables);
  }

  /** Whether the parser has read all of this value, so that reading can go on after a problem. */
  boolean isOver(JsonParser parser) {
    JsonToken token = parser.currentToken();
    return own == null || (token != null && token.isStructEnd());
  }

  void give(String property) {
    if (given.isEmpty()) {
      given = new HashSet<>();
    }
    given.add(property);
  }

  boolean isGiven(String property) {
    return given.contains(property);
  }

  void await(String property) {
    if (waiting.isEmpty()) {
      waiting = new HashSet<>();
    }
    waiting.add(property);
  }

  boolean waits(String property) {
    return waiting.contains(property);
  }

  boolean waits() {
    return !waiting.isEmpty();
  }

  void fail(String property) {
    if (failed.isEmpty()) {
      failed = new HashSet<>();
    }
    failed.add(property);
  }

  boolean hasFailed(String property) {
    return failed.contains(property);
  }

  boolean hasFailed() {
    return !failed.isEmpty();
  }
}
