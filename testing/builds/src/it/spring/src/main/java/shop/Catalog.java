package shop;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

@Component
public class Catalog {
  public Optional<Product> get(long id) {
    return id == 1 ? Optional.of(new Product(id, "Sencha")) : Optional.empty();
  }

  public List<Product> find(String text, int page) {
    return List.of(new Product(page, text));
  }
}
