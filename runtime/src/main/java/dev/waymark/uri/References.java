package dev.waymark.uri;

import dev.waymark.internal.Ascii;

/** Reference resolution by RFC 3986, section 5.2, and its inverse. */
final class References {
  private References() {}

  static Uri resolve(Uri base, Uri reference, boolean strict) {
    String scheme = reference.scheme().orElse(null);
    boolean ownScheme =
        scheme != null && (strict || !Ascii.equalsIgnoreCase(scheme, base.scheme().orElse("")));
    UriBuilder target = reference.toBuilder();
    String path = reference.encodedPath();
    if (!ownScheme) {
      target.scheme(base.scheme().orElse(null));
      if (!reference.hasAuthority()) {
        target.authority(base.authority().orElse(null));
        if (path.isEmpty()) {
          return target
              .encodedPath(base.encodedPath())
              .encodedQuery(reference.encodedQuery().or(base::encodedQuery).orElse(null))
              .build();
        }
        path = path.startsWith("/") ? path : directory(base) + path;
      }
    }
    return target.encodedPath(UriPaths.removeDots(path, !ownScheme && !base.isUri())).build();
  }

  /** The base's dot segments go first (section 5.2.1), so that equivalent bases resolve alike. */
  private static String directory(Uri base) {
    String path = UriPaths.removeDots(base.encodedPath(), !base.isUri());
    return path.isEmpty() && base.hasAuthority()
        ? "/"
        : path.substring(0, path.lastIndexOf('/') + 1);
  }

  static Uri relativize(Uri base, Uri reference) {
    Uri target = resolve(base, reference, true);
    if (!target.scheme().equals(base.scheme())
        || !target.encodedAuthority().equals(base.encodedAuthority())) {
      return target;
    }
    UriBuilder result = target.toBuilder().scheme(null).authority(null);
    String path = target.encodedPath();
    if (path.equals(base.encodedPath())) {
      if (target.encodedQuery().equals(base.encodedQuery())) {
        return result.encodedPath("").encodedQuery(null).build();
      }
      if (target.encodedQuery().isPresent()) {
        return result.encodedPath("").build();
      }
    }
    String directory = directory(base);
    if (!path.startsWith("/") || !directory.startsWith("/")) {
      return base.isUri() ? target : reference;
    }
    return result.encodedPath(route(directory, UriPaths.removeDots(path, false))).build();
  }

  private static String route(String directory, String path) {
    int shared = 0;
    int ups = 0;
    boolean alike = true;
    for (int i = 0; i < directory.length(); i++) {
      alike = alike && Chars.has(path, i, directory.charAt(i));
      if (directory.charAt(i) == '/') {
        if (alike) {
          shared = i + 1;
        } else {
          ups++;
        }
      }
    }
    return UriPaths.relative(ups, path.substring(shared));
  }
}
