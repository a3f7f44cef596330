package dev.waymark.contract.internal.file;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.internal.model.Words;
import dev.waymark.internal.Quoting;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of a lock or manifest: words between spaces. A word that is empty, or has a space, a
 * quote or anything unseen in it, is quoted as in JSON.
 *
 * @param line its number in the file that it was read from
 */
record Fact(int line, List<String> words) {
  static Fact of(String... words) {
    return new Fact(0, List.of(words));
  }

  static Fact parse(int line, String text) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      if (isSpace(text.charAt(at))) {
        at++;
        continue;
      }
      StringBuilder word = new StringBuilder();
      if (text.charAt(at) == '"') {
        at = unquote(line, text, at + 1, word);
      } else {
        for (; at < text.length() && !isSpace(text.charAt(at)); at++) {
          word.append(text.charAt(at));
        }
      }
      words.add(word.toString());
    }
    return new Fact(line, List.copyOf(words));
  }

  private static boolean isSpace(char c) {
    return c == '\t' || c == '\uFEFF' || Character.isSpaceChar(c);
  }

  /** Returns the index after the closing quote. */
  private static int unquote(int line, String text, int start, StringBuilder word) {
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        return at + 1;
      } else if (c != '\\') {
        word.append(c);
      } else if (text.startsWith("\"", at + 1) || text.startsWith("\\", at + 1)) {
        word.append(text.charAt(++at));
      } else if (at + 6 <= text.length()
          && text.substring(at + 1, at + 6).matches("u\\p{XDigit}{4}")) {
        word.append((char) Integer.parseInt(text, at + 2, at + 6, 16));
        at += 5;
      } else {
        throw new UnreadableFileException(
            "line " + line + " has an unknown escape: " + Quoting.brief(text));
      }
    }
    throw new UnreadableFileException(
        "line " + line + " has an unclosed quote: " + Quoting.brief(text));
  }

  /** Returns a word, or "" past the last. */
  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  UnreadableFileException refused(String problem) {
    return new UnreadableFileException(
        "line " + line + " " + problem + ": " + Quoting.shorten(toString(), 200));
  }

  @Override
  public String toString() {
    return words.stream().map(Words::spell).collect(joining(" "));
  }
}
