/** The annotations that the Waymark processor reads. */
module dev.waymark.annotation {
  requires transitive dev.waymark.runtime;
  requires static org.jspecify;

  exports dev.waymark.annotation;
}
