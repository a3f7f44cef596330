package dev.waymark.robustness.fuzz;

import dev.waymark.http.HttpMethod;
import dev.waymark.http.Response;
import dev.waymark.internal.template.Template;
import dev.waymark.internal.template.TemplateException;
import dev.waymark.routing.Router;
import dev.waymark.uri.Uri;
import java.util.List;

/** Route templates. A router must take each one that parses. */
final class TemplateTarget implements FuzzTarget {
  @Override
  public List<String> seeds() {
    return List.of("/a/{b}/v{c:[0-9]{1,3}}.json/{*rest}", "/é/{x:(a|\\})+}/", "/");
  }

  @Override
  public void check(String input) {
    Template template =
        Laws.unless(TemplateException.class, () -> Template.parse(input)).orElse(null);
    if (template == null) {
      return;
    }
    Router router = Router.builder().route(HttpMethod.GET, input, r -> Response.of(200)).build();
    if (template.variables().isEmpty()) {
      String path = Uri.builder().path(input).build().toString();
      Laws.require(router.match(HttpMethod.GET, path).isPresent(), "a literal matches", path);
    }
  }
}
