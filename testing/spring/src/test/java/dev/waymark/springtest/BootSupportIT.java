package dev.waymark.springtest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.QueryState;
import dev.waymark.routing.Link;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Links and states together with Spring's flash attributes and validation, on real servers. */
class BootSupportIT {
  @QueryState
  record Stay(@Default("1") int from, @Default("2") int to) {
    @AssertTrue
    public boolean isOrdered() {
      return from <= to;
    }
  }

  @EnableAutoConfiguration
  static class App {}

  @RestController
  static class Desk {
    @GetMapping("/strict")
    String strict(@Valid Stay stay) {
      return stay.from() + " to " + stay.to();
    }

    @GetMapping("/lenient")
    String lenient(@Valid Stay stay, BindingResult result) {
      return stay.from() + " has errors: " + result.getFieldErrorCount("ordered");
    }

    @GetMapping("/unchecked")
    String unchecked(Stay stay, BindingResult result) {
      return stay.from() + " has errors: " + result.getErrorCount();
    }

    @GetMapping("/save")
    Link save(@RequestParam String name, RedirectAttributes redirect) {
      redirect.addFlashAttribute("message", "saved");
      return BootSupportIT_DeskLinks.guest(name, name);
    }

    @GetMapping("/guests/{name}")
    String guest(@PathVariable String name, @RequestParam String note, Model model) {
      return name + "|" + note + "|" + model.getAttribute("message");
    }
  }

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  @ParameterizedTest
  @EnumSource(names = {"SERVLET", "REACTIVE"})
  void anInvalidStateIsA400UnlessTheHandlerTakesTheErrors(WebApplicationType type)
      throws Exception {
    try (var app = start(type)) {
      Stay good = new Stay(3, 4);
      Stay bad = new Stay(5, 4);
      assertThat(get(app, BootSupportIT_DeskLinks.strict(good)).body()).isEqualTo("3 to 4");
      assertThat(get(app, BootSupportIT_DeskLinks.strict(bad)).statusCode()).isEqualTo(400);
      assertThat(get(app, BootSupportIT_DeskLinks.lenient(good)).body())
          .isEqualTo("3 has errors: 0");
      assertThat(get(app, BootSupportIT_DeskLinks.lenient(bad)).body())
          .isEqualTo("5 has errors: 1");
      assertThat(get(app, BootSupportIT_DeskLinks.unchecked(bad)).body())
          .isEqualTo("5 has errors: 0");
    }
  }

  @Test
  void aFlashAttributeReachesTheTargetOfALinkOnce() throws Exception {
    try (var app = start(WebApplicationType.SERVLET)) {
      for (String name : List.of("first", "plain", "a b", "C++", "{é} 1%&=")) {
        assertThat(get(app, BootSupportIT_DeskLinks.save(name)).body())
            .isEqualTo(name + "|" + name + "|saved");
        assertThat(get(app, BootSupportIT_DeskLinks.guest(name, name)).body()).endsWith("|null");
      }
    }
  }

  private static ConfigurableApplicationContext start(WebApplicationType type) {
    return new SpringApplicationBuilder(App.class, Desk.class)
        .web(type)
        .properties(
            "server.port=0",
            "server.address=127.0.0.1",
            "server.shutdown=immediate",
            "logging.level.root=off",
            "spring.main.banner-mode=off",
            "server.servlet.context-path=/app",
            "spring.webflux.base-path=/app")
        .run();
  }

  private HttpResponse<String> get(ConfigurableApplicationContext app, Link link) throws Exception {
    String port = app.getEnvironment().getProperty("local.server.port");
    return client.send(
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/app" + link)).build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
