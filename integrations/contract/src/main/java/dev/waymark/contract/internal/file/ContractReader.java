package dev.waymark.contract.internal.file;

import static java.util.Objects.requireNonNull;

import dev.waymark.codec.EnumCodec;
import dev.waymark.contract.internal.model.BasicType;
import dev.waymark.contract.internal.model.Contract;
import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.KeySpec.Kind;
import dev.waymark.contract.internal.model.RouteSpec;
import dev.waymark.contract.internal.model.RouteTemplate;
import dev.waymark.contract.internal.model.SpringMapping;
import dev.waymark.contract.internal.model.Templates;
import dev.waymark.contract.internal.model.ValueSpec;
import dev.waymark.contract.internal.model.Words;
import dev.waymark.http.HttpMethod;
import dev.waymark.internal.template.Template;
import dev.waymark.routing.TrailingSlash;
import dev.waymark.spring.internal.MappingPattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes a contract of the facts about one application, and refuses any that make no sense. */
final class ContractReader {
  private ContractReader() {}

  static Contract read(String app, List<Fact> facts) {
    SubjectFacts own = new SubjectFacts(0);
    Map<List<String>, List<Fact>> byRoute = new LinkedHashMap<>();
    for (Fact fact : facts) {
      if (fact.word(0).startsWith("/")) {
        byRoute
            .computeIfAbsent(List.of(fact.word(0), fact.word(1)), key -> new ArrayList<>())
            .add(fact);
      } else {
        own.add(fact);
      }
    }
    String routerClass = own.one("router").orElse("");
    Optional<String> slash = own.one("trailing-slash");
    boolean spring =
        own.one("dialect")
            .map(
                dialect -> {
                  if (!dialect.equals("spring")) {
                    throw own.named("dialect", 1).get(0).refused("names an unknown dialect");
                  }
                  return true;
                })
            .orElse(false);
    own.each("controller");
    own.finish();
    TrailingSlash mode =
        Stream.of(TrailingSlash.values())
            .filter(value -> slash.equals(Optional.of(EnumCodec.wireName(value.name()))))
            .findFirst()
            .orElseThrow(
                () ->
                    new UnreadableFileException(
                        Words.spell(app)
                            + " needs a line trailing-slash with redirect, accept or strict"));
    List<RouteSpec> routes = new ArrayList<>();
    Map<String, Fact> shapes = new HashMap<>();
    for (List<Fact> lines : byRoute.values()) {
      RouteSpec route = route(lines, spring);
      for (RouteTemplate routeTemplate : route.templates()) {
        Fact earlier = shapes.putIfAbsent(routeTemplate.shape(), lines.get(0));
        // Spring starts with two such handlers, under profiles or to answer with a 500.
        if (earlier != null && !spring) {
          throw lines.get(0).refused("takes the same URLs as line " + earlier.line());
        }
      }
      routes.add(route);
    }
    routes.sort(
        Comparator.comparing((RouteSpec route) -> route.template().text())
            .thenComparing(RouteSpec::method));
    return new Contract(
        app, routerClass, mode, List.copyOf(routes), facts.stream().map(Fact::words).toList());
  }

  /** Reads the lines that start with one template and method. */
  private static RouteSpec route(List<Fact> lines, boolean spring) {
    Fact first = lines.get(0);
    String verb = spring ? first.word(1).split("\\[", 2)[0] : first.word(1);
    HttpMethod method =
        HttpMethod.find(verb).orElseThrow(() -> first.refused("needs a method after its template"));
    Optional<MappingPattern> pattern =
        spring ? Optional.of(parsed(first, 0, MappingPattern::new)) : Optional.empty();
    Template template =
        pattern.map(SpringMapping::template).orElseGet(() -> parsed(first, 0, Template::parse));
    SubjectFacts own = new SubjectFacts(2);
    Map<String, SubjectFacts> parts = new LinkedHashMap<>();
    for (Fact fact : lines) {
      String subject = fact.word(2);
      boolean part = subject.startsWith("?") || subject.startsWith("{");
      (part ? parts.computeIfAbsent(subject, key -> new SubjectFacts(3)) : own).add(fact);
    }
    Map<String, ValueSpec> variables = new LinkedHashMap<>();
    for (String variable :
        pattern
            .map(one -> one.variables().stream().map(MappingPattern.Part::text).toList())
            .orElse(Templates.names(template))) {
      SubjectFacts facts = parts.remove("{" + variable + "}");
      if (facts == null) {
        throw first.refused("is about a route with no type for {" + variable + "}");
      }
      variables.put(variable, type(facts, spring));
      facts.finish();
    }
    // Several variables in one segment count as one text.
    Templates.names(template).forEach(name -> variables.putIfAbsent(name, ValueSpec.TEXT));
    parts.forEach(
        (subject, facts) -> {
          if (!subject.startsWith("?")) {
            throw facts.refused("is not in the template");
          }
        });
    List<KeySpec> keys = keys("?", parts, spring);
    Set<Template> formerly = new LinkedHashSet<>();
    for (Fact fact : own.named("formerly", 1)) {
      Template former = parsed(fact, 3, Template::parse);
      if (former.firstLacking(template).isPresent()) {
        throw fact.refused("lacks a variable of the present template");
      }
      formerly.add(former);
    }
    Set<String> needs = new TreeSet<>();
    own.each("requires-header")
        .forEach(name -> needs.add("header " + name.toLowerCase(Locale.ROOT)));
    own.each("requires-param").forEach(condition -> needs.add("parameter " + condition));
    own.each("requires-cookie").forEach(name -> needs.add("cookie " + name));
    RouteSpec route =
        new RouteSpec(
            method,
            template,
            List.copyOf(formerly),
            variables,
            keys,
            own.has("lenient"),
            own.has("websocket"),
            needs,
            new RouteSpec.Serving(
                own.one("handler").orElse(""), own.each("middleware"), own.each("cors")),
            pattern.map(
                one ->
                    new SpringMapping(
                        first.word(1).substring(verb.length()), own.has("any-method"))));
    own.finish();
    return route;
  }

  private static <T> T parsed(Fact fact, int word, Function<String, T> parser) {
    try {
      return parser.apply(fact.word(word));
    } catch (IllegalArgumentException e) {
      throw fact.refused("has an invalid template (" + e.getMessage() + ")");
    }
  }

  /** Reads the keys whose subjects start with a prefix. Those of a row go into their list's key. */
  private static List<KeySpec> keys(
      String prefix, Map<String, SubjectFacts> parts, boolean spring) {
    List<String> subjects = parts.keySet().stream().filter(one -> one.startsWith(prefix)).toList();
    List<String> rows =
        subjects.stream()
            .filter(one -> requireNonNull(parts.get(one)).has("rows"))
            .map(one -> one + KeySpec.IN_ROW)
            .toList();
    return subjects.stream()
        .filter(subject -> rows.stream().noneMatch(subject::startsWith))
        .map(
            subject ->
                key(
                    subject.substring(prefix.length()),
                    requireNonNull(parts.get(subject)),
                    rows.contains(subject + KeySpec.IN_ROW)
                        ? keys(subject + KeySpec.IN_ROW, parts, false)
                        : List.of(),
                    spring && !requireNonNull(parts.get(subject)).has("in-state")))
        .toList();
  }

  private static KeySpec key(
      String name, SubjectFacts facts, List<KeySpec> columns, boolean spring) {
    Optional<String> defaultText = facts.one("default");
    List<Kind> kinds =
        Stream.of(Kind.values())
            .filter(kind -> kind == Kind.DEFAULT ? defaultText.isPresent() : facts.has(kind.word()))
            .toList();
    if (kinds.size() != 1) {
      throw facts.refused(
          "needs exactly one of required, optional, default, list, set, map and rows");
    }
    KeySpec key =
        new KeySpec(
            name,
            facts.each("alias").stream().distinct().sorted().toList(),
            kinds.get(0),
            defaultText.orElse(""),
            facts.has("always-written"),
            facts.has("comma-separated"),
            facts.count("min-size", 0),
            facts.count("max-size", Integer.MAX_VALUE),
            kinds.get(0) == Kind.ROWS ? ValueSpec.TEXT : type(facts, spring),
            columns,
            spring);
    facts.finish();
    if (defaultText.isPresent() && key.type().read(defaultText.get()).isEmpty()) {
      throw facts.refused("has a default that its type does not read");
    }
    return key;
  }

  private static ValueSpec type(SubjectFacts facts, boolean spring) {
    BasicType basic =
        facts
            .one("type")
            .flatMap(BasicType::named)
            .orElseThrow(() -> facts.refused("has no known type"));
    boolean bounded = basic.isNumber() || basic == BasicType.STRING;
    String of = basic == BasicType.STRING ? "-length" : "";
    SortedMap<String, String> names = new TreeMap<>();
    if (basic == BasicType.ENUM) {
      facts.each("value").forEach(name -> names.put(name, name));
      facts.named("value-alias", 2).forEach(fact -> names.put(fact.word(5), fact.word(4)));
    }
    ValueSpec type =
        new ValueSpec(
            basic,
            bounded ? facts.decimal("min" + of) : Optional.empty(),
            bounded ? facts.decimal("max" + of) : Optional.empty(),
            facts.one(basic == BasicType.CUSTOM ? "read-by" : "pattern").orElse(""),
            names,
            spring && basic == BasicType.ENUM);
    try {
      type.codec();
    } catch (IllegalArgumentException e) {
      throw facts.refused("has an impossible type (" + e.getMessage() + ")");
    }
    return type;
  }
}
