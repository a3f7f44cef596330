package dev.waymark.robustness.fuzz;

import dev.waymark.uri.Uri;
import dev.waymark.uri.UriSyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The IRI parser and the lenient one. Each must take all that a stricter one takes. */
final class IriTarget implements FuzzTarget {
  @Override
  public List<String> seeds() {
    return List.of(
        "https://ü:ß@faß.example:8/é/😀?q=\uE000#ñ", " http://a b@[::1]/x y/[1]/100%?q={|}#a#b\t");
  }

  @Override
  public void check(String input) {
    Optional<Uri> iri = parse(Uri::parseIri, input);
    Optional<Uri> lenient = parse(Uri::parseLenient, input);
    if (Uri.tryParse(input).isPresent()) {
      Laws.same(Uri.tryParse(input), iri, "a URI is an IRI");
      Laws.same(iri, lenient, "a URI needs no repair");
    }
    for (Uri uri : Stream.concat(iri.stream(), lenient.stream()).toList()) {
      Laws.same(uri, Uri.parse(uri.toString()), "the result is a strict URI");
      Laws.same(uri.normalize(), Uri.parseIri(uri.toIri()).normalize(), "the IRI reads back");
    }
  }

  private static Optional<Uri> parse(Function<String, Uri> parser, String input) {
    try {
      return Optional.of(parser.apply(input));
    } catch (UriSyntaxException e) {
      Laws.require(e.index() >= 0 && e.index() <= input.length(), "the index is in the text", e);
      return Optional.empty();
    }
  }
}
