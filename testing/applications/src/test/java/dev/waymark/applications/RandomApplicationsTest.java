package dev.waymark.applications;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomApplicationsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void eachRouteDoesWhatItDeclaresWhateverItsNeighboursAre(long seed) throws Exception {
    try (Laws laws = new Laws(Toolchain.current(), folder)) {
      assertThat(laws.whenRun(seed, false)).isEmpty();
    }
  }

  @Test
  void noAnnotationIsIgnored() throws Exception {
    try (Laws laws = new Laws(Toolchain.current(), folder)) {
      assertThat(laws.withoutEachAnnotation(3, 15)).isEmpty();
      // Leaving out what is not there changes nothing, and that is noticed.
      assertThat(laws.unnoticed(Generator.generate(3, false), List.of("absent")))
          .containsExactly("absent");
    }
  }
}
