package lending;

import java.util.function.Predicate;

public final class Partners implements Predicate<String> {
  @Override
  public boolean test(String origin) {
    return origin.equals("https://partner.test");
  }
}
