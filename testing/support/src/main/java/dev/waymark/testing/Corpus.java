package dev.waymark.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;

/** Made-up input of a shop, the same in every run. */
public final class Corpus {
  /** The inputs of one benchmark: too many for a processor to learn their branches by heart. */
  public static final int SIZE = 4096;

  private static final String[] WORDS =
      "green tea mug steel kettle organic blue large gift set oak tray linen cup 500g decaf"
          .split(" ", -1);
  private static final String[] FOREIGN = {
    "café", "crème", "größe", "чай", "抹茶", "紅茶セット", "차", "🍵"
  };
  private static final String[] SIGNS = {"&", "50%", "C++", "2/3", "\"new\"", "#1", "a=b"};

  private final Random random = new Random(2805);

  private Corpus() {}

  /** Returns {@link #SIZE} inputs. */
  public static <T> List<T> of(Function<Corpus, T> input) {
    Corpus corpus = new Corpus();
    List<T> inputs = new ArrayList<>();
    while (inputs.size() < SIZE) {
      inputs.add(input.apply(corpus));
    }
    return inputs;
  }

  public boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  public String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns a positive number of up to so many digits, each length as likely as the others. */
  public int number(int digits) {
    int least = (int) Math.pow(10, random.nextInt(digits));
    return least + random.nextInt(9 * least);
  }

  /** Returns a word; one in five is not ASCII. */
  public String word() {
    return oneOf(chance(20) ? FOREIGN : WORDS);
  }

  public List<String> words(int most) {
    List<String> words = new ArrayList<>();
    for (int count = 1 + random.nextInt(most); count > 0; count--) {
      words.add(word());
    }
    return words;
  }

  /** Returns what someone types into a search box. */
  public String phrase() {
    return String.join(" ", words(3)) + (chance(15) ? " " + oneOf(SIGNS) : "");
  }

  /** Returns a name as it stands in a path, with nothing to escape. */
  public String slug() {
    return oneOf(WORDS) + (chance(60) ? "-" + oneOf(WORDS) : "") + (chance(20) ? number(3) : "");
  }

  public LocalDate date() {
    return LocalDate.of(2020, 1, 1).plusDays(random.nextInt(2500));
  }

  /**
   * Returns the query of a search. Half come from a form, which sends its blank fields too. A
   * quarter have tracking keys, a fifth are out of order, and a third spell a space as %20.
   */
  public String query() {
    boolean form = chance(50);
    List<String> pairs = new ArrayList<>();
    add(pairs, form, 85, "q", phrase());
    add(pairs, false, 50, "category", slug());
    for (String tag : chance(50) ? words(4) : List.<String>of()) {
      add(pairs, false, 100, "tags", tag);
    }
    add(pairs, form, 40, "since", date());
    add(pairs, form, 40, "maxPrice", number(4));
    add(pairs, false, 40, "view", oneOf("list", "grid"));
    add(pairs, false, 50, "page", number(2));
    add(pairs, false, 30, "size", oneOf("12", "24", "48", "96"));
    add(pairs, false, 40, "inStock", form ? "on" : "true");
    if (chance(25)) {
      add(pairs, false, 100, "utm_source", oneOf("newsletter", "search", "partner"));
      add(pairs, false, 90, "utm_medium", oneOf("email", "cpc", "social"));
      add(pairs, false, 80, "utm_campaign", slug());
      add(pairs, false, 50, oneOf("gclid", "fbclid"), token());
    }
    if (chance(20)) {
      Collections.shuffle(pairs, random);
    }
    String query = String.join("&", pairs);
    return chance(33) ? query.replace("+", "%20") : query;
  }

  private void add(List<String> pairs, boolean orBlank, int percent, String key, Object value) {
    if (chance(percent)) {
      pairs.add(key + "=" + URLEncoder.encode(value.toString(), UTF_8));
    } else if (orBlank) {
      pairs.add(key + "=");
    }
  }

  private String token() {
    return Long.toUnsignedString(random.nextLong(), 36).repeat(3);
  }

  /** Returns the JSON of a valid order with one to four lines. */
  public String order() {
    StringJoiner lines = new StringJoiner(",");
    for (String item : words(4)) {
      lines.add("{\"item\":\"" + item + "\",\"quantity\":" + number(2) + "}");
    }
    return "{\"customer\":\"" + String.join(" ", words(3)) + "\",\"lines\":[" + lines + "]}";
  }
}
