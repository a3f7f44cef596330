package dev.waymark.internal.binding;

import dev.waymark.http.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads {@code multipart/form-data}, as {@code waymark-multipart} provides it. */
public interface Multipart {
  /** The installed implementation, if there is one. */
  @Nullable Multipart INSTALLED =
      ServiceLoader.load(Multipart.class, Multipart.class.getClassLoader())
          .findFirst()
          .orElse(null);

  /**
   * Reads the whole body, within the request's limits.
   *
   * @param keepsFile tells the names whose files are kept; any other file is passed over
   * @param parts takes each name with a {@code String}, an {@code Upload}, or a {@code byte[]} of
   *     text that is not of its charset
   * @param temporary takes each file that is made, even if this throws; the caller deletes them
   */
  void read(
      Request request,
      Predicate<String> keepsFile,
      BiConsumer<String, Object> parts,
      List<Path> temporary);
}
