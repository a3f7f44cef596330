package dev.waymark.whatwg;

import java.util.List;
import java.util.Random;

/** Seeded text that is nearly a URL, made of the pieces on which parsers disagree. */
final class RandomUrls {
  /** The empty text stands for no base. */
  private static final List<String> BASES =
      words(
          "   https://u:p@shop.test:8443/a/b?q#f http://shop.test file:///C:/a/b file://host/a"
              + " app://host/a/b app://host app:/.//a mailto:al?q");

  private static final List<String> SCHEMES =
      words("   http: https: hTTps: ws: wss: ftp: file: file: app: blob: blob:https: a+1: 1a:");
  private static final List<String> SLASHES = words(" / // // // // /// \\\\ /\\ \\ /\t/");
  private static final List<String> USERS = words("      u@ u:p@ :@ @ :p@ u:@ a@b:c:d@ é%|@");
  private static final List<String> HOSTS =
      words(
          "a.test a.test B.Test localhost . 1 0x7f 0X 017 08 255 256 1.2.3.4 1.2. 4294967295 %41 %2e"
              + " % é ß faß １ 。 \u00ad %C3%A9 %E9 xn--bcher-kva xn-- - _ { C: C| [::1] [1:0:0:2::]"
              + " [::ffff:1.2.3.4] [0:0:1:0:0:0:1:0] [1:2:3:4:5:6:7::] [::01.2.3.4] [v1.a] [ ]");
  private static final List<String> PORTS = words("      : :0 :80 :443 :0021 :65535 :65536 :x");
  private static final List<String> REST =
      words(
          "/ / / / // \\ . .. /.. /. %2e %2E a b C: c| ? # & = + % %41 %ED%A0%80 %F0%9F é 😀 \ud83d"
              + " \ude00 \t \n \0 \u007f ' \" < ` { | ^ [ ; @ :");

  private final Random random;

  RandomUrls(long seed) {
    random = new Random(seed);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  String base() {
    return pick(BASES);
  }

  String text() {
    StringBuilder text = new StringBuilder(pick(SCHEMES)).append(pick(SLASHES));
    if (random.nextInt(4) > 0) {
      text.append(pick(USERS)).append(pick(HOSTS));
      while (random.nextInt(3) == 0) {
        text.append(random.nextBoolean() ? "." : "").append(pick(HOSTS));
      }
      text.append(pick(PORTS)).append(random.nextInt(4) > 0 ? "/" : "");
    }
    for (int n = random.nextInt(8); n > 0; n--) {
      text.append(random.nextInt(20) == 0 ? " " : pick(REST));
    }
    return text.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
