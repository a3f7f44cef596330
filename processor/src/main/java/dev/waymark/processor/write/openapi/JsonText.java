package dev.waymark.processor.write.openapi;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads and writes the JSON of a {@link Tree}. Another processor may put its own Gson first on the
 * processor path, so this makes only calls that every Gson has.
 */
final class JsonText {
  private JsonText() {}

  static String write(Tree document) {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setIndent("  ");
      write(document, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }

  private static void write(Object value, JsonWriter out) throws IOException {
    if (value instanceof String text) {
      out.value(text);
    } else if (value instanceof Tree tree) {
      out.beginObject();
      for (Map.Entry<String, Object> member : tree.members()) {
        write(member.getValue(), out.name(member.getKey()));
      }
      out.endObject();
    } else if (value instanceof List<?> items) {
      out.beginArray();
      for (Object item : items) {
        write(item, out);
      }
      out.endArray();
    } else if (value instanceof Number number) {
      out.value(number);
    } else if (Tree.NULL.equals(value)) {
      out.nullValue();
    } else {
      out.value((boolean) value);
    }
  }

  /** Returns a value for a {@link Tree}, or nothing if the text is no JSON. */
  static Optional<Object> parse(String text) {
    try (JsonReader in = new JsonReader(new StringReader("[" + text + "]"))) {
      return value(in) instanceof List<?> one
              && one.size() == 1
              && in.peek() == JsonToken.END_DOCUMENT
          ? Optional.of(one.get(0))
          : Optional.empty();
    } catch (IOException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Object value(JsonReader in) throws IOException {
    switch (in.peek()) {
      case BEGIN_ARRAY -> {
        List<Object> items = new ArrayList<>();
        for (in.beginArray(); in.hasNext(); ) {
          items.add(value(in));
        }
        in.endArray();
        return items;
      }
      case BEGIN_OBJECT -> {
        Tree members = new Tree();
        for (in.beginObject(); in.hasNext(); ) {
          members.put(in.nextName(), value(in));
        }
        in.endObject();
        return members;
      }
      case NUMBER -> {
        BigDecimal number = new BigDecimal(in.nextString());
        return number.scale() == 0 ? number.toBigInteger() : number;
      }
      case BOOLEAN -> {
        return in.nextBoolean();
      }
      case NULL -> {
        in.nextNull();
        return Tree.NULL;
      }
      default -> {
        return in.nextString();
      }
    }
  }
}
