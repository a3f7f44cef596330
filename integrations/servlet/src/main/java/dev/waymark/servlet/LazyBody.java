package dev.waymark.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.uri.Parameters;
import dev.waymark.uri.Uri;
import dev.waymark.uri.UriEncoding;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A request's body, which is asked for at the first read: asking may send "100 Continue".
 *
 * <p>An earlier filter that calls {@code getParameter}, as a check for a CSRF token does, makes the
 * container consume a form. That is written again from the parameters or parts, since an empty body
 * would quietly give every field its default.
 */
final class LazyBody extends InputStream {
  private final HttpServletRequest in;
  private final boolean form;
  private @Nullable InputStream stream;

  LazyBody(HttpServletRequest in, boolean form) {
    this.in = in;
    this.form = form;
  }

  @Override
  public int read() throws IOException {
    return stream().read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return stream().read(buffer, offset, length);
  }

  private InputStream stream() throws IOException {
    if (stream == null) {
      // A container stops at a form's last boundary, and may leave the line break after it unread.
      int leftOver = ConsumedParts.isMultipart(in) ? 2 : 0;
      PushbackInputStream opened = new PushbackInputStream(in.getInputStream(), leftOver + 1);
      byte[] start = opened.readNBytes(leftOver + 1);
      opened.unread(start);
      stream =
          start.length > leftOver || start.length == in.getContentLengthLong()
              ? opened
              : ConsumedParts.of(in)
                  .orElseGet(() -> new ByteArrayInputStream(consumed().getBytes(UTF_8)));
    }
    return stream;
  }

  private String consumed() {
    String pairs = form ? formFromParameters() : "";
    if (pairs.isEmpty() && in.getContentLengthLong() > 0) {
      throw new IllegalStateException(
          "an earlier filter has read the request's body; put WaymarkFilter before it");
    }
    return pairs;
  }

  private String formFromParameters() {
    Parameters query =
        Uri.parseLenient("?" + Objects.toString(in.getQueryString(), ""))
            .parameters(UriEncoding.DEFAULT.withTolerantDecoding());
    // The router will read it in the charset that the client has declared, or else as UTF-8.
    String used = in.getCharacterEncoding();
    boolean declared =
        used != null && in.getContentType().toLowerCase(Locale.ROOT).contains("charset=");
    Charset charset = declared && Charset.isSupported(used) ? Charset.forName(used) : UTF_8;
    boolean known = declared || "UTF-8".equalsIgnoreCase(used);
    StringJoiner pairs = new StringJoiner("&");
    in.getParameterMap()
        .forEach(
            (name, values) -> {
              // Under each name, the values of the query come first.
              int start = query.filterNames(name::equals).size();
              for (int i = start; i < values.length; i++) {
                if (!known && (name + values[i]).chars().anyMatch(c -> c > 0x7F)) {
                  throw new IllegalStateException(
                      "an earlier filter has read the form, perhaps not as UTF-8; set the request character encoding to UTF-8, or put WaymarkFilter before it");
                }
                pairs.add(
                    URLEncoder.encode(name, charset) + "=" + URLEncoder.encode(values[i], charset));
              }
            });
    return pairs.toString();
  }
}
