package dev.waymark.routing;

import dev.waymark.http.Json;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Looks for a JSON library only when one is needed, so that a router can do without. */
final class InstalledJson implements Json {
  private volatile @Nullable Json found;

  Json get() {
    Json json = found;
    if (json == null) {
      json = Json.installed();
      found = json;
    }
    return json;
  }

  @Override
  public byte[] write(Object value, Type type) {
    return get().write(value, type);
  }

  @Override
  public @Nullable Object read(byte[] json, Type type) {
    return get().read(json, type);
  }

  @Override
  public Json withView(Class<?> view) {
    return get().withView(view);
  }
}
