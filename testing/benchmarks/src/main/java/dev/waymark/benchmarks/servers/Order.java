package dev.waymark.benchmarks.servers;

import java.util.List;

/** What is posted to {@code /orders}, for the servers that check it by hand. */
public record Order(String customer, List<Line> lines) {
  public record Line(String item, int quantity) {}

  /** What a valid order is answered with. */
  public record Receipt(String customer, int lines) {}

  /** Checks what the annotations of {@link WaymarkServer} say. */
  boolean valid() {
    if (!fits(customer) || lines == null || lines.isEmpty() || lines.size() > 20) {
      return false;
    }
    for (Line line : lines) {
      if (line == null || !fits(line.item) || line.quantity < 1 || line.quantity > 99) {
        return false;
      }
    }
    return true;
  }

  private static boolean fits(String text) {
    return text != null && !text.isEmpty() && text.length() <= 80;
  }

  Receipt receipt() {
    return new Receipt(customer, lines.size());
  }
}
