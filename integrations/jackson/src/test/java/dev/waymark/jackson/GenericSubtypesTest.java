package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.problems;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A record takes the nullness of its type arguments from the interface that it is read as. */
class GenericSubtypesTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "op")
  sealed interface Change<K, V extends @Nullable Object> {}

  sealed interface Write<V extends @Nullable Object, K> extends Change<K, V> {}

  record Put<A, B extends @Nullable Object>(A key, B value) implements Write<B, A> {}

  record Batch(List<Change<String, @Nullable Integer>> changes) {}

  @Test
  void onlyANullableArgumentMayBeMissing() {
    assertThat(problems(Batch.class, "{'changes': [{'op': 'Put', 'key': 'a'}]}")).isEmpty();
    assertThat(problems(Batch.class, "{'changes': [{'op': 'Put', 'value': 1}]}"))
        .singleElement()
        .asString()
        .startsWith("changes[0].key ");
  }

  record Touch(Change<String, Void> change) {}

  @Test
  void voidHasNoValueToAskFor() {
    assertThat(problems(Touch.class, "{'change': {'op': 'Put', 'key': 'a'}}")).isEmpty();
  }
}
