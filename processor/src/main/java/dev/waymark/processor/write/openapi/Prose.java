package dev.waymark.processor.write.openapi;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns Javadoc into CommonMark, which allows its HTML, or into the plain text of a summary. */
public final class Prose {
  private static final Pattern TAG = Pattern.compile("\\{@(\\w++)\\s?");
  private static final Pattern PARAGRAPH = Pattern.compile("(?i)</?p>");
  private static final Pattern PREFORMATTED = Pattern.compile("(?is)<pre>(.*?)</pre>");
  private static final Pattern BLANK_LINE = Pattern.compile("\\n\\s*\\n");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern HTML = Pattern.compile("</?[a-zA-Z][^<>]*+>");
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<!\\be\\.g|\\bi\\.e)[.?!](?=\\s)|(?i)(?=<(?:p|pre|ul|ol)>)");

  private Prose() {}

  /** Returns the first sentence as plain text. */
  static String summary(String javadoc) {
    String html = inline(javadoc.substring(0, sentenceEnd(javadoc)), false);
    return SPACE
        .matcher(HTML.matcher(html).replaceAll(""))
        .replaceAll(" ")
        .strip()
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }

  /** Returns what follows the first sentence. */
  static String details(String javadoc) {
    return markdown(javadoc.substring(sentenceEnd(javadoc)));
  }

  private static int sentenceEnd(String javadoc) {
    Matcher end = SENTENCE_END.matcher(javadoc);
    Matcher tag = TAG.matcher(javadoc);
    int from = 0;
    while (end.find(from)) {
      if (!tag.find(from) || tag.start() >= end.start()) {
        return end.end();
      }
      from = Math.min(closingBrace(javadoc, tag.end()) + 1, javadoc.length());
    }
    return javadoc.length();
  }

  /** Returns the whole text as CommonMark. */
  public static String markdown(String javadoc) {
    List<String> blocks = new ArrayList<>();
    Matcher pre = PREFORMATTED.matcher(javadoc);
    int from = 0;
    for (; pre.find(); from = pre.end()) {
      addParagraphs(javadoc.substring(from, pre.start()), blocks);
      blocks.add(
          "<pre>" + inline(pre.group(1), false).stripTrailing().stripIndent().strip() + "</pre>");
    }
    addParagraphs(javadoc.substring(from), blocks);
    return String.join("\n\n", blocks);
  }

  private static void addParagraphs(String javadoc, List<String> blocks) {
    BLANK_LINE
        .splitAsStream(PARAGRAPH.matcher(inline(javadoc, true)).replaceAll("\n\n"))
        .map(paragraph -> SPACE.matcher(paragraph).replaceAll(" ").strip())
        .filter(paragraph -> !paragraph.isEmpty())
        .forEach(blocks::add);
  }

  /** Replaces the inline tags with their text, which is escaped where it is meant literally. */
  private static String inline(String javadoc, boolean codeSpans) {
    StringBuilder out = new StringBuilder();
    Matcher tag = TAG.matcher(javadoc);
    int from = 0;
    while (tag.find(from)) {
      int end = closingBrace(javadoc, tag.end());
      String text = javadoc.substring(tag.end(), end);
      out.append(javadoc, from, tag.start())
          .append(
              switch (tag.group(1)) {
                case "code" -> code(text, codeSpans);
                case "link", "value" -> code(label(text), codeSpans);
                case "linkplain" -> escape(label(text));
                case "return" -> "Returns " + inline(text, codeSpans) + ".";
                default -> escape(text);
              });
      from = Math.min(end + 1, javadoc.length());
    }
    return out.append(javadoc, from, javadoc.length()).toString();
  }

  private static int closingBrace(String text, int from) {
    int depth = 1;
    for (int i = from; i < text.length(); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return text.length();
  }

  /** Returns the label of a link, or else its target. */
  private static String label(String link) {
    String text = link.strip();
    String label = text.replaceFirst("^[^\\s(]*(?:\\([^)]*\\))?\\s*", "");
    return label.isEmpty() ? text.replaceFirst("^#", "").replace('#', '.') : label;
  }

  private static String code(String text, boolean span) {
    if (!span || text.isBlank()) {
      return escape(text);
    }
    return text.contains("`") || PARAGRAPH.matcher(text).find()
        ? "<code>" + escape(text).replace("`", "&#96;") + "</code>"
        : "`" + text.strip() + "`";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
