package dev.waymark.processor.write.openapi;

import com.google.common.base.Splitter;
import dev.waymark.processor.model.Note;
import dev.waymark.processor.report.Problems;
import dev.waymark.processor.report.WarningCode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Says which of swagger's annotations are read, and reports the rest and what contradicts the code.
 */
final class Swagger {
  /** The elements that are read, by the simple name of their annotation. */
  private static final Map<String, String> READ =
      Map.ofEntries(
          Map.entry("Hidden", ""),
          Map.entry(
              "Operation",
              "summary description operationId tags deprecated hidden method responses parameters"
                  + " requestBody externalDocs"),
          Map.entry("Tag", "name description externalDocs"),
          Map.entry("Tags", "value"),
          Map.entry("ExternalDocumentation", "description url"),
          Map.entry("ApiResponse", "responseCode description content headers useReturnTypeSchema"),
          Map.entry("ApiResponses", "value"),
          Map.entry("Header", "name description required deprecated schema"),
          Map.entry("Content", "mediaType schema array examples"),
          Map.entry("ExampleObject", "name summary description value externalValue"),
          Map.entry("RequestBody", "description content required"),
          Map.entry(
              "Parameter",
              "name in description required deprecated hidden example examples schema array"),
          Map.entry("Parameters", "value"),
          Map.entry("ArraySchema", "schema arraySchema minItems maxItems uniqueItems"),
          Map.entry(
              "Schema",
              "name title description deprecated hidden example examples defaultValue format type"
                  + " types implementation allowableValues pattern minimum maximum exclusiveMinimum"
                  + " exclusiveMaximum minLength maxLength minProperties maxProperties multipleOf"
                  + " nullable required requiredMode accessMode readOnly writeOnly externalDocs"));

  private final Problems problems;

  Swagger(Problems problems) {
    this.problems = problems;
  }

  /** Returns the annotations of one name, also those that are repeated in their container. */
  static List<Note> all(List<Note> notes, String name) {
    return notes.stream()
        .flatMap(
            note ->
                note.is(Note.SWAGGER, name + "s")
                    ? note.all("value", Note.class).stream()
                    : Stream.of(note))
        .filter(note -> note.is(Note.SWAGGER, name))
        .toList();
  }

  static boolean hides(List<Note> notes) {
    return notes.stream()
        .anyMatch(
            note ->
                note.is(Note.SWAGGER, "Hidden")
                    || (note.type().startsWith(Note.SWAGGER) && note.flag("hidden")));
  }

  /**
   * Warns of each annotation that is not among those that this place takes, and of unread elements.
   */
  void check(List<Note> notes, String... taken) {
    for (Note note : notes) {
      if (!note.type().startsWith(Note.SWAGGER)) {
        continue;
      }
      String name = note.simpleName();
      if (Set.of(taken).contains(name) || Set.of(taken).contains(name.replaceFirst("s$", ""))) {
        checkElements(note);
      } else if (name.startsWith("Security")) {
        unread(note, "", "The middleware of a route declares its security");
      } else {
        unread(note, "", name.equals("OpenAPIDefinition") ? "Write @OpenApi" : "Move or remove it");
      }
    }
  }

  private void checkElements(Note note) {
    List<String> read = Splitter.on(' ').splitToList(READ.getOrDefault(note.simpleName(), ""));
    for (String element : note.values().keySet()) {
      if (read.contains(element)) {
        note.all(element, Note.class).forEach(this::checkElements);
      } else {
        unread(note, "(" + element + ")", "Remove it, or say it in the description");
      }
    }
  }

  void unread(Note note, String element, String fix) {
    problems.warn(
        note.origin(), WarningCode.FOREIGN_ANNOTATION, note.simpleName() + element + " here", fix);
  }

  /** The document keeps what the code says. */
  void contradicts(Note note, String claim, String fact) {
    problems.warn(note.origin(), WarningCode.CONTRADICTED_DOCS, note.simpleName(), claim, fact);
  }

  /** Copies the texts that are set, under the names that they have in the annotation. */
  static Tree copy(Note note, Tree target, String... elements) {
    for (String element : elements) {
      target.putIfAny(element, note.text(element));
    }
    note.get("externalDocs", Note.class)
        .filter(docs -> !docs.text("url").isEmpty())
        .ifPresent(
            docs -> target.put("externalDocs", copy(docs, new Tree(), "description", "url")));
    return target.putIfAny("deprecated", note.flag("deprecated"));
  }
}
