package dev.waymark.processor.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.codec.Codec;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.FieldModel;
import dev.waymark.processor.model.Leaf;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.Shape;
import dev.waymark.processor.model.StateModel;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Problems;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks the fields of a state or of a handler: their defaults, and that no two read one key. */
public final class FieldChecks {
  private FieldChecks() {}

  /** Checks a state's own components. A nested state is checked where it is declared. */
  public static void check(StateModel state, Problems problems) {
    check(state.fields(), "key", problems);
  }

  /** {@code what} is "key", "header" or "cookie". */
  static void check(List<FieldModel> fields, String what, Problems problems) {
    for (FieldModel field : fields) {
      for (String key : Stream.concat(Stream.of(field.key()), field.aliases().stream()).toList()) {
        if (!UTF_8.newEncoder().canEncode(key)
            || (key.isEmpty() && field instanceof FieldModel.Value)) {
          problems.add(
              field.origin(),
              ErrorCode.INVALID_KEY,
              Quoting.brief(key),
              what,
              "Write some text that has a UTF-8 form");
        }
      }
      if (field instanceof FieldModel.Value value) {
        value.defaultText().ifPresent(text -> checkDefault(value, text, problems));
      }
    }
    checkUnique(Leaf.of(fields), what, problems);
  }

  static void checkNoUpload(FieldModel field, Problems problems) {
    if (field.hasUpload()) {
      problems.add(
          field.origin(),
          ErrorCode.UNSUPPORTED_TYPE,
          field.javaType(),
          "read from a URL, header or cookie, since only a body holds a file",
          "Put the Upload into a @QueryState record, and take that as the @Body");
    }
  }

  private static void checkDefault(
      FieldModel.Value field, Located<String> text, Problems problems) {
    String shown = Quoting.brief(text.value());
    if (field.shape() != Shape.DEFAULTED) {
      // An empty default for a collection says only what holds anyway.
      if (!field.shape().isCollection() || !text.value().isEmpty()) {
        problems.add(
            text.origin(),
            ErrorCode.INVALID_DEFAULT,
            shown,
            "would leave no way to write "
                + (field.shape().isCollection() ? "an empty collection" : "an absent value"),
            field.shape().isCollection() ? "Remove it" : "Remove it, or declare the plain type");
      }
      return;
    }
    try {
      field.valueType().probe().ifPresent(codec -> readAndWrite(codec, text.value()));
    } catch (IllegalArgumentException e) {
      problems.add(
          text.origin(),
          ErrorCode.INVALID_DEFAULT,
          shown,
          "is invalid: " + reason(field, e),
          "Spell it as a URL would");
    }
  }

  private static <T> void readAndWrite(Codec<T> codec, String text) {
    codec.format(codec.parse(text));
  }

  private static String reason(FieldModel.Value field, IllegalArgumentException e) {
    String expected = "expected " + field.valueType().probe().orElseThrow().expected();
    return expected.equals(e.getMessage()) ? expected : expected + " (" + e.getMessage() + ")";
  }

  private static void checkUnique(List<Leaf> leaves, String what, Problems problems) {
    for (int i = 0; i < leaves.size(); i++) {
      Leaf later = leaves.get(i);
      for (Leaf earlier : leaves.subList(0, i)) {
        // A clash within one nested state is that state's own error.
        Optional<String> shared =
            earlier.path().get(0).equals(later.path().get(0))
                ? Optional.empty()
                : shared(earlier, later, what);
        shared.ifPresent(
            key ->
                problems.add(
                    later.path().get(0).origin(),
                    ErrorCode.DUPLICATE_KEY,
                    earlier.javaPath(),
                    later.javaPath(),
                    what,
                    Quoting.brief(key)));
      }
    }
  }

  private static Optional<String> shared(Leaf a, Leaf b, String what) {
    for (String first : a.spellings()) {
      for (String second : b.spellings()) {
        if (what.equals("cookie") ? first.equals(second) : reads(a, first, second)) {
          return Optional.of(second);
        } else if (!what.equals("cookie") && reads(b, second, first)) {
          return Optional.of(first);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A map reads every key that starts with its prefix, and rows each that goes on with a bracket.
   */
  private static boolean reads(Leaf leaf, String spelling, String key) {
    return leaf.field().shape() == Shape.MAP
        ? Ascii.matchesAt(key, 0, spelling)
        : Ascii.equalsIgnoreCase(key, spelling)
            || (leaf.field().row().isPresent() && Ascii.matchesAt(key, 0, spelling + "["));
  }
}
