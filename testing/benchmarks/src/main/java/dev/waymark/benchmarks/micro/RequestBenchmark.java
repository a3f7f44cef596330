package dev.waymark.benchmarks.micro;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.benchmarks.Data;
import dev.waymark.testing.Corpus;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.databind.json.JsonMapper;

/**
 * Takes a whole request through {@code Router.handle}: a guard, CORS, binding and JSON. The peer is
 * the same {@link Shop}, compiled and run with the release.
 */
@State(Scope.Thread)
public class RequestBenchmark extends Turns {
  /** The system property with the class path of the released shop. */
  public static final String RELEASED = "waymark.released";

  @Param({"GET", "POST"})
  public String method = "GET";

  private final List<Supplier<?>> today = new ArrayList<>();
  private final List<Supplier<?>> released = new ArrayList<>();

  private final List<Supplier<byte[]>> jsonAlone = new ArrayList<>();

  private record Input(String target, String body) {}

  private Input input(Corpus corpus) {
    String shop = "/shops/" + corpus.number(5);
    return method.equals("GET")
        ? new Input(shop + "/products?" + corpus.query(), "")
        : new Input(shop + "/orders", corpus.order());
  }

  private static Supplier<byte[]> jsonAlone(Input in) {
    JsonMapper mapper = JsonMapper.shared();
    long shop = Long.parseLong(in.target.split("/", -1)[2]);
    if (in.body.isEmpty()) {
      Listing listing = ListingBinder.parse(in.target.substring(in.target.indexOf('?')));
      return () ->
          mapper.writeValueAsBytes(
              new Shop.Page(shop, "user-1", listing.q(), listing.tags(), listing.page()));
    }
    byte[] body = in.body.getBytes(UTF_8);
    return () ->
        mapper.writeValueAsBytes(
            new Shop.Receipt(
                shop, "user-1", mapper.readValue(body, Shop.Order.class).lines().size()));
  }

  @Setup
  public void prepare() throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty(RELEASED).split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader release =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Class<?> shop = release.loadClass(Shop.class.getName());
    Method call = shop.getMethod("call", String.class, String.class);
    Method describe = shop.getMethod("describe", Object.class);
    for (Input in : Corpus.of(this::input)) {
      today.add(Shop.call(in.target, in.body));
      jsonAlone.add(jsonAlone(in));
      released.add((Supplier<?>) call.invoke(null, in.target, in.body));
    }
    List<String> answers = today.stream().map(each -> Shop.describe(each.get())).toList();
    // A router finds its JSON library through the thread's class loader, when it first needs it.
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(release);
    for (int i = 0; i < Corpus.SIZE; i++) {
      Data.requireEqual(answers.get(i), describe.invoke(null, released.get(i).get()));
      Data.requireEqual(true, answers.get(i).startsWith("200 "));
      Data.requireEqual(
          true, answers.get(i).endsWith(" " + new String(jsonAlone.get(i).get(), UTF_8)));
    }
    Thread.currentThread().setContextClassLoader(own);
  }

  @Benchmark
  public Object waymark() {
    return today.get(next()).get();
  }

  @Benchmark
  public Object release() {
    return released.get(next()).get();
  }

  /** Only reads and writes the JSON, to show how much of a request that is. */
  @Benchmark
  public Object jackson() {
    return jsonAlone.get(next()).get();
  }
}
