package dev.waymark.example.admin;

import dev.waymark.middleware.BasicAuth;
import java.util.List;
import java.util.Optional;

/** Asks for a name and a password. The compiler knows that it provides {@link Staff}. */
public final class SignIn extends BasicAuth<Staff> {
  private final List<Account> accounts;

  public SignIn(List<Account> accounts) {
    super(Staff.class, "Back office");
    this.accounts = List.copyOf(accounts);
  }

  @Override
  protected Optional<Staff> authenticate(String name, String password) {
    return accounts.stream()
        .filter(account -> account.staff().name().equals(name))
        .filter(account -> matches(password, account.password()))
        .map(Account::staff)
        .findFirst();
  }
}
