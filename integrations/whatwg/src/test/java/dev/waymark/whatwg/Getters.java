package dev.waymark.whatwg;

import java.util.Map;
import java.util.TreeMap;

/** The values of a URL under the names that JavaScript and the web-platform tests give them. */
final class Getters {
  private Getters() {}

  static Map<String, String> of(WebUrl url) {
    Map<String, String> values = new TreeMap<>();
    values.put("href", url.href());
    values.put("origin", url.origin());
    values.put("protocol", url.protocol());
    values.put("username", url.username());
    values.put("password", url.password());
    values.put("host", url.host());
    values.put("hostname", url.hostname());
    values.put("port", url.port());
    values.put("pathname", url.pathname());
    values.put("search", url.search());
    values.put("hash", url.hash());
    return values;
  }
}
