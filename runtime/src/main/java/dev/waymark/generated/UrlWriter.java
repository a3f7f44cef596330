package dev.waymark.generated;

import dev.waymark.codec.Codec;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Quoting;
import dev.waymark.internal.binding.UrlBuffer;
import dev.waymark.internal.template.Segment;
import dev.waymark.routing.Link;
import dev.waymark.routing.WebSocketLink;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a link or a query into one buffer, checking and escaping each value on the way in. A value
 * that could not be read back is refused with an {@link IllegalArgumentException} that names it.
 */
@SuppressWarnings("exports")
public final class UrlWriter extends UrlBuffer {
  /** Starts with room for this many bytes, and grows if they do not suffice. */
  public UrlWriter(int capacity) {
    super(capacity);
  }

  /** Appends text of the template, which the processor has escaped. */
  public UrlWriter literal(String encoded) {
    append(encoded);
    return this;
  }

  /** Appends a path value. */
  public UrlWriter path(String name, String value) {
    if (value.length() <= 2 && !Segment.isValue(value)) {
      throw refused(name, "a path value cannot be " + Quoting.brief(value), null);
    }
    text(name, value, Percent.PATH_VALUE);
    return this;
  }

  /** Appends a path value. */
  public UrlWriter path(long value) {
    number(value);
    return this;
  }

  /** Appends a path value through its codec. */
  public <T> UrlWriter path(String name, T value, Codec<T> codec) {
    return path(name, format(name, value, codec));
  }

  /** Appends a path value that must meet a constraint. */
  public <T> UrlWriter path(String name, T value, Codec<T> codec, Pattern constraint) {
    String text = format(name, value, codec);
    if (!Segment.fits(constraint, text)) {
      throw refused(name, Quoting.brief(text) + " does not match " + constraint, null);
    }
    return path(name, text);
  }

  /** Appends the segments of a rest variable. */
  public <T> UrlWriter rest(String name, List<T> values, Codec<T> codec) {
    if (values.isEmpty()) {
      throw refused(name, "it needs at least one segment", null);
    }
    String separator = "";
    for (T value : values) {
      literal(separator).path(name, value, codec);
      separator = "/";
    }
    return this;
  }

  /** Appends a pair that is always there, given its encoded start, such as {@code ?q=}. */
  public UrlWriter pair(String start, String key, String value) {
    inQuery = true;
    literal(start).text(key, value, Percent.QUERY_VALUE);
    return this;
  }

  /** Appends a pair that is always there, given its encoded start, such as {@code &page=}. */
  public UrlWriter pair(String start, long value) {
    inQuery = true;
    literal(start).number(value);
    return this;
  }

  /** Appends the pairs of a field, which may be none. */
  public <V> UrlWriter query(Field<V> field, @Nullable V value) {
    field(field, value);
    return this;
  }

  /** Returns what was written, as a link. */
  public Link link() {
    return new BuiltLink(toString());
  }

  /** Returns what was written, as the link of a WebSocket route. */
  public WebSocketLink webSocketLink() {
    return new BuiltWebSocketLink(link());
  }

  @Override
  public String toString() {
    // Other modules cannot call what only the superclass declares, since it is not exported.
    return super.toString();
  }

  private static final class BuiltLink extends Link {
    BuiltLink(String text) {
      super(text);
    }
  }

  private static final class BuiltWebSocketLink extends WebSocketLink {
    BuiltWebSocketLink(Link link) {
      super(link);
    }
  }
}
