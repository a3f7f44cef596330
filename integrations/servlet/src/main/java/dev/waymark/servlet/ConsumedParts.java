package dev.waymark.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a multipart form again from the parts that the container has read for another filter. */
final class ConsumedParts {
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "(?i)^\\s*multipart/form-data\\s*;(?:.*;)?\\s*boundary=(?:\"([^\"]+)\"|([^;\\s]+))");

  private ConsumedParts() {}

  static boolean isMultipart(HttpServletRequest in) {
    return BOUNDARY.matcher(String.valueOf(in.getContentType())).find();
  }

  /** Returns nothing if it is no such form, or if the container does not have its parts. */
  static Optional<InputStream> of(HttpServletRequest in) {
    Matcher declared = BOUNDARY.matcher(String.valueOf(in.getContentType()));
    if (!declared.find()) {
      return Optional.empty();
    }
    String boundary = "--" + declared.group(declared.group(1) == null ? 2 : 1);
    List<InputStream> pieces = new ArrayList<>();
    try {
      for (Part part : in.getParts()) {
        pieces.addAll(
            List.of(text(boundary + "\r\n" + headers(part)), new Content(part), text("\r\n")));
      }
    } catch (IOException | ServletException | IllegalStateException unavailable) {
      return Optional.empty();
    }
    if (pieces.isEmpty()) {
      return Optional.empty();
    }
    pieces.add(text(boundary + "--\r\n"));
    return Optional.of(new SequenceInputStream(Collections.enumeration(pieces)));
  }

  private static String headers(Part part) {
    StringBuilder lines = new StringBuilder();
    for (String name : List.of("Content-Disposition", "Content-Type")) {
      String value = part.getHeader(name);
      if (value != null) {
        lines.append(name).append(": ").append(value).append("\r\n");
      }
    }
    return lines.append("\r\n").toString();
  }

  private static InputStream text(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** Opens a part only when its turn comes, since each may be a file. */
  private static final class Content extends InputStream {
    private final Part part;
    private @Nullable InputStream open;

    Content(Part part) {
      this.part = part;
    }

    private InputStream open() throws IOException {
      if (open == null) {
        open = part.getInputStream();
      }
      return open;
    }

    @Override
    public int read() throws IOException {
      return open().read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return open().read(buffer, offset, length);
    }

    @Override
    public void close() throws IOException {
      if (open != null) {
        open.close();
      }
    }
  }
}
