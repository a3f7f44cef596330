package dev.waymark.servlet;

import dev.waymark.jetty.JettyServer;
import dev.waymark.routing.Router;
import java.nio.file.Path;

class JettyCoreTest extends AdapterSuite {
  JettyCoreTest() {
    super("");
  }

  @Override
  Containers.Running start(Router router, Path folder) {
    JettyServer started = JettyServer.start(router, 0);
    return new Containers.Running(started.port(), started);
  }
}
