package dev.waymark.springtest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waymark.internal.Quoting;
import dev.waymark.routing.Link;
import dev.waymark.spring.SpringLinks;
import dev.waymark.spring.internal.MappingPattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.http.server.PathContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

class MappingsTest {
  @Test
  void theRoutesThatAreReadAreThoseThatSpringRegisters() throws IOException {
    Set<String> registered = new TreeSet<>();
    try (var context = new AnnotationConfigApplicationContext()) {
      context
          .getEnvironment()
          .getPropertySources()
          .addFirst(new MapPropertySource("test", Map.of("api.base", "/api/v2")));
      context.register(
          Echo.class,
          Census.Pets.class,
          Census.Vets.class,
          Census.Visits.class,
          Census.Owners.class,
          Census.Root.class,
          Census.Old.class,
          LinkBenchmark.Issues.class,
          BootSupportIT.Desk.class,
          RequestMappingHandlerMapping.class);
      context.refresh();
      context
          .getBean(RequestMappingHandlerMapping.class)
          .getHandlerMethods()
          .forEach(
              (info, handler) -> {
                String conditions =
                    Stream.of(
                            info.getParamsCondition().getExpressions().stream()
                                .map(one -> "[params:" + one + "]"),
                            info.getHeadersCondition().getExpressions().stream()
                                .map(one -> "[headers:" + one + "]"),
                            info.getConsumesCondition().getExpressions().stream()
                                .map(one -> "[consumes:" + one + "]"),
                            info.getProducesCondition().getExpressions().stream()
                                .map(one -> "[produces:" + one + "]"))
                        .flatMap(Stream::sorted)
                        .collect(joining());
                List<String> methods =
                    info.getMethodsCondition().isEmpty()
                        ? List.of("GET", "POST", "PUT", "PATCH", "DELETE")
                        : info.getMethodsCondition().getMethods().stream().map(Enum::name).toList();
                for (String path : info.getPatternValues()) {
                  methods.forEach(
                      method ->
                          registered.add(
                              String.join(
                                  " ",
                                  Quoting.json(path.isEmpty() ? "/" : path),
                                  Quoting.json(method + conditions),
                                  "handler",
                                  Quoting.json(
                                      handler.getBeanType().getSimpleName()
                                          + "."
                                          + handler.getMethod().getName()))));
                }
              });
    }
    List<String> read = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("target/test-classes/META-INF/waymark"))) {
      for (Path file : files.toList()) {
        Files.readAllLines(file).stream()
            .filter(line -> line.contains(" handler "))
            .forEach(read::add);
      }
    }
    assertThat(read).hasSizeGreaterThan(30).containsExactlyInAnyOrderElementsOf(registered);
  }

  @Test
  void patternsRankAsSpringRanksThem() {
    List<String> paths =
        List.of(
            "/",
            "/a",
            "/abc/",
            "/{a}",
            "/{a:\\d+}",
            "/{a}/x/y",
            "/lit/{a}/{b}",
            "/x/{a}",
            "/{a}/x",
            "/*",
            "/*.png",
            "/a.*",
            "/a?",
            "/{a}-{b}",
            "/{a}.json",
            "/{a:[a-z]+}.json",
            "/**",
            "/a/**",
            "/a/{*r}",
            "/{a}/**",
            "/abc/{*r}");
    for (String one : paths) {
      for (String other : paths) {
        int expected =
            PathPattern.SPECIFICITY_COMPARATOR.compare(
                PathPatternParser.defaultInstance.parse(one),
                PathPatternParser.defaultInstance.parse(other));
        assertThat(
                Integer.signum(
                    new MappingPattern(one).comparePrecedence(new MappingPattern(other))))
            .as("%s against %s", one, other)
            .isEqualTo(Integer.signum(expected));
      }
    }
  }

  @Test
  void aCapturingGroupIsRefusedAsSpringThrowsAtIt() {
    String path = "/{a:(x|y)}";
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                PathPatternParser.defaultInstance
                    .parse(path)
                    .matches(PathContainer.parsePath("/x")));
    assertThatIllegalArgumentException().isThrownBy(() -> new MappingPattern(path));
  }

  @Test
  void eachFormOfMappingGetsItsBuilder() {
    assertThat(
            Stream.of(
                    Census_PetsLinks.pet(3),
                    Census_VetsLinks.remove(new UUID(0, 1)),
                    Census_VetsLinks.export(),
                    Census_VetsLinks.list(),
                    Census_VisitsLinks.visit(4),
                    Census_OwnersLinks.edit(5),
                    Census_OwnersLinks.card(5),
                    Census_OwnersLinks.notifyLink(5, "n"),
                    Census_OwnersLinks.notifyLink(5, "n", "C++"),
                    Census_OwnersLinks.image(5, "a b"),
                    Census_OwnersLinks.docs(5),
                    Census_OwnersLinks.docs(5, "/a/b"),
                    Census_RootLinks.home(),
                    Census_OldLinks.list(),
                    EchoLinks.some(),
                    EchoLinks.someBuilder().id(1).tab(Echo.Tab.PAST_VISITS).build(),
                    EchoLinks.page(PageRequest.of(2, 10, Sort.by("name").descending())))
                .map(Link::toString))
        .containsExactly(
            "/api/v2/pets/3",
            "/vets/00000000-0000-0000-0000-000000000001",
            "/vets/all",
            "/vets/",
            "/visits/4",
            "/owners/5/edit",
            "/owners/5/card",
            "/owners/5/notes/n",
            "/owners/5/notes/n?text=C%2B%2B",
            "/owners/5/img/a%20b.png",
            "/owners/5/docs",
            "/owners/5/docs/a/b",
            "/",
            "/old/list",
            "/e/some",
            "/e/some/1?tab=PAST_VISITS",
            "/e/page?a_page=2&a_size=10&a_sort=name%2Cdesc");
  }

  @Test
  void aValueThatSpringWouldMisreadIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EchoLinks.text("a", ""))
        .withMessageContaining("belongs to the handler of /e/text/a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EchoLinks.text("b/c", ""))
        .withMessage("cannot write a: the server refuses %2F in a path");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EchoLinks.text("b", "", ""))
        .withMessageStartingWith("cannot write d:");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EchoLinks.page(PageRequest.of(0, 2001)))
        .withMessageContaining("cut 2001 to 2000");
    assertThatIllegalStateException()
        .isThrownBy(() -> SpringLinks.absolute(EchoLinks.literal()))
        .withMessageContaining("serves no request");
  }
}
