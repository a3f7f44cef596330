package dev.waymark.robustness.scaling;

import dev.waymark.text.Matchers;
import dev.waymark.text.TextMatcher;
import dev.waymark.whatwg.WebUrl;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** The inputs for parsers that need no router. The outcome is whether the text is accepted. */
final class TextCases {
  private static final WebUrl BASE = WebUrl.parse("https://a.test/b/c");
  private static final TextMatcher<?> WORDS =
      Matchers.identifierExcept("or").token().separatedBy(Matchers.keyword("or"));

  private TextCases() {}

  static List<Case> all() {
    return List.of(
        url("a/../", true, n -> "/a".repeat(n) + "/%2e.".repeat(2 * n)),
        url("long segment, b/..", true, n -> "/" + "a".repeat(n) + "/b/..".repeat(n)),
        url("file drive, ../", true, n -> "file:///C|" + "/..".repeat(n)),
        url("slashes and tabs", true, n -> "/\t\\".repeat(n) + "a"),
        url("at signs", true, n -> "//" + "a:@".repeat(n) + "a"),
        url("escaped labels", true, n -> "//" + "%41.".repeat(n)),
        url("IPv4 digits", true, n -> "//0x" + "0".repeat(10 * n)),
        url("IPv6 groups", false, n -> "//[" + "1:".repeat(n) + "]"),
        url("port digits", true, n -> "//a:" + "0".repeat(10 * n)),
        url("combining marks", false, n -> "//a" + "\u0301\u0323".repeat(2 * n)),
        url("text to escape", true, n -> "é ".repeat(n) + "?" + "%E9=é&".repeat(n) + "#<"),
        url("nested blob:", true, n -> "blob:".repeat(n)),
        text(
            "matcher tokens",
            true,
            n -> "order  or ".repeat(n) + " ".repeat(n) + "a",
            WORDS::matches));
  }

  private static Case url(String name, boolean accepted, IntFunction<String> input) {
    return text(
        "WebUrl " + name,
        accepted,
        input,
        text ->
            WebUrl.tryParse(text, BASE)
                .map(url -> List.of(url.origin(), url.searchParams(), url.toUri()))
                .isPresent());
  }

  private static Case text(
      String name, boolean accepted, IntFunction<String> input, Predicate<String> parser) {
    return new Case(
        name,
        2000,
        accepted,
        n -> {
          String text = input.apply(n);
          return () -> parser.test(text);
        });
  }
}
