package dev.waymark.processor.read.json;

import dev.waymark.processor.model.ApiNotes;
import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Note;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.model.ServedClass;
import dev.waymark.processor.model.ServedRoute;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Collects the notes on everything of an application that is not JSON. */
public final class ApiNotesReader {
  private final Scope scope;
  private final NoteReader notes;
  private final Map<Element, List<Note>> declarations = new LinkedHashMap<>();

  private ApiNotesReader(Scope scope) {
    this.scope = scope;
    this.notes = new NoteReader(scope);
  }

  public static ApiNotes read(Scope scope, AppModel app) {
    ApiNotesReader reader = new ApiNotesReader(scope);
    Element type = app.type().origin().element();
    reader.declarations.put(type, reader.notes.of(List.of(type)));
    IdentityHashMap<ServedRoute, ApiNotes.OfRoute> routes = new IdentityHashMap<>();
    for (ServedClass served : app.classes()) {
      List<TypeElement> lineage = reader.lineage(served);
      List<Note> ofType = reader.notes.of(lineage);
      for (ServedRoute route : served.routes()) {
        routes.put(route, reader.read(route.route(), lineage, ofType));
      }
    }
    return new ApiNotes(reader.declarations, routes);
  }

  /** Returns the listed class and its supertypes, nearest first. */
  private List<TypeElement> lineage(ServedClass served) {
    TypeElement listed = scope.elements().getTypeElement(served.instance().type().canonicalName());
    List<TypeElement> lineage = new ArrayList<>();
    scope.hierarchy(listed.asType()).stream()
        .filter(type -> !Scope.nameOf(type).startsWith("java."))
        .forEach(type -> lineage.add((TypeElement) type.asElement()));
    Collections.reverse(lineage);
    return lineage;
  }

  private ApiNotes.OfRoute read(RouteModel route, List<TypeElement> lineage, List<Note> ofType) {
    ExecutableElement handler = (ExecutableElement) route.name().origin().element();
    List<ExecutableElement> versions =
        Stream.concat(
                lineage.stream()
                    .filter(type -> !type.equals(handler.getEnclosingElement()))
                    .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
                    .filter(method -> method.getSimpleName().equals(handler.getSimpleName()))
                    .filter(method -> scope.elements().overrides(method, handler, lineage.get(0))),
                Stream.of(handler))
            .toList();
    Map<String, List<Note>> parameters = new HashMap<>();
    for (int i = 0; i < route.parameters().size(); i++) {
      int index = i;
      ParameterModel parameter = route.parameters().get(i);
      parameters.put(
          parameter.javaName(),
          notes.of(versions.stream().map(method -> method.getParameters().get(index)).toList()));
      if (parameter instanceof ParameterModel.Keyed keyed) {
        stateOf(keyed.field()).ifPresent(this::read);
      } else if (parameter instanceof ParameterModel.FromForm form) {
        read(form.state());
      }
    }
    List<Note> ofMethod =
        notes.of(versions).stream().filter(note -> note.type().startsWith(Note.SWAGGER)).toList();
    return new ApiNotes.OfRoute(ofType, ofMethod, parameters);
  }

  private void read(StateModel state) {
    for (FieldModel field : state.fields()) {
      Element component = field.origin().element();
      if (!declarations.containsKey(component)) {
        Stream<? extends Element> members =
            state.type().origin().element().getEnclosedElements().stream()
                .filter(member -> member.getKind().isField() || isGetter(member))
                .filter(
                    member ->
                        member.getSimpleName().contentEquals(field.javaName())
                            || member.getSimpleName().contentEquals(state.accessor(field)));
        declarations.put(
            component, notes.of(Stream.concat(members, Stream.of(component)).toList()));
        stateOf(field).ifPresent(this::read);
      }
    }
  }

  private static boolean isGetter(Element member) {
    return member instanceof ExecutableElement method && method.getParameters().isEmpty();
  }

  private static Optional<StateModel> stateOf(FieldModel field) {
    return field instanceof FieldModel.Nested nested
        ? Optional.of(nested.state())
        : ((FieldModel.Value) field).row();
  }
}
