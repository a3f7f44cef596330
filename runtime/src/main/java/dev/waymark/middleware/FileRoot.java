package dev.waymark.middleware;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** A tree of files that nothing leads out of. */
@FunctionalInterface
interface FileRoot {
  /**
   * Up to this size, a file is known by its content. Container images often give all files one time
   * for ever, and a page that names a new bundle keeps its size.
   */
  int CHECKSUMMED_BYTES = 64 * 1024;

  /** Opens the regular file under these plain names, of which there is at least one; or null. */
  @Nullable StaticFile open(List<String> names) throws IOException;

  static @Nullable StaticFile inFolder(Path folder, List<String> names) throws IOException {
    Path root;
    Path file;
    try {
      // The root is resolved each time, since a deployment may be a link that is switched.
      root = folder.toRealPath();
      file = root.resolve(String.join("/", names)).toRealPath();
    } catch (FileSystemException | InvalidPathException noSuchFile) {
      return null;
    }
    if (!file.startsWith(root) || !Files.isRegularFile(file) || !Files.isReadable(file)) {
      return null;
    }
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    String name = names.get(names.size() - 1);
    FileTime modified = attributes.lastModifiedTime();
    InputStream content = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
    return attributes.size() <= CHECKSUMMED_BYTES
        ? checksummed(name, modified.toInstant(), content)
        : new StaticFile(
            name,
            attributes.size(),
            modified.to(TimeUnit.MICROSECONDS),
            modified.toInstant(),
            content);
  }

  static @Nullable StaticFile onClassPath(ClassLoader loader, String folder, List<String> names)
      throws IOException {
    URL url = loader.getResource(folder + '/' + String.join("/", names));
    if (url == null) {
      return null;
    }
    if (url.getProtocol().equals("file")) {
      try {
        Path root = Path.of(url.toURI());
        for (int i = 0; i < names.size(); i++) {
          root = requireNonNull(root.getParent());
        }
        return inFolder(root, names);
      } catch (URISyntaxException e) {
        throw new IOException("the class loader gave an invalid URL", e);
      }
    }
    String name = names.get(names.size() - 1);
    URLConnection connection = url.openConnection();
    if (connection instanceof JarURLConnection jar) {
      // Reproducible builds give all entries one date for ever, so only the checksum tells.
      JarEntry entry = jar.getJarEntry();
      return entry.isDirectory()
          ? null
          : new StaticFile(name, entry.getSize(), entry.getCrc(), null, jar.getInputStream());
    }
    // A runtime image, for one, tells neither.
    return checksummed(name, null, connection.getInputStream());
  }

  private static StaticFile checksummed(
      String name, @Nullable Instant modified, InputStream content) throws IOException {
    try (content) {
      byte[] bytes = content.readAllBytes();
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      return new StaticFile(
          name, bytes.length, checksum.getValue(), modified, new ByteArrayInputStream(bytes));
    }
  }
}
