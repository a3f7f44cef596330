package dev.waymark.processor.write.openapi;

import dev.waymark.http.Problem;
import dev.waymark.processor.model.FailureModel;
import dev.waymark.processor.model.Javadoc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The responses of one operation. Several results and errors may share a status. */
final class Responses {
  private static final class Entry {
    final Set<String> descriptions = new LinkedHashSet<>();
    final Map<String, List<Tree>> schemas = new LinkedHashMap<>();
    final Tree headers = new Tree();
  }

  private final JsonSchemas schemas;
  private final ProblemResponses problems;

  /** By status. The key "default" sorts last. */
  private final Map<String, Entry> declared = new TreeMap<>();

  private final Map<String, ProblemResponses.Answer> usual = new TreeMap<>();

  Responses(JsonSchemas schemas, ProblemResponses problems) {
    this.schemas = schemas;
    this.problems = problems;
  }

  /** Adds a response with no body yet. */
  Responses add(Object status, String description) {
    entry(status).descriptions.add(description);
    return this;
  }

  /** Adds a body that a status may have. */
  void addBody(Object status, String mediaType, Tree schema) {
    List<Tree> known =
        entry(status).schemas.computeIfAbsent(mediaType, unused -> new ArrayList<>());
    if (!known.contains(schema)) {
      known.add(schema);
    }
  }

  void addLocation(int status, boolean required) {
    entry(status)
        .headers
        .put(
            "Location",
            Tree.of("required", required)
                .put("schema", Tree.of("type", "string").put("format", "uri-reference")));
  }

  /** Adds an exception that has a status. */
  void add(FailureModel failure) {
    String doc = Prose.markdown(Javadoc.parse(failure.doc()).body());
    addProblem(failure.status(), doc.isEmpty() ? Problem.of(failure.status()).title() + "." : doc);
  }

  /** Adds an answer that Waymark itself gives. */
  void addIf(boolean possible, ProblemResponses.Answer answer) {
    if (possible) {
      usual.merge(
          problems.status(answer),
          answer,
          (first, second) -> {
            addProblem(problems.status(second), second.description());
            return first;
          });
    }
  }

  private void addProblem(Object status, String description) {
    add(status, description).addBody(status, problems.mediaType(), problems.schema(schemas));
  }

  private Entry entry(Object status) {
    return declared.computeIfAbsent(status.toString(), unused -> new Entry());
  }

  Tree tree() {
    Map<String, Tree> all = new TreeMap<>();
    usual.forEach(
        (status, answer) -> {
          if (declared.containsKey(status)) {
            addProblem(status, answer.description());
          } else {
            all.put(status, problems.reference(answer));
          }
        });
    declared.forEach((status, entry) -> all.put(status, tree(entry)));
    Tree tree = new Tree();
    all.forEach(tree::put);
    return tree;
  }

  private static Tree tree(Entry entry) {
    Tree content = new Tree();
    entry.schemas.forEach(
        (mediaType, each) ->
            content.put(
                mediaType,
                Tree.of("schema", each.size() == 1 ? each.get(0) : Tree.of("anyOf", each))));
    return Tree.of("description", String.join("\n\n", entry.descriptions))
        .putIfAny("headers", entry.headers)
        .putIfAny("content", content);
  }
}
