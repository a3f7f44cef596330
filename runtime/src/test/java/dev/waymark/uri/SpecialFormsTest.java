package dev.waymark.uri;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecialFormsTest {
  @Test
  void aUrnHasANamespaceAndAName() {
    Urn urn = Urn.parse("URN:Example:a:b%2c?=q#f");
    assertThat(List.of(urn.nid(), urn.nss(), urn.encodedNss()))
        .containsExactly("example", "a:b,", "a:b%2c");
    assertThat(urn)
        .isEqualTo(Urn.parse("urn:example:a:b%2C"))
        .hasSameHashCodeAs(Urn.parse("urn:example:a:b%2C"))
        .isNotEqualTo(Urn.parse("urn:example:A:b%2C"))
        .isNotEqualTo(Urn.parse("urn:example:a:b,"));
    assertThat(Urn.of("ab", "/x y?").toUri()).hasToString("urn:ab:%2Fx%20y%3F");
    assertThatThrownBy(() -> Urn.of("ab:c", "d")).hasMessageContaining("a namespace is");
  }

  @Test
  void readsAMailto() {
    Mailto mail =
        Mailto.parse(
            "mailto:a+b@x.test,%22c%2Cd%22@x.test?Subject=1+1%20%C3%A9&TO=e@x.test&cc=f@x.test");
    assertThat(mail.recipients()).containsExactly("a+b@x.test", "\"c,d\"@x.test", "e@x.test");
    assertThat(mail.subject()).contains("1+1 é");
    assertThat(mail.field("CC")).contains("f@x.test");
    assertThat(mail.body()).isEmpty();
    assertThat(Mailto.parse("mailto:").recipients()).isEmpty();
  }

  @Test
  void writesAMailtoThatGainsNoHeader() {
    Mailto mail =
        Mailto.to("a?b,@x.test", "c@x.test")
            .withSubject("old")
            .withSubject("a&bcc=b")
            .withBody("1\n2");
    assertThat(mail)
        .isEqualTo(
            Mailto.parse("mailto:a%3Fb%2C@x.test,c@x.test?subject=a%26bcc%3Db&body=1%0D%0A2"));
    assertThatThrownBy(() -> mail.withSubject("a\r\nBcc: b")).hasMessageContaining("line break");
    assertThatThrownBy(() -> Mailto.to("a\nb")).hasMessageContaining("line break");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data:,A%20brief+note?#f | text/plain | {charset=US-ASCII} | false | A brief+note?",
        "DATA:Text/HTML;BASE64,w6k%3D | text/html | {} | true | é",
        "data:;base64,QQ | text/plain | {charset=US-ASCII} | true | A",
        "data:;charset=iso-8859-7,%e1 | text/plain | {charset=iso-8859-7} | false | α",
        "data:a/b;X=%22y%3B%22;z=,1,2 | a/b | {x=y;, z=} | false | 1,2"
      })
  void readsData(String text, String type, String parameters, boolean base64, String content) {
    DataUri data = DataUri.parse(text);
    assertThat(data.mediaType()).isEqualTo(type);
    assertThat(data.parameters()).hasToString(parameters);
    assertThat(data.isBase64()).isEqualTo(base64);
    assertThat(data.text()).isEqualTo(content);
  }

  @Property(seed = "1", tries = 200)
  void anyBytesMakeTheTrip(@ForAll byte[] bytes) {
    assertThat(DataUri.base64("image/svg+xml", bytes).bytes()).isEqualTo(bytes);
    assertThat(DataUri.percentEncoded("a/b; c=d,e", bytes).bytes()).isEqualTo(bytes);
  }

  @Test
  void writesData() {
    assertThat(DataUri.percentEncoded("text/csv; charset=UTF-8", "é/".getBytes(UTF_8)))
        .hasToString("data:text/csv;charset=UTF-8,%C3%A9%2F");
    assertThatThrownBy(() -> DataUri.percentEncoded("a/b;base64", new byte[0]))
        .hasMessageContaining("not a part");
    assertThatThrownBy(DataUri.parse("data:;charset=none,a")::text)
        .hasMessageContaining("\"none\"");
    assertThatThrownBy(DataUri.parse("data:;charset=CESU-8,%ED%A0%80")::text)
        .hasMessageContaining("cannot be read as");
  }

  @ParameterizedTest
  @CsvSource({
    "git@x.test:team/a b.git, git, x.test, team/a b.git, ssh://git@x.test/team/a%20b.git",
    "x.test:~/r@1:2, , x.test, ~/r@1:2, ssh://x.test/~/r@1:2",
    "u@[::1]:/r, u, ::1, /r, ssh://u@[::1]/r"
  })
  void readsAnScpAddress(String text, String user, String host, String path, String ssh) {
    ScpAddress address = ScpAddress.parse(text);
    assertThat(address).hasToString(text);
    assertThat(address.user()).isEqualTo(Optional.ofNullable(user));
    assertThat(address.host().text()).isEqualTo(host);
    assertThat(address.path()).isEqualTo(path);
    assertThat(address.toSshUri()).hasToString(ssh);
  }

  static Stream<Arguments> malformed() {
    Function<String, Object> urn = Urn::parse;
    Function<String, Object> mailto = Mailto::parse;
    Function<String, Object> data = DataUri::parse;
    Function<String, Object> scp = ScpAddress::parse;
    return Stream.of(
        arguments(urn, "http://a", "the scheme must be urn"),
        arguments(urn, "urn:a:b", "a namespace is"),
        arguments(urn, "urn:ab:", "must not be empty"),
        arguments(urn, "urn:ab:c?d", "the query of a URN"),
        arguments(mailto, "mailto://a@b", "no \"//\""),
        arguments(mailto, "mailto:?body=%E9", "index 13: the escapes are not UTF-8"),
        arguments(data, "data:text/plain#,", "a comma"),
        arguments(data, "data:text,a", "a media type"),
        arguments(data, "data:a/b;c,d", "a parameter"),
        arguments(data, "data:;base64,*", "not base64"),
        arguments(scp, "https://a/b", "with no scheme"),
        arguments(scp, "./a:b", "[user@]host:path"),
        arguments(scp, "-oProxyCommand=x:r", "invalid host at index 0"),
        arguments(scp, "@h:r", "invalid user"),
        arguments(scp, "h:a\nb", "invalid path at index 3"));
  }

  @ParameterizedTest
  @MethodSource("malformed")
  void saysWhatIsMalformed(Function<String, Object> parser, String text, String reason) {
    assertThatThrownBy(() -> parser.apply(text))
        .isInstanceOf(UriSyntaxException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"data:image/svg+xml;utf8,<é/>", "data:text/plain; charset=UTF-8,<é/>"})
  void theUsualLooseSpellingsOfACharsetAreRead(String pasted) {
    DataUri data = DataUri.parse(Uri.parseLenient(pasted).toString());
    assertThat(data.parameters()).containsEntry("charset", "UTF-8");
    assertThat(data.bytes()).asString(UTF_8).isEqualTo("<é/>");
  }
}
