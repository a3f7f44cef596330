package dev.waymark.http;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A file that was uploaded in a {@code multipart/form-data} form. To receive one, add the
 * dependency {@code dev.waymark:waymark-multipart}.
 *
 * <pre>{@code
 * @QueryState
 * record Profile(String name, Upload photo) {}
 *
 * class Profiles {
 *   @Route(value = "/profile", method = HttpMethod.POST)
 *   void save(@Body Profile profile) throws IOException {
 *     try (InputStream in = profile.photo().stream()) {
 *       Files.copy(in, Path.of("photos", UUID.randomUUID().toString()));
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>A component can also be an {@code Optional<Upload>} or a {@code List<Upload>}. A received file
 * can be read only until the response is sent, so copy it to keep it. {@link Limits} sets the
 * maximum size.
 */
public final class Upload {
  private final String fileName;
  private final String mediaType;
  private final long size;

  /** A {@code byte[]} or a {@link Path}. */
  private final Object content;

  private Upload(String fileName, String mediaType, long size, Object content) {
    String name =
        fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
    name = name.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "");
    this.fileName = name.equals(".") || name.equals("..") ? "" : name;
    String type = mediaType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    this.mediaType =
        type.matches("[\\w!#$&^.+-]+/[\\w!#$&^.+-]+") ? type : "application/octet-stream";
    this.size = size;
    this.content = content;
  }

  /** Returns a file to send or to test with, which holds a copy of these bytes. */
  public static Upload of(String fileName, String mediaType, byte[] content) {
    return new Upload(fileName, mediaType, content.length, content.clone());
  }

  /**
   * Returns a file to send or to test with, which is read from disk when it is needed.
   *
   * @throws UncheckedIOException if there is no such file
   */
  public static Upload of(String fileName, String mediaType, Path content) {
    try {
      return new Upload(fileName, mediaType, Files.size(content), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the file name that the client sent, without folders and control characters. It may be
   * "". Never use it as a path: store the file under a name of your own.
   */
  public String fileName() {
    return fileName;
  }

  /**
   * Returns the content type that the client claims, in lower case and with no parameters. It is
   * {@code application/octet-stream} if the client sent no valid one.
   */
  public String mediaType() {
    return mediaType;
  }

  /** Returns the number of bytes. */
  public long size() {
    return size;
  }

  /**
   * Returns a new stream of the bytes, which the caller closes.
   *
   * @throws UncheckedIOException if the file is gone, as a large one is after the response
   */
  public InputStream stream() {
    try {
      return content instanceof Path file
          ? Files.newInputStream(file)
          : new ByteArrayInputStream((byte[]) content);
    } catch (IOException e) {
      throw new UncheckedIOException(
          this + " is gone; copy an upload before the response is sent", e);
    }
  }

  @Override
  public String toString() {
    return "Upload[" + fileName + ", " + mediaType + ", " + size + " bytes]";
  }
}
