package dev.waymark.processor.write.openapi;

import dev.waymark.internal.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Writes a {@link Tree} as block YAML that reads alike under YAML 1.1 and 1.2. In a compiler's cold
 * JVM, a general YAML library takes longer for this than all the rest of the document does.
 */
final class YamlText {
  /** The words that some version of YAML reads as a boolean or as null. */
  private static final Set<String> RESERVED =
      Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");

  /** A parser looks no farther than 1,024 characters for the colon of a key. */
  private static final int MAX_KEY = 1000;

  private final StringBuilder out = new StringBuilder();

  /** Most strings of a document come many times. */
  private final Map<String, String> spellings = new HashMap<>();

  private YamlText() {}

  static String write(Tree document) {
    YamlText text = new YamlText();
    text.item(document, "");
    return text.out.toString();
  }

  /** Writes a value and ends its last line. Its first line has been indented already. */
  private void item(Object value, String indent) {
    if (value instanceof Tree tree && !tree.isEmpty()) {
      members(tree, indent);
    } else if (value instanceof List<?> list && !list.isEmpty()) {
      String inner = indent + "  ";
      String start = "";
      for (Object item : list) {
        out.append(start).append("- ");
        item(item, inner);
        start = indent;
      }
    } else if (value instanceof String text && isBlock(text)) {
      out.append("|-\n");
      text.lines().forEach(line -> out.append(line.isEmpty() ? "" : indent + line).append('\n'));
    } else {
      out.append(scalar(value)).append('\n');
    }
  }

  private void members(Tree tree, String indent) {
    String inner = indent + "  ";
    String start = "";
    for (Map.Entry<String, Object> member : tree.members()) {
      String key = scalar(member.getKey());
      Object value = member.getValue();
      out.append(start).append(key.length() > MAX_KEY ? "? " + key + "\n" + indent : key);
      if (value instanceof List<?> list && !list.isEmpty()) {
        out.append(":\n").append(indent);
        item(list, indent);
      } else if (value instanceof Tree child && !child.isEmpty()) {
        out.append(":\n").append(inner);
        members(child, inner);
      } else {
        out.append(": ");
        item(value, inner);
      }
      start = indent;
    }
  }

  private String scalar(Object value) {
    if (value instanceof String text) {
      return spellings.computeIfAbsent(text, YamlText::string);
    } else if (value instanceof Number number) {
      return number(number.toString());
    } else if (value instanceof Tree) {
      return "{}";
    } else if (value instanceof List<?>) {
      return "[]";
    }
    return Tree.NULL.equals(value) ? "null" : ((Boolean) value).toString();
  }

  /** YAML 1.1 takes an exponent only after a point, and with a sign. */
  private static String number(String text) {
    int e = text.indexOf('E');
    if (e < 0) {
      return text;
    }
    return text.substring(0, e)
        + (text.contains(".") ? "E" : ".0E")
        + (Ascii.isDigit(text.charAt(e + 1)) ? "+" : "")
        + text.substring(e + 1);
  }

  private static String string(String text) {
    if (!isPrintable(text)) {
      return escaped(text);
    }
    return isPlain(text) ? text : "'" + text.replace("'", "''") + "'";
  }

  /** A number, a date and each of YAML's indicators start with something else. */
  private static boolean isPlain(String text) {
    return !text.isEmpty()
        && (Character.isLetter(text.charAt(0)) || text.startsWith("/") || text.startsWith("$"))
        && !text.endsWith(" ")
        && !text.endsWith(":")
        && !text.contains(": ")
        && !text.contains(" #")
        && !RESERVED.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether it has several lines, which a literal block keeps with no further indicator. */
  private static boolean isBlock(String text) {
    return text.indexOf('\n') > 0
        && !text.startsWith(" ")
        && !text.endsWith("\n")
        && isPrintable(text.replace('\n', ' '));
  }

  private static boolean isPrintable(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (!isPrintable(c)) {
        return false;
      }
      i += Character.charCount(c);
    }
    return true;
  }

  /** Leaves out tabs, the byte order mark and all that either version takes for a line break. */
  private static boolean isPrintable(int c) {
    return (c >= ' ' && c <= '~')
        || (c >= 0xA0 && c < Character.MIN_SURROGATE && c != 0x2028 && c != 0x2029)
        || (c > Character.MAX_SURROGATE && c != 0xFEFF && c != 0xFFFE && c != 0xFFFF);
  }

  private static String escaped(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      quoted.append(
          switch (c) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            default ->
                isPrintable(c) ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04x", c);
          });
    }
    return quoted.append('"').toString();
  }
}
