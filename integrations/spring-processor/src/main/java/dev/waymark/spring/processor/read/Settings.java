package dev.waymark.spring.processor.read;

import dev.waymark.internal.Quoting;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** What Spring learns at run time, and the processor must be told. */
public final class Settings {
  private static final String PROPERTIES = "waymark.spring.properties";
  private static final String PREFIXES = "waymark.spring.prefixes";
  private static final String CONVERTED = "waymark.spring.converted";
  private static final String IGNORED = "waymark.spring.ignored";
  private static final String PATHS = "waymark.spring.paths";
  private static final String WARNINGS = "waymark.spring.warnings";

  /** The compiler's options that are read here. */
  public static final Set<String> OPTIONS =
      Set.of(PROPERTIES, PREFIXES, CONVERTED, IGNORED, PATHS, WARNINGS);

  private static final int MAX_NESTING = 20;

  private final ProcessingEnvironment environment;
  private @Nullable Map<String, String> properties;

  /** Reads no file yet. */
  public Settings(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Whether findings are warnings, and not notes. */
  public boolean warns() {
    return !option(WARNINGS).equalsIgnoreCase("false");
  }

  /** Returns each prefix under the package, type or annotation that chooses its controllers. */
  Map<String, String> prefixes() {
    return pairs(PREFIXES);
  }

  boolean isConverted(String type) {
    return lists(CONVERTED, type);
  }

  /** Whether an argument resolver of the application's supplies the type. */
  boolean isIgnored(String type) {
    return lists(IGNORED, type);
  }

  private boolean lists(String option, String type) {
    return !type.isEmpty() && List.of(option(option).split("\\s*,\\s*")).contains(type);
  }

  String refusedInPaths() {
    boolean secured =
        environment
                .getElementUtils()
                .getTypeElement("org.springframework.security.web.firewall.StrictHttpFirewall")
            != null;
    String rule = option(PATHS).isEmpty() ? (secured ? "firewall" : "tomcat") : option(PATHS);
    return switch (rule) {
      case "any" -> "";
      case "tomcat" -> "/\\";
      case "firewall" -> "/\\;%\n\r\u2028\u2029";
      default ->
          throw new UnlinkableException(
              "-A" + PATHS + " is " + Quoting.brief(rule), "Write tomcat, firewall or any");
    };
  }

  /** Returns a setting of Spring's own, with its placeholders filled in. */
  String property(String name, String fallback) {
    return resolve(properties().getOrDefault(relaxed(name), fallback));
  }

  /** Fills in each placeholder of a text. */
  String resolve(String text) {
    return resolve(text, 0);
  }

  private String resolve(String text, int nesting) {
    if (text.contains("#{")) {
      throw new UnlinkableException(
          Quoting.brief(text) + " has an expression that only Spring can evaluate",
          "Use a constant or a ${...} placeholder");
    }
    int start = text.indexOf("${");
    int colon = -1;
    for (int i = start + 2, depth = 1; start >= 0 && i < text.length(); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      colon = colon < 0 && depth == 1 && text.charAt(i) == ':' ? i : colon;
      if (depth == 0) {
        String name = text.substring(start + 2, colon < 0 ? i : colon);
        String value =
            properties()
                .getOrDefault(relaxed(name), colon < 0 ? null : text.substring(colon + 1, i));
        if (value == null || nesting > MAX_NESTING) {
          throw new UnlinkableException(
              "${" + name + "} has no value", "Give it with -A" + PROPERTIES + "=" + name + "=...");
        }
        return text.substring(0, start)
            + resolve(value, nesting + 1)
            + resolve(text.substring(i + 1), nesting);
      }
    }
    return text;
  }

  private Map<String, String> properties() {
    if (properties == null) {
      Map<String, String> all = new HashMap<>();
      // Each overrides those before it, as in Spring Boot.
      for (String file : List.of("application.yaml", "application.yml", "application.properties")) {
        load(file, all);
      }
      flatten("", pairs(PROPERTIES), all);
      properties = all;
    }
    return properties;
  }

  /** Maven copies the resources beside the classes before it compiles. */
  private void load(String file, Map<String, String> into) {
    try (InputStream in =
        environment
            .getFiler()
            .getResource(StandardLocation.CLASS_OUTPUT, "", file)
            .openInputStream()) {
      if (file.endsWith(".properties")) {
        // A later document of a file, as of one in YAML, is for some profile.
        String first =
            new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                .split("(?m)^[#!]---\\s*$", 2)[0];
        Properties read = new Properties();
        read.load(new StringReader(first));
        flatten("", read, into);
      } else {
        flatten(
            "",
            new Yaml(new SafeConstructor(new LoaderOptions())).loadAll(in).iterator().next(),
            into);
      }
    } catch (IOException | RuntimeException ignored) {
      // The file is absent, or only Spring reads it. A placeholder with no value gets a warning.
    }
  }

  private static void flatten(String name, @Nullable Object value, Map<String, String> into) {
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, inner) ->
              flatten(name.isEmpty() ? String.valueOf(key) : name + "." + key, inner, into));
    } else {
      into.put(relaxed(name), Objects.toString(value, ""));
    }
  }

  private static String relaxed(String name) {
    return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
  }

  private Map<String, String> pairs(String option) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : option(option).split("\\s*,\\s*(?=[\\w.*-]+=)", -1)) {
      String[] halves = pair.split("=", 2);
      if (halves.length == 2) {
        pairs.put(halves[0], halves[1]);
      } else if (!pair.isEmpty()) {
        throw new UnlinkableException(
            "-A" + option + " has " + Quoting.brief(pair),
            "Write name=value, with commas between the pairs");
      }
    }
    return pairs;
  }

  private String option(String name) {
    return Objects.toString(environment.getOptions().get(name), "").strip();
  }
}
