package dev.waymark.jackson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;

/** Collects the places in one value where the type promises something and the JSON has nothing. */
final class Gaps {
  /** Bounds the answer to an array of a million nulls. */
  private static final int MAX_GAPS = 100;

  /**
   * One such place.
   *
   * @param path the way to it from the value, such as {@code tags[2]}
   * @param absent whether the property was left out, rather than null
   */
  record Gap(String path, Class<?> type, boolean absent) {}

  /** Carries gaps out through Jackson, which adds the way to the value. */
  static final class Found extends DatabindException {
    private static final long serialVersionUID = 1;

    final transient List<Gap> gaps;

    private Found(List<Gap> gaps) {
      super("values are missing");
      this.gaps = gaps;
    }
  }

  private final List<Gap> gaps = new ArrayList<>();

  void add(String path, JavaType type, boolean absent) {
    if (gaps.size() < MAX_GAPS) {
      gaps.add(new Gap(path, type.getRawClass(), absent));
    }
  }

  /** Adds the null elements of a container, and of the containers in it. */
  void addElements(String path, @Nullable Object value, @Nullable Elements declared) {
    if (declared == null) {
      return;
    }
    if (value instanceof Optional<?> optional) {
      addElements(path, optional.orElse(null), declared.inner());
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, element) -> {
            if (declared.concerns(element)) {
              addElement(path + "." + key, element, declared);
            }
          });
    } else {
      int index = 0;
      for (Object element : elements(value)) {
        if (declared.concerns(element)) {
          addElement(path + "[" + index + "]", element, declared);
        }
        index++;
      }
    }
  }

  private void addElement(String path, @Nullable Object element, Elements declared) {
    if (element == null) {
      add(path, declared.type(), false);
    } else {
      addElements(path, element, declared.inner());
    }
  }

  private static Collection<?> elements(@Nullable Object value) {
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return value instanceof Collection<?> collection ? collection : List.of();
  }

  boolean isEmpty() {
    return gaps.isEmpty();
  }

  void throwIfAny() {
    if (!gaps.isEmpty()) {
      throw new Found(gaps);
    }
  }
}
