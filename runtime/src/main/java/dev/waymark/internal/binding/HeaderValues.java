package dev.waymark.internal.binding;

import dev.waymark.codec.Codecs;
import dev.waymark.codec.TimeCodecs;
import dev.waymark.http.Headers;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.HttpDates;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the lines of a header, as HTTP spells them, into the texts that a field's codec reads. */
final class HeaderValues {
  /**
   * Headers that are no list. A second line is a mistake or an attempt to pass for someone else.
   */
  private static final Pattern SINGLE =
      Pattern.compile(
          "(?i)(proxy-)?authorization|host|origin|referer|from|user-agent|(if-)?range|date"
              + "|if-(un)?modified-since|max-forwards|content-(type|length|location|range|disposition)"
              + "|sec-fetch-.*|x-real-ip|.*-(key|token|secret|signature|id|user|email)");

  private static final Pattern WEIGHTED =
      Pattern.compile("([^;\\s]*+)\\s*+;\\s*+[qQ]=(0?\\.\\d++|0\\.?|1(?:\\.0*+)?)");

  private HeaderValues() {}

  static List<String> of(FieldDefinition field, Headers headers) {
    List<String> lines = headers.all(field.key);
    if (lines.isEmpty()) {
      return lines;
    }
    if (Ascii.equalsIgnoreCase(field.key, "Accept-Language") && field.isSpelledAs(Codecs.LOCALE)) {
      List<String> languages = bestFirst(headers.elements(field.key));
      return field.isRepeatable() || languages.isEmpty() ? languages : languages.subList(0, 1);
    }
    List<String> texts = field.isRepeatable() ? headers.elements(field.key) : joined(field, lines);
    return isMoment(field) ? withIsoDates(texts) : texts;
  }

  /** Caches and conditional requests know only HTTP dates, so one is sent if it says the same. */
  static String written(FieldDefinition field, String text) {
    if (!HttpDates.isDateHeader(field.key) || !isMoment(field) || !text.endsWith("Z")) {
      return text;
    }
    Instant instant = TimeCodecs.INSTANT.parse(text);
    String date = text.startsWith("+") || text.startsWith("-") ? text : HttpDates.format(instant);
    return HttpDates.parse(date).equals(Optional.of(instant)) ? date : text;
  }

  /** Leaves out {@code *}, which is no language, and those that a weight of 0 refuses. */
  private static List<String> bestFirst(List<String> elements) {
    Map<Double, List<String>> byWeight = new TreeMap<>(Collections.reverseOrder());
    for (String element : elements) {
      Matcher weighted = WEIGHTED.matcher(element);
      boolean has = weighted.matches();
      String language = has ? weighted.group(1) : element;
      double weight = has ? Double.parseDouble(weighted.group(2)) : 1;
      if (weight > 0 && !language.equals("*")) {
        byWeight.computeIfAbsent(weight, unused -> new ArrayList<>()).add(language);
      }
    }
    List<String> languages = new ArrayList<>();
    byWeight.values().forEach(languages::addAll);
    return languages;
  }

  /** Several lines mean what one does with commas between them, if the type can read that. */
  private static List<String> joined(FieldDefinition field, List<String> lines) {
    if (lines.size() == 1 || SINGLE.matcher(field.key).matches()) {
      return lines;
    }
    LinkedHashSet<String> distinct = new LinkedHashSet<>(lines);
    String separator = Ascii.equalsIgnoreCase(field.key, "Cookie") ? "; " : ", ";
    String line = String.join(separator, distinct.size() == 1 ? distinct : lines);
    return field.parses(line) ? List.of(line) : lines;
  }

  private static boolean isMoment(FieldDefinition field) {
    return field.isSpelledAs(TimeCodecs.INSTANT)
        || field.isSpelledAs(TimeCodecs.OFFSET_DATE_TIME)
        || field.isSpelledAs(TimeCodecs.ZONED_DATE_TIME);
  }

  private static List<String> withIsoDates(List<String> texts) {
    List<String> dates = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      Optional<Instant> date = HttpDates.parse(texts.get(i).strip());
      if (date.isEmpty() && i + 1 < texts.size()) {
        // In a list, the comma after the name of the day has cut the date in two.
        date = HttpDates.parse(texts.get(i) + ", " + texts.get(i + 1));
        i += date.isPresent() ? 1 : 0;
      }
      dates.add(date.isPresent() ? date.get().toString() : texts.get(i));
    }
    return dates;
  }
}
