package dev.waymark.processor.model;

import java.util.List;

/** What {@code @OpenApi} says, or its defaults. */
public record OpenApiModel(String title, String version, List<String> servers, boolean serve) {

  /** A spelling of the document. */
  public enum Format {
    JSON("openapi.json", "application/json"),
    YAML("openapi.yaml", "application/yaml");

    private final String file;
    private final String mediaType;

    Format(String file, String mediaType) {
      this.file = file;
      this.mediaType = mediaType;
    }

    public String mediaType() {
      return mediaType;
    }

    /** Returns the path at which it is served. */
    public String path() {
      return "/" + file;
    }

    /** The name is qualified, or applications on one class path could serve each other's file. */
    public String resource(TypeModel app) {
      return "META-INF/waymark/" + app.name().canonicalName() + "/" + file;
    }
  }

  /** Returns the formats that the router has a route for. */
  public List<Format> served() {
    return serve ? List.of(Format.values()) : List.of();
  }
}
