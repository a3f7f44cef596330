package dev.waymark.springtest;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Locale;
import java.util.UUID;
import org.springframework.core.annotation.AliasFor;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.HttpExchange;

/** The ways in which real applications write their mappings. */
final class Census {
  static final String OWNERS = "owners";

  private Census() {}

  interface PetsApi {
    @RequestMapping(
        method = RequestMethod.GET,
        value = "/pets/{petId}",
        produces = "application/json")
    default String pet(@PathVariable("petId") Integer id) {
      return "";
    }
  }

  @RestController
  @RequestMapping("${api.base}")
  static class Pets implements PetsApi {
    @Override
    public String pet(Integer id) {
      return "pet";
    }
  }

  @RequestMapping("/base")
  abstract static class Crud<K> {
    @DeleteMapping("{id}")
    public void remove(@PathVariable K id) {}
  }

  @Retention(RetentionPolicy.RUNTIME)
  @RestController
  @RequestMapping
  @interface Resource {
    @AliasFor(annotation = RequestMapping.class, attribute = "path")
    String[] at();
  }

  @Retention(RetentionPolicy.RUNTIME)
  @RequestMapping(method = RequestMethod.GET, produces = "text/csv")
  @interface Csv {
    @AliasFor(annotation = RequestMapping.class)
    String[] value();
  }

  @Resource(at = {"/vets/", "/${vets.alias:doctors}"})
  static class Vets extends Crud<UUID> {
    @Csv("/all")
    void export() {}

    @GetMapping
    void list() {}
  }

  @HttpExchange("/visits")
  interface VisitsApi {
    @GetExchange(url = "/{id}", accept = "text/plain")
    String visit(@PathVariable long id);
  }

  @RestController
  static class Visits implements VisitsApi {
    @Override
    public String visit(long id) {
      return "";
    }
  }

  @Controller
  @RequestMapping(OWNERS + "/{ownerId}")
  static class Owners {
    @ModelAttribute
    void owner(@PathVariable int ownerId) {}

    @GetMapping("/edit")
    void edit() {}

    @PostMapping("/edit")
    void edit(Echo.Search form) {}

    @GetMapping(path = "/card", headers = "X-Size=small")
    void card(Locale locale) {}

    @GetMapping(path = "/card", headers = "X-Size=large")
    void card(@RequestHeader("X-Size") String size) {}

    @PostMapping(path = "/notes/{unbound}", consumes = "text/plain")
    void notify(@RequestParam String text) {}

    @RequestMapping("/img/*.png")
    void image() {}

    @GetMapping("/docs/**")
    void docs() {}
  }

  @Controller
  static class Root {
    @RequestMapping
    void home() {}
  }

  @Controller
  @RequestMapping("/old/*")
  static class Old {
    @GetMapping("list")
    void list() {}
  }
}
