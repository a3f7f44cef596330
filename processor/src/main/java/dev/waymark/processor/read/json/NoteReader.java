package dev.waymark.processor.read.json;

import com.palantir.javapoet.TypeName;
import dev.waymark.http.Patch;
import dev.waymark.processor.model.Note;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** Reads the annotations that the document shows. What cannot be resolved counts as not set. */
final class NoteReader {
  private static final Set<String> BOUNDS =
      Set.of(Note.WAYMARK + "Range", Note.WAYMARK + "Length", Note.WAYMARK + "Size");

  private final Scope scope;

  /** A constraint that nothing enforces is no rule of the API. */
  private final boolean constraints;

  NoteReader(Scope scope) {
    this.scope = scope;
    this.constraints = ConstraintAnnotations.areEnforced(scope);
  }

  /** Returns the notes of one declaration, which a record spreads over several elements. */
  List<Note> of(List<? extends Element> places) {
    Map<String, Note> notes = new LinkedHashMap<>();
    for (Element place : places) {
      List<Note> found = new ArrayList<>();
      TypeMirror type = place instanceof TypeElement ? place.asType() : JsonMember.typeOf(place);
      for (AnnotationMirror annotation : place.getAnnotationMirrors()) {
        // A constraint on an Optional itself says nothing about its value.
        if (!Scope.is(type, Optional.class) || !ConstraintAnnotations.isConstraint(annotation)) {
          add(annotation, 0, new Origin(place, annotation, null), new HashSet<>(), found);
        }
      }
      addOfContent(type, 0, place, found);
      found.forEach(note -> notes.putIfAbsent(identity(note), note));
    }
    return List.copyOf(notes.values());
  }

  private static String identity(Object value) {
    if (!(value instanceof Note note)) {
      return value.toString();
    }
    StringBuilder text = new StringBuilder(note.type()).append(note.depth());
    note.values()
        .forEach(
            (name, items) ->
                text.append(name).append(items.stream().map(NoteReader::identity).toList()));
    return text.toString();
  }

  private void addOfContent(TypeMirror container, int depth, Element place, List<Note> found) {
    List<? extends TypeMirror> arguments = Scope.arguments(container);
    boolean reference = Scope.is(container, Optional.class) || Scope.is(container, Patch.class);
    if (arguments.isEmpty()
        || !(reference || isA(container, Iterable.class) || isA(container, Map.class))) {
      return;
    }
    TypeMirror content = arguments.get(arguments.size() - 1);
    int inner = reference ? depth : depth + 1;
    for (AnnotationMirror annotation : content.getAnnotationMirrors()) {
      add(annotation, inner, Origin.of(place), new HashSet<>(), found);
    }
    TypeMirror bound =
        content instanceof WildcardType wildcard ? wildcard.getExtendsBound() : content;
    if (bound != null) {
      addOfContent(bound, inner, place, found);
    }
  }

  private boolean isA(TypeMirror type, Class<?> supertype) {
    return scope.types().isSubtype(scope.types().erasure(type), scope.typeOf(supertype));
  }

  private void add(
      AnnotationMirror written, int depth, Origin origin, Set<String> seen, List<Note> found) {
    for (AnnotationMirror annotation : ConstraintAnnotations.unrepeated(written)) {
      String name = Mirror.nameOf(annotation);
      Element type = annotation.getAnnotationType().asElement();
      if (BOUNDS.contains(name) || name.startsWith(Note.SWAGGER)) {
        found.add(note(annotation, depth, origin));
      } else if (!ConstraintAnnotations.isConstraint(annotation)) {
        // An annotation of the application's may carry swagger's, as springdoc allows.
        type.getAnnotationMirrors().stream()
            .filter(meta -> Mirror.nameOf(meta).startsWith(Note.SWAGGER))
            .forEach(meta -> found.add(note(meta, depth, origin)));
      } else if (constraints && ConstraintAnnotations.isInDefaultGroup(annotation)) {
        if (name.startsWith(Note.JAKARTA) || name.startsWith(Note.HIBERNATE)) {
          found.add(note(annotation, depth, origin));
        } else if (seen.add(name) && isPlainlyComposed(type)) {
          type.getAnnotationMirrors().forEach(part -> add(part, depth, origin, seen, found));
        }
      }
    }
  }

  /** Whether each constraint on a composed one holds, and with the values that it has there. */
  private static boolean isPlainlyComposed(Element constraint) {
    return Stream.concat(
            Stream.of(constraint),
            ElementFilter.methodsIn(constraint.getEnclosedElements()).stream())
        .flatMap(element -> element.getAnnotationMirrors().stream())
        .map(Mirror::nameOf)
        .noneMatch(
            name -> name.endsWith(".ConstraintComposition") || name.contains("OverridesAttribute"));
  }

  private static Note note(AnnotationMirror annotation, int depth, Origin origin) {
    Map<String, List<Object>> values = new TreeMap<>();
    for (ExecutableElement element : annotation.getElementValues().keySet()) {
      String name = element.getSimpleName().toString();
      values.put(
          name,
          JacksonAnnotations.values(annotation, name).stream()
              .flatMap(value -> plain(value, origin))
              .toList());
    }
    return new Note(Mirror.nameOf(annotation), depth, values, origin);
  }

  private static Stream<Object> plain(Object value, Origin origin) {
    if (value instanceof AnnotationMirror nested) {
      return Stream.of(note(nested, 0, origin));
    } else if (value instanceof VariableElement constant) {
      return Stream.of(constant.getSimpleName().toString());
    } else if (value instanceof TypeMirror type) {
      return type.getKind() == TypeKind.ERROR ? Stream.empty() : Stream.of(TypeName.get(type));
    }
    return Stream.ofNullable(value).filter(each -> !each.equals("<error>"));
  }
}
