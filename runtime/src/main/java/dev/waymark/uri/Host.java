package dev.waymark.uri;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The host of a URI. Check its type to tell an IP address from a name: it is an {@link IpV4}, an
 * {@link IpV6}, an {@link IpFuture} or a {@link Name}.
 *
 * <pre>{@code
 * Host host = Host.parse("[2001:0DB8:0:0:0:0:0:1]");
 * host.text();                                 // 2001:db8::1
 * boolean isAddress = host instanceof Host.Ip; // true
 * }</pre>
 *
 * <p>Equality ignores the case of ASCII letters, and the spelling of escapes and addresses. No
 * method makes a DNS look-up.
 */
@SuppressWarnings("exports")
public abstract sealed class Host {
  private final String encoded;

  private Host(String encoded) {
    this.encoded = encoded;
  }

  /**
   * Reads a host as a URI writes it. An IPv6 address may come with or without its brackets. What is
   * not exactly an address, such as {@code 999.999.999.999} or {@code 087.1.1.1}, is a name.
   *
   * @throws UriSyntaxException if the text is no host; one with a port is an {@link Authority}
   */
  public static Host parse(String text) {
    if (!text.startsWith("[") && text.indexOf(':') != text.lastIndexOf(':')) {
      return new IpV6(IpText.parseV6(text, 0, text.length()));
    }
    int end = UriParser.hostEnd(text, 0);
    if (end < text.length()) {
      throw UriParser.unexpected(text, end, UriComponent.HOST);
    }
    if (text.startsWith("[")) {
      return IpText.isFuture(text.substring(1, end - 1))
          ? new IpFuture(text)
          : new IpV6(IpText.parseV6(text, 1, end - 1));
    }
    byte[] address = IpText.parseV4(text, 0, end);
    return address == null ? new Name(text) : new IpV4(address);
  }

  /** As {@link #parse}, but empty for text that is no host. */
  public static Optional<Host> tryParse(String text) {
    try {
      return Optional.of(parse(text));
    } catch (UriSyntaxException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the address that 4 or 16 bytes in network order stand for.
   *
   * @throws IllegalArgumentException for any other length
   */
  public static Ip of(byte[] address) {
    if (address.length != 4 && address.length != 16) {
      throw new IllegalArgumentException("an address has 4 or 16 bytes, not " + address.length);
    }
    return address.length == 4 ? new IpV4(address.clone()) : new IpV6(address.clone());
  }

  /**
   * Returns the decoded name, or the address without brackets.
   *
   * @throws UriSyntaxException if the escapes of a name are not UTF-8
   */
  public final String text() {
    return encoded.startsWith("[")
        ? encoded.substring(1, encoded.length() - 1)
        : UriEncoding.DEFAULT.decode(UriComponent.HOST, encoded);
  }

  final String normalized() {
    return Normalizer.escapes(encoded, true);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Host that && normalized().equals(that.normalized());
  }

  @Override
  public final int hashCode() {
    return normalized().hashCode();
  }

  /** Returns the host as it goes into a URI: a name as it was written, IPv6 in brackets. */
  @Override
  public final String toString() {
    return encoded;
  }

  /** An address of either version. */
  public abstract static sealed class Ip extends Host {
    private final byte[] bytes;

    private Ip(String encoded, byte[] bytes) {
      super(encoded);
      this.bytes = bytes;
    }

    /** Returns a copy of the 4 or 16 bytes, in network order. */
    public final byte[] bytes() {
      return bytes.clone();
    }

    /** Returns the JDK's form, in which an IPv4-mapped address becomes an IPv4 one. */
    public final InetAddress toInetAddress() {
      try {
        return InetAddress.getByAddress(bytes);
      } catch (UnknownHostException e) {
        throw new AssertionError("thrown only for a length other than 4 or 16", e);
      }
    }
  }

  /** Four decimal numbers up to 255, with no leading zeros. */
  public static final class IpV4 extends Ip {
    private IpV4(byte[] bytes) {
      super(IpText.formatV4(bytes), bytes);
    }
  }

  /** An IPv6 address. Its text is that of RFC 5952, however it was written. */
  public static final class IpV6 extends Ip {
    private IpV6(byte[] bytes) {
      super("[" + IpText.formatV6(bytes) + "]", bytes);
    }
  }

  /** An address of a version to come, such as {@code [v7.a:b]}. */
  public static final class IpFuture extends Host {
    private IpFuture(String encoded) {
      super(encoded);
    }

    /** Returns the hexadecimal digits after the {@code v}. */
    public String version() {
      return text().substring(1, text().indexOf('.'));
    }

    /** Returns what follows the version and its dot. */
    public String address() {
      return text().substring(text().indexOf('.') + 1);
    }
  }

  /** A registered name. It may be empty, as in {@code file:///etc}, and need not suit the DNS. */
  public static final class Name extends Host {
    private Name(String encoded) {
      super(encoded);
    }

    /**
     * Whether this is a host name by RFC 1123: at most 253 characters and perhaps a final dot, in
     * labels of 1 to 63 letters, digits and inner hyphens. The last label must not be a number,
     * since resolvers take such a name for an address.
     */
    public boolean isDnsName() {
      String name = withoutFinalDot();
      if (name.length() > 253) {
        return false;
      }
      for (String label : Chars.split(name, '.')) {
        if (label.length() > 63 || !isLabel(label)) {
          return false;
        }
      }
      return !endsInNumber();
    }

    /** Whether a browser takes this for an IPv4 address, as it does {@code 0x7f.1}. */
    boolean endsInNumber() {
      String name = withoutFinalDot();
      int last = name.lastIndexOf('.') + 1;
      return name.startsWith("0x", last)
          ? Chars.skip(name, last + 2, Chars.HEX) == name.length()
          : last < name.length() && Chars.skip(name, last, Chars.DIGIT) == name.length();
    }

    private String withoutFinalDot() {
      String name = normalized();
      return name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
    }

    static boolean isLabel(String label) {
      return !label.isEmpty()
          && Chars.skip(label, 0, Chars.DNS_LABEL) == label.length()
          && !label.startsWith("-")
          && !label.endsWith("-");
    }
  }
}
