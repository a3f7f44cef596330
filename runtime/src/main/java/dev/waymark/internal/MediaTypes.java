package dev.waymark.internal;

import java.util.Locale;

/** Media types by file name. The table is fixed, so that every machine gives the same answer. */
public final class MediaTypes {
  private static final String UTF_8_TEXT = "; charset=utf-8";

  private static final String UNKNOWN = "application/octet-stream";

  private MediaTypes() {}

  public static boolean isKnown(String fileName) {
    return !of(fileName).equals(UNKNOWN);
  }

  public static String of(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String extension = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case "html", "htm" -> "text/html" + UTF_8_TEXT;
      case "css", "csv" -> "text/" + extension + UTF_8_TEXT;
      case "js", "mjs" -> "text/javascript" + UTF_8_TEXT;
      case "txt" -> "text/plain" + UTF_8_TEXT;
      case "md" -> "text/markdown" + UTF_8_TEXT;
      case "ics" -> "text/calendar" + UTF_8_TEXT;
      case "json", "map" -> "application/json";
      case "webmanifest" -> "application/manifest+json";
      case "pdf", "wasm", "xml", "yaml", "zip" -> "application/" + extension;
      case "gz" -> "application/gzip";
      case "avif", "gif", "jpeg", "png", "webp" -> "image/" + extension;
      case "jpg" -> "image/jpeg";
      case "svg" -> "image/svg+xml";
      case "ico" -> "image/vnd.microsoft.icon";
      case "otf", "ttf", "woff", "woff2" -> "font/" + extension;
      case "mp4", "webm" -> "video/" + extension;
      case "ogg", "wav" -> "audio/" + extension;
      case "mp3" -> "audio/mpeg";
      default -> UNKNOWN;
    };
  }
}
