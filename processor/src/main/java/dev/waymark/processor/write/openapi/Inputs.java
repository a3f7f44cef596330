package dev.waymark.processor.write.openapi;

import dev.waymark.internal.HttpDates;
import dev.waymark.internal.template.Segment;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ParameterModel.FromForm;
import dev.waymark.processor.model.ParameterModel.FromPath;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.write.Patterns;
import java.util.ArrayList;
import java.util.List;

/** Writes the parameters and the request body of one operation. */
final class Inputs {
  private final RouteModel route;
  private final Javadoc doc;

  Inputs(RouteModel route, Javadoc doc) {
    this.route = route;
    this.doc = doc;
  }

  /** {@code pathNames} are those of the path item, which another route may have chosen. */
  List<Tree> parameters(List<String> pathNames) {
    List<Tree> parameters = new ArrayList<>();
    List<Segment> variables = route.template().value().variables();
    for (FromPath parameter : route.parameters(FromPath.class)) {
      parameters.add(path(pathNames.get(variables.indexOf(parameter.segment())), parameter));
    }
    for (Leaf leaf : Leaf.of(route.fields(ParameterModel.FromQuery.class))) {
      Tree parameter = keyed("query", leaf);
      parameters.add(leaf.field().shape().isCollection() ? styled(parameter, leaf) : parameter);
    }
    Leaf.of(route.fields(ParameterModel.FromHeader.class))
        .forEach(leaf -> parameters.add(header(leaf)));
    Leaf.of(route.fields(ParameterModel.FromCookie.class))
        .forEach(leaf -> parameters.add(keyed("cookie", leaf)));
    return parameters;
  }

  private Tree path(String name, FromPath parameter) {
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
      schema.put("pattern", Patterns.whole(segment.regex()).orElseThrow());
    }
    return Tree.of("name", name)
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
        .putIfAny("required", leaf.field().isRequired())
        .put("schema", ValueSchemas.of(leaf.field(), leaf.key()));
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
  Tree body(JsonSchemas schemas) {
    for (ParameterModel parameter : route.parameters()) {
      if (parameter instanceof FromForm form) {
        String mediaType =
            form.state().hasUpload() ? "multipart/form-data" : "application/x-www-form-urlencoded";
        return body(form, mediaType, form(form.state(), form.wrapped()));
      } else if (parameter instanceof FromBody body) {
        return switch (body.format()) {
          case JSON ->
              body(body, "application/json", Tree.of("schema", schemas.of(body.javaType())));
          case TEXT -> body(body, "text/plain", Tree.of("schema", Tree.of("type", "string")));
          case BYTES, STREAM -> body(body, "application/octet-stream", new Tree());
        };
      }
    }
    return new Tree();
  }

  private Tree body(ParameterModel parameter, String mediaType, Tree content) {
    return new Tree()
        .putIfAny("description", Prose.markdown(doc.parameter(parameter.javaName())))
        .put("required", true)
        .put("content", Tree.of(mediaType, content));
  }

  private static Tree form(StateModel state, boolean asTyped) {
    Javadoc stateDoc = Javadoc.parse(state.type().doc());
    Tree properties = new Tree();
    Tree encoding = new Tree();
    List<String> required = new ArrayList<>();
    Tree patterns = new Tree();
    List<String> notes = new ArrayList<>();
    for (Leaf leaf : Leaf.of(state.fields())) {
      if (leaf.field().row().isPresent()) {
        ValueSchemas.byPattern(leaf.field(), leaf.key(), "^", patterns);
        notes.add(ValueSchemas.rowsInWords(leaf.field(), leaf.key()));
        continue;
      } else if (leaf.field().shape() == Shape.MAP && state.hasUpload()) {
        // In a multipart body, a property that is an object would be one part of JSON.
        ValueSchemas.byPattern(leaf.field(), leaf.key(), "^", patterns);
        continue;
      }
      properties.put(
          leaf.key(),
          ValueSchemas.of(leaf.field(), leaf.key())
              .putIfAny("description", description(leaf, stateDoc)));
      if (leaf.field().shape().isCollection() && !leaf.field().hasUpload()) {
        styled(encoding.child(leaf.key()), leaf);
      }
      Tree property = properties.child(leaf.key());
      // A Form takes a missing boolean as an unticked box, and blank text as missing.
      if (leaf.field().isRequired() && !(asTyped && "boolean".equals(property.get("type")))) {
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
