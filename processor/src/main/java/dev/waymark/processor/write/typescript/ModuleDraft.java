package dev.waymark.processor.write.typescript;

import static java.util.stream.Collectors.joining;

import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.write.Output;
import java.util.List;

/**
 * A browser module whose link builders another front end writes. It lends that front end the
 * codecs, the states and the types that Waymark's own modules have.
 */
public final class ModuleDraft {
  private final TypeModel origin;
  private final Contents contents;
  private final Script script;
  private final Typings typings;

  public ModuleDraft(TypeModel origin) {
    this.origin = origin;
    contents = new Contents(origin, List.of(), List.of());
    script = new Script(contents);
    typings = new Typings(contents, "");
  }

  /** Returns the name of the constant that has a value's codec. */
  public String codec(ValueType value) {
    return script.codec(value);
  }

  /** Returns the members of the object that describes a field to {@code fieldPairs}. */
  public String field(FieldModel field) {
    contents.add(field);
    return script.field(field);
  }

  /** Returns the TypeScript type that a builder takes for a field. */
  public String type(FieldModel field) {
    contents.add(field);
    return typings.argument(new ParameterModel.FromQuery(field)).type();
  }

  /** A parameter of a builder, with its TypeScript type. */
  public record Parameter(String name, String type, boolean required) {}

  /** Returns a list of parameters, of which the last optional ones can be left out. */
  public static String parameters(List<Parameter> parameters) {
    return Typings.parameters(
        parameters.stream()
            .map(one -> new Typings.Argument(one.name, one.type, one.required))
            .toList());
  }

  public static String property(String name) {
    return Syntax.property(name);
  }

  public static String identifier(String name) {
    return Syntax.identifier(name);
  }

  public static String comment(String text) {
    return Syntax.comment(text);
  }

  /** Writes both files, with the front end's code and declarations at their ends. */
  public void write(
      TypeScriptWriter writer, String suffix, String code, String declarations, Output output) {
    String states = contents.states().stream().map(script::fields).collect(joining());
    writer.write(
        origin, suffix, script.module(states + code), typings.inputs() + declarations, output);
  }
}
