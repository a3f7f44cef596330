package dev.waymark.benchmarks.whole;

import dev.waymark.benchmarks.Rounds;
import dev.waymark.benchmarks.servers.BareJettyServer;
import dev.waymark.benchmarks.servers.JavalinServer;
import dev.waymark.benchmarks.servers.JoobyServer;
import dev.waymark.benchmarks.servers.SpringServer;
import dev.waymark.benchmarks.servers.WaymarkServer;
import java.io.File;

/** A server, with the jars that it needs. Others on its class path would slow its start. */
enum Contender {
  BARE_JETTY(BareJettyServer.class, "jetty-(server|http|io|util)-|jackson-"),
  WAYMARK(
      WaymarkServer.class,
      "jetty-(server|http|io|util|websocket-core)-|jackson-|waymark-(annotations|runtime|jetty|jackson)"),
  JOOBY(JoobyServer.class, "jooby-|config-|jakarta\\.inject|jackson-|waymark-runtime"),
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
    String own = Processes.classPath("classes$|waymark-benchmarks|slf4j-(api|nop)|" + jars);
    // Jooby needs an older Jetty than this class path has, so the build copies that to a folder.
    return this == JOOBY ? own + File.pathSeparator + "target/jooby/*" : own;
  }

  static void print(Rounds figures, String unit) {
    for (String name : figures.contenders()) {
      System.out.printf(
          "%-12s %28s %s %24s of bare Jetty%n",
          name, figures.summary(name), unit, figures.ratio(name, BARE_JETTY.name()));
    }
  }
}
