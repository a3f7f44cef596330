/** Shares Waymark's rate limits between machines, through Redis. */
@SuppressWarnings("requires-automatic") // Lettuce has no module descriptor.
module dev.waymark.redis {
  requires transitive dev.waymark.runtime;
  requires lettuce.core;
  requires static org.jspecify;

  exports dev.waymark.redis;
}
