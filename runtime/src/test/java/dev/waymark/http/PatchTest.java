package dev.waymark.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class PatchTest {
  private final List<Patch<String>> all = List.of(Patch.absent(), Patch.of(null), Patch.of("new"));

  @Test
  void absentKeepsNullClearsAndAValueReplaces() {
    assertThat(all).map(patch -> patch.applyTo("old")).containsExactly("old", null, "new");
    assertThat(all).map(Patch::isAbsent).containsExactly(true, false, false);
    assertThat(all).map(Patch::isNull).containsExactly(false, true, false);
    assertThat(all)
        .doesNotHaveDuplicates()
        .containsExactly(Patch.absent(), Patch.of(null), Patch.of("new"));
  }

  @Test
  void onlyAValueCanBeTaken() {
    assertThat(all.get(2).value()).isEqualTo("new");
    assertThatThrownBy(all.get(0)::value).hasMessage("the patch is absent");
    assertThatThrownBy(all.get(1)::value).hasMessage("the patch is null");
  }
}
