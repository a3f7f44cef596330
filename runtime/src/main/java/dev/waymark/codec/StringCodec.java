package dev.waymark.codec;

/** Text as it stands. */
final class StringCodec implements Codec<String> {
  @Override
  public String parse(String text) {
    return text;
  }

  @Override
  public String format(String value) {
    return value;
  }

  @Override
  public String expected() {
    return "text";
  }

  @Override
  public boolean isAbsent(String text) {
    return false;
  }
}
