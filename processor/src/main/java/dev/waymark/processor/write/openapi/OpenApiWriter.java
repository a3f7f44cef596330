package dev.waymark.processor.write.openapi;

import com.google.gson.GsonBuilder;
import dev.waymark.http.HttpMethod;
import dev.waymark.internal.Percent;
import dev.waymark.internal.template.Segment;
import dev.waymark.internal.template.Template;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.Javadoc;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.OpenApiModel;
import dev.waymark.processor.model.OpenApiModel.Format;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.write.Output;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Writes {@code openapi.json} and {@code openapi.yaml}.
 *
 * <p>Another processor may put its own Gson or SnakeYAML first on the processor path. So this class
 * alone uses them, and only through calls that their old releases have too.
 */
public final class OpenApiWriter {
  /**
   * What YAML 1.2 reads as a number, though SnakeYAML, which follows 1.1, sees no need to quote.
   */
  private static final Pattern NUMBER_LIKE = Pattern.compile("[-+]?\\.?[0-9][0-9a-fA-Fox.+-]*");

  private OpenApiWriter() {}

  public static void write(AppModel app, JsonTypes types, Output output) {
    Map<String, Object> document = document(app, types).plain();
    String json =
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(document);
    output.resource(Format.JSON.resource(app.type()), json + "\n");

    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setSplitLines(false);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    Yaml yaml = new Yaml(options);
    yaml.addImplicitResolver(Tag.FLOAT, NUMBER_LIKE, "-+.0123456789");
    output.resource(Format.YAML.resource(app.type()), yaml.dump(document));
  }

  private static Tree document(AppModel app, JsonTypes types) {
    OpenApiModel api = app.openApi();
    Operations operations = new Operations(app, types);
    Tree paths = paths(app, operations);
    Map<String, Tree> tags = new LinkedHashMap<>();
    for (ServedClass served : app.classes()) {
      TypeModel type = served.declaration().type();
      tags.computeIfAbsent(type.shortName(), name -> described(Tree.of("name", name), type));
    }
    return Tree.of("openapi", "3.1.0")
        .put(
            "info",
            described(Tree.of("title", api.title()), app.type()).put("version", api.version()))
        .putIfAny("servers", api.servers().stream().map(url -> Tree.of("url", url)).toList())
        .putIfAny("tags", List.copyOf(tags.values()))
        .put("paths", paths)
        .put("components", operations.components());
  }

  private static Tree described(Tree tree, TypeModel type) {
    return tree.putIfAny("description", Prose.markdown(Javadoc.parse(type.doc()).body()));
  }

  /**
   * To OpenAPI, paths that differ only in their variables are one path. Such routes share the names
   * of the first, and where they share the method too, the later ones become extensions.
   */
  private static Tree paths(AppModel app, Operations operations) {
    Map<String, Template> firstOfShape = new HashMap<>();
    Map<String, Tree> items = new TreeMap<>();
    for (ServedClass owner : app.classes()) {
      for (ServedRoute served : owner.routes()) {
        Template own = served.route().template().value();
        Template shared = firstOfShape.computeIfAbsent(path(own, false), unused -> own);
        Tree item = items.computeIfAbsent(path(shared, true), unused -> new Tree());
        Tree operation =
            operations.operation(
                owner, served, shared.variables().stream().map(Segment::name).toList());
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
