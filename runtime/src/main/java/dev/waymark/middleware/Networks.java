package dev.waymark.middleware;

import dev.waymark.internal.Quoting;
import dev.waymark.uri.Host;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of addresses and CIDR blocks. No name is ever looked up. */
final class Networks {
  static final List<String> LOOPBACK = List.of("127.0.0.0/8", "::1");

  /** The lowest and the highest address of each block, in turn. */
  private final List<byte[]> bounds = new ArrayList<>();

  Networks(Collection<String> blocks) {
    if (blocks.isEmpty()) {
      throw new IllegalArgumentException("list at least one address or CIDR block");
    }
    blocks.forEach(this::add);
  }

  private void add(String block) {
    String[] parts = block.trim().split("/", 2);
    InetAddress address = address(parts[0]);
    if (address == null) {
      throw invalid(block, "is no IP address or CIDR block, as 10.0.0.0/8 and 2001:db8::/32 are");
    }
    byte[] lowest = address.getAddress();
    int width = 8 * lowest.length;
    if (parts.length == 2
        && (!parts[1].matches("\\d{1,3}") || Integer.parseInt(parts[1]) > width)) {
      throw invalid(block, "needs a prefix length from 0 to " + width);
    }
    byte[] highest = lowest.clone();
    for (int bit = parts.length == 2 ? Integer.parseInt(parts[1]) : width; bit < width; bit++) {
      lowest[bit / 8] &= (byte) ~(0x80 >> (bit % 8));
      highest[bit / 8] |= (byte) (0x80 >> (bit % 8));
    }
    if (!Arrays.equals(lowest, address.getAddress())) {
      // It may be a slip for one address, and guessing would let a whole network in.
      throw invalid(
          block,
          "has bits set past its prefix; write "
              + Host.of(lowest).text()
              + '/'
              + parts[1]
              + ", or the address alone");
    }
    bounds.add(lowest);
    bounds.add(highest);
  }

  private static IllegalArgumentException invalid(String block, String problem) {
    return new IllegalArgumentException(Quoting.brief(block) + ' ' + problem);
  }

  /** Reads an IP literal; null for anything else. */
  static @Nullable InetAddress address(String text) {
    return Host.tryParse(text).orElse(null) instanceof Host.Ip ip ? ip.toInetAddress() : null;
  }

  boolean contains(InetAddress address) {
    byte[] bytes = address.getAddress();
    for (int i = 0; i < bounds.size(); i += 2) {
      if (bytes.length == bounds.get(i).length
          && Arrays.compareUnsigned(bounds.get(i), bytes) <= 0
          && Arrays.compareUnsigned(bytes, bounds.get(i + 1)) <= 0) {
        return true;
      }
    }
    return false;
  }
}
