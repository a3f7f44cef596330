/**
 * The Waymark runtime. It needs nothing but {@code java.base}.
 *
 * <p>JSpecify is not required transitively, which would force it on every user's module path. That
 * is why classes with a public {@code Nullable} suppress the "exports" warning.
 */
@SuppressWarnings({
  "module", "exports"
}) // The modules that the internals are exported to are built later.
module dev.waymark.runtime {
  requires static org.jspecify;

  exports dev.waymark.text;
  exports dev.waymark.uri;
  exports dev.waymark.codec;
  exports dev.waymark.query;
  exports dev.waymark.http;
  exports dev.waymark.cors;
  exports dev.waymark.middleware;
  exports dev.waymark.routing;
  exports dev.waymark.generated;
  exports dev.waymark.internal to
      dev.waymark.domains,
      dev.waymark.jackson,
      dev.waymark.jetty,
      dev.waymark.multipart,
      dev.waymark.processor,
      dev.waymark.servlet;
  exports dev.waymark.internal.binding to
      dev.waymark.multipart;
  exports dev.waymark.internal.validation to
      dev.waymark.jackson,
      dev.waymark.validation;
  exports dev.waymark.internal.template to
      dev.waymark.processor;

  uses dev.waymark.http.Json;
  uses dev.waymark.internal.binding.Multipart;
  uses dev.waymark.internal.validation.Constraints;
  uses dev.waymark.cors.PublicSuffixes;
  uses dev.waymark.internal.DomainNames;
}
