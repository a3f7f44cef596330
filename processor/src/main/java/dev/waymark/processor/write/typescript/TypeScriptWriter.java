package dev.waymark.processor.write.typescript;

import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.write.Output;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/**
 * Writes a module for each state, route type and application, if the option asks for that.
 *
 * <p>Each module holds all that it needs. A file of shared code would have no one originating type,
 * and which modules exist must not depend on what else is being compiled.
 */
public final class TypeScriptWriter {
  /** The option. Its value is a folder beside the class files. */
  public static final String OPTION = "waymark.typescript";

  private static final String DEFAULT_FOLDER = "waymark-js";
  private static final String APP = "App";
  private static final String CLIENTS = "Clients";
  private static final Pattern FOLDER = Pattern.compile("[\\w-][\\w.-]*(/[\\w-][\\w.-]*)*/?");

  private final Map<String, String> options;

  /** Takes the {@code -A} options of the compiler. */
  public TypeScriptWriter(Map<String, String> options) {
    this.options = options;
  }

  /** Reports a value of the option that is no folder. The error has no place in a source. */
  public void checkOption(Messager messager) {
    String value = options.get(OPTION);
    if (value != null && !value.equals("false") && folder().isEmpty()) {
      String fix = "Name a folder below the class output, such as static/generated";
      messager.printMessage(
          Diagnostic.Kind.ERROR,
          ErrorCode.INVALID_OPTION.message(OPTION, Quoting.brief(value), fix));
    }
  }

  public void write(StateModel state, Output output) {
    write(state.type(), TypeModel.BINDER, List.of(), List.of(state), output);
  }

  public void write(RouteClass routes, Output output) {
    write(routes.type(), TypeModel.LINKS, List.of(routes), List.of(), output);
  }

  public void write(AppModel app, Output output) {
    write(app.type(), APP, routesOf(app), List.of(), output);
  }

  /** Whether the option asks for modules. */
  public boolean isOn() {
    return folder().isPresent();
  }

  /** Writes the client of a route type, in a module of its own, which links do not load. */
  public void writeClient(RouteClass routes, JsonTypes json, Output output) {
    ClientContents contents =
        new ClientContents(routes.type(), List.of(routes), json, Optional.empty());
    write(routes.type(), TypeModel.CLIENT, contents, output);
  }

  /** Writes the clients of all that an application serves, which know its format of errors. */
  public void writeClients(AppModel app, JsonTypes json, Output output) {
    ClientContents contents =
        new ClientContents(app.type(), routesOf(app), json, Optional.of(app.errors()));
    write(app.type(), CLIENTS, contents, output);
  }

  private static List<RouteClass> routesOf(AppModel app) {
    return app.classes().stream().map(ServedClass::declaration).toList();
  }

  private void write(TypeModel type, String suffix, ClientContents contents, Output output) {
    write(
        type,
        suffix,
        new ClientScript(contents).text(),
        new ClientTypings(contents).text(),
        output);
  }

  private void write(
      TypeModel type,
      String suffix,
      List<RouteClass> routes,
      List<StateModel> states,
      Output output) {
    if (isOn()) {
      Contents contents = new Contents(type, routes, states);
      write(type, suffix, new Script(contents).text(), new Typings(contents, "").text(), output);
    }
  }

  void write(TypeModel type, String suffix, String script, String typings, Output output) {
    String path = folder().orElseThrow() + type.generated(suffix).canonicalName().replace('.', '/');
    output.resource(path + ".js", script);
    output.resource(path + ".d.ts", typings);
  }

  /** Returns the folder with a slash at its end, or nothing if no valid one is asked for. */
  private Optional<String> folder() {
    String value = Objects.toString(options.get(OPTION), "");
    if (!options.containsKey(OPTION) || value.equals("false")) {
      return Optional.empty();
    }
    return Optional.of(value.isEmpty() || value.equals("true") ? DEFAULT_FOLDER : value)
        .filter(FOLDER.asMatchPredicate())
        .map(folder -> folder.endsWith("/") ? folder : folder + "/");
  }
}
