package dev.waymark.processor.write.java;

import com.google.common.base.CaseFormat;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.codec.Codec;
import dev.waymark.codec.Codecs;
import dev.waymark.codec.TimeCodecs;
import dev.waymark.generated.Field;
import dev.waymark.generated.GenericType;
import dev.waymark.generated.Keys;
import dev.waymark.generated.OwnTypes;
import dev.waymark.internal.template.Segment;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.NumberRange;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.model.ValueType;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The codecs, fields and patterns of one generated class. Equal ones are declared once.
 *
 * <p>A call of a generic method is given its type argument, here and in the other writers: javac
 * takes several times as long to infer one as to check it.
 *
 * <p>The model says which are equal. The text of a {@code CodeBlock} cannot, since its {@code
 * toString} and {@code equals} lose what follows the last place where a line may wrap.
 */
public final class Constants {
  private static final Set<Shape> UNBOXED =
      Set.of(Shape.OPTIONAL_INT, Shape.OPTIONAL_LONG, Shape.OPTIONAL_DOUBLE);

  private record Identity(String kind, Object model, TypeName type) {
    /** Leaves out the type, which JavaPoet would print to hash it. */
    @Override
    public int hashCode() {
      return 31 * kind.hashCode() + model.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that
          && kind.equals(that.kind)
          && model.equals(that.model)
          && type.equals(that.type);
    }
  }

  private final TypeSpec.Builder owner;
  private final NameAllocator names = new NameAllocator();
  private final Map<Identity, CodeBlock> declared = new HashMap<>();
  private final IdentityHashMap<FieldModel, CodeBlock> fields = new IdentityHashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  private boolean forForms;

  /** {@code taken} are the names of parameters, which would hide a constant. */
  public Constants(TypeSpec.Builder owner, Stream<String> taken) {
    this.owner = owner;
    taken.distinct().forEach(each -> Sources.newName(names, each));
  }

  /** Has each field say how a form shows it. Only those of a state can be in a form. */
  Constants forForms() {
    forForms = true;
    return this;
  }

  /**
   * Returns a constant of this value, named after a Java name and its kind.
   *
   * @param model all that the value is made from; constants of equal models are one
   */
  public CodeBlock constant(
      String javaName, String kind, TypeName type, Object model, CodeBlock value) {
    return declared.computeIfAbsent(
        new Identity(kind, model, type),
        unused -> {
          String base = Sources.constantCase(javaName) + "_" + kind;
          int count = uses.merge(base, 1, Integer::sum);
          String name = Sources.newName(names, count == 1 ? base : base + "_" + count);
          owner.addField(
              FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                  .initializer(value)
                  .build());
          return CodeBlock.of("$N", name);
        });
  }

  CodeBlock pattern(Segment segment) {
    return constant(
        segment.name(),
        "PATTERN",
        ClassName.get(Pattern.class),
        segment.regex(),
        CodeBlock.of("$T.compile($S)", Pattern.class, segment.regex()));
  }

  /** {@code javaName} is that of the variable, which names a codec that is made for it alone. */
  public CodeBlock codec(ValueType value, String javaName) {
    if (value instanceof ValueType.Plain plain) {
      return builtin(plain.builtin());
    } else if (value instanceof ValueType.File) {
      return CodeBlock.of("$T.file()", Field.class);
    }
    boolean refined =
        value instanceof ValueType.Ranged
            || value instanceof ValueType.Limited
            || value instanceof ValueType.Patterned;
    String name = !refined && value.type() instanceof ClassName type ? type.simpleName() : javaName;
    return constant(
        name,
        "CODEC",
        ParameterizedTypeName.get(ClassName.get(Codec.class), value.type()),
        value,
        newCodec(value, javaName));
  }

  private static CodeBlock builtin(Builtin builtin) {
    return CodeBlock.of("$T.$L", builtin.holder(), builtin.name());
  }

  private CodeBlock newCodec(ValueType value, String javaName) {
    if (value instanceof ValueType.Ranged ranged) {
      NumberRange range = ranged.range();
      return CodeBlock.of(
          "$T.range($L, $L, $L)",
          Codecs.class,
          builtin(ranged.builtin()),
          range.fitsLongs() ? bound(range.longMin()) : bound(range.min()),
          range.fitsLongs() ? bound(range.longMax()) : bound(range.max()));
    } else if (value instanceof ValueType.Limited limited) {
      return CodeBlock.of(
          "$T.length($L, $L, $L)",
          Codecs.class,
          builtin(Builtin.STRING),
          limited.min(),
          size(limited.max()));
    } else if (value instanceof ValueType.Patterned patterned) {
      return CodeBlock.of(
          "$T.pattern($T.class, $S)", TimeCodecs.class, value.type(), patterned.pattern());
    } else if (value instanceof ValueType.Enumeration enumeration) {
      return enumCodec(enumeration);
    } else if (value instanceof ValueType.Wrapper wrapper) {
      CodeBlock inner = codec(wrapper.inner(), javaName);
      CodeBlock both =
          CodeBlock.of("$L,$W$T::$N", maker(wrapper), wrapper.type(), wrapper.accessor());
      return wrapper.maker().equals("new")
          ? CodeBlock.of("$L.map($L)", inner, both)
          : CodeBlock.of("$T.wrapped($L, $L)", OwnTypes.class, inner, both);
    } else if (value instanceof ValueType.Parsed parsed) {
      String words =
          CaseFormat.UPPER_CAMEL
              .to(CaseFormat.LOWER_HYPHEN, parsed.type().simpleName())
              .replace('-', ' ');
      return CodeBlock.of(
          "$T.parsed($S, $T::$L)",
          OwnTypes.class,
          "a valid " + words,
          parsed.type(),
          parsed.factory());
    }
    return CodeBlock.of("new $T()", ((ValueType.Custom) value).codec());
  }

  private static CodeBlock maker(ValueType.Wrapper wrapper) {
    if (!wrapper.primitive()) {
      return CodeBlock.of("$T::$L", wrapper.type(), wrapper.maker());
    }
    CodeBlock value = Sources.exactly(wrapper.inner().type().unbox(), CodeBlock.of("value"));
    return wrapper.maker().equals("new")
        ? CodeBlock.of("value -> new $T($L)", wrapper.type(), value)
        : CodeBlock.of("value -> $T.$N($L)", wrapper.type(), wrapper.maker(), value);
  }

  private static CodeBlock enumCodec(ValueType.Enumeration enumeration) {
    CodeBlock.Builder code =
        CodeBlock.builder().add("$1T.<$2T>ofEnum($2T.values())", Codecs.class, enumeration.type());
    for (ValueType.Enumeration.Constant constant : enumeration.constants()) {
      if (constant.renamed()) {
        List<String> spellings =
            Stream.concat(Stream.of(constant.wireName()), constant.aliases().stream()).toList();
        code.add(
            "$Z.named($T.$N, $L)",
            enumeration.type(),
            constant.javaName(),
            Sources.strings(spellings));
      }
    }
    return code.build();
  }

  private static CodeBlock bound(long bound) {
    if (bound == Long.MIN_VALUE || bound == Long.MAX_VALUE) {
      return CodeBlock.of("$T.$L", Long.class, bound < 0 ? "MIN_VALUE" : "MAX_VALUE");
    }
    return CodeBlock.of("$L", bound + (bound == (int) bound ? "" : "L"));
  }

  private static CodeBlock bound(Optional<BigDecimal> bound) {
    return bound
        .map(value -> CodeBlock.of("new $T($S)", BigDecimal.class, value.toPlainString()))
        .orElse(CodeBlock.of("null"));
  }

  private static CodeBlock size(int max) {
    return max == Integer.MAX_VALUE
        ? CodeBlock.of("$T.MAX_VALUE", Integer.class)
        : CodeBlock.of("$L", max);
  }

  /** Returns the type argument of a field's constant. */
  static TypeName valueOf(FieldModel field) {
    return field.javaType().withoutAnnotations().box();
  }

  CodeBlock field(FieldModel field) {
    CodeBlock known = fields.get(field);
    if (known == null) {
      TypeName type = ParameterizedTypeName.get(ClassName.get(Field.class), valueOf(field));
      known = constant(field.javaName(), "FIELD", type, field.binding(), newField(field));
      fields.put(field, known);
    }
    return known;
  }

  private CodeBlock newField(FieldModel field) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (field instanceof FieldModel.Value value) {
      value
          .row()
          .ifPresentOrElse(
              row -> code.add("$T.rows($S, $L)", Field.class, field.key(), binder(row)),
              () -> addValue(value, code));
      if (forForms) {
        code.add(FormKeysWriter.input(value.valueType()));
      }
      if (value.isSized()) {
        code.add("$Z.size($L, $L)", value.minSize(), size(value.maxSize()));
      }
    } else {
      code.add(
          "$T.nested($S, $L)",
          Field.class,
          field.key(),
          binder(((FieldModel.Nested) field).state()));
    }
    if (!field.aliases().isEmpty()) {
      code.add("$Z.aliases($L)", Sources.strings(field.aliases()));
    }
    return code.build();
  }

  private void addValue(FieldModel.Value field, CodeBlock.Builder code) {
    CodeBlock codec = codec(field.valueType(), field.javaName());
    if (field.shape() == Shape.DEFAULTED) {
      code.add(
          "$T.<$T>withDefault($S, $L, $S)",
          Field.class,
          field.valueType().type(),
          field.key(),
          codec,
          field.defaultText().orElseThrow().value());
      code.add(field.alwaysWritten() ? "$Z.alwaysWritten()" : "");
    } else if (field.isArray()) {
      TypeName element = ((ArrayTypeName) field.javaType()).componentType().withoutAnnotations();
      code.add("$T.array($S, $L, new $T[0])", Field.class, field.key(), codec, element);
    } else {
      String factory = CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, field.shape().name());
      CodeBlock argument =
          UNBOXED.contains(field.shape())
              ? CodeBlock.of("")
              : CodeBlock.of("<$T>", field.valueType().type());
      code.add("$T.$L$L($S, $L)", Field.class, argument, factory, field.key(), codec);
    }
    if (field.commaSeparated()) {
      code.add(field.valueType().isCommaFree() ? "$Z.splitAtEveryComma()" : "$Z.commaSeparated()");
    }
  }

  /** Returns the constants of some fields, with commas between them. */
  CodeBlock fields(List<FieldModel> fields) {
    return fields.stream().map(this::field).collect(CodeBlock.joining(",$W"));
  }

  /** Returns the constant that finds some fields by their keys. */
  CodeBlock keys(String javaName, String source, List<FieldModel> fields) {
    return constant(
        javaName,
        Sources.constantCase(source),
        ClassName.get(Keys.class),
        fields.stream().map(FieldModel::binding).toList(),
        CodeBlock.of("new $T($L)", Keys.class, fields(fields)));
  }

  /** Returns an expression that names a type to a JSON library, as a {@code Type}. */
  CodeBlock reflected(String javaName, TypeName type) {
    return type instanceof ClassName
        ? CodeBlock.of("$T.class", type)
        : CodeBlock.of("$L.type()", genericType(javaName, type));
  }

  /** Returns the constant that names a generic type to a JSON library, as a {@code GenericType}. */
  CodeBlock genericType(String javaName, TypeName type) {
    TypeName generic = ParameterizedTypeName.get(ClassName.get(GenericType.class), type);
    return constant(javaName, "TYPE", generic, type, CodeBlock.of("new $T() {}", generic));
  }

  public static CodeBlock binder(StateModel state) {
    return CodeBlock.of("$T.binder()", state.type().generated(TypeModel.BINDER));
  }
}
