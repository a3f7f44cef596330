package lending;

import dev.waymark.annotation.WithCodec;
import dev.waymark.codec.Codec;

@WithCodec(Colour.Hex.class)
public record Colour(int rgb) {
  public static final class Hex implements Codec<Colour> {
    @Override
    public Colour parse(String text) {
      return new Colour(Integer.parseInt(text, 16));
    }

    @Override
    public String format(Colour colour) {
      return "%06x".formatted(colour.rgb());
    }

    @Override
    public String expected() {
      return "a colour such as ff8800";
    }
  }
}
