package dev.waymark.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void noRuntimeTypeIsNamedLikeAnAnnotation() throws IOException {
    ClassPath classes = ClassPath.from(getClass().getClassLoader());
    List<String> annotations = simpleNames(classes, "annotation");
    assertThat(annotations).contains("Route", "Cookie");
    for (String name :
        List.of("text", "uri", "codec", "query", "http", "cors", "middleware", "routing")) {
      assertThat(simpleNames(classes, name)).isNotEmpty().doesNotContainAnyElementsOf(annotations);
    }
  }

  private static List<String> simpleNames(ClassPath classes, String name) {
    return classes.getTopLevelClasses("dev.waymark." + name).stream()
        .map(ClassPath.ClassInfo::getSimpleName)
        .filter(simple -> !simple.equals("package-info"))
        .toList();
  }
}
