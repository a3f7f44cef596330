package odd;

import dev.waymark.annotation.QueryState;

class Refused {
  @QueryState
  private record Hidden(int n) {}

  @QueryState
  record Generic<T>(int n) {}
}
