package dev.waymark.processor.model;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A doc comment, split into its parts. Each is still Javadoc: HTML with inline tags.
 *
 * @param tags the text of each block tag, under a key such as {@code return} or {@code param id}
 */
public record Javadoc(String body, Map<String, String> tags) {
  private static final Pattern BLOCK_TAG = Pattern.compile("\\s*+@(param\\s++\\S++|\\w++)");

  public static Javadoc parse(String comment) {
    StringBuilder body = new StringBuilder();
    Map<String, StringBuilder> tags = new HashMap<>();
    StringBuilder current = body;
    int depth = 0;
    for (String line : comment.lines().toList()) {
      // A line of a code sample may start with an annotation.
      Matcher tag = BLOCK_TAG.matcher(line);
      if (depth == 0 && tag.lookingAt()) {
        current = new StringBuilder(line.substring(tag.end()));
        tags.putIfAbsent(tag.group(1).replaceFirst("\\s+", " "), current);
      } else {
        current.append('\n').append(line);
      }
      for (int i = 0; i < line.length(); i++) {
        if (depth > 0 ? line.charAt(i) == '{' : line.startsWith("{@", i)) {
          depth++;
        } else if (depth > 0 && line.charAt(i) == '}') {
          depth--;
        }
      }
    }
    Map<String, String> texts = new HashMap<>();
    tags.forEach((name, text) -> texts.put(name, text.toString().strip()));
    return new Javadoc(body.toString().strip(), Map.copyOf(texts));
  }

  /** Returns the text of a block tag, or "". */
  public String tag(String name) {
    return tags.getOrDefault(name, "");
  }

  /** Returns what is said of a parameter or a record component, or "". */
  public String parameter(String name) {
    return tag("param " + name);
  }
}
