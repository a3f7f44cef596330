package dev.waymark.robustness.fuzz;

import dev.waymark.uri.Host;
import dev.waymark.uri.Redaction;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriSyntaxException;
import dev.waymark.uri.UriValidator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The strict parser, each accessor, and resolving, normalizing and relativizing. */
final class UriTarget implements FuzzTarget {
  @Override
  public List<String> seeds() {
    return List.of(
        "http://a/b/c/d;p?q\n../../g;x=1/./y?z#s",
        "HTTPS://u:p%41@[2001:db8::1.2.3.4]:0443/%7e/%2e%2E/a;m=1?a=b+c&d#f\n//[v1.x]:/",
        "../a:b/..//c\nx:/.//%F0%9F%98%80");
  }

  @Override
  public void check(String input) {
    List<String> lines = Laws.lines(input, 2);
    Optional<Uri> base = Laws.unless(UriSyntaxException.class, () -> Uri.parse(lines.get(0)));
    if (base.isPresent()) {
      Laws.same(lines.get(0), base.get().toString(), "a URI keeps its text");
      examine(base.get());
      Uri.tryParse(lines.get(1)).ifPresent(reference -> combine(base.get(), reference));
    }
  }

  private static void examine(Uri uri) {
    List<Supplier<Object>> decoding =
        List.of(
            uri::user,
            uri::password,
            () -> uri.host().map(Host::text),
            uri::effectivePort,
            uri::path,
            uri::segments,
            uri::query,
            uri::fragment,
            () -> uri.parameters().toMap(),
            () -> uri.encodedSegments().isEmpty() ? "" : uri.matrixParameters(0).toList());
    decoding.forEach(accessor -> Laws.unless(UriSyntaxException.class, accessor));
    Laws.unless(IllegalStateException.class, uri::toJavaUri);
    Laws.same(uri, uri.toBuilder().build(), "a builder changes nothing");
    Uri normal = uri.normalize();
    Laws.same(normal, normal.normalize(), "the normal form is stable");
    Laws.same(uri.host(), normal.host(), "normalizing keeps the host");
    Laws.same(normal, Uri.parseIri(uri.toIri()).normalize(), "the IRI reads back");
    UriValidator validator = UriValidator.standard();
    // Not the other way round: //%31.2.3.4 is refused as a name that browsers take for an address.
    Laws.require(!validator.isValid(uri) || validator.isValid(normal), "stays valid", uri);
    Laws.require(
        uri.toDisplayString().chars().noneMatch(Character::isISOControl), "no controls", uri);
    Uri redacted = Redaction.removing().user().allParameters().apply(uri);
    Laws.same(uri.host(), redacted.host(), "redacting keeps the host");
  }

  private static void combine(Uri base, Uri reference) {
    Uri target = base.resolve(reference);
    if (!reference.isUri() && !reference.isNetworkPathReference()) {
      Laws.same(base.encodedAuthority(), target.encodedAuthority(), "a path stays on its host");
    }
    Laws.same(target, base.resolve(base.relativize(reference)), "relativizing can be undone");
    Laws.same(
        target.encodedFragment(),
        base.resolveNonStrict(reference).encodedFragment(),
        "both ways to resolve keep the fragment");
  }
}
