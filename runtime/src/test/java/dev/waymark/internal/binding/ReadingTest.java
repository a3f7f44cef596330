package dev.waymark.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.codec.Codecs;
import dev.waymark.generated.Field;
import dev.waymark.generated.Keys;
import dev.waymark.query.BindingProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reading keeps track of its first 64 keys in another way than of the rest. */
class ReadingTest {
  private static final int KEYS = 130;

  private static Reading read(String query) {
    Keys keys =
        new Keys(
            IntStream.range(0, KEYS)
                .mapToObj(i -> Field.withDefault("k" + i, Codecs.INT, "7"))
                .toArray(Field<?>[]::new));
    return new Reading(keys, BindingProblem.Source.QUERY, false).scan(query);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 65})
  void aValueTakesThePlaceOfItsOwnDefault(int key) {
    List<Object> expected = new ArrayList<>(Collections.nCopies(KEYS, 7));
    expected.set(key, 1);
    expected.set(key + 64, 2);

    assertThat(read("k%d=1&k%d=2".formatted(key, key + 64)).values()).isEqualTo(expected.toArray());
    assertThat(read("k%d=2&k%d=1".formatted(key + 64, key)).values()).isEqualTo(expected.toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 63, 64, 129})
  void aSecondValueIsRefusedThoughTheFirstIsTheDefault(int key) {
    assertThat(read("k%d=7&k%<d=8".formatted(key)).problems())
        .extracting(BindingProblem::key)
        .containsExactly("k" + key);
  }
}
