package dev.waymark.contract.internal.model;

import dev.waymark.internal.Quoting;
import java.util.regex.Pattern;

/** Spells users' text as one word, in a lock and in messages. */
public final class Words {
  private static final Pattern BARE = Pattern.compile("[^\"\\p{Z}\\p{C}]+");

  private Words() {}

  /** Quotes a word as in JSON if it is empty, or has a space, a quote or anything unseen in it. */
  public static String spell(String word) {
    return BARE.matcher(word).matches() ? word : Quoting.json(word);
  }
}
