package shop;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Component;

@Component
public class Vault {
  @PreAuthorize("hasRole('ADMIN')")
  public String open() {
    return "gold";
  }
}
