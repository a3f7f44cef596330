package notes;

import dev.waymark.jetty.JettyServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Serves the application, and prints its answer to each target. */
public final class Main {
  private Main() {}

  public static void main(String[] targets) throws Exception {
    System.out.println("Java " + Runtime.version().feature() + " in " + Main.class.getModule());
    try (JettyServer server = JettyServer.start(AppRouter.builder().build(), 0)) {
      HttpClient client = HttpClient.newHttpClient();
      for (String target : targets) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(server.uri() + target)).build();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        String shown = response.headers().firstValue("Location").orElse(response.body());
        System.out.println(target + " -> " + response.statusCode() + " " + shown);
      }
    }
  }
}
