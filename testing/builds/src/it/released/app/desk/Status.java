package desk;

import lending.Health;

public final class Status extends Health {
  @Override
  public String version() {
    return "one";
  }
}
