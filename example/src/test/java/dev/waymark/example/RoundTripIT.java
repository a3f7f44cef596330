package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Handler;
import dev.waymark.http.Response;
import dev.waymark.middleware.StaticFiles;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Links with any text in them reach their handler unchanged when a real browser follows them. */
class RoundTripIT extends InBrowser {
  private static final int LINKS = 150;

  @WebApp(routes = Mirror.class, preRouting = StaticFiles.class)
  static final class Mirror {
    @QueryState
    record Extras(@Param(commaSeparated = true) List<String> csv, Map<String, String> map) {}

    private final BlockingQueue<List<Object>> received = new LinkedBlockingQueue<>();

    @Route("/")
    Response start() {
      return Response.html("<!DOCTYPE html><iframe name=frame></iframe><a target=frame>go</a>");
    }

    @Route("/to/{one}/{*rest}")
    Response to(String one, List<String> rest, @Param String q, Extras extras) {
      received.add(List.of(one, rest, q, extras));
      return Response.html("<!DOCTYPE html>");
    }
  }

  private final Mirror mirror = new Mirror();
  private final Random random = new Random(7);

  @Override
  Handler application() {
    return RoundTripIT_MirrorRouter.builder().mirror(mirror).build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Java", "JavaScript"})
  void theHandlerGetsTheValuesThatBuiltTheLink(String builtIn) throws InterruptedException {
    open(RoundTripIT_MirrorLinks.start());
    browser.executeScript(
        "return import(arguments[0]).then(module => { window.links = module.RoundTripIT_MirrorLinks })",
        "/static/generated/dev/waymark/example/RoundTripIT_MirrorLinks.js");

    for (int i = 0; i < LINKS; i++) {
      String one = segment();
      List<String> rest = List.of(segment(), segment());
      String q = text();
      Mirror.Extras extras = new Mirror.Extras(List.of(text(), text()), Map.of(text(), text()));
      Object href =
          builtIn.equals("Java")
              ? RoundTripIT_MirrorLinks.to(one, rest, q, extras).toString()
              : browser.executeScript(
                  "return links.to(...arguments)",
                  one,
                  rest,
                  q,
                  Map.of("csv", extras.csv(), "map", extras.map()));

      browser.executeScript(
          "const link = document.querySelector('a'); link.href = arguments[0]; link.click()", href);

      assertThat(mirror.received.poll(30, TimeUnit.SECONDS))
          .as("%s", href)
          .isEqualTo(List.of(one, rest, q, extras));
    }
  }

  private String segment() {
    return Stream.generate(this::text)
        .filter(text -> !text.matches("\\.{0,2}"))
        .findFirst()
        .orElseThrow();
  }

  /** Returns what URL parsers treat specially, mixed with code points from every plane. */
  private String text() {
    String[] awkward = {
      ".", "..", "%2e", "/", "\\", "?", "#", "%", "+", " ", "\t", "\n", "&", "=", ",", ";", "'",
      "\""
    };
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(5); left > 0; left--) {
      int point = 1 + random.nextInt(List.of(0x7F, 0xFFFF, 0x10FFFF).get(random.nextInt(3)));
      boolean plain = random.nextBoolean() && Character.getType(point) != Character.SURROGATE;
      text.append(plain ? Character.toString(point) : awkward[random.nextInt(awkward.length)]);
    }
    return text.toString();
  }
}
