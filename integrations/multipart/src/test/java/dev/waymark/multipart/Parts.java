package dev.waymark.multipart;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Spells out multipart bodies. */
final class Parts {
  static final String TYPE = "multipart/form-data; boundary=XX";

  /** It goes to a temporary file. */
  static final String LARGE = "0123456789".repeat(10_000);

  private Parts() {}

  static String text(String name, String text) {
    return "--XX\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + text + "\r\n";
  }

  static String file(String name, String fileName, String content) {
    return "--XX\r\nContent-Disposition: form-data; name=\""
        + name
        + "\"; filename=\""
        + fileName
        + "\"\r\nContent-Type: Image/PNG; x=y\r\n\r\n"
        + content
        + "\r\n";
  }

  static byte[] body(String... parts) {
    return (String.join("", parts) + "--XX--\r\n").getBytes(UTF_8);
  }
}
