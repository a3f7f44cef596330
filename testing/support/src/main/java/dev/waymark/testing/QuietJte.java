package dev.waymark.testing;

import java.io.PrintStream;

/**
 * Runs within Maven, ahead of jte's plugin. That plugin prints a count of files straight to the
 * console, which no log level reaches; this drops that one line.
 */
public final class QuietJte {
  private QuietJte() {}

  public static void main(String[] args) {
    System.setOut(
        new PrintStream(System.out, true) {
          @Override
          public PrintStream format(String format, Object... values) {
            return format.startsWith("Extension %s generated")
                ? this
                : super.format(format, values);
          }
        });
  }
}
