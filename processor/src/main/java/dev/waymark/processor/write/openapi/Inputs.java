package dev.waymark.processor.write.openapi;

import dev.waymark.internal.HttpDates;
import dev.waymark.internal.template.Segment;
import dev.waymark.processor.model.ApiNotes;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.Note;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ParameterModel.FromForm;
import dev.waymark.processor.model.ParameterModel.FromPath;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.write.Patterns;
import java.util.ArrayList;
import java.util.List;

/** Writes the parameters and the request body of one operation. */
final class Inputs {
  private final RouteModel route;
  private final Javadoc doc;
  private final ApiNotes notes;
  private final ApiNotes.OfRoute ofRoute;
  private final JsonSchemas schemas;
  private final Swagger swagger;

  Inputs(ServedRoute served, Javadoc doc, ApiNotes notes, JsonSchemas schemas) {
    this.route = served.route();
    this.doc = doc;
    this.notes = notes;
    this.ofRoute = notes.of(served);
    this.schemas = schemas;
    this.swagger = schemas.swagger;
  }

  /** {@code pathNames} are those of the path item, which another route may have chosen. */
  List<Tree> parameters(List<String> pathNames) {
    List<Tree> parameters = new ArrayList<>();
    List<Segment> variables = route.template().value().variables();
    for (FromPath parameter : route.parameters(FromPath.class)) {
      Tree path = path(parameter);
      add(path, ofRoute.parameter(parameter.javaName()), parameters);
      path.put("name", pathNames.get(variables.indexOf(parameter.segment())));
    }
    for (Leaf leaf : Leaf.of(route.fields(ParameterModel.FromQuery.class))) {
      Tree parameter = keyed("query", leaf);
      add(
          leaf.field().shape().isCollection() ? styled(parameter, leaf) : parameter,
          leaf,
          parameters);
    }
    Leaf.of(route.fields(ParameterModel.FromHeader.class))
        .forEach(leaf -> add(header(leaf), leaf, parameters));
    Leaf.of(route.fields(ParameterModel.FromCookie.class))
        .forEach(leaf -> add(keyed("cookie", leaf), leaf, parameters));
    return parameters;
  }

  /** Returns the notes of a handler's parameter or of a state's component. */
  private List<Note> notesOf(FieldModel field) {
    boolean own =
        route.parameters(ParameterModel.Keyed.class).stream()
            .anyMatch(parameter -> parameter.field().origin().equals(field.origin()));
    // The schema of a value has its bounds already, and no schema counts rows.
    boolean rows = field instanceof FieldModel.Value value && value.row().isPresent();
    return (own ? ofRoute.parameter(field.javaName()) : notes.of(field.origin()))
        .stream()
            .filter(note -> !rows || note.type().startsWith(Note.SWAGGER))
            .filter(note -> !note.type().startsWith(Note.WAYMARK))
            .toList();
  }

  private void limit(FieldModel field, Tree schema) {
    schemas.notes.apply(schema, notesOf(field));
  }

  /** A constraint can refuse the null or the empty list that an absent key gives. */
  private boolean isRequired(FieldModel.Value field) {
    if (field.shape().isCollection()) {
      return field.isRequired()
          || Limits.apply(Tree.of("type", "array"), notesOf(field)).get("minItems") != null;
    }
    return field.isRequired()
        || (field.defaultText().isEmpty() && notesOf(field).stream().anyMatch(Note::refusesNull));
  }

  private void add(Tree parameter, Leaf leaf, List<Tree> parameters) {
    List<Note> all = new ArrayList<>(notesOf(leaf.field()));
    for (FieldModel state : leaf.path().subList(0, leaf.path().size() - 1)) {
      for (Note note : notesOf(state)) {
        if (Swagger.hides(List.of(note))) {
          all.add(note);
        } else if (note.type().startsWith(Note.SWAGGER)) {
          swagger.unread(note, "", "A state has a parameter for each component, so annotate those");
        }
      }
    }
    add(parameter, all, parameters);
  }

  private void add(Tree parameter, List<Note> own, List<Tree> parameters) {
    swagger.check(own, "Parameter", "Schema", "ArraySchema", "Hidden");
    if (refine(parameter, own, swagger, schemas.notes)) {
      parameters.add(parameter);
    }
  }

  /** Applies the notes of a parameter, and returns whether it is shown. */
  static boolean refine(Tree parameter, List<Note> own, Swagger swagger, SchemaNotes schemas) {
    Tree schema = schemas.apply(parameter.child("schema"), own);
    for (Note note : Swagger.all(own, "Parameter")) {
      Swagger.copy(note, parameter, "description");
      schemas.applyWithin(schema, note);
      schemas.namedExamples(parameter, schema, note);
      if (!note.text("example").isEmpty() && parameter.get("examples") == null) {
        boolean one =
            Limits.typeOf(schema).equals("array") && !note.text("example").startsWith("[");
        schemas
            .typed(one ? Limits.innermost(schema) : schema, note, note.text("example"))
            .ifPresent(value -> parameter.put("example", one ? List.of(value) : value));
      }
      require(parameter, note, swagger);
      for (String element : List.of("name", "in")) {
        String given = note.text(element);
        String real = String.valueOf(parameter.get(element));
        if (!given.isEmpty() && !given.equals("DEFAULT") && !given.equalsIgnoreCase(real)) {
          swagger.contradicts(note, element + " = " + given, "it is " + real);
        }
      }
    }
    for (Note note : own) {
      if (Swagger.hides(List.of(note))) {
        if (parameter.get("required") == null) {
          return false;
        }
        swagger.contradicts(note, "that this is hidden", "a request without it is refused");
      }
    }
    return true;
  }

  /** Applies the {@code required} of an annotation to a parameter or a body. */
  static void require(Tree target, Note note, Swagger swagger) {
    if (note.flag("required")) {
      target.put("required", true);
    } else if (note.text("required").equals("false") && target.get("required") != null) {
      swagger.contradicts(note, "that this is not required", "a request without it is refused");
    }
  }

  private Tree path(FromPath parameter) {
    Segment segment = parameter.segment();
    String description = Prose.markdown(doc.parameter(parameter.javaName()));
    Tree schema = ValueSchemas.of(parameter.valueType());
    if (segment.kind() == Segment.Kind.REST) {
      schema = Tree.of("type", "string");
      description = (description + "\n\nOne or more segments, with slashes between them.").strip();
    } else if (Patterns.whole(segment.regex()).isEmpty()) {
      String regex = "\n\nMatches this Java regex:\n\n    " + segment.regex().replace("\n", "\\n");
      description = (description + regex).strip();
    } else if (!segment.regex().isEmpty()) {
      Limits.pattern(schema, Patterns.whole(segment.regex()).orElseThrow());
    }
    return Tree.of("name", segment.name())
        .put("in", "path")
        .putIfAny("description", description)
        .put("required", true)
        .put("schema", schema);
  }

  /** A header that HTTP defines as a date has HTTP's own form. ISO dates are read too. */
  private Tree header(Leaf leaf) {
    Tree parameter = keyed("header", leaf);
    Tree schema = parameter.child("schema");
    if (HttpDates.isDateHeader(leaf.key())
        && "date-time".equals(schema.get("format"))
        && schema.get("default") == null) {
      schema.put("format", "http-date");
    }
    return parameter;
  }

  private Tree keyed(String place, Leaf leaf) {
    return Tree.of("name", leaf.key())
        .put("in", place)
        .putIfAny("description", description(leaf, doc))
        .putIfAny("required", isRequired(leaf.field()))
        .put("schema", ValueSchemas.of(leaf.field(), leaf.key(), this::limit));
  }

  private static Tree styled(Tree target, Leaf leaf) {
    return target.put("style", "form").put("explode", !leaf.field().commaSeparated());
  }

  /** A component is described by the state that has it. */
  private static String description(Leaf leaf, Javadoc outermost) {
    int depth = leaf.path().size();
    Javadoc owner =
        depth > 1 && leaf.path().get(depth - 2) instanceof FieldModel.Nested nested
            ? Javadoc.parse(nested.state().type().doc())
            : outermost;
    return Prose.markdown(owner.parameter(leaf.field().javaName()));
  }

  /** Returns an empty tree if the route takes no body. */
  Tree body() {
    for (ParameterModel parameter : route.parameters()) {
      if (parameter instanceof FromForm form) {
        String mediaType =
            form.state().hasUpload() ? "multipart/form-data" : "application/x-www-form-urlencoded";
        return body(form, mediaType, form(form.state(), form.wrapped()));
      } else if (parameter instanceof FromBody body) {
        Tree described =
            switch (body.format()) {
              case JSON ->
                  body(body, "application/json", content(body, schemas.of(body.content())));
              case TEXT -> body(body, "text/plain", content(body, Tree.of("type", "string")));
              case BYTES, STREAM -> body(body, "application/octet-stream", new Tree());
            };
        return body.optional() ? described.remove("required") : described;
      }
    }
    return new Tree();
  }

  private Tree content(FromBody body, Tree schema) {
    return Tree.of("schema", schemas.notes.apply(schema, ofRoute.parameter(body.javaName())));
  }

  private Tree body(ParameterModel parameter, String mediaType, Tree content) {
    return new Tree()
        .putIfAny("description", Prose.markdown(doc.parameter(parameter.javaName())))
        .put("required", true)
        .put("content", Tree.of(mediaType, content));
  }

  private Tree form(StateModel state, boolean asTyped) {
    Javadoc stateDoc = Javadoc.parse(state.type().doc());
    Tree properties = new Tree();
    Tree encoding = new Tree();
    List<String> required = new ArrayList<>();
    Tree patterns = new Tree();
    List<String> notes = new ArrayList<>();
    for (Leaf leaf : Leaf.of(state.fields())) {
      if (leaf.field().row().isPresent()) {
        ValueSchemas.byPattern(leaf.field(), leaf.key(), "^", patterns, this::limit);
        notes.add(ValueSchemas.rowsInWords(leaf.field(), leaf.key()));
        continue;
      } else if (leaf.field().shape() == Shape.MAP && state.hasUpload()) {
        // In a multipart body, a property that is an object would be one part of JSON.
        ValueSchemas.byPattern(leaf.field(), leaf.key(), "^", patterns, this::limit);
        continue;
      }
      Tree property =
          ValueSchemas.of(leaf.field(), leaf.key(), this::limit)
              .putIfAny("description", description(leaf, stateDoc));
      swagger.check(notesOf(leaf.field()), "Schema", "ArraySchema", "Hidden", "Parameter");
      if (Swagger.hides(notesOf(leaf.field())) && !isRequired(leaf.field())) {
        continue;
      }
      limit(leaf.field(), property);
      properties.put(leaf.key(), property);
      if (leaf.field().shape().isCollection() && !leaf.field().hasUpload()) {
        styled(encoding.child(leaf.key()), leaf);
      }
      // A Form takes a missing boolean as an unticked box, and blank text as missing.
      if (isRequired(leaf.field()) && !(asTyped && "boolean".equals(property.get("type")))) {
        required.add(leaf.key());
        if (asTyped
            && "string".equals(property.get("type"))
            && property.get("format") == null
            && property.get("enum") == null) {
          property.put("pattern", property.get("pattern") instanceof String own ? own : "\\S");
        }
      }
    }
    Tree schema =
        Tree.of("type", "object")
            .putIfAny("description", String.join("\n\n", notes))
            .put("properties", properties)
            .putIfAny("patternProperties", patterns)
            .putIfAny("required", required);
    return Tree.of("schema", schema).putIfAny("encoding", encoding);
  }
}
