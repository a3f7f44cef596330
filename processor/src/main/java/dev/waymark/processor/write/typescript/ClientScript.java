package dev.waymark.processor.write.typescript;

import static java.util.stream.Collectors.joining;

import dev.waymark.internal.HttpDates;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.ErrorSettings;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.JsonTypes.Use;
import dev.waymark.processor.model.Outcomes;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ParameterModel.FromBody;
import dev.waymark.processor.model.ParameterModel.FromForm;
import dev.waymark.processor.model.ParameterModel.FromHeader;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ValueType;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Writes the {@code .js} file of clients: the support code, and a table of calls for each. */
final class ClientScript {
  private static final Set<Builtin> MOMENTS =
      Set.of(Builtin.INSTANT, Builtin.OFFSET_DATE_TIME, Builtin.ZONED_DATE_TIME);

  private final ClientContents contents;
  private final Script script;
  private final JsonScript json;

  ClientScript(ClientContents contents) {
    this.contents = contents;
    this.script = new Script(contents.links);
    this.json = new JsonScript(contents);
  }

  String text() {
    script.need(Support.LINKS, Support.JSON, Support.BODIES, Support.CLIENT);
    StringBuilder tables = new StringBuilder();
    contents.links.states().forEach(state -> tables.append(script.fields(state)));
    tables.append(json.definitions());
    tables.append("\nexport { ClientError };\n\nexport const StatusError = statusError(");
    tables.append(contents.errors.map(this::errorFormat).orElse("\"\"")).append(");\n");
    contents.links.routes().forEach(type -> tables.append(client(type)));
    return script.module(tables.toString());
  }

  private String errorFormat(ErrorSettings errors) {
    return errors
        .format()
        .map(
            format ->
                Syntax.string(format.body().toString()) + ", " + json.of(Use.of(format.body())))
        .orElse("PROBLEM_TYPE");
  }

  private String client(RouteClass type) {
    String head = "\nexport const " + contents.clientName(type) + " = client(StatusError, {\n";
    return Calls.of(type).stream()
        .map(route -> "  " + Syntax.property(route.name().value()) + ": " + call(route) + ",\n")
        .collect(joining("", head, "});\n"));
  }

  private String call(RouteModel route) {
    List<ParameterModel> arguments = Calls.arguments(route);
    StringJoiner call = new StringJoiner(",\n    ", "{\n    ", ",\n  }");
    call.add("route: " + Syntax.string(route.summary()))
        .add("arguments: " + arguments.size())
        .add("link: " + script.route(route, arguments).replace("\n", "\n  "));
    StringJoiner headers = new StringJoiner("", "headers: [\n", "    ]").setEmptyValue("");
    for (int i = 0; i < arguments.size(); i++) {
      String place = "{ argument: " + i + ", ";
      if (arguments.get(i) instanceof FromHeader header) {
        headers.add("      " + place + header(header.field()) + " },\n");
      } else if (arguments.get(i) instanceof FromForm form) {
        call.add("body: " + place + "write: bodies." + form(form) + " }");
      } else if (arguments.get(i) instanceof FromBody body) {
        String optional = body.optional() ? ", optional: true" : "";
        call.add("body: " + place + "write: bodies." + body(body) + optional + " }");
      }
    }
    if (headers.length() > 0) {
      call.add(headers.toString());
    }
    return call.add("reply: " + reply(route)).toString();
  }

  private String header(FieldModel.Value field) {
    boolean httpDate =
        HttpDates.isDateHeader(field.key())
            && Spelling.unwrapped(field.valueType()) instanceof ValueType.Plain plain
            && MOMENTS.contains(plain.builtin());
    return script.field(field) + (httpDate ? ", httpDate: true" : "");
  }

  private String form(FromForm form) {
    return (form.state().hasUpload() ? "multipart(" : "form(")
        + contents.links.name(form.state().type().name())
        + Contents.FIELDS
        + (form.wrapped() && !form.state().hasUpload() ? ", true)" : ")");
  }

  private String body(FromBody body) {
    return switch (body.format()) {
      case TEXT -> "text";
      case BYTES, STREAM -> "bytes";
      case JSON -> "json(" + json.of(body.content()) + ")";
    };
  }

  private String reply(RouteModel route) {
    ResultModel result = route.result();
    Outcomes outcomes = result.outcomes();
    String reply;
    if (outcomes.cases().isEmpty()) {
      reply = outcomes.withHeaders() ? "replies.withHeaders(" + value(route) + ")" : value(route);
    } else {
      boolean sent = Calls.kind(route) == ResultModel.Kind.JSON;
      reply =
          outcomes.cases().stream()
              .map(
                  each ->
                      "["
                          + each.status()
                          + (sent && each.hasBody()
                              ? ", " + json.of(route.answering(each.type()))
                              : "")
                          + "]")
              .collect(joining(", ", "replies.cases(", ")"));
    }
    return result.mayBeAbsent() ? "replies.optional(" + reply + ")" : reply;
  }

  private String value(RouteModel route) {
    ResultModel result = route.result();
    int status = result.outcomes().status();
    return switch (Calls.kind(route)) {
      case NOTHING -> "replies.nothing(" + status + ")";
      case TEXT -> "replies.text(" + status + ")";
      case LINK -> "replies.link(" + status + ")";
      case JSON -> "replies.json(" + status + ", " + json.of(route.answering(result.type())) + ")";
      case RESPONSE, WEB_SOCKET -> "replies.response()";
      case EVENTS -> {
        script.need(Support.EVENTS);
        yield "eventsReply("
            + result.jsonTypes().map(route::answering).map(json::of).collect(joining())
            + ")";
      }
    };
  }
}
