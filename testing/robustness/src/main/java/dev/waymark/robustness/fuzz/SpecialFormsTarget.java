package dev.waymark.robustness.fuzz;

import dev.waymark.uri.Authority;
import dev.waymark.uri.DataUri;
import dev.waymark.uri.Host;
import dev.waymark.uri.Mailto;
import dev.waymark.uri.Parameters;
import dev.waymark.uri.ScpAddress;
import dev.waymark.uri.UriComponent;
import dev.waymark.uri.UriEncoding;
import dev.waymark.uri.UriRule;
import dev.waymark.uri.UriSyntaxException;
import dev.waymark.uri.Urn;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Data URIs, mailto, URNs, scp addresses, hosts, authorities and the rules of the grammar. */
final class SpecialFormsTarget implements FuzzTarget {
  @Override
  public List<String> seeds() {
    return List.of(
        "data:text/plain;charset=%22UTF-8%22;base64,SGk=#f",
        "data:,a%20b",
        "mailto:a@b.test,c%40d@e.test?to=f@g.test&subject=Hi&body=a%0D%0Ab",
        "urn:isbn:0-4%2f?+r?=q#f",
        "git@[::1]:a/b.git",
        "u:p@[::ffff:1.2.3.4]:80",
        "1:2::7:8");
  }

  @Override
  public void check(String input) {
    parse(DataUri::parse, input).ifPresent(SpecialFormsTarget::data);
    parse(Mailto::parse, input).ifPresent(SpecialFormsTarget::mail);
    parse(Urn::parse, input).ifPresent(urn -> Laws.unless(UriSyntaxException.class, urn::nss));
    parse(ScpAddress::parse, input)
        .ifPresent(scp -> Laws.same(Optional.of(scp.host()), scp.toSshUri().host(), "one host"));
    parse(Host::parse, input);
    parse(Authority::parse, input);
    parse(Parameters::parse, input);
    Laws.unless(
        UriSyntaxException.class, () -> UriEncoding.DEFAULT.decode(UriComponent.QUERY, input));
    List<UriRule> kept = Stream.of(UriRule.values()).filter(rule -> rule.matches(input)).toList();
    Laws.require(!kept.contains(UriRule.URI) || kept.contains(UriRule.IRI), "an IRI", input);
  }

  private static <T> Optional<T> parse(Function<String, T> parser, String input) {
    Optional<T> value = Laws.unless(UriSyntaxException.class, () -> parser.apply(input));
    value.ifPresent(read -> Laws.same(read, parser.apply(read.toString()), "it reads back"));
    return value;
  }

  private static void data(DataUri data) {
    Laws.unless(IllegalStateException.class, data::text);
    byte[] again = DataUri.percentEncoded(data.mediaType(), data.bytes()).bytes();
    Laws.require(Arrays.equals(data.bytes(), again), "the bytes read back", data);
  }

  private static void mail(Mailto mail) {
    Mailto changed = mail.withSubject("a&b");
    Laws.same(Optional.of("a&b"), changed.subject(), "the subject reads back");
    Laws.same(mail.recipients(), changed.recipients(), "the recipients stay");
    Laws.same(mail.body(), changed.body(), "the body stays");
  }
}
