package dev.waymark.client.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.BiConsumer;

/** Reads what is written to it as the HTML standard reads events, in bounded memory. */
public final class EventParser extends OutputStream {
  /** An event, or a line outside one, is over the limit. */
  public static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final int limit;
  private final BiConsumer<String, String> listener;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final StringBuilder data = new StringBuilder();
  private String id;
  private String lastId;
  private Duration retry = Duration.ZERO;
  private boolean first = true;
  private boolean afterReturn;
  private int size;

  /** The listener gets the latest id and the data of each event, whatever its name. */
  public EventParser(String lastId, int limit, BiConsumer<String, String> listener) {
    this.id = lastId;
    this.lastId = lastId;
    this.limit = limit;
    this.listener = listener;
  }

  /** Returns the latest id of an event that came whole, or "". */
  public String lastId() {
    return lastId;
  }

  /** Returns the wait before a reconnection that the server has asked for, or zero. */
  public Duration retry() {
    return retry;
  }

  /** A line counts at its CR, with no wait for an LF that may never come. */
  @Override
  public void write(int next) throws IOException {
    boolean skipped = afterReturn && next == '\n';
    afterReturn = next == '\r';
    if (skipped) {
      return;
    } else if (size++ >= limit) {
      throw new TooLargeException();
    } else if (next != '\r' && next != '\n') {
      line.write(next);
      return;
    }
    String text = line.toString(UTF_8);
    line.reset();
    take(first && text.startsWith("\uFEFF") ? text.substring(1) : text);
    first = false;
    // Heartbeats between events add up to nothing.
    size = data.length() == 0 ? 0 : size;
  }

  private void take(String text) {
    if (text.isEmpty()) {
      lastId = id;
      if (data.length() > 0) {
        listener.accept(id, data.substring(0, data.length() - 1));
      }
      data.setLength(0);
      return;
    }
    int colon = text.indexOf(':');
    String value =
        colon < 0 ? "" : text.substring(text.startsWith(" ", colon + 1) ? colon + 2 : colon + 1);
    switch (colon < 0 ? text : text.substring(0, colon)) {
      case "data" -> data.append(value).append('\n');
      case "id" -> id = value.indexOf('\0') < 0 ? value : id;
      case "retry" ->
          retry = value.matches("[0-9]{1,15}") ? Duration.ofMillis(Long.parseLong(value)) : retry;
      default -> {}
    }
  }

  /** Says that the stream has ended, and throws if that is within a line or an event. */
  public void finish() throws EOFException {
    if (line.size() > 0 || data.length() > 0) {
      throw new EOFException("the stream ended within an event");
    }
  }
}
