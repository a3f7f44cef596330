package dev.waymark.example.store;

import dev.waymark.annotation.Default;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.QueryState;
import dev.waymark.query.BindingException;
import java.util.Optional;

/**
 * The form under the basket.
 *
 * @param note goes on a card in the parcel
 * @param terms whether the customer accepts them
 */
@QueryState
public record Checkout(
    @Length(min = 2, max = 80) String name,
    Email email,
    @Length(max = 200) String address,
    @Default("post") Delivery delivery,
    @Length(max = 140) Optional<String> note,
    boolean terms) {

  /** How the parcel travels. */
  public enum Delivery {
    POST,
    COURIER
  }

  /** A record of one component is one field, and its message appears beside that field. */
  public record Email(@Length(max = 254) String address) {
    public Email {
      if (!address.matches("[^@\\s]+@[^@\\s.]+\\.[^@\\s]+")) {
        throw new IllegalArgumentException("Enter an address such as name@example.com.");
      }
    }
  }

  public Checkout {
    if (!terms) {
      throw BindingException.invalid("terms", "Tick the box to place the order.");
    }
  }
}
