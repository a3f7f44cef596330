package dev.waymark.internal.binding;

import dev.waymark.codec.Codecs;
import dev.waymark.internal.Refusals;
import dev.waymark.query.BindingProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Words one problem for the person who filled in the form. */
final class FormMessage {
  private final BindingProblem problem;
  private final @Nullable ResourceBundle wording;

  FormMessage(BindingProblem problem, @Nullable ResourceBundle wording) {
    this.problem = problem;
    this.wording = wording;
  }

  String text(@Nullable FieldDefinition field, List<String> typed) {
    String expected = problem.expected();
    String given = problem.value().orElse(null);
    if (problem.key().isEmpty() || (given == null && expected.startsWith(Refusals.BECAUSE))) {
      return own(problem.message());
    } else if (field == null) {
      return worded("invalid", expected);
    } else if (expected.equals(field.expectedSize()) && (given != null || field.minSize > 1)) {
      boolean few = given == null || Integer.parseInt(given.split(" ", -1)[0]) < field.minSize;
      return worded(few ? "minSize" : "maxSize", few ? field.minSize : field.maxSize);
    } else if (given == null) {
      boolean chosen = field.input.equals("choice") || field.input.equals("file");
      return worded(chosen ? field.input : field.minSize > 0 ? "minSize" : "required", 1);
    } else if (!expected.concat(" (").startsWith(field.codec.expected().concat(" ("))) {
      return worded("invalid", expected);
    }
    // A problem has only the start of a long text.
    return refusal(field, typed.size() == 1 && !field.commaSeparated ? typed.get(0) : given);
  }

  private String refusal(FieldDefinition field, String text) {
    boolean number = field.input.equals("whole") || field.input.equals("number");
    BigDecimal amount =
        number ? numberIn(text) : BigDecimal.valueOf(text.codePointCount(0, text.length()));
    if (amount != null
        && field.least != null
        && amount.compareTo(new BigDecimal(field.least)) < 0) {
      return worded(number ? "min" : "minLength", field.least);
    }
    if (amount != null
        && field.greatest != null
        && amount.compareTo(new BigDecimal(field.greatest)) > 0) {
      return worded(number ? "max" : "maxLength", field.greatest);
    }
    String expected = field.codec.expected();
    String reason = problem.expected().substring(expected.length());
    if (!reason.isEmpty() && !field.isSpelledAs(Codecs.URI)) {
      return own(reason.substring(2, reason.length() - 1));
    }
    boolean tooLarge = field.input.equals("whole") && text.strip().matches("[+-]?\\d+");
    return worded(
        tooLarge || field.input.equals("text") || field.isCheckbox() ? "invalid" : field.input,
        expected);
  }

  private static @Nullable BigDecimal numberIn(String text) {
    try {
      return Codecs.BIG_DECIMAL.parse(text);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private String own(String message) {
    return lookUp(message, message);
  }

  private String worded(String code, Object detail) {
    String field = problem.key().replaceAll("\\[\\d+]", "");
    return lookUp("form." + field + "." + code, lookUp("form." + code, english(code)))
        .replace("{0}", detail.toString());
  }

  private String lookUp(String key, String otherwise) {
    return wording != null && wording.containsKey(key) ? wording.getString(key) : otherwise;
  }

  private static String english(String code) {
    return switch (code) {
      case "required" -> "Fill in this field.";
      case "choice" -> "Choose one of the options.";
      case "file" -> "Choose a file.";
      case "whole" -> "Enter a whole number.";
      case "number" -> "Enter a number.";
      case "min" -> "Enter {0} or more.";
      case "max" -> "Enter {0} or less.";
      case "minLength" -> "Use {0} characters or more.";
      case "maxLength" -> "Use {0} characters or fewer.";
      case "minSize" -> "Choose or enter at least {0}.";
      case "maxSize" -> "Choose or enter at most {0}.";
      case "datetime-local" -> "Enter a date and a time, such as 2024-05-01 10:30.";
      default -> "Enter {0}.";
    };
  }
}
