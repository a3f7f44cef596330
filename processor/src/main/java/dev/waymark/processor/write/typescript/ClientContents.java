package dev.waymark.processor.write.typescript;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import dev.waymark.processor.model.ErrorSettings;
import dev.waymark.processor.model.JsonShape;
import dev.waymark.processor.model.JsonShape.Reference;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ParameterModel.FromHeader;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.TypeModel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a module of clients declares: the contents of its links, and JSON types with names. */
final class ClientContents {
  /** The types of {@code client.d.ts}, and those that TypeScript keeps for itself. */
  private static final String RESERVED =
      "Blob CallOptions ClientError ClientOptions ErrorBody Events EventsOptions HeaderValues"
          + " Problem Result StatusError any bigint never number object string symbol undefined"
          + " unknown";

  final Contents links;
  final JsonTypes json;

  /** Those of the application; empty for a route class, which any application may serve. */
  final Optional<ErrorSettings> errors;

  private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));
  private final Map<Reference, String> names = new HashMap<>();
  private final Map<Reference, String> inputNames = new HashMap<>();

  ClientContents(
      TypeModel origin, List<RouteClass> routes, JsonTypes json, Optional<ErrorSettings> errors) {
    this.links = new Contents(origin, routes, List.of());
    this.json = json;
    this.errors = errors;
    Deque<JsonShape> sent = new ArrayDeque<>();
    for (RouteClass type : links.routes()) {
      taken.add(clientName(type));
      Calls.of(type).stream()
          .flatMap(route -> Calls.arguments(route).stream())
          .forEach(
              parameter -> {
                if (parameter instanceof FromHeader header) {
                  links.add(header.field());
                } else if (parameter instanceof FromBody body
                    && body.format() == FromBody.Format.JSON) {
                  sent.add(json.of(body.content()));
                }
              });
    }
    links.states().forEach(state -> taken.add(links.name(state.type().name()) + Contents.INPUT));
    links.enums().forEach(each -> taken.add(links.name(each.type()) + Contents.INPUT));
    for (Reference type : json.definitions().keySet()) {
      String view = type.view().map(each -> "_" + each.simpleName()).orElse("");
      names.put(type, claim(describe(type, false) + view, describe(type, true) + view));
    }
    nameInputs(sent);
  }

  String clientName(RouteClass type) {
    return links.name(type.type().name()) + TypeModel.CLIENT;
  }

  /** Returns the name of a class as it is received. */
  String name(Reference type) {
    return requireNonNull(names.get(type));
  }

  /** Returns the name of a class as it is sent, if it is ever sent. */
  Optional<String> inputName(Reference type) {
    return Optional.ofNullable(inputNames.get(type));
  }

  JsonShape definition(Reference type) {
    return requireNonNull(json.definitions().get(type)).shape();
  }

  private void nameInputs(Deque<JsonShape> open) {
    while (!open.isEmpty()) {
      JsonShape shape = open.remove();
      open.addAll(shape.parts());
      if (shape instanceof Reference type && !inputNames.containsKey(type)) {
        String name = name(type);
        // An enum is the same both ways.
        inputNames.put(
            type,
            definition(type) instanceof JsonShape.Choice
                ? name
                : claim(name + Contents.INPUT, name + "Json" + Contents.INPUT));
        open.add(definition(type));
      }
    }
  }

  private String claim(String preferred, String fallback) {
    String name = Syntax.identifier(preferred);
    if (taken.contains(name)) {
      name = Syntax.identifier(fallback);
    }
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  /** Returns a name such as {@code PageOfProduct}. */
  private static String describe(JsonShape shape, boolean qualified) {
    if (shape instanceof Reference type) {
      String base =
          qualified ? type.type().canonicalName() : String.join("_", type.type().simpleNames());
      return type.arguments().isEmpty()
          ? base
          : type.arguments().stream()
              .map(argument -> describe(argument, qualified))
              .collect(joining("And", base + "Of", ""));
    } else if (shape instanceof JsonShape.Scalar scalar) {
      String word = scalar.format().isEmpty() ? scalar.type() : scalar.format();
      return CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, word);
    } else if (shape instanceof JsonShape.Sequence sequence) {
      return "ListOf" + describe(sequence.items(), qualified);
    } else if (shape instanceof JsonShape.Dictionary dictionary) {
      return "MapOf" + describe(dictionary.values(), qualified);
    }
    return shape instanceof JsonShape.OrNull optional
        ? "Optional" + describe(optional.value(), qualified)
        : "Any";
  }
}
