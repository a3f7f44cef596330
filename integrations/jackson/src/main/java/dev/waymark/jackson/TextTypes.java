package dev.waymark.jackson;

import dev.waymark.codec.DateRange;
import dev.waymark.codec.InstantRange;
import dev.waymark.codec.RelativeDate;
import dev.waymark.codec.RelativeDateRange;
import dev.waymark.routing.Link;
import dev.waymark.routing.WebSocketLink;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriReference;
import java.util.function.Function;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.deser.std.FromStringDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** The types of the runtime that are a string in JSON, spelled as they are in a URL. */
final class TextTypes {
  private TextTypes() {}

  static SimpleModule addTo(SimpleModule module) {
    add(module, Uri.class, Uri::parse);
    add(module, UriReference.class, Uri::parse);
    add(module, Link.class, Link::parse);
    add(module, WebSocketLink.class, WebSocketLink::parse);
    add(module, DateRange.class, DateRange::parse);
    add(module, InstantRange.class, InstantRange::parse);
    add(module, RelativeDate.class, RelativeDate::parse);
    add(module, RelativeDateRange.class, RelativeDateRange::parse);
    return module;
  }

  private static <T> void add(SimpleModule module, Class<T> type, Function<String, T> parse) {
    module.addSerializer(type, ToStringSerializer.instance);
    module.addKeyDeserializer(
        type,
        new KeyDeserializer() {
          @Override
          public Object deserializeKey(String key, DeserializationContext context) {
            try {
              return parse.apply(key);
            } catch (IllegalArgumentException e) {
              throw context.weirdKeyException(type, key, String.valueOf(e.getMessage()));
            }
          }
        });
    module.addDeserializer(
        type,
        new FromStringDeserializer<T>(type) {
          @Override
          protected T _deserialize(String text, DeserializationContext context) {
            return parse.apply(text);
          }
        });
  }
}
