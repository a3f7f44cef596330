package dev.waymark.robustness.fuzz;

import dev.waymark.uri.Host;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriValidator;
import dev.waymark.whatwg.WebUrl;
import java.util.List;
import java.util.Optional;

/** URLs as browsers read them, with and without a base, and their way to and from a URI. */
final class WhatwgTarget implements FuzzTarget {
  private static final WebUrl PAGE = WebUrl.parse("https://page.test/a");

  @Override
  public List<String> seeds() {
    return List.of(
        "HTTP://u:p@0x7f.1:80\\a/%2e./b?c='d'#`\n//[::ffff:1.2.3.4]:8/\t..",
        "file://localhost/C|/a\n/../d:",
        "app:/.//a?b\n..//c",
        "blob:https://Faß.%E3%80%82test/ ?q\n#é",
        "//a.test/b\n");
  }

  @Override
  public void check(String input) {
    List<String> lines = Laws.lines(input, 2);
    Optional<WebUrl> base =
        Laws.unless(IllegalArgumentException.class, () -> WebUrl.parse(lines.get(0)));
    base.ifPresent(WhatwgTarget::examine);
    WebUrl.tryParse(lines.get(1), base.orElse(PAGE)).ifPresent(WhatwgTarget::examine);
    Uri.tryParse(lines.get(0))
        .filter(uri -> !uri.isUri() && UriValidator.standard().isValid(uri))
        .ifPresent(
            uri ->
                Laws.same(
                    uri.host().or(PAGE::typedHost),
                    WebUrl.parse(uri.toString(), PAGE).typedHost(),
                    "a browser finds the same host in a valid reference"));
  }

  private static void examine(WebUrl url) {
    Laws.require(url.href().chars().allMatch(c -> c >= ' ' && c <= '~'), "printable ASCII", url);
    Laws.same(parts(url), parts(WebUrl.parse(url.href())), "a URL reads back");
    Uri uri = url.toUri();
    Optional<Host> host = uri.host().filter(present -> !present.toString().isEmpty());
    Laws.same(url.typedHost(), host, "the URI has the same host");
    Laws.same(host, WebUrl.from(uri).typedHost(), "the host comes back from the URI");
  }

  private static List<Object> parts(WebUrl url) {
    return List.of(
        url.href(),
        url.origin(),
        url.username(),
        url.password(),
        url.hostname(),
        url.port(),
        url.pathname(),
        url.search(),
        url.searchParams(),
        url.hash());
  }
}
