/** Serves a Waymark handler on Jetty core. */
module dev.waymark.jetty {
  requires transitive dev.waymark.runtime;
  requires transitive org.eclipse.jetty.server;
  requires org.eclipse.jetty.websocket.core.server;
  requires static org.jspecify;

  exports dev.waymark.jetty;
}
