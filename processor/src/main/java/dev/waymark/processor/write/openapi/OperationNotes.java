package dev.waymark.processor.write.openapi;

import com.google.common.collect.Lists;
import dev.waymark.processor.model.ApiNotes;
import dev.waymark.processor.model.Note;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Refines finished operations by swagger's annotations on their handlers and route classes. */
final class OperationNotes {
  private final Swagger swagger;
  private final SchemaNotes schemas;
  private final Tree components;
  private final Map<String, Tree> tags;
  private final Set<Object> operationIds = new HashSet<>();

  /** The {@code tags} of the document, by name, are added to. */
  OperationNotes(
      Swagger swagger,
      SchemaNotes schemas,
      Tree components,
      Map<String, Tree> tags,
      List<Tree> operations) {
    this.swagger = swagger;
    this.schemas = schemas;
    this.components = components;
    this.tags = tags;
    operations.forEach(operation -> operationIds.add(operation.get("operationId")));
  }

  void refine(Tree operation, RouteModel route, ApiNotes.OfRoute notes) {
    swagger.check(notes.type(), "Tag", "Hidden", "ApiResponse");
    swagger.check(
        notes.method(), "Tag", "Hidden", "ApiResponse", "Operation", "Parameter", "RequestBody");
    // A nearer annotation is applied later, and so stands.
    List<Note> all = new ArrayList<>(notes.method());
    all.addAll(notes.type());
    List<Note> nearestLast = Lists.reverse(all);
    List<Note> described = Swagger.all(nearestLast, "Operation");
    tag(operation, Swagger.all(all, "Tag"), described);
    described.forEach(note -> describe(operation, route, note));
    within(described, "responses", Swagger.all(nearestLast, "ApiResponse"))
        .forEach(note -> response(operation.child("responses"), route, note));
    within(described, "parameters", Swagger.all(nearestLast, "Parameter"))
        .forEach(note -> parameter(operation, note));
    List<Note> ofBody = new ArrayList<>(Swagger.all(nearestLast, "RequestBody"));
    for (ParameterModel parameter : route.parameters()) {
      List<Note> own = notes.parameter(parameter.javaName());
      if (parameter instanceof ParameterModel.FromBody
          || parameter instanceof ParameterModel.FromForm) {
        swagger.check(own, "RequestBody", "Parameter", "Schema", "ArraySchema");
        ofBody.addAll(Swagger.all(own, "RequestBody"));
        ofBody.addAll(Swagger.all(own, "Parameter"));
      }
    }
    within(described, "requestBody", ofBody).forEach(note -> body(operation, note));
  }

  private static Stream<Note> within(List<Note> operations, String element, List<Note> own) {
    return Stream.concat(
        operations.stream().flatMap(note -> note.all(element, Note.class).stream()), own.stream());
  }

  /** Tags take the place of the one that is named after the class. */
  private void tag(Tree operation, List<Note> notes, List<Note> described) {
    Set<String> names = new LinkedHashSet<>();
    declare(notes);
    notes.forEach(note -> names.add(note.text("name")));
    described.forEach(note -> names.addAll(note.all("tags", String.class)));
    names.forEach(this::declared);
    operation.putIfAny("tags", List.copyOf(names));
  }

  void declare(List<Note> tags) {
    tags.forEach(note -> Swagger.copy(note, declared(note.text("name")), "description"));
  }

  private Tree declared(String tag) {
    return tags.computeIfAbsent(tag, name -> Tree.of("name", name));
  }

  private void describe(Tree operation, RouteModel route, Note note) {
    Swagger.copy(note, operation, "summary", "description");
    String method = note.text("method");
    if (!method.isEmpty() && !method.equalsIgnoreCase(route.method().name())) {
      swagger.contradicts(note, "that the method is " + method, "it is " + route.method());
    }
    String id = note.text("operationId");
    if (id.isEmpty() || id.equals(operation.get("operationId"))) {
      return;
    }
    if (operationIds.add(id)) {
      operation.put("operationId", id);
    } else {
      swagger.contradicts(note, "that the id is " + id, "another operation has that id");
    }
  }

  private void response(Tree responses, RouteModel route, Note note) {
    String code = note.text("responseCode").isEmpty() ? "default" : note.text("responseCode");
    boolean free = route.result().kind() == ResultModel.Kind.RESPONSE;
    if (!code.matches("default|[1-5]([0-9]{2}|XX)")) {
      swagger.contradicts(note, "that there is a status " + code, "HTTP has none");
      return;
    }
    if (responses.get(code) == null && !free) {
      // Middleware may answer 304.
      if (code.matches("[123].*") && !code.equals("304")) {
        List<String> own = responses.keys().stream().filter(key -> key.matches("[123].*")).toList();
        swagger.contradicts(
            note, "that the handler answers " + code, "it answers " + String.join(" or ", own));
        return;
      }
      if (!code.equals("304")
          && !namesSchema(note)
          && responses.get("default") instanceof Tree any) {
        responses.put(code, any.copy());
      }
    }
    Tree response = responses.child(code);
    boolean known = response.get("description") != null || response.get("$ref") != null;
    if (response.get("$ref") instanceof String reference) {
      String name = reference.substring(reference.lastIndexOf('/') + 1);
      response.remove("$ref").putAll(components.child("responses").child(name).copy());
    }
    Swagger.copy(note, response, "description");
    if (response.get("description") == null) {
      response.put("description", "Status " + code + ".");
    }
    for (Note header : note.all("headers", Note.class)) {
      Tree described = response.child("headers").child(header.text("name"));
      Swagger.copy(header, described, "description").putIfAny("required", header.flag("required"));
      if (schemas.applyWithin(described.child("schema"), header).isEmpty()) {
        described.child("schema").put("type", "string");
      }
    }
    note.all("content", Note.class).forEach(content -> content(response, content, free || !known));
    responses.moveLast("default");
  }

  private static boolean namesSchema(Note response) {
    return response.all("content", Note.class).stream()
        .anyMatch(
            content ->
                content.values().containsKey("schema") || content.values().containsKey("array"));
  }

  /** Where the code fixes the content, an annotation can only refine that. */
  private void content(Tree holder, Note note, boolean free) {
    // An empty @Content is springdoc's way to say that a response is not the result.
    if (note.values().isEmpty()) {
      return;
    }
    List<String> own = holder.get("content") instanceof Tree types ? types.keys() : List.of();
    String named = note.text("mediaType");
    String type = named.isEmpty() ? own.stream().findFirst().orElse("application/json") : named;
    if (!free && !own.contains(type)) {
      swagger.contradicts(
          note,
          "that the body is " + type,
          own.isEmpty() ? "there is none" : "it is " + String.join(" or ", own));
      return;
    }
    Tree content = holder.child("content").child(type);
    Tree schema = content.get("schema") instanceof Tree given ? given : new Tree();
    content.putIfAny("schema", schemas.applyWithin(schema, note));
    schemas.namedExamples(
        content,
        type.contains("json") || !schema.isEmpty() ? schema : Tree.of("type", "string"),
        note);
  }

  private void body(Tree operation, Note note) {
    if (!(operation.get("requestBody") instanceof Tree body)) {
      swagger.contradicts(note, "that there is a body", "the handler has no @Body");
      return;
    }
    body.putIfAny("description", note.text("description"));
    Inputs.require(body, note, swagger);
    note.all("content", Note.class).forEach(content -> content(body, content, false));
  }

  /** On a method, a parameter is told by its name. One that no argument binds is middleware's. */
  private void parameter(Tree operation, Note note) {
    String place = note.text("in").toLowerCase(Locale.ROOT).replace("default", "");
    Optional<Tree> own =
        operation.trees("parameters").stream()
            .filter(each -> note.text("name").equals(each.get("name")))
            .filter(each -> place.isEmpty() || place.equals(each.get("in")))
            .findFirst();
    if (own.isEmpty() && (place.isEmpty() || place.equals("path") || note.text("name").isEmpty())) {
      swagger.contradicts(
          note, "that there is a parameter " + note.text("name"), "the route has none");
      return;
    }
    Tree parameter = own.orElseGet(() -> Tree.of("name", note.text("name")).put("in", place));
    boolean shown = Inputs.refine(parameter, List.of(note), swagger, schemas);
    if (parameter.child("schema").isEmpty()) {
      parameter.child("schema").put("type", "string");
    }
    List<Tree> parameters = new ArrayList<>(operation.trees("parameters"));
    if (!shown) {
      parameters.remove(parameter);
    } else if (own.isEmpty()) {
      parameters.add(parameter);
    }
    operation.remove("parameters").putIfAny("parameters", parameters);
  }
}
