module notes {
  requires static dev.waymark.annotation;
  requires dev.waymark.jackson;
  requires dev.waymark.jetty;
  requires java.net.http;

  opens notes;
}
