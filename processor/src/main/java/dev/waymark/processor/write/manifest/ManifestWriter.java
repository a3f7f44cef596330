package dev.waymark.processor.write.manifest;

import com.palantir.javapoet.ClassName;
import dev.waymark.codec.EnumCodec;
import dev.waymark.http.HttpMethod;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.CorsModel;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.MiddlewareModel;
import dev.waymark.processor.model.OpenApiModel;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.ResultModel;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.write.Output;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes what the Maven plugin knows of an application: one fact a line, in the words of {@code
 * waymark.lock}, and with handlers, middleware and CORS besides. Users' text is quoted as in JSON.
 */
public final class ManifestWriter {
  private final AppModel app;
  private final StringBuilder out = new StringBuilder();

  /** The oldest format that has all facts so far. Raise it for any that a release would refuse. */
  private int format = 1;

  private ManifestWriter(AppModel app) {
    this.app = app;
  }

  public static void write(AppModel app, Output output) {
    String name = app.type().name().canonicalName();
    output.resource("META-INF/waymark/" + name + ".manifest", new ManifestWriter(app).text());
  }

  private String text() {
    line("app", quoted(app.type().name().canonicalName()));
    line("router", quoted(app.type().generated(TypeModel.ROUTER).canonicalName()));
    line("trailing-slash", word(app.trailingSlash()));
    for (OpenApiModel.Format document : app.openApi().served()) {
      String subject = quoted(document.path()) + " " + HttpMethod.GET;
      served(subject, "@OpenApi", app.chain(), app.cors());
    }
    for (ServedClass served : app.classes()) {
      served.routes().stream()
          .sorted(Comparator.comparingInt(ServedRoute::number))
          .forEach(route -> route(served, route));
    }
    return "waymark-manifest " + format + "\n" + out;
  }

  private void route(ServedClass owner, ServedRoute served) {
    RouteModel route = served.route();
    String subject = quoted(route.template().value().text()) + " " + route.method();
    served(
        subject,
        owner.instance().type().simpleName() + "." + route.methodName(),
        app.chain(served),
        served.cors().or(app::cors));
    route.formerly().forEach(former -> line(subject, "formerly", quoted(former.value().text())));
    flag(subject, "lenient", route.lenient());
    flag(subject, "websocket", route.result().kind() == ResultModel.Kind.WEB_SOCKET);
    required(subject, "requires-header", route.fields(ParameterModel.FromHeader.class));
    required(subject, "requires-cookie", route.fields(ParameterModel.FromCookie.class));
    for (ParameterModel.FromPath variable : route.parameters(ParameterModel.FromPath.class)) {
      type(subject + " {" + variable.segment().name() + "}", variable.valueType());
    }
    keys(subject, "?", route.fields(ParameterModel.FromQuery.class));
  }

  /** The keys of a row follow those of its list, as {@code ?lines[].item}. */
  private void keys(String route, String prefix, List<FieldModel> fields) {
    for (Leaf leaf : Leaf.of(fields)) {
      key(route + " " + quoted(prefix + leaf.key()), leaf);
      leaf.field().row().ifPresent(row -> keys(route, prefix + leaf.key() + "[].", row.fields()));
    }
  }

  private void served(
      String subject, String handler, List<MiddlewareModel> chain, Optional<CorsModel> policy) {
    line(subject);
    line(subject, "handler", quoted(handler));
    if (!app.guard().isEmpty() && app.guardAmong(chain).isEmpty()) {
      // The released plugin knows no such fact, and shows any middleware as it is.
      line(subject, "middleware", quoted("(public)"));
    }
    chain.forEach(step -> line(subject, "middleware", quoted(step.simpleName())));
    policy.stream()
        .flatMap(cors -> describe(cors).stream())
        .forEach(part -> line(subject, "cors", quoted(part)));
  }

  private void required(String subject, String fact, List<FieldModel> fields) {
    Leaf.of(fields).stream()
        .filter(leaf -> leaf.field().isRequired())
        .forEach(leaf -> line(subject, fact, quoted(leaf.key())));
  }

  private void key(String subject, Leaf leaf) {
    FieldModel.Value field = leaf.field();
    line(
        subject,
        switch (field.shape()) {
          case REQUIRED -> "required";
          case DEFAULTED -> "default " + quoted(field.defaultText().orElseThrow().value());
          case NULLABLE, OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE -> "optional";
          case LIST -> field.row().isPresent() ? "rows" : "list";
          case SET -> "set";
          case MAP -> "map";
        });
    leaf.spellings().stream().skip(1).forEach(alias -> line(subject, "alias", quoted(alias)));
    flag(subject, "always-written", field.alwaysWritten());
    flag(subject, "comma-separated", field.commaSeparated());
    bound(subject, "min-size", field.minSize(), 0);
    bound(subject, "max-size", field.maxSize(), Integer.MAX_VALUE);
    type(subject, field.valueType());
  }

  private void type(String subject, ValueType type) {
    if (isNewInFormat2(type)) {
      format = 2;
    }
    if (type instanceof ValueType.Row) {
      return;
    } else if (type instanceof ValueType.Plain plain) {
      line(subject, "type", word(plain.builtin()));
    } else if (type instanceof ValueType.Ranged ranged) {
      line(subject, "type", word(ranged.builtin()));
      ranged.range().min().ifPresent(min -> line(subject, "min", min.toPlainString()));
      ranged.range().max().ifPresent(max -> line(subject, "max", max.toPlainString()));
    } else if (type instanceof ValueType.Limited limited) {
      line(subject, "type string");
      bound(subject, "min-length", limited.min(), 0);
      bound(subject, "max-length", limited.max(), Integer.MAX_VALUE);
    } else if (type instanceof ValueType.Patterned patterned) {
      line(subject, "type", word(patterned.builtin()));
      line(subject, "pattern", quoted(patterned.pattern()));
    } else if (type instanceof ValueType.Enumeration enumeration) {
      line(subject, "type enum");
      for (ValueType.Enumeration.Constant constant : enumeration.constants()) {
        String name = quoted(constant.wireName());
        line(subject, "value", name);
        constant.aliases().forEach(alias -> line(subject, "value-alias", name, quoted(alias)));
      }
    } else if (type instanceof ValueType.Wrapper wrapper) {
      type(subject, wrapper.inner());
    } else {
      ClassName reader =
          type instanceof ValueType.Custom custom
              ? custom.codec()
              : ((ValueType.Parsed) type).type();
      line(subject, "type custom");
      line(subject, "read-by", quoted(reader.simpleName()));
    }
  }

  private static boolean isNewInFormat2(ValueType type) {
    return type instanceof ValueType.Row
        || (type instanceof ValueType.Ranged ranged && !ranged.range().fitsLongs())
        || (type instanceof ValueType.Plain plain
            && Set.of(Builtin.JAVA_URI, Builtin.CURRENCY, Builtin.INSTANT_RANGE)
                .contains(plain.builtin()));
  }

  private static List<String> describe(CorsModel cors) {
    List<String> parts = new ArrayList<>();
    if (cors instanceof CorsModel.Supplied supplied) {
      parts.add("policy from " + supplied.supplier().type().simpleName());
    } else if (cors instanceof CorsModel.Listed listed) {
      Located.values(listed.origins()).forEach(o -> parts.add(o.equals("*") ? "any origin" : o));
      listed.originRegex().ifPresent(regex -> parts.add("origins matching " + regex.value()));
      listed.instances().forEach(test -> parts.add("origins from " + test.type().simpleName()));
      if (parts.isEmpty()) {
        parts.add("no origin");
      }
      if (listed.credentials().value()) {
        parts.add("with credentials");
      }
      if (!listed.methods().isEmpty()) {
        parts.add("methods " + Located.values(listed.methods()));
      }
      listed.headers().ifPresent(headers -> parts.add("headers " + Located.values(headers)));
      if (!listed.exposedHeaders().isEmpty()) {
        parts.add("exposes " + Located.values(listed.exposedHeaders()));
      }
    }
    return parts;
  }

  private void flag(String subject, String fact, boolean holds) {
    if (holds) {
      line(subject, fact);
    }
  }

  private void bound(String subject, String fact, long value, long open) {
    if (value != open) {
      line(subject, fact, value);
    }
  }

  private void line(String first, Object... rest) {
    out.append(first);
    for (Object word : rest) {
      out.append(' ').append(word);
    }
    out.append('\n');
  }

  private static String word(Enum<?> constant) {
    return EnumCodec.wireName(constant.name());
  }

  private static String quoted(String text) {
    return Quoting.json(text);
  }
}
