package dev.waymark.conformance.conduit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.conformance.openapi.ApiDocument;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.jetty.JettyServer;
import dev.waymark.middleware.StaticFiles;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Conduit on Jetty, with each answer validated against the generated document. */
final class Site implements AutoCloseable {
  private static final ApiDocument API = ApiDocument.of(Conduit.class);
  private static final List<String> OPERATIONS = List.copyOf(Facts.operations(API.root()).keySet());
  private static final StaticFiles MODULES = StaticFiles.classPath("js").at("/js").build();
  private static final StaticFiles SCRIPTS =
      StaticFiles.classPath("typescript").at("/typescript").build();

  private final ApiDocument.Checked conduit = API.checking(Conduit.router());
  private final Set<String> succeeded = ConcurrentHashMap.newKeySet();
  private final JettyServer server =
      JettyServer.builder(this::handle).host("127.0.0.1").port(0).start();

  String base() {
    return "http://127.0.0.1:" + server.port();
  }

  void assertThatEveryOperationSucceeded() {
    assertThat(succeeded).hasSize(19).containsExactlyInAnyOrderElementsOf(OPERATIONS);
  }

  private Response handle(Request request) throws Exception {
    String path = request.encodedPath();
    if (path.equals("/")) {
      return Response.html("<!doctype html><link rel=icon href=data:,><title>Conduit</title>");
    } else if (path.endsWith("js")) {
      return SCRIPTS.handle(request, next -> MODULES.handle(next, conduit));
    }
    Response response = conduit.handle(request);
    if (response.status() < 300) {
      String call = request.method() + " " + path;
      OPERATIONS.stream()
          .filter(operation -> call.matches(operation.replaceAll("\\{\\w+}", "[^/]+")))
          .min(Comparator.comparingInt(operation -> operation.split("\\{", -1).length))
          .ifPresent(succeeded::add);
    }
    return response;
  }

  @Override
  public void close() {
    server.close();
    assertThat(conduit.failures()).isEmpty();
  }
}
