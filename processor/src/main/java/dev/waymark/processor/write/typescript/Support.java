package dev.waymark.processor.write.typescript;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The JavaScript resources, each after those that it imports. They are modules, so that they can be
 * read and run as they are; to inline one is to drop its imports and exports.
 */
enum Support {
  TEXT,
  CODECS,
  DECIMALS,
  TIME,
  WRITING,
  LINKS,
  READING,
  STORE,
  JSON,
  BODIES,
  CLIENT,
  EVENTS;

  private static final Pattern MODULE_SYNTAX = Pattern.compile("(?m)^import .*\n+|^export ");

  String inlined() {
    return MODULE_SYNTAX.matcher(read(name().toLowerCase(Locale.ROOT) + ".js")).replaceAll("");
  }

  /** Returns the declarations of what {@link #STORE} makes. */
  static String storeTypings() {
    return read("store.d.ts");
  }

  /** Returns the declarations of what {@link #CLIENT} and {@link #EVENTS} take and make. */
  static String clientTypings() {
    return read("client.d.ts");
  }

  private static String read(String name) {
    try (InputStream in = requireNonNull(Support.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
