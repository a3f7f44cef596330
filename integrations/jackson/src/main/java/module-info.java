/** JSON bodies through Jackson. */
module dev.waymark.jackson {
  requires transitive dev.waymark.runtime;
  requires transitive tools.jackson.databind;
  requires org.jspecify;
  requires static dev.waymark.annotation;

  exports dev.waymark.jackson;

  provides dev.waymark.http.Json with
      dev.waymark.jackson.JacksonJson;
}
