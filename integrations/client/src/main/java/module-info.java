/** What generated clients run on: {@code java.net.http}, with retries and interceptors. */
module dev.waymark.client {
  requires transitive dev.waymark.runtime;
  requires transitive java.net.http;
  requires static org.jspecify;

  exports dev.waymark.client;
  exports dev.waymark.client.generated;
}
