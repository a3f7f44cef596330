package shop;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Starts the beans that the test adds, and prints the answer to each target. After a comma, a
 * target may name a user or a forwarded prefix.
 */
@SpringBootApplication
public class Main {
  public static void main(String[] targets) throws Exception {
    try (ConfigurableApplicationContext context = SpringApplication.run(Main.class)) {
      String site = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      HttpClient client = HttpClient.newHttpClient();
      for (String target : targets) {
        String[] parts = target.split(",");
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(site + parts[0]));
        for (int i = 1; i < parts.length; i++) {
          if (parts[i].startsWith("/")) {
            request.header("X-Forwarded-Prefix", parts[i]);
          } else {
            byte[] credentials = (parts[i] + ":secret").getBytes();
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
          }
        }
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        String shown = response.headers().firstValue("Location").orElse(response.body());
        System.out.println(target + " -> " + response.statusCode() + " " + shown);
      }
    }
  }
}
