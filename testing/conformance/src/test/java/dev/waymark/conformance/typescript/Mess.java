package dev.waymark.conformance.typescript;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Respells and damages a clean query, as people, forms and other programs do. */
final class Mess {
  private static final String CHARACTERS = "0011223569+-.:,% eETtZzPDHMSW/&=[]";

  private static final List<String> VALUES =
      List.of(
          """
          |+|%20|%|%3|100%|caf%E9|%C0%80|%ED%A0%80|%F0%9F%98%80|é{^|a;b|a+b|a,,b|a%2Cb|%1C7%E2%80%83|%C2%A07|\
          on|Yes|0|-0|+007|%2B5|1,000|99999999999|9223372036854775808|NaN|0x10|1e+3|1E-2|.5|5.|.|-0.00|1e999|1e-997|0e5|\
          1e99999|16777217|16777219|1.0000000596046447753906251|1.00000017881393432617187499|3.4028235677973366e38|\
          7.0064923216240854e-46|NAME_ASC|Price_Asc|cheap+%26+GOOD|123E4567-E89B-12D3-A456-426614174000|1-1-1-1-1|\
          2023-02-29|2024-02-29|1900-02-29|-0000-01-01|%2B02024-01-01|2024-05|10:00:00.|24:00|10:30:00.500|\
          2024-05-01T10:00|2024-05-01+10:00:00+02:00|2024-05-01t10:00z|2024-05-01T10:00-0530|2024-05-01T10:00%2B02|\
          2024-05-01T10:00-18:01|%2B1000000000-12-31T23:59:59Z|p2w|-P1Y-2M3W|P|PT|pt90m|-PT-0,5S|P1DT-1.S|\
          ..|2024-02-01..2024-01-01|+..+2024-01-01|NOW+1d/M|now-0d|now-007y..|now/x|now-1H|now-1h/h|\
          2024-01-01+10:00+02:00+10m|2024-01-01+10d|2024-01-01T10:00:05.25-02:00-02h..now|9999-12-31T23:00-02:00|\
          0000-01-01T00:00+01:00|2024-01-01T12:00Z..2024-01-01T12:30+01:00|2024-01-01T10:00:00.Z.."""
              .split("\\|", -1));

  private final Random random;
  private final Samples samples;

  Mess(Random random) {
    this.random = random;
    this.samples = new Samples(random);
  }

  String of(String query) {
    List<String> pairs = new ArrayList<>(List.of(query.split("&", -1)));
    for (int left = random.nextInt(4); left > 0; left--) {
      int index = random.nextInt(pairs.size());
      String changed = changed(pairs.get(index));
      if (random.nextInt(4) == 0) {
        pairs.add(changed);
      } else {
        pairs.set(index, changed);
      }
    }
    Collections.shuffle(pairs, random);
    return samples.pick("", "", "?", "&") + String.join("&", pairs);
  }

  private String changed(String pair) {
    String key = pair.split("=", 2)[0];
    String rest = pair.substring(key.length());
    return switch (random.nextInt(10)) {
      case 0 ->
          samples.pick(key, "", pair, "utm=a%2Cb", "%FF=1", "other=%E9", "=x", "constructor=1");
      case 1 ->
          samples.pick(
                  key.toUpperCase(Locale.ROOT),
                  key + "[]",
                  key + "%5B12%5D",
                  "+" + key,
                  key + "[x]",
                  key.replaceAll("\\.([^.%]*)", "[$1]"),
                  key.replaceFirst("\\.([^.%]*)", "%5B$1%5D"),
                  key.replaceFirst(
                      "%5B\\d", samples.pick("[7", "[007", "[", "[-1", "[9999999999999999999")),
                  key.replaceFirst("\\..*", ""))
              + rest;
      case 2 ->
          pair.replace("price.", "cost.")
              .replace("page=", "p=")
              .replace("%2B", "+")
              .replace(",", "%2C")
              .replace(".item", ".SKU");
      case 3, 4, 5 -> key + "=" + samples.pick(VALUES);
      default -> key + "=" + mistyped(rest.replaceFirst("=", ""));
    };
  }

  private String mistyped(String value) {
    int at = random.nextInt(value.length() + 1);
    String typed =
        random.nextInt(4) == 0 ? "" : "" + CHARACTERS.charAt(random.nextInt(CHARACTERS.length()));
    return value.substring(0, at)
        + typed
        + value.substring(Math.min(at + random.nextInt(2), value.length()));
  }
}
