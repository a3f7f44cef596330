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

  @Test
  void anInstanceOfAGuardedSubclassThatIsNotListedIsRefused() throws Exception {
    Compiled library =
        Build.in(folder).source(LIBRARY.toArray(String[]::new)).source(APP).compile();
    Compiled later =
        Build.in(folder)
            .library(library)
            .source(
                "@Use(Deny.class) class Guarded extends Impl { static Object run() { return AppRouter.builder().impl(new Guarded()).build(); } }")
            .compile();
    assertThatThrownBy(() -> later.run("app.Guarded"))
        .hasMessageContaining("the @Use of app.Guarded would not run");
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
