package dev.waymark.middleware;

import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One scheme of the {@code Authorization} header, and the 401 that asks for it. */
final class Challenge {
  private final String prefix;
  private final String header;

  Challenge(String scheme, String realm) {
    if (!realm.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      throw new IllegalArgumentException("a realm is printable ASCII: " + Quoting.brief(realm));
    }
    prefix = scheme + ' ';
    // For printable ASCII, JSON's quoting is also that of HTTP.
    header = prefix + "realm=" + Quoting.json(realm);
  }

  /** Returns what follows the scheme; null unless there is just one header, and of this scheme. */
  @Nullable String credentials(Request request) {
    List<String> lines = request.headers().all("Authorization");
    return lines.size() == 1 && Ascii.matchesAt(lines.get(0), 0, prefix)
        ? lines.get(0).substring(prefix.length()).trim()
        : null;
  }

  Response refusal(String moreParameters) {
    return Response.unauthorized(header + moreParameters);
  }
}
