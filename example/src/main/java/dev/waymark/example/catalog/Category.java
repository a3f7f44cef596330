package dev.waymark.example.catalog;

/** A shelf of the shop. */
public enum Category {
  TEA("Tea"),
  TEAPOTS("Teapots"),
  CUPS("Cups & bowls"),
  KITCHEN("Kettles & jars");

  private final String label;

  Category(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
