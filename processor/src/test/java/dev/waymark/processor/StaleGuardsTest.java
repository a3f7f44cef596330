package dev.waymark.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waymark.processor.report.WarningCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Compiled;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One class gains a guard and is recompiled alone, under a router that is not. */
class StaleGuardsTest {
  private static final String DENY =
      """
      public class Deny implements Middleware {
        public Response handle(Request request, Handler next) { return Response.forbidden(); }
        @Use(Deny.class) public @interface Always {}
        @Always public interface Denied {}
      }
      """;
  private static final List<String> LIBRARY =
      List.of(
          DENY,
          "public @interface Audited {}",
          "public interface Marker {}",
          "public class Root {}",
          "@Audited public class Base extends Root { @Route public void get() {} }",
          "public class Middle extends Base implements Marker {}",
          "public class Impl extends Middle {}");
  private static final String APP =
      """
      @WebApp(routes = Impl.class) class App {
        static Object run() { return AppRouter.builder().build().handle(Request.of(HttpMethod.GET, "/")).status(); }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Use(Deny.class) public class Impl extends Middle {}",
        "@Deny.Always public class Impl extends Middle {}",
        "public class Impl extends Middle implements Deny.Denied {}",
        "public class Impl extends Middle { @Deny.Always @Override public void get() {} }",
        "public class Middle extends Base { @Use(Deny.class) @Override public void get() {} }",
        "@Audited public class Base extends Root { @Deny.Always @Route public void get() {} }",
        "@Use(Deny.class) public abstract class Root {}",
        "@Deny.Always public interface Marker {}",
        "@Deny.Always public @interface Audited {}"
      })
  void theRouterRefusesUntilItIsRecompiledAndThenRunsTheGuard(String changed) throws Exception {
    Compiled whole =
        Build.in(folder).source(LIBRARY.toArray(String[]::new)).source(APP).compile().assertClean();
    assertThat(whole.run("app.App")).isEqualTo(204);

    assertThat(Build.over(whole).source(changed).compile().errors()).isEmpty();
    assertThatThrownBy(() -> whole.run("app.App"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("run a clean build");

    assertThat(Build.over(whole).source(APP).compile().run("app.App")).isEqualTo(403);
  }

  @Test
  void aGuardThatIsRemovedLeavesNoTraceThatWouldStopTheRouter() throws Exception {
    Compiled whole = Build.in(folder).source(LIBRARY.toArray(String[]::new)).source(APP).compile();
    Build.over(whole)
        .source(
            "@Deny.Always public class Impl extends Middle {}",
            "@Deny.Always public interface Marker {}",
            APP)
        .compile();
    assertThat(whole.run("app.App")).isEqualTo(403);
    Build.over(whole)
        .source("public class Impl extends Middle {}", "public interface Marker {}", APP)
        .compile();
    assertThat(whole.run("app.App")).isEqualTo(204);
  }

  @Test
  void aSignInThatStopsBeingOptionalStopsTheRouter() throws Exception {
    String signIn =
        "public class SignIn extends BearerAuth<String> { public SignIn() { super(String.class, \"a\"); }"
            + " protected Optional<String> authenticate(String token) { return Optional.empty(); } }";
    Compiled whole =
        Build.in(folder)
            .source(
                "@Credentials(optional = true) " + signIn,
                "@Use(SignIn.class) class Impl { @Route void get() {} }",
                APP)
            .compile();
    assertThat(whole.run("app.App")).isEqualTo(204);
    Build.over(whole).source(signIn).compile();
    assertThatThrownBy(() -> whole.run("app.App")).hasMessageContaining("the guards of app.SignIn");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Use(Deny.class) class Given extends Impl {}",
        "class Given extends Impl implements Deny.Denied {}",
        "class Given extends Impl implements Getter {} interface Getter { @Deny.Always void get(); }",
        "class Given extends Impl { @Deny.Always @Route @Override public void get() {} }"
      })
  void anInstanceOfAGuardedSubclassThatIsNotListedIsRefused(String given) throws Exception {
    assertThatThrownBy(() -> statusWith("public class Impl extends Middle {}", given))
        .hasMessageContaining("the @Use of app.Given would have no effect");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@Route(\"/own\") void own() {}"})
  void soIsOneOfAListedInterfaceWhoseSuperclassIsGuarded(String members) {
    assertThatThrownBy(
            () ->
                statusWith(
                    "public interface Impl { @Route default void get() {} }",
                    "class Given extends Locked implements Impl {} @Deny.Always abstract class Locked { "
                        + members
                        + " }"))
        .hasMessageContaining("the @Use of app.Given would have no effect");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Given extends Impl implements Deny.Denied {}",
        "class Given extends Impl { @Deny.Always @Route(\"/own\") void own() {} }",
        "class Given extends Impl implements Own {} @Deny.Always interface Own { @Route(\"/own\") default void own() {} }"
      })
  void anInstanceThatAddsNoGuardToTheListedRoutesIsServed(String given) throws Exception {
    assertThat(statusWith("public class Impl extends Middle implements Deny.Denied {}", given))
        .isEqualTo(403);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Key  | @Credentials(cookie = "key") class Given extends Key {}
          Key  | @Credentials(optional = true) class Given extends Key {}
          Key  | class Given extends Mid {} @Credentials(scheme = "Token") class Mid extends Key {}
          Gate | class Given extends Key implements Gate {}
          """)
  void aSignInWithOtherCredentialsThanTheListedClassIsRefused(String listed, String given) {
    assertThatThrownBy(() -> statusBehind(listed, given))
        .hasMessageContaining("the @Credentials of app.Given would have no effect");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@Credentials(name = \"other\")"})
  void aSignInThatKeepsThemIsServed(String annotation) throws Exception {
    assertThat(statusBehind("Key", annotation + " class Given extends Key {}")).isEqualTo(204);
  }

  private Object statusBehind(String listed, String given) throws Exception {
    String builder = listed.equals("Gate") ? "builder(new Given())" : "builder().key(new Given())";
    return Build.in(folder)
        .source(
            "interface Gate extends Middleware {}",
            "@Credentials(header = \"X-Key\") class Key extends BearerAuth<String> { Key() { super(String.class, \"a\"); }"
                + " protected Optional<String> authenticate(String token) { return Optional.of(token); } }",
            given,
            "@Use("
                + listed
                + ".class) @WebApp(routes = App.class) class App { @Route void get() {} static Object run() { return AppRouter."
                + builder
                + ".build().handle(Request.of(HttpMethod.GET, \"/\").withHeader(\"X-Key\", \"k\")).status(); } }")
        .compile()
        .run("app.App");
  }

  @Test
  void aGuardedSubclassMayBeListedBesideItsSuperclass() throws Exception {
    Compiled whole =
        Build.in(folder)
            .source(
                DENY,
                "class Open { @Route(\"/a\") void get() {} }",
                "@Route(value = \"/admin\", inherited = true) @Use(Deny.class) class Closed extends Open {}",
                """
            @WebApp(routes = {Open.class, Closed.class}) class App {
              static int get(String path) { return AppRouter.builder().build().handle(Request.of(HttpMethod.GET, path)).status(); }
              static Object run() { return get("/a") + " " + get("/admin/a"); }
            }
            """)
            .compile()
            .assertClean();
    assertThat(whole.run("app.App")).isEqualTo("204 403");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Given extends Base implements Deny.Denied {} class Further extends Given {}",
        "class Given extends Base implements Getter {} interface Getter { @Deny.Always @Route void get(); }",
        "class Given extends Base { @Use(Deny.class) @Route @Override public void get() {} }",
        "@NoCors class Given extends Base {}"
      })
  void theCompilerWarnsOnceOfAGuardThatOnlyAnUnlistedSubclassHas(String given) throws Exception {
    Compiled whole =
        Build.in(folder)
            .source(
                DENY,
                "class Base { @Route public void get() {} }",
                given,
                "@WebApp(routes = Base.class) class App {}")
            .compile();
    assertThat(whole.errors()).isEmpty();
    assertThat(whole.warnings())
        .singleElement()
        .asString()
        .contains("App lists Base and not Given");
  }

  /** Runs an application that lists {@code Impl}, with a {@code Given} that is compiled later. */
  private Object statusWith(String listed, String given) throws Exception {
    Compiled library =
        Build.in(folder)
            .source(LIBRARY.subList(0, LIBRARY.size() - 1).toArray(String[]::new))
            .source(listed, "@WebApp(routes = Impl.class) class App {}")
            .compile();
    String builder = listed.contains("interface") ? "builder(given)" : "builder().impl(given)";
    return Build.in(folder)
        .library(library)
        .source(
            given,
            "class Main { static Object run() { Given given = new Given(); return AppRouter."
                + builder
                + ".build().handle(Request.of(HttpMethod.GET, \"/\")).status(); } }")
        .compile()
        .run("app.Main");
  }

  @Test
  void aGuardThatAClassFileLostStopsTheRouter() throws Exception {
    Compiled library =
        Build.in(folder)
            .source(
                DENY,
                "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE) @Use(Deny.class) @interface Gone {}",
                "@Gone public class Impl { @Route public void get() {} }")
            .compile();
    assertThat(library.warnings())
        .singleElement()
        .asString()
        .contains(WarningCode.DISCARDED_GUARD.tag());
    Compiled app = Build.in(folder).library(library).source(APP).compile();
    assertThatThrownBy(() -> app.run("app.App")).hasMessageContaining("the guards of app.Impl");
  }
}
