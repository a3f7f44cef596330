package dev.waymark.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A parser that reads a value from text. Get one from {@link Matchers}, combine it with others, and
 * call {@link #parse}.
 *
 * <pre>{@code
 * TextMatcher<List<Long>> numbers =
 *     Matchers.integer().token().separatedBy(Matchers.character(','));
 * numbers.parse("1, 2"); // [1, 2]
 * }</pre>
 *
 * <p>{@link #or} takes the first alternative that matches, so put the longer one first. A
 * repetition takes all that it can, and does not backtrack as a regex does. It runs as a loop, so
 * long input cannot overflow the stack.
 *
 * <p>A matcher is immutable and thread-safe.
 *
 * @param <T> the type of the value
 */
public final class TextMatcher<T> {
  /** One step of matching. Returns null for a mismatch, and need not restore the cursor then. */
  interface Step<T> {
    @Nullable T read(Cursor in);
  }

  private final Step<T> step;

  TextMatcher(Step<T> step) {
    this.step = step;
  }

  @Nullable T run(Cursor in) {
    int start = in.position;
    int captures = in.captures.size();
    T value = step.read(in);
    if (value == null) {
      in.rewind(start, captures);
    }
    return value;
  }

  /**
   * Reads the whole text.
   *
   * @throws MismatchException if it does not fit
   */
  public T parse(String text) {
    return match(text).value();
  }

  /**
   * Reads the whole text, and keeps the named captures.
   *
   * @throws MismatchException if it does not fit
   */
  public TextMatch<T> match(String text) {
    return followedBy(Matchers.end()).matchPrefix(text);
  }

  /**
   * Reads the start of the text and leaves the rest, which begins at {@link TextMatch#end}.
   *
   * @throws MismatchException if the start does not fit
   */
  public TextMatch<T> matchPrefix(String text) {
    Cursor in = new Cursor(text);
    T value = run(in);
    if (value == null) {
      throw in.mismatch();
    }
    return new TextMatch<>(value, in.position, in.captures);
  }

  /** Whether the whole text fits. */
  public boolean matches(String text) {
    try {
      match(text);
      return true;
    } catch (MismatchException e) {
      return false;
    }
  }

  /** Converts the value. An exception from {@code mapper} ends the whole match. */
  public <R> TextMatcher<R> map(Function<? super T, ? extends R> mapper) {
    return new TextMatcher<>(
        in -> {
          T value = run(in);
          return value == null ? null : requireNonNull(mapper.apply(value), "mapped value");
        });
  }

  /** Replaces the value with a constant. */
  public <R> TextMatcher<R> as(R constant) {
    return map(unused -> constant);
  }

  /** Fits only where the value passes a test; {@code expected} describes such values. */
  public TextMatcher<T> filter(Predicate<? super T> test, String expected) {
    return new TextMatcher<T>(
            in -> {
              T value = run(in);
              return value != null && test.test(value) ? value : null;
            })
        .describedAs(expected);
  }

  /** Reads this and then {@code next}, and combines the two values. */
  public <U, R> TextMatcher<R> then(
      TextMatcher<U> next, BiFunction<? super T, ? super U, ? extends R> combiner) {
    return new TextMatcher<>(
        in -> {
          T first = run(in);
          if (first == null) {
            return null;
          }
          U second = next.run(in);
          return second == null ? null : requireNonNull(combiner.apply(first, second), "value");
        });
  }

  /** Reads this and then {@code next}, and keeps the value of {@code next}. */
  public <U> TextMatcher<U> then(TextMatcher<U> next) {
    return then(next, (first, second) -> second);
  }

  /** Reads this and then {@code next}, and keeps the value of this. */
  public TextMatcher<T> followedBy(TextMatcher<?> next) {
    return then(next, (first, second) -> first);
  }

  /** Reads this or, where it does not fit, {@code other}. */
  public TextMatcher<T> or(TextMatcher<? extends T> other) {
    return new TextMatcher<>(
        in -> {
          T value = run(in);
          return value != null ? value : other.run(in);
        });
  }

  /** Reads this where it fits, and otherwise nothing. */
  public TextMatcher<Optional<T>> optional() {
    return new TextMatcher<>(in -> Optional.ofNullable(run(in)));
  }

  /** Reads this where it fits, and otherwise gives {@code fallback}. */
  public TextMatcher<T> orElse(T fallback) {
    return optional().map(value -> value.orElse(fallback));
  }

  /** Reads this any number of times, none included. */
  public TextMatcher<List<T>> zeroOrMore() {
    return repeated(0, Integer.MAX_VALUE);
  }

  /** Reads this at least once. */
  public TextMatcher<List<T>> oneOrMore() {
    return repeated(1, Integer.MAX_VALUE);
  }

  /** Reads this from {@code min} to {@code max} times. */
  public TextMatcher<List<T>> repeated(int min, int max) {
    return repeat(this, min, max);
  }

  /** Reads this at least once, with a separator between each two. */
  public TextMatcher<List<T>> separatedBy(TextMatcher<?> separator) {
    return repeat(separator.then(this), 1, Integer.MAX_VALUE);
  }

  private TextMatcher<List<T>> repeat(TextMatcher<T> later, int min, int max) {
    if (min < 0 || max < min) {
      throw new IllegalArgumentException("cannot repeat from " + min + " to " + max + " times");
    }
    return new TextMatcher<>(
        in -> {
          List<T> values = new ArrayList<>();
          while (values.size() < max) {
            int start = in.position;
            TextMatcher<T> matcher = values.isEmpty() ? this : later;
            T value = matcher.run(in);
            // A repeated step that reads nothing would go on for ever.
            if (value == null || (in.position == start && values.size() >= min)) {
              break;
            }
            values.add(value);
          }
          return values.size() < min ? null : Collections.unmodifiableList(values);
        });
  }

  /**
   * Reads this, and skips any {@linkplain Matchers#whitespace white space} before and after it. A
   * mismatch never lists that white space as expected.
   */
  public TextMatcher<T> token() {
    return new TextMatcher<>(
        in -> {
          in.quietly(Matchers.whitespace());
          T value = run(in);
          in.quietly(Matchers.whitespace());
          return value;
        });
  }

  /** Gives the text that this read in place of its value. */
  public TextMatcher<String> text() {
    return new TextMatcher<>(
        in -> {
          int start = in.position;
          return run(in) == null ? null : in.text.substring(start, in.position);
        });
  }

  /** Records the text that this reads under a name, for {@link #match}. */
  public TextMatcher<T> capture(String name) {
    return new TextMatcher<>(
        in -> {
          int start = in.position;
          T value = run(in);
          if (value != null) {
            in.captures.add(Map.entry(name, in.text.substring(start, in.position)));
          }
          return value;
        });
  }

  /** Reports a mismatch anywhere inside this as {@code expected}, at its start. */
  public TextMatcher<T> describedAs(String expected) {
    return new TextMatcher<>(
        in -> {
          T value = in.quietly(this);
          return value != null ? value : in.fail(expected);
        });
  }
}
