package dev.waymark.http;

import dev.waymark.internal.OriginCheck;
import java.util.List;

/** Answers the opening request of a WebSocket, but for the key, which is the server's part. */
final class Handshake {
  private Handshake() {}

  static Response answer(Request request, WebSocket webSocket) {
    if (request.isCrossOrigin() && request.findContext(OriginCheck.class).isEmpty()) {
      return Response.problem(403, "Pages on that origin may not open this WebSocket.");
    }
    Headers headers = request.headers();
    if (request.method() != HttpMethod.GET
        || headers.elements("Upgrade").stream().noneMatch("websocket"::equalsIgnoreCase)
        || !headers.all("Sec-WebSocket-Version").equals(List.of("13"))) {
      return Response.problem(426, "This path takes WebSocket connections of version 13.")
          .withHeader("Upgrade", "websocket")
          .withHeader("Sec-WebSocket-Version", "13");
    }
    List<String> offered = headers.elements("Sec-WebSocket-Protocol");
    for (String subprotocol : webSocket.subprotocols()) {
      if (offered.contains(subprotocol)) {
        return Response.of(101).withHeader("Sec-WebSocket-Protocol", subprotocol);
      }
    }
    return Response.of(101);
  }
}
