package dev.waymark.jackson;

import dev.waymark.http.HttpException;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.validation.Violations;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import dev.waymark.query.BindingProblem.Source;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;

/**
 * The problems of one request body. Reading goes on after a value that is not valid, so that all
 * are reported at once. It is an attribute of the read; a read without one checks nothing.
 */
final class Findings {
  /** Bounds the answer to an array of a million nulls. */
  private static final int MAX_PROBLEMS = 100;

  static final int MAX_SHOWN = 200;

  /** Leaves Jackson's code. What there is to say has been added to the findings. */
  static final class Exit extends DatabindException {
    private static final long serialVersionUID = 1;

    /** Whether the whole read ends, and not only that of the innermost object. */
    final boolean whole;

    Exit(boolean whole) {
      super("the body is not valid");
      this.whole = whole;
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  final Kinds kinds;
  final Audit audit;

  /** Whether a record must have each component that is not declared optional. */
  final boolean wholeRecords;

  /** The innermost object that is being read. */
  Place place;

  /** The place of an object whose type id is being read, until its subtype takes over. */
  @Nullable Place typed;

  /** The place in which a deserializer of the application's is {@linkplain Attempts at work}. */
  @Nullable Place attempting;

  /** A deserializer of the application's may return this object, which needs no second check. */
  @Nullable Object lastChecked;

  private final List<BindingProblem> problems = new ArrayList<>();
  private final List<Runnable> postponed = new ArrayList<>();
  private Set<Object> read = Set.of();
  private Set<Object> validated = Set.of();
  private @Nullable IdentityHashMap<Object, Set<String>> unset;
  private boolean unreadable;
  private @Nullable Throwable cause;
  private @Nullable Throwable failure;

  Findings(Kinds kinds, Audit audit, boolean wholeRecords, DeclaredType body) {
    this.kinds = kinds;
    this.audit = audit;
    this.wholeRecords = wholeRecords;
    this.place = Place.around(body);
  }

  static @Nullable Findings of(DeserializationContext context) {
    return (Findings) context.getAttribute(Findings.class);
  }

  /**
   * Notes an object whose bounds on parameters have been checked with the properties that it had.
   */
  void addRead(Object made) {
    read = with(read, made);
  }

  boolean isRead(Object made) {
    return read.contains(made);
  }

  void addValidated(Object made) {
    validated = with(validated, made);
  }

  boolean isValidated(Object made) {
    return validated.contains(made);
  }

  /** Most bodies need no such set. */
  private static Set<Object> with(Set<Object> objects, Object added) {
    Set<Object> all =
        objects.isEmpty() ? Collections.newSetFromMap(new IdentityHashMap<>()) : objects;
    all.add(added);
    return all;
  }

  /** Notes a property that the request cannot set, for when a converter hands the object on. */
  void addUnset(Object made, String javaName) {
    if (unset == null) {
      unset = new IdentityHashMap<>();
    }
    unset.computeIfAbsent(made, key -> new HashSet<>()).add(javaName);
  }

  boolean isUnset(Object made, String javaName) {
    return unset != null && unset.getOrDefault(made, Set.of()).contains(javaName);
  }

  int count() {
    return problems.size();
  }

  /** Adds a value that is not what was expected. A null value is one that is missing. */
  void add(String path, @Nullable String value, String expected) {
    add(problem(path, value, expected));
  }

  static BindingProblem problem(String path, @Nullable String value, String expected) {
    return path.isEmpty()
        ? sentence(path, "expected " + expected)
        : new BindingProblem(
            Source.BODY,
            Quoting.shorten(path, MAX_SHOWN),
            Optional.ofNullable(value).map(text -> Quoting.shorten(text, MAX_SHOWN)),
            expected);
  }

  /** Returns a problem of no one key, which says its place in words. */
  static BindingProblem sentence(String path, String text) {
    String place = path.isEmpty() ? "the body" : Quoting.shorten(path, MAX_SHOWN);
    return Violations.because(Source.BODY, "", place + ": " + text);
  }

  /**
   * Removes all problems but the first {@code count}, and what the application's code threw.
   *
   * @return what puts them back, once
   */
  Runnable withdraw(int count) {
    List<BindingProblem> later = problems.subList(count, problems.size());
    List<BindingProblem> taken = new ArrayList<>(later);
    later.clear();
    Throwable thrown = failure;
    failure = null;
    return () -> {
      failure = failure == null ? thrown : failure;
      taken.forEach(this::add);
      taken.clear();
    };
  }

  private void add(BindingProblem problem) {
    if (problems.size() == MAX_PROBLEMS) {
      throw new Exit(true);
    }
    problems.add(problem);
  }

  /** Adds problems of the current object, which name its properties as Java does. */
  void addNamed(List<BindingProblem> named, UnaryOperator<String> jsonNames) {
    for (BindingProblem problem : named) {
      add(
          Violations.moved(
              problem, Source.BODY, place.path(), name -> place.pathOf(jsonNames.apply(name))));
    }
  }

  /** Adds the null elements of a container, and of the containers in it. */
  void addNulls(@Nullable Object value, DeclaredType type, Supplier<String> path) {
    forEachNull(value, type, path, (at, kind) -> add(at.get(), "null", kinds.of(kind)));
  }

  static boolean hasNull(@Nullable Object value, DeclaredType type) {
    if (type.arguments().isEmpty()) {
      return false;
    } else if (value instanceof Collection<?> elements) {
      // Most bodies come here for each list, so this builds no paths.
      DeclaredType content = type.content();
      for (Object element : elements) {
        if (element == null ? refusesNull(content) : hasNull(element, content)) {
          return true;
        }
      }
      return false;
    }
    AtomicBoolean found = new AtomicBoolean();
    forEachNull(value, type, () -> "", (at, kind) -> found.set(true));
    return found.get();
  }

  private static boolean refusesNull(DeclaredType type) {
    return !type.nullable() && !type.raw().isPrimitive() && type.raw() != Object.class;
  }

  private static void forEachNull(
      @Nullable Object value,
      DeclaredType type,
      Supplier<String> path,
      BiConsumer<Supplier<String>, Class<?>> visitor) {
    DeclaredType content = type.content();
    if (value == null || content.raw().isPrimitive() || content.raw() == Object.class) {
      return;
    }
    if (Contents.isReference(value)) {
      forEachNull(Contents.referenced(value), content, path, visitor);
      return;
    }
    Contents.forEach(
        value,
        path,
        (element, at) -> {
          if (element == null && !content.nullable()) {
            visitor.accept(at, content.raw());
          }
          forEachNull(element, content, at, visitor);
        });
  }

  /** Whether a constructor that throws this says that the client's values are at fault. */
  static boolean isRefusal(Throwable thrown) {
    return thrown instanceof IllegalArgumentException || thrown instanceof DateTimeException;
  }

  /**
   * Takes what the constructor of the current object threw. All but a refusal ends the read.
   *
   * @param nulls the properties whose {@linkplain NullInputs nulls} may be the cause
   */
  void addThrown(Throwable thrown, UnaryOperator<String> jsonNames, List<String> nulls) {
    if (thrown instanceof BindingException named && named.isInvalid()) {
      addNamed(named.problems(), jsonNames);
    } else if (isRefusal(thrown)) {
      // Only the message of an IllegalArgumentException is meant for clients.
      String message = thrown instanceof IllegalArgumentException ? thrown.getMessage() : null;
      cause = cause == null ? thrown : cause;
      add(sentence(place.path(), message == null ? "the value is not valid" : message));
    } else if (!nulls.isEmpty()) {
      cause = cause == null ? thrown : cause;
      add(sentence(place.path(), "a value is missing or null in " + String.join(" or ", nulls)));
    } else {
      failure = thrown;
      throw new Exit(true);
    }
  }

  /** Runs checks. If one throws, that is no fault of the client's, as Jackson would have it. */
  void checking(Runnable checks) {
    try {
      checks.run();
    } catch (Exit e) {
      throw e;
    } catch (RuntimeException e) {
      failure = e;
      throw new Exit(true);
    }
  }

  /** Leaves the check of the current object until the whole body is read. */
  void postpone(Runnable check) {
    postpone(place, check);
  }

  void postpone(Place own, Runnable check) {
    own.keepPath();
    postponed.add(
        () -> {
          place = own;
          check.run();
        });
  }

  void checkPostponed() {
    Place root = place;
    // A check may add others.
    for (int i = 0; i < postponed.size(); i++) {
      postponed.get(i).run();
    }
    place = root;
  }

  /** Takes the problem at which Jackson gave up, with what a setter or a deserializer threw. */
  void addUnreadable(BindingProblem problem, @Nullable Throwable thrown) {
    unreadable = true;
    problems.add(problem);
    cause = cause == null ? thrown : cause;
    if (thrown instanceof HttpException) {
      failure = thrown;
    }
  }

  /** Throws what the application's code threw, or else the problems, if there are any. */
  void throwIfAny() {
    if (failure != null) {
      throw Findings.<RuntimeException>unchecked(failure);
    }
    if (!problems.isEmpty()) {
      BindingException exception =
          unreadable ? new BindingException(problems) : BindingException.invalid(problems);
      exception.initCause(cause);
      throw exception;
    }
  }

  /** A creator's checked exception must reach its mapper as it is. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <E extends Throwable> E unchecked(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
