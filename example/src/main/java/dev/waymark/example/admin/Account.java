package dev.waymark.example.admin;

/** What a member of staff signs in with. An account that is stored needs a password hash. */
public record Account(Staff staff, String password) {
  @Override
  public String toString() {
    return "Account of " + staff.name();
  }
}
