package dev.waymark.contract.internal.compare;

import dev.waymark.contract.internal.model.KeySpec;
import dev.waymark.contract.internal.model.KeySpec.Kind;
import dev.waymark.contract.internal.trial.ValueSamples;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the values with which a message shows that a key has changed. */
final class QueryExamples {
  private QueryExamples() {}

  /** Returns pairs that say something else than no pair does. */
  static String telling(KeySpec key, String spelling) {
    List<String> samples = ValueSamples.of(key.type(), key.type());
    String text =
        samples.stream().filter(one -> !isDefault(key, one)).findFirst().orElse(key.defaultText());
    return key.write(spelling, including(key, text));
  }

  static boolean isDefault(KeySpec key, String text) {
    return key.kind() == Kind.DEFAULT
        && key.type().read(text).equals(key.type().read(key.defaultText()));
  }

  /** Returns as few values as the key took, of which this is the first. */
  static List<String> including(KeySpec key, String text) {
    Stream<String> others =
        ValueSamples.several(key.type(), key.minSize()).stream()
            .filter(other -> !other.equals(text));
    return Stream.concat(Stream.of(text), Stream.concat(others, Stream.generate(() -> text)))
        .limit(Math.max(1, key.minSize()))
        .toList();
  }
}
