package dev.waymark.processor.write.java;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.generated.Declared;
import dev.waymark.generated.Generated;
import dev.waymark.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Pieces that all generated classes share. */
public final class Sources {
  /**
   * The weight of the routes in one generated class, where a route weighs 1 and so does each of its
   * parts. It keeps each method and constant pool far below the limits of a class file.
   */
  private static final int MAX_WEIGHT = 800;

  private static final Pattern HARMLESS = Pattern.compile("(?:[\\w /.:,=-]++|\\{\\*?\\w++})*+");

  private Sources() {}

  /** Takes a name. With no tag of ours, JavaPoet would draw one from {@code SecureRandom}. */
  public static String newName(NameAllocator names, String suggestion) {
    return names.newName(suggestion, new Object());
  }

  /** Starts a class. It can only use what the user declared, so it is not warned about that. */
  public static TypeSpec.Builder generatedClass(
      ClassName name, boolean isPublic, String... moreWarnings) {
    AnnotationSpec.Builder suppressed = AnnotationSpec.builder(SuppressWarnings.class);
    suppressed.addMember(
        "value",
        "{$L}",
        strings(
            Stream.concat(
                    Stream.of("deprecation", "exports", "removal", "NullAway"),
                    Stream.of(moreWarnings))
                .toList()));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addAnnotation(
                AnnotationSpec.builder(Generated.class)
                    .addMember("value", "$S", "dev.waymark")
                    .build())
            .addAnnotation(suppressed.build());
    return isPublic ? type.addModifiers(Modifier.PUBLIC) : type;
  }

  static AnnotationSpec declared(List<String> entries) {
    AnnotationSpec.Builder declared = AnnotationSpec.builder(Declared.class);
    entries.forEach(entry -> declared.addMember("value", "$S", entry));
    return (entries.isEmpty() ? declared.addMember("value", "{}") : declared).build();
  }

  /** Returns a class that only carries facts about a type, for a later compilation to read. */
  static TypeSpec carrier(ClassName name, String what, ClassName type, List<String> entries) {
    return generatedClass(name, false)
        .addModifiers(Modifier.FINAL)
        .addAnnotation(declared(entries))
        .addJavadoc(
            "Keeps $L of $L, which a class file loses.\n",
            what,
            code(String.join(".", type.simpleNames())))
        .addMethod(privateConstructor())
        .build();
  }

  public static MethodSpec privateConstructor() {
    return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build();
  }

  /** Returns string literals with commas between them. */
  public static CodeBlock strings(List<String> texts) {
    return texts.stream().map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(", "));
  }

  /** Returns Javadoc that shows a user's text as code, and that the text cannot break out of. */
  public static CodeBlock code(String text) {
    if (HARMLESS.matcher(text).matches()) {
      return CodeBlock.of("{@code $L}", text);
    }
    String escaped =
        text.codePoints()
            .mapToObj(
                c ->
                    Ascii.isLetter(c) || Ascii.isDigit(c) || c == ' '
                        ? Character.toString(c)
                        : "&#" + c + ";")
            .collect(joining());
    return CodeBlock.of("<code>$L</code>", escaped);
  }

  static String constantCase(String javaName) {
    return CaseFormat.UPPER_CAMEL.to(CaseFormat.UPPER_UNDERSCORE, capitalized(javaName));
  }

  public static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  static String decapitalized(String name) {
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Splits routes into runs that each fit one class. There is always at least one run. */
  static <T> List<List<T>> parts(List<T> items, ToIntFunction<T> size) {
    List<List<T>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    int weight = 0;
    for (T item : items) {
      int own = 1 + size.applyAsInt(item);
      if (weight > 0 && weight + own > MAX_WEIGHT) {
        parts.add(new ArrayList<>());
        weight = 0;
      }
      parts.get(parts.size() - 1).add(item);
      weight += own;
    }
    return parts;
  }

  /** Unboxes in plain sight, or an overload that takes the box or any object would be called. */
  static CodeBlock exactly(TypeName parameter, CodeBlock boxed) {
    return parameter.isPrimitive()
        ? CodeBlock.of("($T) $L", parameter.withoutAnnotations(), boxed)
        : boxed;
  }
}
