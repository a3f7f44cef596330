package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HostTest {
  @ParameterizedTest
  @CsvSource({
    "1.2.3.255, IpV4, 1.2.3.255",
    "999.999.999.999, Name, 999.999.999.999",
    "087.1.1.1, Name, 087.1.1.1",
    "1.2.3, Name, 1.2.3",
    "1.2.3.4.5, Name, 1.2.3.4.5",
    "'', Name, ''",
    "[v7.a:b], IpFuture, v7.a:b",
    "[2001:0DB8:0:0:0:0:0:1], IpV6, 2001:db8::1",
    "2001:db8:0:1:1:1:1:1, IpV6, 2001:db8:0:1:1:1:1:1",
    "2001:db8:0:0:1:0:0:1, IpV6, 2001:db8::1:0:0:1",
    "2001:0:0:1:0:0:0:1, IpV6, 2001:0:0:1::1",
    "1:2:3:4:5:6:7::, IpV6, 1:2:3:4:5:6:7:0",
    "0:0:0:0:0:0:0:0, IpV6, ::",
    "::FFFF:102:304, IpV6, ::ffff:1.2.3.4",
    "::1.2.3.4, IpV6, ::102:304"
  })
  void hasAKindAndACanonicalText(String written, String kind, String text) {
    Host host = Host.parse(written);
    assertThat(host.getClass().getSimpleName()).isEqualTo(kind);
    assertThat(host.text()).isEqualTo(text);
    assertThat(Host.parse(host.toString())).isEqualTo(host);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a:80",
        "a/b",
        "u@h",
        "[1.2.3.4]",
        "[]",
        "[v.a]",
        "[v1.]",
        "[::1]:1",
        "::1%eth0",
        "é",
        ":::",
        "1:2:3:4:5:6:7:8::",
        "::1:2:3:4:5:6:7:8",
        "::."
      })
  void refusesWhatIsNoHost(String text) {
    assertThat(Host.tryParse(text)).isEmpty();
  }

  @Property(seed = "1", tries = 500)
  void ipV6AgreesWithTheJdk(@ForAll @Size(8) List<Boolean> zero, @ForAll short group)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(16);
    zero.forEach(isZero -> bytes.putShort(isZero ? 0 : group));
    Host.Ip host = Host.of(bytes.array());
    assertThat(((Host.IpV6) Host.parse(host.toString())).bytes()).isEqualTo(bytes.array());
    // In brackets the JDK parses a literal and never looks anything up.
    assertThat(host.toInetAddress()).isEqualTo(InetAddress.getByName(host.toString()));
  }

  @Test
  void givesCopiesOfItsBytes() {
    Host.IpV4 host = (Host.IpV4) Host.parse("10.0.0.200");
    host.bytes()[0] = 1;
    assertThat(host.bytes()).containsExactly(10, 0, 0, 200);
    assertThatThrownBy(() -> Host.of(new byte[5])).hasMessageContaining("4 or 16");
  }

  @Test
  void aFutureAddressHasAVersion() {
    Host.IpFuture host = (Host.IpFuture) Host.parse("[V1f.a.b]");
    assertThat(List.of(host.version(), host.address())).containsExactly("1f", "a.b");
  }

  @Test
  void comparesWithoutRegardToCase() {
    assertThat(Host.parse("EX%41mple.%c3%a9"))
        .isEqualTo(Host.parse("example.%C3%A9"))
        .hasSameHashCodeAs(Host.parse("example.%C3%A9"))
        .isNotEqualTo(Host.parse("example"));
  }

  @Test
  void anAuthorityIsAValue() {
    Authority authority = Authority.parse("a%20l:p@EXAMPLE.test:80");
    assertThat(authority.user()).contains("a l");
    assertThat(authority.password()).contains("p");
    assertThat(authority.port()).hasValue(80);
    assertThat(authority)
        .isEqualTo(Uri.parse("x://a%20l:p@example.test:80/a").authority().orElseThrow())
        .hasSameHashCodeAs(Authority.parse("a%20l:p@example.test:80"))
        .isNotEqualTo(Authority.parse("A%20l:p@example.test:80"));
    assertThatThrownBy(() -> Authority.parse("a/b"))
        .hasMessageStartingWith("invalid host at index 1");
    assertThatThrownBy(() -> Authority.parse("a:b"))
        .hasMessageStartingWith("invalid port at index 2");
  }
}
