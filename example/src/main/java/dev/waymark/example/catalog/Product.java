package dev.waymark.example.catalog;

import java.math.BigDecimal;

/**
 * A thing for sale.
 *
 * @param slug its name in URLs
 * @param price in euros
 * @param shape which drawing shows it
 * @param colour of that drawing, as in CSS
 */
public record Product(
    String slug,
    String name,
    Category category,
    BigDecimal price,
    int stock,
    Shape shape,
    String colour,
    String description) {

  /** The drawings that there are. */
  public enum Shape {
    TIN,
    POUCH,
    TEAPOT,
    KYUSU,
    MUG,
    BOWL,
    KETTLE,
    JAR
  }

  public boolean inStock() {
    return stock > 0;
  }

  Product withStock(int count) {
    return new Product(slug, name, category, price, count, shape, colour, description);
  }
}
