/** Serves a Waymark router from a Jakarta Servlet filter. */
module dev.waymark.servlet {
  requires transitive dev.waymark.runtime;
  requires transitive jakarta.servlet;
  requires static org.jspecify;

  exports dev.waymark.servlet;
}
