package dev.waymark.contract.internal.trial;

import dk.brics.automaton.Automaton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a valid {@link Pattern} into an automaton, whose library has a syntax of its own. Only the
 * structure is read here; {@code Pattern} itself says which characters a class or an escape takes.
 *
 * <p>What no automaton can say, such as a look-ahead, is left out. That can only add texts to the
 * set, which is then marked as not exact.
 */
final class RegexReader {
  /** Each repetition costs states, so a higher count is taken as no limit. */
  static final int MAX_COUNT = 300;

  private static final Pattern QUANTIFIER =
      Pattern.compile("(?:([?*+])|\\{(\\d+)(,?)(\\d*)})([?+]?)");
  private static final Pattern GROUP =
      Pattern.compile("\\((?:\\?(?:([a-zA-Z-]*)([:)])|<\\w+>|(<?[=!])|(>)))?");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?s)\\\\(?:[pPxN]\\{[^}]*}|[pPc].|x..|u....|0[0-3]?[0-7]{1,2}|[^1-9kbBAGZzRX])");

  private static final String ALL_CHARACTERS =
      IntStream.rangeClosed(0, Character.MAX_VALUE)
          .filter(c -> !Character.isSurrogate((char) c))
          .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
          .toString();

  private final String regex;
  private final Map<String, Automaton> characters;
  private int at;
  private String flags = "";
  private boolean exact = true;
  private boolean unreadable;

  private RegexReader(String regex, Map<String, Automaton> characters) {
    this.regex = regex;
    this.characters = characters;
  }

  /** {@code characters} caches the automaton of each class and escape. */
  static TextSet read(String regex, Map<String, Automaton> characters) {
    // A constraint matches the whole value, so anchors at its ends say nothing.
    String bare = regex.replaceFirst("^\\^(?![?*+{])", "").replaceFirst("(?<!\\\\)\\$\\z", "");
    // Quotations and comments change how all else is spelled, and automata count UTF-16 units.
    if (!Pattern.compile(
            "\\\\Q|\\(\\?[a-zA-Z-]*x|[^\\x00-\\uFFFF]|\\\\x\\{\\p{XDigit}{5}|\\\\u[dD][89a-fA-F]")
        .matcher(regex)
        .find()) {
      RegexReader reader = new RegexReader(bare, characters);
      Automaton automaton = reader.alternatives();
      if (!reader.unreadable) {
        automaton.minimize();
        return new TextSet(automaton, reader.exact);
      }
    }
    return new TextSet(Automaton.makeAnyString(), false);
  }

  private Automaton alternatives() {
    List<Automaton> all = new ArrayList<>(List.of(sequence()));
    while (regex.startsWith("|", at)) {
      at++;
      all.add(sequence());
    }
    return Automaton.union(all);
  }

  private Automaton sequence() {
    Automaton sequence = Automaton.makeEmptyString();
    while (at < regex.length() && regex.charAt(at) != '|' && regex.charAt(at) != ')') {
      sequence = sequence.concatenate(repeated(atom()));
    }
    return sequence;
  }

  private Automaton repeated(Automaton atom) {
    Matcher quantifier = take(QUANTIFIER);
    if (quantifier == null) {
      return atom;
    }
    exact &= !quantifier.group(5).equals("+");
    String sign = quantifier.group(1);
    if (sign != null) {
      return sign.equals("?") ? atom.optional() : atom.repeat(sign.equals("+") ? 1 : 0);
    }
    int min = Integer.parseInt(quantifier.group(2));
    String max = quantifier.group(3).isEmpty() ? quantifier.group(2) : quantifier.group(4);
    if (max.isEmpty() || Integer.parseInt(max) > MAX_COUNT) {
      exact &= max.isEmpty() && min <= MAX_COUNT;
      return atom.repeat(Math.min(min, MAX_COUNT));
    }
    return atom.repeat(min, Integer.parseInt(max));
  }

  private Automaton atom() {
    int start = at;
    Matcher group = take(GROUP);
    if (group != null) {
      return group(group);
    }
    char c = regex.charAt(at);
    if (c == '[') {
      return characterClass();
    } else if (c == '^' || c == '$' || regex.startsWith("\\b", at) || regex.startsWith("\\B", at)) {
      at += c == '\\' ? 2 : 1;
      exact = false;
      return Automaton.makeEmptyString();
    } else if (c == '{' || (c == '\\' && take(ESCAPE) == null)) {
      return giveUp();
    }
    at += c == '\\' ? 0 : 1;
    return c != '\\' && c != '.' && flags.isEmpty()
        ? Automaton.makeChar(c)
        : oneOf(regex.substring(start, at));
  }

  private Automaton group(Matcher opening) {
    String outer = flags;
    if (opening.group(1) != null && !opening.group(1).isEmpty()) {
      flags += "(?" + opening.group(1) + ")";
    }
    if (")".equals(opening.group(2))) {
      return Automaton.makeEmptyString();
    }
    Automaton inner = alternatives();
    at++;
    flags = outer;
    exact &= opening.group(3) == null && opening.group(4) == null;
    return opening.group(3) == null ? inner : Automaton.makeEmptyString();
  }

  /** A class ends at the first bracket that makes it a valid pattern. */
  private Automaton characterClass() {
    for (int end = regex.indexOf(']', at); end >= 0; end = regex.indexOf(']', end + 1)) {
      String text = regex.substring(at, end + 1);
      if (isValid(text)) {
        at = end + 1;
        return oneOf(text);
      }
    }
    return giveUp();
  }

  private static boolean isValid(String text) {
    try {
      return Pattern.compile(text) != null;
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  private Automaton oneOf(String atom) {
    return characters.computeIfAbsent(flags + atom, RegexReader::enumerate);
  }

  private static Automaton enumerate(String atom) {

    List<Automaton> ranges = new ArrayList<>();
    for (Matcher run = Pattern.compile(atom + "+").matcher(ALL_CHARACTERS); run.find(); ) {
      char first = ALL_CHARACTERS.charAt(run.start());
      char last = ALL_CHARACTERS.charAt(run.end() - 1);
      // A surrogate alone is in no URL, so the gap that they leave stays one.
      boolean split = first < Character.MIN_SURROGATE && last > Character.MAX_SURROGATE;
      ranges.add(Automaton.makeCharRange(first, split ? '\uD7FF' : last));
      ranges.add(split ? Automaton.makeCharRange('\uE000', last) : Automaton.makeEmpty());
    }
    Automaton union = Automaton.union(ranges);
    union.minimize();
    return union;
  }

  private Automaton giveUp() {
    unreadable = true;
    at = regex.length();
    return Automaton.makeEmpty();
  }

  private @Nullable Matcher take(Pattern token) {
    Matcher matcher = token.matcher(regex).region(Math.min(at, regex.length()), regex.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }
}
