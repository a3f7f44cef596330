package dev.waymark.processor.write.openapi;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.waymark.http.HttpMethod;
import dev.waymark.internal.Percent;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import dev.waymark.processor.model.ApiNotes;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.Note;
import dev.waymark.processor.model.OpenApiModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.report.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Puts the document of one application together. */
final class Document {
  private record Listed(ServedRoute served, Tree operation) {}

  private final AppModel app;
  private final ApiNotes notes;
  private final JsonSchemas schemas;
  private final Operations operations;
  private final List<Listed> listed = new ArrayList<>();

  Document(AppModel app, JsonTypes types, ApiNotes notes, Problems problems) {
    this.app = app;
    this.notes = notes;
    this.schemas = new JsonSchemas(types, new Swagger(problems));
    this.operations = new Operations(app, notes, schemas);
  }

  Tree write() {
    OpenApiModel api = app.openApi();
    Tree paths = paths();
    Tree components = operations.components();
    Map<String, Tree> tags = new LinkedHashMap<>();
    for (ServedClass served : app.classes()) {
      TypeModel type = served.declaration().type();
      tags.computeIfAbsent(type.shortName(), name -> described(Tree.of("name", name), type));
    }
    refine(components, tags);
    removeUnused(paths, components);
    return Tree.of("openapi", "3.1.0")
        .put(
            "info",
            described(Tree.of("title", api.title()), app.type()).put("version", api.version()))
        .putIfAny("servers", api.servers().stream().map(url -> Tree.of("url", url)).toList())
        .putIfAny("tags", List.copyOf(tags.values()))
        .put("paths", paths)
        .put("components", components);
  }

  private void refine(Tree components, Map<String, Tree> tags) {
    List<Tree> all = listed.stream().map(Listed::operation).toList();
    OperationNotes refiner =
        new OperationNotes(schemas.swagger, schemas.notes, components, tags, all);
    List<Note> ofApp = notes.of(app.type().origin());
    schemas.swagger.check(ofApp, "Tag");
    refiner.declare(Swagger.all(ofApp, "Tag"));
    for (Listed each : listed) {
      refiner.refine(each.operation, each.served.route(), notes.of(each.served));
      ReservedHeaders.replace(each.operation, components);
    }
    Set<Object> used = new HashSet<>();
    all.forEach(operation -> used.addAll((List<?>) requireNonNull(operation.get("tags"))));
    tags.keySet().retainAll(used);
  }

  /** What only a hidden route or property leads to must not give it away. */
  private static void removeUnused(Tree paths, Tree components) {
    Set<String> used = new HashSet<>();
    Deque<String> open = new ArrayDeque<>();
    Consumer<String> use =
        reference -> {
          if (used.add(reference)) {
            open.add(reference);
          }
        };
    paths.references(use);
    while (!open.isEmpty()) {
      List<String> steps = Splitter.on('/').splitToList(open.remove());
      if (steps.size() == 4
          && components.get(steps.get(2)) instanceof Tree kind
          && kind.get(steps.get(3)) instanceof Tree component) {
        component.references(use);
      }
    }
    for (String kind : components.keys()) {
      Tree all = components.child(kind);
      if (!kind.equals("securitySchemes")) {
        all.keys().stream()
            .filter(name -> !used.contains("#/components/" + kind + "/" + name))
            .forEach(all::remove);
      }
      if (all.isEmpty()) {
        components.remove(kind);
      }
    }
  }

  private static Tree described(Tree tree, TypeModel type) {
    return tree.putIfAny("description", Prose.markdown(Javadoc.parse(type.doc()).body()));
  }

  /**
   * To OpenAPI, paths that differ only in their variables are one path. Such routes share the names
   * of the first, and where they share the method too, the later ones become extensions.
   */
  private Tree paths() {
    Map<String, Template> firstOfShape = new HashMap<>();
    Map<String, Tree> items = new TreeMap<>();
    for (ServedClass owner : app.classes()) {
      for (ServedRoute served : owner.routes()) {
        if (Swagger.hides(notes.of(served).type())
            || Swagger.hides(
                notes.of(served).method().stream()
                    .filter(note -> !note.simpleName().equals("Parameter"))
                    .toList())) {
          continue;
        }
        Template own = served.route().template().value();
        Template shared = firstOfShape.computeIfAbsent(path(own, false), unused -> own);
        Tree item = items.computeIfAbsent(path(shared, true), unused -> new Tree());
        Tree operation =
            operations.operation(
                owner, served, shared.variables().stream().map(Segment::name).toList());
        listed.add(new Listed(served, operation));
        HttpMethod method = served.route().method();
        String key = method.name().toLowerCase(Locale.ROOT);
        if (method != HttpMethod.CONNECT && item.get(key) == null) {
          item.put(key, operation);
        } else {
          item.child("x-waymark-routes").put(served.route().summary(), operation);
        }
      }
    }
    Tree paths = new Tree();
    items.forEach(paths::put);
    return paths;
  }

  private static String path(Template template, boolean named) {
    StringBuilder path = new StringBuilder();
    for (Segment segment : template.segments()) {
      path.append('/').append(Percent.encode(segment.prefix(), Percent.SEGMENT));
      if (segment.kind() != Segment.Kind.LITERAL) {
        path.append('{').append(named ? segment.name() : "").append('}');
        path.append(Percent.encode(segment.suffix(), Percent.SEGMENT));
      }
    }
    return path.toString();
  }
}
