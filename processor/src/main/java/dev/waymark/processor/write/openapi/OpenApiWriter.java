package dev.waymark.processor.write.openapi;

import dev.waymark.processor.model.ApiNotes;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.OpenApiModel.Format;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.write.Output;

/** Writes {@code openapi.json} and {@code openapi.yaml}. */
public final class OpenApiWriter {
  private OpenApiWriter() {}

  public static void write(
      AppModel app, JsonTypes types, ApiNotes notes, Problems problems, Output output) {
    Tree document = new Document(app, types, notes, problems).write();
    output.resource(Format.JSON.resource(app.type()), JsonText.write(document));
    output.resource(Format.YAML.resource(app.type()), YamlText.write(document));
  }
}
