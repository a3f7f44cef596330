package dev.waymark.example.catalog;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLConnection;
import java.util.Optional;

/** A picture of a product. */
public final class Photo {
  private final byte[] bytes;
  private final String mediaType;
  private final String description;

  private Photo(byte[] bytes, String mediaType, String description) {
    this.bytes = bytes;
    this.mediaType = mediaType;
    this.description = description;
  }

  /**
   * Returns a photo if the bytes start as a PNG or a JPEG does. What a client claims is ignored.
   */
  public static Optional<Photo> of(byte[] bytes, String description) throws IOException {
    return Optional.ofNullable(
            URLConnection.guessContentTypeFromStream(new ByteArrayInputStream(bytes)))
        .filter(type -> type.equals("image/png") || type.equals("image/jpeg"))
        .map(type -> new Photo(bytes.clone(), type, description));
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public String mediaType() {
    return mediaType;
  }

  /** Returns what it shows, for those who cannot see it. */
  public String description() {
    return description;
  }
}
