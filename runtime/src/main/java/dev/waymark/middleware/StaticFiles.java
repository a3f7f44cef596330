package dev.waymark.middleware;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.CacheControl;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import dev.waymark.internal.MediaTypes;
import dev.waymark.internal.Percent;
import dev.waymark.internal.Quoting;
import dev.waymark.uri.Uri;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Serves static files from a folder or the class path. Run it as pre-routing middleware.
 *
 * <pre>{@code
 * Router.builder().preRouting(StaticFiles.classPath("public").at("/assets").build());
 * }</pre>
 *
 * <p>It sets the content type, serves index pages, and supports conditional and range requests. If
 * no file matches, the request goes on to the routes. To put the files behind authentication, use
 * this middleware on a route such as {@code /static/{*path}} instead.
 *
 * <p>It is safe against path traversal: it serves nothing outside the root, even through a symbolic
 * link. It serves no name that starts with a dot, except {@code .well-known}. It does not list
 * folders.
 */
public class StaticFiles implements Middleware {
  private final FileRoot root;
  private final String prefix;
  private final String index;
  private final CacheControl cacheControl;

  /** The decoded paths that are no pages; null unless this is a single-page application. */
  private final @Nullable List<List<String>> notPages;

  /** Serves the class path's {@code static} folder at {@code /static}. */
  public StaticFiles() {
    this(classPath("static"));
  }

  /** Takes the settings of a builder. */
  protected StaticFiles(Builder builder) {
    root = builder.root;
    notPages = builder.notPages;
    prefix = builder.prefix != null ? builder.prefix : notPages == null ? "/static" : "";
    index = builder.index;
    cacheControl = builder.cacheControl;
  }

  /**
   * Starts to serve a folder.
   *
   * @throws IllegalArgumentException if there is no such folder
   */
  public static Builder folder(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("there is no folder " + folder.toAbsolutePath());
    }
    return new Builder(names -> FileRoot.inFolder(folder, names));
  }

  /** Starts to serve a folder, such as {@code static}, of this thread's context class loader. */
  public static Builder classPath(String folder) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return classPath(folder, loader != null ? loader : ClassLoader.getSystemClassLoader());
  }

  /**
   * Starts to serve a folder of a class loader.
   *
   * @throws IllegalArgumentException for the root of the class path, which holds the code
   */
  public static Builder classPath(String folder, ClassLoader loader) {
    String name = withoutSlashes(folder);
    if (!Arrays.stream(name.split("/", -1)).allMatch(StaticFiles::isName)) {
      throw new IllegalArgumentException(
          "name a folder of the class path, such as \"static\", not " + Quoting.brief(folder));
    }
    requireNonNull(loader, "loader");
    return new Builder(names -> FileRoot.onClassPath(loader, name, names));
  }

  @Override
  public final Response handle(Request request, Handler next) throws Exception {
    boolean read = Conditions.isRead(request);
    boolean forRouter = CorsPolicy.isPreflight(request) || (!read && request.route().isPresent());
    Response file = forRouter ? null : find(request);
    if (file == null) {
      Response routed = next.handle(request);
      return read && routed.status() == 404 && mayBePage(request) ? page(request, routed) : routed;
    }
    if (!read) {
      file.body().close();
      boolean options = request.method() == HttpMethod.OPTIONS;
      return (options ? Response.noContent() : Response.problem(405, "A file can only be read."))
          .withHeader("Allow", "GET, HEAD, OPTIONS");
    }
    return file;
  }

  /** Whether the path may be one that the script of a single-page application knows. */
  private boolean mayBePage(Request request) {
    String path = request.encodedPath();
    if (notPages == null
        || !isBelowPrefix(path)
        || (request.route().isPresent() && !isOnOwnRoute(request))) {
      return false;
    }
    List<String> names = segments(path);
    return !names.contains(".well-known")
        && (names.isEmpty() || !MediaTypes.isKnown(names.get(names.size() - 1)))
        && notPages.stream()
            .noneMatch(
                other -> other.equals(names.subList(0, Math.min(other.size(), names.size()))));
  }

  private static List<String> segments(String path) {
    List<String> names = new ArrayList<>();
    for (String sent : path.split("/", -1)) {
      if (!sent.isEmpty()) {
        names.add(requireNonNullElse(Percent.decode(sent, 0, sent.length(), false), sent));
      }
    }
    return names;
  }

  /** Browsers name HTML only when they navigate, and never for a script, an image or a fetch. */
  private Response page(Request request, Response missing) throws IOException {
    boolean navigates =
        request.headers().elements("Accept").stream()
            .anyMatch(type -> type.matches("(?i)text/html(?! *; *q=0(\\.0*)?$) *(;.*)?"));
    StaticFile page = navigates ? root.open(List.of(index)) : null;
    if (page == null) {
      return missing.withVary("Accept");
    }
    missing.body().close();
    return page.answer(request, CacheControl.noCache()).withVary("Accept");
  }

  private boolean isOnOwnRoute(Request request) {
    return request.template().orElse("").startsWith(prefix + "/{*");
  }

  private boolean isBelowPrefix(String path) {
    return path.equals(prefix) || (path.startsWith(prefix) && path.charAt(prefix.length()) == '/');
  }

  /** The index page names the scripts of one release, so it must not outlive them in a cache. */
  private Response answer(Request request, StaticFile file, List<String> names) throws IOException {
    boolean page = notPages != null && names.equals(List.of(index));
    return file.answer(request, page ? CacheControl.noCache() : cacheControl);
  }

  private @Nullable Response find(Request request) throws IOException {
    String path = request.encodedPath();
    boolean slash = path.endsWith("/");
    List<String> names = names(slash ? path.substring(0, path.length() - 1) : path);
    if (names == null) {
      return null;
    }
    StaticFile file = slash || names.isEmpty() ? null : root.open(names);
    if (file != null) {
      return answer(request, file, names);
    }
    names.add(index);
    file = root.open(names);
    // A rest variable takes no final slash, so the router would redirect straight back.
    if (file == null || slash || isOnOwnRoute(request)) {
      return file == null ? null : answer(request, file, names);
    }
    // The relative links of an index page work only from behind the slash.
    file.content().close();
    String query = request.encodedQuery().isEmpty() ? "" : '?' + request.encodedQuery();
    return Response.permanentRedirect(
        Uri.parse(request.basePath() + Percent.repair(path + '/' + query)));
  }

  /** Returns the decoded names below the prefix, or null if the path can name no file. */
  private @Nullable List<String> names(String path) {
    if (!isBelowPrefix(path)) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (int start = prefix.length() + 1; start <= path.length(); ) {
      int slash = path.indexOf('/', start);
      int end = slash < 0 ? path.length() : slash;
      String name = Percent.decode(path, start, end, false);
      if (name == null || !isName(name)) {
        return null;
      }
      names.add(name);
      start = end + 1;
    }
    return names;
  }

  /** Whether every file system takes this as the plain name of one visible entry. */
  private static boolean isName(String name) {
    return !name.isEmpty()
        && (!name.startsWith(".") || name.equals(".well-known"))
        && !name.endsWith(".")
        && !name.endsWith(" ")
        && name.codePoints()
            .noneMatch(
                c ->
                    c < ' '
                        || "/\\:".indexOf(c) >= 0
                        || Character.getType(c) == Character.SURROGATE);
  }

  private static String withoutSlashes(String path) {
    String rest = path.startsWith("/") ? path.substring(1) : path;
    return rest.endsWith("/") ? rest.substring(0, rest.length() - 1) : rest;
  }

  /** Sets up the serving of one root. */
  public static final class Builder {
    private final FileRoot root;
    private @Nullable String prefix;
    private @Nullable List<List<String>> notPages;
    private String index = "index.html";
    private CacheControl cacheControl = CacheControl.noCache();

    private Builder(FileRoot root) {
      this.root = root;
    }

    /** Sets the path that the root appears at, such as {@code /}; by default {@code /static}. */
    public Builder at(String path) {
      String inner = withoutSlashes(path);
      StringBuilder encoded = new StringBuilder();
      for (String name : inner.isEmpty() ? new String[0] : inner.split("/", -1)) {
        if (!isName(name) || name.contains("{") || name.contains("*")) {
          throw new IllegalArgumentException(
              "write a plain path such as /assets, not " + Quoting.brief(path));
        }
        encoded.append('/').append(Percent.encode(name, Percent.SEGMENT));
      }
      prefix = encoded.toString();
      return this;
    }

    /** Sets the file that is served for a folder's URL. By default, that is {@code index.html}. */
    public Builder index(String fileName) {
      if (!isName(fileName)) {
        throw new IllegalArgumentException("not a plain file name: " + Quoting.brief(fileName));
      }
      index = fileName;
      return this;
    }

    /** Sets how files are cached; by default, browsers ask each time whether one has changed. */
    public Builder cacheControl(CacheControl cacheControl) {
      this.cacheControl = requireNonNull(cacheControl, "cacheControl");
      return this;
    }

    /**
     * Serves a single-page application (SPA) with client-side routing. If a browser navigates to a
     * path with no file and no route, it gets the root's index page. A path with a known file
     * extension, such as {@code /app.js}, still gets a 404.
     *
     * <p>The files are then served at {@code /}, unless {@link #at} sets another path.
     *
     * @param except paths that still get a 404, with all paths below them; {@code /api} always does
     */
    public Builder singlePage(String... except) {
      List<List<String>> paths = new ArrayList<>(List.of(List.of("api")));
      for (String path : except) {
        if (segments(path).isEmpty() || path.contains("{") || path.contains("*")) {
          throw new IllegalArgumentException(
              "write a plain path such as /admin, not " + Quoting.brief(path));
        }
        paths.add(segments(path));
      }
      notPages = paths;
      return this;
    }

    /** Returns the middleware. */
    public StaticFiles build() {
      return new StaticFiles(this);
    }
  }
}
