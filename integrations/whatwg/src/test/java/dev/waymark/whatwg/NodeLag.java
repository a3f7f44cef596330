package dev.waymark.whatwg;

import dev.waymark.whatwg.NodeComparisonIT.Reading;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Where Node 20 trails the standard. A newer Node may agree in any of these. */
enum NodeLag {
  /** The standard escapes {@code ^} in a path. */
  RAW_CARET {
    @Override
    boolean explains(Reading reading) {
      return differsInPath(reading) && ourPath(reading).equals(nodePath(reading));
    }
  },

  /** The standard escapes the last space of an opaque path: {@code data:a ?b}. */
  RAW_FINAL_SPACE {
    @Override
    boolean explains(Reading reading) {
      // The path of a blob: URL is where its origin comes from.
      return (differsInPath(reading) || differsOnlyIn(reading, "href", "pathname", "origin"))
          && ourPath(reading).replaceFirst("%20$", " ").equals(nodePath(reading));
    }
  },

  /** The standard leaves a slash after a last {@code ..}: {@code app://host/..}. */
  NO_SLASH_AFTER_DOTS {
    @Override
    boolean explains(Reading reading) {
      return differsInPath(reading)
          && ourPath(reading).equals(nodePath(reading) + "/")
          && reading.text().matches("(?is).*(\\.|%2e)\\s*(\\.|%2e).*");
    }
  },

  /** The standard removes dot segments after one that only starts with a dot: {@code /a/.b/.}. */
  KEEPS_DOT_SEGMENTS {
    @Override
    boolean explains(Reading reading) {
      return differsInPath(reading) && nodePath(reading).matches(".*/\\.[^/].*/\\.\\.?(/.*)?");
    }
  },

  /**
   * The standard lets {@code ..} drop a segment that only starts as a drive: {@code file:C:a/..}.
   */
  FALSE_DRIVE {
    @Override
    boolean explains(Reading reading) {
      return differsInPath(reading)
          && reading.node().get("protocol").equals("file:")
          && nodePath(reading).matches("/[A-Za-z]:[^/].*");
    }
  },

  /** The standard takes any ASCII host, whether or not its {@code xn--} labels are Punycode. */
  CHECKS_ASCII_PUNYCODE {
    @Override
    boolean explains(Reading reading) {
      boolean onlyTheOriginOfABlob =
          differsOnlyIn(reading, "origin") && reading.node().get("origin").equals("null");
      return (reading.node().isEmpty() || onlyTheOriginOfABlob)
          && (reading.ours().get("hostname") + reading.ours().get("origin")).contains("xn--");
    }
  },

  /** In an international host, the standard refuses an {@code xn--} label that decodes to ASCII. */
  TAKES_NEEDLESS_PUNYCODE {
    @Override
    boolean explains(Reading reading) {
      return reading.ours().isEmpty()
          && reading.node().get("hostname").matches("(.*\\.)?xn--[^.]*-(\\..*)?");
    }
  },

  /** Against {@code mailto:al}, the standard takes a fragment, but not text that ends in one. */
  RESOLVES_AGAINST_OPAQUE_PATH {
    @Override
    boolean explains(Reading reading) {
      return reading.ours().isEmpty()
          && reading.node().get("protocol").equals("mailto:")
          && reading.text().indexOf('#') > 0;
    }
  };

  abstract boolean explains(Reading reading);

  /** A caret can come together with any other difference. */
  private static String ourPath(Reading reading) {
    return reading.ours().get("pathname").replace("%5E", "^");
  }

  private static String nodePath(Reading reading) {
    return reading.node().get("pathname").replace("%5E", "^");
  }

  private static boolean differsInPath(Reading reading) {
    return differsOnlyIn(reading, "href", "pathname");
  }

  private static boolean differsOnlyIn(Reading reading, String... getters) {
    Map<String, String> ours = reading.ours();
    Map<String, String> node = reading.node();
    return !ours.isEmpty()
        && !node.isEmpty()
        && Stream.of(getters).noneMatch(name -> ours.get(name).equals(node.get(name)))
        && ours.keySet().stream()
            .allMatch(
                name -> Set.of(getters).contains(name) || ours.get(name).equals(node.get(name)));
  }
}
