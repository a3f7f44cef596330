package dev.waymark.middleware;

import static java.util.Objects.requireNonNull;

import dev.waymark.cors.CorsPolicy;
import dev.waymark.http.CacheControl;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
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
 * Serves files from a folder or the class path, with media types, an index page, and conditional
 * and range requests. Run it before routing, or on a route such as {@code /static/{*path}} to put
 * it behind a guard. A request that names no file goes on to the router, and so to its 404.
 *
 * <p>Nothing outside the root is served, however the path is spelled and wherever a symbolic link
 * points. Nor is a name that starts with a dot, but for {@code .well-known}. Folders are not
 * listed.
 */
public class StaticFiles implements Middleware {
  private final FileRoot root;
  private final String prefix;
  private final String index;
  private final CacheControl cacheControl;

  /** Serves the class path's {@code static} folder at {@code /static}. */
  public StaticFiles() {
    this(classPath("static"));
  }

  /** Takes the settings of a builder. */
  protected StaticFiles(Builder builder) {
    root = builder.root;
    prefix = builder.prefix;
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
      return next.handle(request);
    }
    if (!read) {
      file.body().close();
      boolean options = request.method() == HttpMethod.OPTIONS;
      return (options ? Response.noContent() : Response.problem(405, "A file can only be read."))
          .withHeader("Allow", "GET, HEAD, OPTIONS");
    }
    return file;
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
      return file.answer(request, cacheControl);
    }
    names.add(index);
    file = root.open(names);
    // A rest variable takes no final slash, so the router would redirect straight back.
    boolean onOwnRoute = request.template().orElse("").startsWith(prefix + "/{*");
    if (file == null || slash || onOwnRoute) {
      return file == null ? null : file.answer(request, cacheControl);
    }
    // The relative links of an index page work only from behind the slash.
    file.content().close();
    String query = request.encodedQuery().isEmpty() ? "" : '?' + request.encodedQuery();
    return Response.permanentRedirect(
        Uri.parse(request.basePath() + Percent.repair(path + '/' + query)));
  }

  /** Returns the decoded names below the prefix, or null if the path can name no file. */
  private @Nullable List<String> names(String path) {
    if (!path.equals(prefix) && !(path.startsWith(prefix) && path.charAt(prefix.length()) == '/')) {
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
    private String prefix = "/static";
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

    /** Sets the file that stands for its folder; by default {@code index.html}. */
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

    /** Returns the middleware. */
    public StaticFiles build() {
      return new StaticFiles(this);
    }
  }
}
