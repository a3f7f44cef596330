package dev.waymark.internal.binding;

import dev.waymark.codec.Codec;
import dev.waymark.http.Upload;
import dev.waymark.internal.Unexpected;

/** Stands in for the codec of an upload, which has no text. */
public final class FileCodec implements Codec<Upload> {
  @Override
  public Upload parse(String text) {
    throw new Unexpected(expected());
  }

  @Override
  public String format(Upload file) {
    throw new IllegalArgumentException("a file cannot be part of a URL");
  }

  @Override
  public String expected() {
    return "a file, in a form that is sent as multipart/form-data";
  }
}
