/** The Waymark annotation processor. It has no API: javac finds it as a service. */
@SuppressWarnings("requires-automatic")
module dev.waymark.processor {
  requires com.google.common;
  requires com.google.gson;
  requires com.palantir.javapoet;
  requires dev.waymark.annotation;
  requires java.compiler;
  requires kotlin.metadata.jvm;
  requires kotlin.stdlib;
  requires static com.google.auto.service;
  requires static jdk.compiler;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.waymark.processor.StandInProcessor,
      dev.waymark.processor.WaymarkProcessor;
}
