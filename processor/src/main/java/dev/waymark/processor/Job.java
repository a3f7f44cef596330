package dev.waymark.processor;

import com.palantir.javapoet.ClassName;
import dev.waymark.processor.check.AppChecks;
import dev.waymark.processor.check.ClientChecks;
import dev.waymark.processor.check.CorsChecks;
import dev.waymark.processor.check.FieldChecks;
import dev.waymark.processor.check.RouteChecks;
import dev.waymark.processor.model.ApiNotes;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.GuardRecord;
import dev.waymark.processor.model.JsonTypes;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.json.ApiNotesReader;
import dev.waymark.processor.read.json.JsonReader;
import dev.waymark.processor.read.routes.AppReader;
import dev.waymark.processor.read.routes.ClientReader;
import dev.waymark.processor.read.routes.Composition;
import dev.waymark.processor.read.routes.CorsReader;
import dev.waymark.processor.read.routes.FailureReader;
import dev.waymark.processor.read.routes.ForeignAnnotations;
import dev.waymark.processor.read.routes.GuardRecords;
import dev.waymark.processor.read.routes.InjectedMembers;
import dev.waymark.processor.read.routes.Placement;
import dev.waymark.processor.read.routes.RouteReader;
import dev.waymark.processor.read.routes.StatusPlacement;
import dev.waymark.processor.read.routes.UriLiterals;
import dev.waymark.processor.read.states.FormReader;
import dev.waymark.processor.read.states.StateReader;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.write.Output;
import dev.waymark.processor.write.java.BinderWriter;
import dev.waymark.processor.write.java.ClientWriter;
import dev.waymark.processor.write.java.EndpointsWriter;
import dev.waymark.processor.write.java.GuardRecordWriter;
import dev.waymark.processor.write.java.LinksWriter;
import dev.waymark.processor.write.java.RouterWriter;
import dev.waymark.processor.write.manifest.ManifestWriter;
import dev.waymark.processor.write.openapi.OpenApiWriter;
import dev.waymark.processor.write.typescript.TypeScriptWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What is done for an annotated type. One type can have several jobs, each with its own files. */
enum Job {
  STATE(TypeModel.BINDER) {
    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      return StateReader.read(context.scope(), type, Origin.of(type))
          .map(
              state -> {
                FieldChecks.check(state, context.problems());
                return output -> {
                  BinderWriter.write(state, output);
                  new TypeScriptWriter(context.options()).write(state, output);
                };
              });
    }
  },

  ROUTES(TypeModel.LINKS) {
    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      return RouteReader.read(context.scope(), type)
          .map(
              routes -> {
                RouteChecks.check(routes, context.problems());
                return output -> {
                  LinksWriter.write(routes, output);
                  EndpointsWriter.write(routes, output);
                  new TypeScriptWriter(context.options()).write(routes, output);
                };
              });
    }
  },

  /** The subtypes of a generic type get its links and endpoints, and need its declarations. */
  GENERIC_ROUTES(null) {
    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      return RouteReader.readGeneric(context.scope(), type)
          .map(routes -> output -> EndpointsWriter.writeDeclarations(routes, output));
    }
  },

  GUARD_RECORD(null) {
    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      GuardRecord record = GuardRecords.read(context.scope(), type);
      return Optional.of(output -> GuardRecordWriter.write(record, output));
    }
  },

  APP(TypeModel.ROUTER) {
    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      AppModel app = AppReader.read(context.scope(), type);
      // The router calls what those jobs write, so it cannot be sound unless they are.
      app.classes().forEach(served -> RouteChecks.check(served.declaration(), context.problems()));
      AppChecks.check(app, context.problems());
      FormReader.checkParser(context.scope(), app);
      InjectedMembers.check(context.scope(), app);
      app.routes()
          .flatMap(app::failures)
          .forEach(failure -> context.declaredFailures().add(failure.binaryName()));
      return Optional.of(
          output -> {
            RouterWriter.write(app, output);
            ManifestWriter.write(app, output);
            new TypeScriptWriter(context.options()).write(app, output);
          });
    }
  },

  CLIENT(TypeModel.CLIENT) {
    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      return ClientReader.read(context.scope(), type)
          .map(
              client -> {
                ClientChecks.check(client, context.problems());
                ClientReader.checkLibrary(context.scope(), client);
                // Reading the JSON warns of what Jackson would pass over.
                JsonReader.read(context.scope(), client.routes().toList(), Stream.empty());
                return output -> ClientWriter.write(client, output);
              });
    }
  },

  /** Runs late: it must not hold up the router for a type that only the JSON mentions. */
  OPEN_API(null) {
    @Override
    boolean runsLast() {
      return true;
    }

    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      AppModel app = AppReader.read(context.scope(), type);
      ApiNotes notes = ApiNotesReader.read(context.scope(), app);
      JsonTypes json = JsonReader.read(context.scope(), app, notes);
      TypeScriptWriter browser = new TypeScriptWriter(context.options());
      return Optional.of(
          output -> {
            OpenApiWriter.write(app, json, notes, context.problems(), output);
            if (browser.isOn()) {
              browser.writeClients(app, json, output);
            }
          });
    }
  },

  /** Runs late, as {@link #OPEN_API} does. */
  BROWSER_CLIENT(null) {
    @Override
    boolean runsLast() {
      return true;
    }

    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      TypeScriptWriter browser = new TypeScriptWriter(context.options());
      if (!browser.isOn()) {
        return Optional.empty();
      }
      return RouteReader.read(context.scope(), type)
          .map(
              routes -> {
                JsonTypes json = JsonReader.read(context.scope(), routes.routes(), Stream.empty());
                return output -> browser.writeClient(routes, json, output);
              });
    }
  },

  /** Runs late, when each application has said which exceptions its routes declare. */
  STATUS(null) {
    @Override
    boolean runsLast() {
      return true;
    }

    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      if (!context.apps().isEmpty()) {
        FailureReader.checkDeclared(
            context.scope(), type, context.apps(), context.declaredFailures());
      }
      return Optional.empty();
    }
  },

  /** Runs for each type that has any of the annotations or inherits routes, and writes nothing. */
  PLACEMENT(null) {
    @Override
    Optional<Consumer<Output>> prepare(Context context, TypeElement type) {
      Placement.check(context.scope(), type, context.apps());
      ForeignAnnotations.check(context.scope(), type);
      StatusPlacement.check(context.scope(), type);
      Composition.places(type)
          .flatMap(element -> CorsReader.read(context.scope(), element).stream())
          .forEach(cors -> CorsChecks.check(cors, context.problems()));
      UriLiterals.check(context.scope(), type);
      return Optional.empty();
    }
  };

  /**
   * What a job works with.
   *
   * @param apps the applications that are being compiled
   * @param declaredFailures the binary names of the exceptions whose status those applications know
   * @param options the {@code -A} options of the compiler
   */
  record Context(
      Scope scope,
      Problems problems,
      List<TypeElement> apps,
      Set<String> declaredFailures,
      Map<String, String> options) {}

  private final @Nullable String suffix;

  Job(@Nullable String suffix) {
    this.suffix = suffix;
  }

  /** Reads and checks a type, and returns what writes its files if there was no problem. */
  abstract Optional<Consumer<Output>> prepare(Context context, TypeElement type);

  /** Whether it writes no source, and runs after all other jobs, if they found no error. */
  boolean runsLast() {
    return false;
  }

  /** Returns the generated class that users' code names. */
  Optional<ClassName> product(TypeElement type) {
    return Optional.ofNullable(suffix).map(end -> TypeModel.generated(ClassName.get(type), end));
  }
}
