package dev.waymark.benchmarks.servers;

/**
 * What each server answers {@code /products/{id}?q=...&page=...} with, to the one allowed origin.
 */
public record Product(long id, String q, int page, int size) {
  public static final String ORIGIN = "https://app.example.com";
}
