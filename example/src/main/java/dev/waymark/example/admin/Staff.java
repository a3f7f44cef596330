package dev.waymark.example.admin;

/** Someone who has signed in. */
public record Staff(String name, Role role) {
  /** A clerk may look at the stock, and a manager may change it too. */
  public enum Role {
    CLERK,
    MANAGER
  }

  public boolean isManager() {
    return role == Role.MANAGER;
  }
}
