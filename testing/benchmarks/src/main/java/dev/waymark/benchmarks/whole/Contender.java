package dev.waymark.benchmarks.whole;

import dev.waymark.benchmarks.servers.BareJettyServer;
import dev.waymark.benchmarks.servers.JavalinServer;
import dev.waymark.benchmarks.servers.SpringServer;
import dev.waymark.benchmarks.servers.WaymarkServer;

/** A server, with the jars that it needs. Others on its class path would slow its start. */
enum Contender {
  BARE_JETTY(BareJettyServer.class, "jetty-(server|http|io|util)-|jackson-"),
  WAYMARK(
      WaymarkServer.class,
      "jetty-(server|http|io|util|websocket-core)-|jackson-|waymark-(runtime|jetty|jackson)"),
  JAVALIN(JavalinServer.class, "jetty-|jackson-|javalin|kotlin|jakarta\\.|waymark-runtime"),
  SPRING_MVC(
      SpringServer.class,
      "spring-|jspecify|tomcat-|jackson-|micrometer-|commons-logging|jakarta\\.annotation|snakeyaml");

  final Class<?> server;
  private final String jars;

  Contender(Class<?> server, String jars) {
    this.server = server;
    this.jars = jars;
  }

  String classPath() {
    return Processes.classPath("classes$|waymark-benchmarks|slf4j-(api|nop)|" + jars);
  }
}
