package dev.waymark.processor.write.manifest;

import com.palantir.javapoet.ClassName;
import dev.waymark.codec.EnumCodec;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.Builtin;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.write.Output;
import java.util.List;
import java.util.Set;

/** Writes the lines of a manifest, and knows how they state keys and the types of values. */
public final class FactWriter {
  private final StringBuilder out = new StringBuilder();

  /** The oldest format that has all facts so far. Raise it for any that a release would refuse. */
  private int format = 1;

  /** Says that a release which reads only format 1 would refuse a line. */
  public void needFormat2() {
    format = 2;
  }

  /** Writes the manifest under the name of the type that it comes from. */
  public void write(String name, Output output) {
    output.resource(
        "META-INF/waymark/" + name + ".manifest", "waymark-manifest " + format + "\n" + out);
  }

  /** The keys of a row follow those of its list, as {@code ?lines[].item}. */
  public void keys(String route, String prefix, List<FieldModel> fields) {
    for (Leaf leaf : Leaf.of(fields)) {
      key(route + " " + quoted(prefix + leaf.key()), leaf);
      leaf.field().row().ifPresent(row -> keys(route, prefix + leaf.key() + "[].", row.fields()));
    }
  }

  private void key(String subject, Leaf leaf) {
    FieldModel.Value field = leaf.field();
    line(
        subject,
        switch (field.shape()) {
          case REQUIRED -> "required";
          case DEFAULTED -> "default " + quoted(field.defaultText().orElseThrow().value());
          case NULLABLE, OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE -> "optional";
          case LIST -> field.row().isPresent() ? "rows" : "list";
          case SET -> "set";
          case MAP -> "map";
        });
    leaf.spellings().stream().skip(1).forEach(alias -> line(subject, "alias", quoted(alias)));
    flag(subject, "always-written", field.alwaysWritten());
    flag(subject, "comma-separated", field.commaSeparated());
    bound(subject, "min-size", field.minSize(), 0);
    bound(subject, "max-size", field.maxSize(), Integer.MAX_VALUE);
    type(subject, field.valueType());
  }

  public void type(String subject, ValueType type) {
    if (isNewInFormat2(type)) {
      format = 2;
    }
    if (type instanceof ValueType.Row) {
      return;
    } else if (type instanceof ValueType.Plain plain) {
      line(subject, "type", word(plain.builtin()));
    } else if (type instanceof ValueType.Ranged ranged) {
      line(subject, "type", word(ranged.builtin()));
      ranged.range().min().ifPresent(min -> line(subject, "min", min.toPlainString()));
      ranged.range().max().ifPresent(max -> line(subject, "max", max.toPlainString()));
    } else if (type instanceof ValueType.Limited limited) {
      line(subject, "type string");
      bound(subject, "min-length", limited.min(), 0);
      bound(subject, "max-length", limited.max(), Integer.MAX_VALUE);
    } else if (type instanceof ValueType.Patterned patterned) {
      line(subject, "type", word(patterned.builtin()));
      line(subject, "pattern", quoted(patterned.pattern()));
    } else if (type instanceof ValueType.Enumeration enumeration) {
      line(subject, "type enum");
      for (ValueType.Enumeration.Constant constant : enumeration.constants()) {
        String name = quoted(constant.wireName());
        line(subject, "value", name);
        constant.aliases().forEach(alias -> line(subject, "value-alias", name, quoted(alias)));
      }
    } else if (type instanceof ValueType.Wrapper wrapper) {
      type(subject, wrapper.inner());
    } else {
      ClassName reader =
          type instanceof ValueType.Custom custom
              ? custom.codec()
              : ((ValueType.Parsed) type).type();
      line(subject, "type custom");
      line(subject, "read-by", quoted(reader.simpleName()));
    }
  }

  private static boolean isNewInFormat2(ValueType type) {
    return type instanceof ValueType.Row
        || (type instanceof ValueType.Ranged ranged && !ranged.range().fitsLongs())
        || (type instanceof ValueType.Plain plain
            && Set.of(Builtin.JAVA_URI, Builtin.CURRENCY, Builtin.INSTANT_RANGE)
                .contains(plain.builtin()));
  }

  public void flag(String subject, String fact, boolean holds) {
    if (holds) {
      line(subject, fact);
    }
  }

  private void bound(String subject, String fact, long value, long open) {
    if (value != open) {
      line(subject, fact, value);
    }
  }

  public void line(String first, Object... rest) {
    out.append(first);
    for (Object word : rest) {
      out.append(' ').append(word);
    }
    out.append('\n');
  }

  static String word(Enum<?> constant) {
    return EnumCodec.wireName(constant.name());
  }

  public static String quoted(String text) {
    return Quoting.json(text);
  }
}
