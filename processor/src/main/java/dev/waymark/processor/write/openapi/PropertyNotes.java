package dev.waymark.processor.write.openapi;

import dev.waymark.processor.model.JsonShape.Direction;
import dev.waymark.processor.model.JsonShape.Property;
import dev.waymark.processor.model.Note;
import java.util.List;

/**
 * What swagger's annotations make of a property's place in its object, as far as the code allows.
 */
final class PropertyNotes {
  private static final String NEEDED = "a request without it is refused";

  private final Swagger swagger;
  private final Property property;
  private final List<Note> schemas;

  /** Whether requests must have the property. */
  private final boolean needed;

  /** Whether responses have it. */
  private final boolean sent;

  PropertyNotes(Swagger swagger, Property property, boolean inRequests, boolean inResponses) {
    this.swagger = swagger;
    this.property = property;
    this.schemas =
        Swagger.all(property.notes(), "Schema").stream().filter(note -> note.depth() == 0).toList();
    this.needed = inRequests && property.required() && property.direction() != Direction.RESPONSES;
    this.sent = inResponses && property.direction() != Direction.REQUESTS;
    swagger.check(property.notes(), "Schema", "ArraySchema", "Hidden");
    for (Note note : schemas) {
      if (!note.text("name").isEmpty() && !note.text("name").equals(property.name())) {
        swagger.contradicts(
            note, "that the name is " + note.text("name"), "Jackson's is " + property.name());
      }
    }
  }

  boolean hidden() {
    for (Note note : property.notes()) {
      if (Swagger.hides(List.of(note))) {
        if (!needed) {
          return true;
        }
        swagger.contradicts(note, "that " + property.name() + " is hidden", NEEDED);
      }
    }
    return false;
  }

  Direction direction() {
    for (Note note : schemas) {
      if (note.flag("readOnly") || note.text("accessMode").equals("READ_ONLY")) {
        if (!needed) {
          return Direction.RESPONSES;
        }
        swagger.contradicts(note, "that " + property.name() + " is read-only", NEEDED);
      } else if (note.flag("writeOnly") || note.text("accessMode").equals("WRITE_ONLY")) {
        if (!sent) {
          return Direction.REQUESTS;
        }
        swagger.contradicts(
            note, "that " + property.name() + " is write-only", "Jackson sends it in responses");
      }
    }
    return property.direction();
  }

  boolean required() {
    for (Note note : schemas) {
      String mode = note.text("requiredMode");
      if (note.flag("required") || mode.equals("REQUIRED")) {
        return true;
      } else if (mode.equals("NOT_REQUIRED") || note.text("required").equals("false")) {
        if (!needed) {
          return false;
        }
        swagger.contradicts(note, "that " + property.name() + " is not required", NEEDED);
      }
    }
    return property.required();
  }
}
