package dev.waymark.example.catalog;

import static java.util.Objects.requireNonNull;

/** An order asks for more than there is. */
public final class OutOfStockException extends Exception {
  private static final long serialVersionUID = 1;

  OutOfStockException(Product product) {
    super(product.name() + " has " + product.stock() + " left.");
  }

  /** Returns what the customer is told. */
  public String detail() {
    return requireNonNull(getMessage());
  }
}
