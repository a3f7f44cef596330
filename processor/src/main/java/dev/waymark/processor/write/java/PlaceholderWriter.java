package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.processor.write.Output;
import javax.lang.model.element.Modifier;

/**
 * Writes an empty class in place of one that has errors. Without it, each import of that class
 * would bury the real error under one of its own.
 */
public final class PlaceholderWriter {
  private PlaceholderWriter() {}

  public static void write(ClassName name, Output output) {
    TypeSpec builder =
        TypeSpec.classBuilder("Builder").addModifiers(Modifier.PUBLIC, Modifier.STATIC).build();
    output.java(name, Sources.generatedClass(name, true).addType(builder).build());
  }
}
