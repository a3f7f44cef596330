package dev.waymark.middleware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IpAllowListTest {
  @ParameterizedTest
  @CsvSource({
    "10.0.0.0/8, 10.255.255.255, 200",
    "10.0.0.0/8, 11.0.0.0, 403",
    "10.0.0.0/8, 9.255.255.255, 403",
    "192.0.2.128/25, 192.0.2.128, 200",
    "192.0.2.128/25, 192.0.2.127, 403",
    "192.0.2.7, 192.0.2.7, 200",
    "192.0.2.7, 192.0.2.8, 403",
    "0.0.0.0/0, 255.0.0.1, 200",
    "0.0.0.0/0, ::1, 403",
    "::/0, 10.0.0.1, 403",
    "10.0.0.0/8, ::ffff:10.0.0.1, 200",
    "2001:db8::/33, 2001:db8:7fff::1, 200",
    "2001:db8::/33, 2001:db8:8000::, 403"
  })
  void onlyListedAddressesPass(String network, String client, int status) {
    assertThat(Calls.call(Calls.sentBy(client), Calls.OK, new IpAllowList(network)).status())
        .isEqualTo(status);
  }

  @Test
  void thereIsNoDefaultList() {
    assertThatThrownBy(IpAllowList::new).hasMessage("list at least one address or CIDR block");
  }

  @Test
  void theAddressThatAClientClaimsDoesNotCount() {
    assertThat(
            Calls.call(
                    Calls.sentBy("192.0.2.1", "X-Forwarded-For", "127.0.0.1"),
                    Calls.OK,
                    new ForwardedHeaders(),
                    new IpAllowList("127.0.0.1"))
                .status())
        .isEqualTo(403);
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, no IP address",
    "010.0.0.1, no IP address",
    "10.1, no IP address",
    "10.0.0.0/33, from 0 to 32",
    "::/-1, from 0 to 128",
    "10.1.2.3/8, write 10.0.0.0/8"
  })
  void aBadEntryIsRefusedWithTheFix(String network, String fix) {
    assertThatThrownBy(() -> new IpAllowList(network))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(fix);
  }
}
