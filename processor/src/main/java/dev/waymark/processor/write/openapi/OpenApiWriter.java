package dev.waymark.processor.write.openapi;

import com.google.gson.GsonBuilder;
import dev.waymark.processor.model.ApiNotes;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.OpenApiModel.Format;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.write.Output;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Writes {@code openapi.json} and {@code openapi.yaml}.
 *
 * <p>Another processor may put its own Gson or SnakeYAML first on the processor path. So they are
 * used only through calls that their old releases have too.
 */
public final class OpenApiWriter {
  /**
   * What YAML 1.2 reads as a number, though SnakeYAML, which follows 1.1, sees no need to quote.
   */
  private static final Pattern NUMBER_LIKE = Pattern.compile("[-+]?\\.?[0-9][0-9a-fA-Fox.+-]*");

  private OpenApiWriter() {}

  public static void write(
      AppModel app, JsonTypes types, ApiNotes notes, Problems problems, Output output) {
    Map<String, @Nullable Object> document =
        new Document(app, types, notes, problems).write().plain();
    String json =
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(document);
    output.resource(Format.JSON.resource(app.type()), json + "\n");

    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setSplitLines(false);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    Yaml yaml = new Yaml(options);
    yaml.addImplicitResolver(Tag.FLOAT, NUMBER_LIKE, "-+.0123456789");
    output.resource(Format.YAML.resource(app.type()), yaml.dump(document));
  }
}
