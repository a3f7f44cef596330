package dev.waymark.uri;

import dev.waymark.internal.DomainNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks a URI against an allow-list of schemes, hosts and ports, as for a webhook that a user
 * enters. Immutable.
 *
 * <pre>{@code
 * UriValidator webhooks =
 *     UriValidator.standard().allowingSchemes("https").allowingHosts("*.partner.test");
 *
 * Uri target = webhooks.check(Uri.parse("https://eu.partner.test/in")); // or it throws
 * }</pre>
 *
 * <p>Each method that adds a rule returns a new validator, and a URI must pass all rules. An
 * allow-list refuses a URI that lacks the component: {@code //other.test} fails {@code
 * allowingSchemes("https")}.
 *
 * <p>A validator judges only the text. It cannot tell which address a name resolves to.
 */
public final class UriValidator {
  private static final String NOT_FOR_BROWSERS = "a browser would not read the host as it stands";

  /** Each gives a problem, or the empty string. */
  private final List<Function<Uri, String>> rules;

  /** Maps international hosts to ASCII, once {@link #allowingHosts} has been given one. */
  private final @Nullable DomainNames mapping;

  private UriValidator(List<Function<Uri, String>> rules, @Nullable DomainNames mapping) {
    this.rules = rules;
    this.mapping = mapping;
  }

  /**
   * Returns a validator that asks for a port of at most 65535 and, if the scheme is one that {@link
   * Uri#effectivePort} knows, for a host that is an address or a DNS name. It also refuses a
   * reference in which a browser finds another host, such as {@code ///other.test} and {@code
   * //0x7f.1}.
   */
  public static UriValidator standard() {
    return lenient().and(UriValidator::hostProblem);
  }

  /**
   * Returns a validator that only asks for a port of at most 65535, and so takes {@code my_svc}.
   */
  public static UriValidator lenient() {
    return new UriValidator(List.of(), null)
        .and(uri -> port(uri) > 65535 ? "the port is over 65535" : "");
  }

  /** Requires components to be present and not empty. */
  public UriValidator requiring(UriComponent... components) {
    UriValidator result = this;
    for (UriComponent component : components) {
      result = result.and(uri -> has(uri, component) ? "" : missing(component));
    }
    return result;
  }

  /** Requires one of these schemes, in any case. */
  public UriValidator allowingSchemes(String... schemes) {
    List<String> allowed = schemes(schemes);
    return and(uri -> among(UriComponent.SCHEME, uri.scheme().map(s -> scheme(uri)), allowed));
  }

  /**
   * Requires one of these hosts, compared as {@link Host}s. {@code *.example.com} stands for the
   * subdomains of that name at any depth, but not for the name itself.
   *
   * <p>An international name, such as {@code bücher.example}, needs {@code waymark-domains}. A
   * validator that lists one maps each international host to Punycode before it applies its rules,
   * and {@link #check} returns the URI in that form.
   *
   * @throws UriSyntaxException if one of them is no host
   * @throws IllegalArgumentException for a star anywhere else, or before a public suffix
   */
  public UriValidator allowingHosts(String... hosts) {
    List<HostPattern> allowed = new ArrayList<>();
    UriValidator result = this;
    for (String host : hosts) {
      HostPattern pattern = new HostPattern(host);
      allowed.add(pattern);
      result = pattern.mapping == null ? result : new UriValidator(rules, pattern.mapping);
    }
    return result.and(
        uri -> {
          Optional<Host> host = uri.host();
          for (HostPattern pattern : allowed) {
            if (host.isPresent() && pattern.matches(host.get())) {
              return "";
            }
          }
          return host.isEmpty() ? missing(UriComponent.HOST) : "the host is not one of " + allowed;
        });
  }

  /** Requires one of these ports, whether it is written or the scheme implies it. */
  public UriValidator allowingPorts(int... ports) {
    List<Integer> allowed = Arrays.stream(ports).boxed().toList();
    return and(
        uri -> among(UriComponent.PORT, Optional.of(port(uri)).filter(p -> p >= 0), allowed));
  }

  /** Refuses a password, even an empty one. */
  public UriValidator forbiddingPassword() {
    return and(uri -> uri.encodedPassword().isPresent() ? "a password is not allowed" : "");
  }

  /** Requires an address or a {@linkplain Host.Name#isDnsName DNS name} under these schemes too. */
  public UriValidator requiringDnsNames(String... schemes) {
    List<String> checked = schemes(schemes);
    return and(uri -> checked.contains(scheme(uri)) ? dnsProblem(uri) : "");
  }

  /** Returns all that is wrong, in the order of the rules. No problem shows a password. */
  public List<String> problems(UriReference reference) {
    Uri uri = mapped(reference.toUri());
    Set<String> problems = new LinkedHashSet<>();
    for (Function<Uri, String> rule : rules) {
      problems.add(rule.apply(uri));
    }
    problems.remove("");
    return List.copyOf(problems);
  }

  /** Whether there are no {@link #problems}. */
  public boolean isValid(UriReference reference) {
    return problems(reference).isEmpty();
  }

  /**
   * Returns the URI if it is valid.
   *
   * @throws IllegalArgumentException naming all its {@link #problems}
   */
  public Uri check(UriReference reference) {
    List<String> problems = problems(reference);
    if (!problems.isEmpty()) {
      throw new IllegalArgumentException(String.join("; ", problems));
    }
    return mapped(reference.toUri());
  }

  private Uri mapped(Uri uri) {
    if (mapping == null || !uri.encodedHost().orElse("").contains("%")) {
      return uri;
    }
    try {
      Host ascii = Host.parse(mapping.toAscii(uri.host().orElseThrow().text()));
      return ascii instanceof Host.Name ? uri.withHost(ascii) : uri;
    } catch (IllegalArgumentException noDomainName) {
      return uri;
    }
  }

  private UriValidator and(Function<Uri, String> rule) {
    List<Function<Uri, String>> all = new ArrayList<>(rules);
    all.add(rule);
    return new UriValidator(all, mapping);
  }

  private static String among(UriComponent component, Optional<?> value, List<?> allowed) {
    if (value.isEmpty()) {
      return missing(component);
    }
    return allowed.contains(value.get())
        ? ""
        : "the " + component.label() + " is not one of " + allowed;
  }

  private static String missing(UriComponent component) {
    return "the " + component.label() + " is missing";
  }

  private static String hostProblem(Uri uri) {
    String scheme = scheme(uri);
    boolean file = scheme.equals("file");
    Host host = uri.host().orElse(null);
    if (Normalizer.defaultPort(scheme) >= 0) {
      return host instanceof Host.IpFuture ? NOT_FOR_BROWSERS : dnsProblem(uri);
    } else if (host == null || !(file || scheme.isEmpty())) {
      return "";
    } else if (!file && !has(uri, UriComponent.HOST)) {
      // On a web page, a browser skips all further slashes and takes the next segment for the host.
      return missing(UriComponent.HOST);
    }
    boolean differs =
        host instanceof Host.IpFuture
            || host.normalized().contains("%")
            || (host instanceof Host.Name name && name.endsInNumber())
            || (file && uri.encodedPort().isPresent()); // file://C:/ names a drive.
    return differs ? NOT_FOR_BROWSERS : "";
  }

  private static String dnsProblem(Uri uri) {
    if (!has(uri, UriComponent.HOST)) {
      return missing(UriComponent.HOST);
    }
    Host host = uri.host().orElseThrow();
    return host instanceof Host.Name name && !name.isDnsName() ? "the host is not a DNS name" : "";
  }

  private static boolean has(Uri uri, UriComponent component) {
    return !text(uri, component).orElse("").isEmpty();
  }

  /** A switch would add a class to the jar. */
  private static Optional<String> text(Uri uri, UriComponent component) {
    if (component == UriComponent.SCHEME) {
      return uri.scheme();
    } else if (component == UriComponent.USER) {
      return uri.encodedUser();
    } else if (component == UriComponent.PASSWORD) {
      return uri.encodedPassword();
    } else if (component == UriComponent.HOST) {
      return uri.encodedHost();
    } else if (component == UriComponent.PORT) {
      return uri.encodedPort();
    } else if (component == UriComponent.PATH) {
      return Optional.of(uri.encodedPath());
    }
    return component == UriComponent.QUERY ? uri.encodedQuery() : uri.encodedFragment();
  }

  private static int port(Uri uri) {
    try {
      return uri.effectivePort().orElse(-1);
    } catch (UriSyntaxException tooLarge) {
      return Integer.MAX_VALUE;
    }
  }

  private static String scheme(Uri uri) {
    return uri.scheme().orElse("").toLowerCase(Locale.ROOT);
  }

  private static List<String> schemes(String... schemes) {
    List<String> lowerCase = new ArrayList<>();
    for (String scheme : schemes) {
      if (!UriParser.isScheme(scheme)) {
        throw UriParser.invalidScheme(scheme);
      }
      lowerCase.add(scheme.toLowerCase(Locale.ROOT));
    }
    return lowerCase;
  }
}
