package dev.waymark.springtest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.spring.SpringLinks;
import dev.waymark.springtest.Trips.Trip;
import dev.waymark.testing.Command;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.data.web.ReactivePageableHandlerMethodArgumentResolver;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.server.WebFilter;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Follows seeded links into a real Spring Boot application. */
class RoundTripIT {
  /** Each response tells the absolute URL of one link in a header. */
  @EnableAutoConfiguration
  @Import(Echo.class)
  static class App implements WebMvcConfigurer {
    @Bean
    WebFluxConfigurer paging() {
      return new WebFluxConfigurer() {
        @Override
        public void configureArgumentResolvers(ArgumentResolverConfigurer configurer) {
          configurer.addCustomResolver(new ReactivePageableHandlerMethodArgumentResolver());
        }
      };
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(
          new HandlerInterceptor() {
            @Override
            public boolean preHandle(
                HttpServletRequest request, HttpServletResponse response, Object handler) {
              response.setHeader("X-Absolute", SpringLinks.absolute(EchoLinks.literal()));
              return true;
            }
          });
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    WebFilter absolute() {
      return (exchange, chain) -> {
        exchange
            .getResponse()
            .getHeaders()
            .set("X-Absolute", SpringLinks.absolute(EchoLinks.literal(), exchange));
        return chain.filter(exchange);
      };
    }
  }

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @ParameterizedTest
  @CsvSource({"SERVLET, tomcat, 302", "REACTIVE, netty, 303"})
  void eachLinkReachesItsHandlerWithItsValuesOrWasRefused(
      WebApplicationType type, String server, int redirect) throws Exception {

    try (var context =
        new SpringApplicationBuilder(App.class)
            .web(type)
            .properties(
                "server.port=0",
                "logging.level.root=off",
                "server.address=127.0.0.1",
                "spring.main.banner-mode=off",
                "server.shutdown=immediate",
                "server.servlet.context-path=/app",
                "spring.mvc.servlet.path=/v1",
                "spring.webflux.base-path=/app/v1",
                "spring.autoconfigure.exclude=org.springframework.boot.tomcat.autoconfigure.reactive.TomcatReactiveWebServerAutoConfiguration")
            .run()) {
      assertThat(((WebServerApplicationContext) context).getWebServer().getClass().getName())
          .contains(server);
      String base =
          "http://127.0.0.1:"
              + context.getEnvironment().getProperty("local.server.port")
              + "/app/v1";
      List<String> wrong = new ArrayList<>();
      Map<String, Integer> followed = new TreeMap<>();
      for (Trip trip : Trips.all()) {
        if (trip.link() != null) {
          followed.merge(trip.handler(), 1, Integer::sum);
          String body = get(base + trip.link()).body();
          if (!body.equals(trip.expected())) {
            wrong.add(trip.link() + " gave " + body + ", not " + trip.expected());
          }
        }
      }
      assertThat(wrong).isEmpty();
      assertThat(followed)
          .hasSize(11)
          .allSatisfy((handler, count) -> assertThat(count).as(handler).isGreaterThan(15));

      HttpResponse<String> moved = get(base + EchoLinks.go("{to} 1%"));
      assertThat(moved.statusCode()).isEqualTo(redirect);
      assertThat(moved.headers().firstValue("Location").orElseThrow())
          .endsWith("/app/v1/e/text/%7Bto%7D%201%25?q%26x=%7Bx%7D");
      assertThat(moved.headers().firstValue("X-Absolute")).contains(base + "/e/text/a");
      assertThat(get(base + EchoLinks.later()).headers().firstValue("Location").orElseThrow())
          .endsWith("/app/v1/e/text/a");

      HttpResponse<String> bad = get(base + "/e/state?page=x");
      assertThat(bad.statusCode()).isEqualTo(400);
      assertThat(bad.headers().firstValue("Content-Type").orElseThrow())
          .startsWith("application/problem+json");
      assertThat(bad.body()).contains("\"parameter\":\"page\"", "a whole number");
    }
  }

  @Test
  void javaScriptGivesTheSameBytesAndRefusals(@TempDir Path folder) throws Exception {
    List<Trip> trips = Trips.all().stream().filter(trip -> trip.script() != null).toList();
    Files.copy(
        Path.of("target/test-classes/waymark-js/dev/waymark/springtest/EchoLinks.js"),
        folder.resolve("links.mjs"));
    Files.writeString(
        folder.resolve("main.mjs"),
        """
        import { EchoLinks } from "./links.mjs";
        function show(link) {
          try { console.log(link()); } catch (e) { console.log(/^cannot write/.test(e.message) ? "null" : e.message); }
        }
        """
            + trips.stream().map(trip -> "show(() => " + trip.script() + ");\n").collect(joining())
            + "show(() => EchoLinks.someBuilder().flag(true).id(2).build());");
    assertThat(Command.run(folder, "node", "main.mjs").succeeded().lines().toList())
        .containsExactlyElementsOf(
            Stream.concat(
                    trips.stream().map(trip -> String.valueOf(trip.link())),
                    Stream.of("/e/some/2?flag=true"))
                .toList());
  }

  private HttpResponse<String> get(String url) throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(URI.create(url))
            .header("Accept", url.endsWith("page=x") ? "*/*" : "text/plain;charset=UTF-8")
            .build(),
        HttpResponse.BodyHandlers.ofString(UTF_8));
  }
}
