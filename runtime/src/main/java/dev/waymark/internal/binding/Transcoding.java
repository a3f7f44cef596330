package dev.waymark.internal.binding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.http.HttpException;
import dev.waymark.http.RequestBody;
import dev.waymark.internal.Ascii;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Refusals;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;

/** Brings a body of any charset into the UTF-8 that binders and JSON libraries read. */
public final class Transcoding {
  private static final boolean[] UNESCAPED = Ascii.alphanumericAnd("*-._~");

  private Transcoding() {}

  /** Returns JSON as UTF-8 with no byte-order mark. Bytes that should be so are not checked. */
  public static byte[] json(RequestBody body) {
    if (body.charset().equals(UTF_8)) {
      byte[] bytes = body.bytes();
      if (bytes.length == 0 || bytes[0] != (byte) 0xEF) {
        return bytes;
      }
    }
    return body.text().getBytes(UTF_8);
  }

  /** Returns the pairs of a form, with its escapes spelled as UTF-8. */
  static String form(RequestBody body) {
    Charset charset = body.charset();
    if (charset.equals(UTF_8)) {
      return body.text();
    }
    boolean wide = !new String(new byte[] {'%', '='}, charset).equals("%=");
    // URLEncoder leaves ASCII as single bytes even in UTF-16, and then no byte is zero.
    String narrow = new String(body.bytes(), ISO_8859_1);
    String form = wide && narrow.matches("[ -~]*+") ? narrow : body.text();
    StringBuilder pairs = new StringBuilder();
    ByteArrayOutputStream run = new ByteArrayOutputStream();
    for (int i = 0; i <= form.length(); i++) {
      char c = i < form.length() ? form.charAt(i) : '&';
      int escaped = c == '%' ? Percent.escapeAt(form, i, form.length()) : -1;
      if (escaped >= 0) {
        run.write(escaped);
        i += 2;
      } else if (run.size() > 0 && !wide && c < 128 && UNESCAPED[c]) {
        // In Shift_JIS and its like, the second byte of a character may be a plain letter.
        run.write(c);
      } else {
        if (run.size() > 0) {
          pairs.append(Percent.encode(decode(run.toByteArray(), charset), UNESCAPED));
          run.reset();
        }
        pairs.append(c);
      }
    }
    return pairs.substring(0, pairs.length() - 1);
  }

  private static String decode(byte[] bytes, Charset charset) {
    String text = Percent.text(bytes, charset);
    if (text == null) {
      throw new HttpException(400, Refusals.notOfCharset(charset));
    }
    return text;
  }
}
