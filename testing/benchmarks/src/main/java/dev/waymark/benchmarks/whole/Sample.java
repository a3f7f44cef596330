package dev.waymark.benchmarks.whole;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.benchmarks.servers.Product;

/** A request from the allowed origin: a POST of JSON if it has a body, and otherwise a GET. */
record Sample(String target, String body) {
  /** Returns it as it goes over the wire. */
  String text() {
    String head = target + " HTTP/1.1\r\nHost: localhost\r\nOrigin: " + Product.ORIGIN + "\r\n";
    return body.isEmpty()
        ? "GET " + head + "\r\n"
        : "POST %sContent-Type: application/json\r\nContent-Length: %d\r\n\r\n%s"
            .formatted(head, body.getBytes(UTF_8).length, body);
  }
}
