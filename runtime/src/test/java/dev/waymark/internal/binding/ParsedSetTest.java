package dev.waymark.internal.binding;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.codec.Codec;
import dev.waymark.generated.Field;
import dev.waymark.generated.Keys;
import dev.waymark.query.BindingProblem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParsedSetTest {
  private static final AtomicInteger COMPARISONS = new AtomicInteger();
  private static final Codec<Object> CODEC =
      Codec.of("a word", Colliding::new, value -> ((Colliding) value).text);

  private record Colliding(String text) implements Serializable {
    @Override
    public boolean equals(Object other) {
      COMPARISONS.incrementAndGet();
      return other instanceof Colliding that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private static List<Object> values(int count) {
    return IntStream.range(0, count).<Object>mapToObj(i -> new Colliding("v" + i)).toList();
  }

  @Test
  void collidingValuesAreNotComparedEachWithEach() {
    Field<Set<Object>> field = Field.set("v", CODEC);
    String query = IntStream.range(0, 2000).mapToObj(i -> "v=" + i).collect(joining("&"));
    COMPARISONS.set(0);
    Reading reading = new Reading(new Keys(field), BindingProblem.Source.QUERY, false);
    assertThat(((Set<?>) reading.scan(query).values()[0]).size()).isEqualTo(2000);
    assertThat(COMPARISONS).hasValueLessThan(2000 * 30);
  }

  @Test
  void itIsAnOrderedSetLikeAnyOther() {
    List<Object> twice = new ArrayList<>(values(100));
    twice.addAll(values(100));
    Set<Object> set = ParsedSet.of(twice, CODEC);
    assertThat(List.copyOf(set)).isEqualTo(values(100));
    assertThat(set.equals(new HashSet<>(twice))).isTrue();
    assertThat(Stream.of(new Colliding("other"), "", 0, null).noneMatch(set::contains)).isTrue();
  }

  @Test
  void itCanBeSerializedThoughItsCodecCannot() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(ParsedSet.of(values(100), CODEC));
    }
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(new HashSet<>(values(100)));
  }
}
