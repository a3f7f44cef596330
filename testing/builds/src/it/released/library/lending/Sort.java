package lending;

import dev.waymark.annotation.WireName;

public enum Sort {
  TITLE_ASC,
  @WireName(value = "newest", aliases = "recent")
  DATE
}
