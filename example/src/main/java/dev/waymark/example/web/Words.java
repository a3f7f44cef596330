package dev.waymark.example.web;

import dev.waymark.example.catalog.Product;
import java.math.BigDecimal;
import java.util.Locale;

/** Helpers that put values into words for the templates. */
public final class Words {
  private static final int FEW = 5;

  private Words() {}

  public static String euros(BigDecimal amount) {
    return String.format(Locale.ENGLISH, "€%,.2f", amount);
  }

  public static String stock(Product product) {
    if (!product.inStock()) {
      return "Sold out";
    }
    return isScarce(product) ? "Only " + product.stock() + " left" : product.stock() + " in stock";
  }

  public static boolean isScarce(Product product) {
    return product.stock() <= FEW;
  }

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
