package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.generated.StateBinder;
import dev.waymark.http.Form;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.NumberRange;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.model.ValueType;
import java.math.BigDecimal;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes what a binder has for HTML forms: their factories, and a key for each component. */
final class FormKeysWriter {
  private FormKeysWriter() {}

  static void addTo(
      TypeSpec.Builder binder, ClassName name, StateModel state, Constants constants) {
    ClassName type = state.type().name();
    TypeName form = ParameterizedTypeName.get(ClassName.get(Form.class), type);
    binder.addMethod(
        BinderWriter.publicStatic("form", form, "Returns an empty form, which shows the defaults.")
            .addStatement("return $T.form(binder(), null)", StateBinder.class)
            .build());
    binder.addMethod(
        BinderWriter.publicStatic("form", form, "Returns a form that is filled in with a state.")
            .addParameter(type, "state")
            .addStatement(
                "return $T.form(binder(), $T.requireNonNull(state))",
                StateBinder.class,
                Objects.class)
            .build());

    TypeSpec.Builder keys =
        TypeSpec.classBuilder(name.nestedClass("Fields"))
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("Names each component of {@link $T} in a form.\n", type)
            .addMethod(Sources.privateConstructor());
    NameAllocator names = new NameAllocator();
    for (FieldModel field : state.fields()) {
      TypeName component =
          field instanceof FieldModel.Value value && value.row().isPresent()
              ? value.valueType().type()
              : field.javaType().withoutAnnotations().box();
      keys.addField(
          FieldSpec.builder(
                  ParameterizedTypeName.get(ClassName.get(Form.Key.class), type, component),
                  names.newName(Sources.constantCase(field.javaName())),
                  Modifier.PUBLIC,
                  Modifier.STATIC,
                  Modifier.FINAL)
              .addJavadoc("The component $L.\n", Sources.code(field.javaName()))
              .initializer("$T.key($T.$L)", StateBinder.class, name, constants.field(field))
              .build());
    }
    binder.addType(keys.build());
  }

  /** Returns the call that tells a field its kind of input and its bounds; none for plain text. */
  static CodeBlock input(ValueType type) {
    if (type instanceof ValueType.Wrapper wrapper) {
      return input(wrapper.inner());
    } else if (type instanceof ValueType.Plain plain) {
      return input(kind(plain.builtin()), null, null);
    } else if (type instanceof ValueType.Ranged ranged) {
      NumberRange range = ranged.range();
      return input(
          kind(ranged.builtin()),
          range.min().map(BigDecimal::toPlainString).orElse(null),
          range.max().map(BigDecimal::toPlainString).orElse(null));
    } else if (type instanceof ValueType.Limited limited) {
      return input(
          "text",
          limited.min() > 0 ? "" + limited.min() : null,
          limited.max() < Integer.MAX_VALUE ? "" + limited.max() : null);
    } else if (type instanceof ValueType.Enumeration) {
      return input("choice", null, null);
    }
    return input(type instanceof ValueType.File ? "file" : "text", null, null);
  }

  private static CodeBlock input(String kind, @Nullable String min, @Nullable String max) {
    return kind.equals("text") && min == null && max == null
        ? CodeBlock.of("")
        : CodeBlock.of("$Z.input($S, $S, $S)", kind, min, max);
  }

  private static String kind(Builtin builtin) {
    return switch (builtin) {
      case BOOLEAN -> "checkbox";
      case LOCAL_DATE -> "date";
      case LOCAL_TIME -> "time";
      case LOCAL_DATE_TIME -> "datetime-local";
      case YEAR_MONTH -> "month";
      default -> builtin.isWhole() ? "whole" : builtin.isNumber() ? "number" : "text";
    };
  }
}
