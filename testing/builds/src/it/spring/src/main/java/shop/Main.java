package shop;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts the beans of the guide, which the test adds, and prints the answer to each target. */
@SpringBootApplication
public class Main {
  public static void main(String[] targets) throws Exception {
    try (ConfigurableApplicationContext context = SpringApplication.run(Main.class)) {
      String site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      HttpClient client = HttpClient.newHttpClient();
      for (String target : targets) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(site + target)).build();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        String shown = response.headers().firstValue("Location").orElse(response.body());
        System.out.println(target + " -> " + response.statusCode() + " " + shown);
      }
    }
  }
}
