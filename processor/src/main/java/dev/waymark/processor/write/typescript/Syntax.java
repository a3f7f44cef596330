package dev.waymark.processor.write.typescript;

import static java.util.stream.Collectors.joining;

import dev.waymark.internal.Quoting;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Puts users' names and text into JavaScript. */
final class Syntax {
  /** The words that Java allows as names, and a module does not. */
  private static final Set<String> RESERVED =
      Set.of(
          "arguments await debugger delete eval export function in let typeof var with yield"
              .split(" "));

  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_$][\\w$]*");

  private Syntax() {}

  static String string(String text) {
    return Quoting.json(text);
  }

  static String strings(List<String> texts) {
    return texts.stream().map(Syntax::string).collect(joining(", ", "[", "]"));
  }

  /** Java takes more characters in a name than JavaScript does, such as currency signs. */
  static String identifier(String javaName) {
    String name = javaName.replaceAll("[^\\p{L}\\p{Nd}_$]", "_");
    return RESERVED.contains(name) ? name + "_" : name;
  }

  /** Returns the key of an object literal or of an interface. */
  static String property(String name) {
    if (name.equals("__proto__")) {
      // In any other spelling, it would set the prototype.
      return "[" + string(name) + "]";
    }
    return PLAIN_NAME.matcher(name).matches() ? name : string(name);
  }

  /** Returns a documentation comment of one line. */
  static String comment(String text) {
    return "/** " + text.replace("*/", "*\\/").replaceAll("\\R", " ") + " */\n";
  }
}
