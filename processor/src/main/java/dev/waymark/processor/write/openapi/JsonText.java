package dev.waymark.processor.write.openapi;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the JSON that an annotation gives as text, through calls that every Gson has. */
final class JsonText {
  private JsonText() {}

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
