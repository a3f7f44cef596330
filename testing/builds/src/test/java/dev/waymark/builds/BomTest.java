package dev.waymark.builds;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.junit.jupiter.api.Test;

class BomTest {
  private final Model bom = Repository.pom(Repository.ROOT.resolve("integrations/bom"));

  @Test
  void itListsEveryLibraryAndNothingElse() {
    assertThat(bom.getDependencyManagement().getDependencies())
        .extracting(Dependency::getArtifactId)
        .containsExactlyInAnyOrderElementsOf(
            Repository.released(Repository.ROOT).stream()
                .filter(model -> model.getPackaging().equals("jar"))
                .map(Model::getArtifactId)
                .toList());
    assertThat(bom.getParent()).isNull();
  }

  @Test
  void itHasTheVersionOfTheProject() {
    assertThat(bom.getVersion()).isEqualTo(Repository.pom(Repository.ROOT).getVersion());
    assertThat(bom.getDependencyManagement().getDependencies())
        .extracting(Dependency::getVersion)
        .containsOnly("${project.version}");
  }
}
