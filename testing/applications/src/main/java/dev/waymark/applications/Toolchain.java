package dev.waymark.applications;

import java.util.concurrent.Callable;
import javax.annotation.processing.Processor;

/**
 * A processor, with the class path that its applications are compiled against.
 *
 * @param released whether it is that of the first release, which has fewer features
 */
public record Toolchain(Callable<Processor> processor, String classPath, boolean released) {
  /** Returns today's. */
  public static Toolchain current() {
    return new Toolchain(
        () ->
            Class.forName("dev.waymark.processor.WaymarkProcessor")
                .asSubclass(Processor.class)
                .getConstructor()
                .newInstance(),
        System.getProperty("java.class.path"),
        false);
  }
}
