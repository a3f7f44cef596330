package dev.waymark.robustness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.client.internal.EventParser;
import dev.waymark.http.Events;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The client's reader of events: on any stream, and on what a server makes of any text. */
final class EventsTarget implements FuzzTarget {
  private static final int LIMIT = 200;

  @Override
  public List<String> seeds() {
    return List.of("id: 1\ndata: a\ndata: b\n\n", "\uFEFF:\r\nretry: 10\revent: x\ndata\n\n");
  }

  @Override
  public void check(String input) throws IOException {
    byte[] bytes = input.getBytes(UTF_8);
    EventParser any =
        new EventParser(
            "",
            LIMIT,
            (id, data) ->
                Laws.require(data.length() <= LIMIT && !id.contains("\0"), "it is bounded", data));
    try {
      any.write(bytes);
      any.finish();
    } catch (EventParser.TooLargeException e) {
      Laws.require(bytes.length > LIMIT, "it is too large", input);
    } catch (EOFException e) {
      Laws.require(!input.endsWith("\n\n\n"), "it ends within an event", input);
    }

    String text = new String(bytes, UTF_8);
    Events<String> events =
        Events.of(
            sink -> {
              sink.send("7", text);
              sink.close();
            });
    List<String> read = new ArrayList<>();
    EventParser parser = new EventParser("", Integer.MAX_VALUE, (id, data) -> read.add(id + data));
    events.toResponse(Request.of(HttpMethod.GET, "/"), String.class).body().writeTo(parser);
    parser.finish();
    Laws.same(List.of("7" + text.replaceAll("\r\n?", "\n")), read, "it reads back as one event");
  }
}
