package dev.waymark.conformance.typescript;

import static dev.waymark.conformance.typescript.JsValues.GIVEN;
import static dev.waymark.conformance.typescript.JsValues.READ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import dev.waymark.routing.Link;
import dev.waymark.uri.Uri;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Makes the same calls in Java and in Node, which must give the same results and refusals. */
class NodeComparisonIT {
  private static final int ROUNDS = 2000;
  private static final long SEED = Long.getLong("waymark.seed", 20_240_501);

  /** One call, with what Java returned, or the problems that it found, or neither if it refused. */
  record Call(String owner, String method, Object arguments, Object returned, Object problems) {}

  private final Random random = new Random(SEED);
  private final Samples samples = new Samples(random);
  private final List<Call> calls = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      classes = {
        Fixtures.Filter.class,
        Fixtures.Strict.class,
        Fixtures.Order.class,
        Fixtures.Numbers.class,
        Fixtures.Times.class,
        Fixtures.Texts.class,
        Fixtures.Odd.class
      })
  void statesAreWrittenAlikeAndReadBack(Class<?> type) throws Exception {
    for (int i = 0; i < ROUNDS; i++) {
      if (call(binder(type), "format", samples.of(type)) instanceof String query) {
        call(binder(type), "parse", query);
      }
    }

    assertNodeAgrees(binder(type).getSimpleName());
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Fixtures.Filter.class,
        Fixtures.Strict.class,
        Fixtures.Order.class,
        Fixtures.Numbers.class,
        Fixtures.Times.class
      })
  void messyQueriesAreReadAndMergedAlike(Class<?> type) throws Exception {
    Mess mess = new Mess(random);
    while (calls.size() < 8 * ROUNDS) {
      Object state = samples.of(type);
      if (call(binder(type), "format", state) instanceof String clean) {
        String query = mess.of(clean);
        call(binder(type), "parse", query);
        call(binder(type), "parseOrDefaults", query);
        String url = "/p?" + query + samples.pick("", "#top?a=b");
        if (attempt(() -> Uri.parse(url)) instanceof Uri uri) {
          call(binder(type), "merge", uri, state);
        }
      }
    }

    assertThat(calls).filteredOn(call -> call.problems() != null).hasSizeGreaterThan(ROUNDS / 4);
    assertNodeAgrees(binder(type).getSimpleName());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fixtures_PagesLinks", "FixturesApp"})
  void linksAreBuiltAlike(String module) throws Exception {
    List<Method> builders =
        Stream.of(Fixtures_PagesLinks.class.getMethods())
            .filter(method -> method.getReturnType() == Link.class)
            // The overload with no query has its other arguments in other places.
            .filter(
                method ->
                    !List.of("calendar", "delete").contains(method.getName())
                        || method.getParameterCount() == 3)
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    for (int i = 0; i < 3 * ROUNDS; i++) {
      Method builder = samples.pick(builders);
      call(builder, Stream.of(builder.getGenericParameterTypes()).map(samples::of).toArray());
    }

    assertThat(calls.stream().filter(call -> call.returned() != null).map(Call::method).distinct())
        .hasSize(8);
    assertNodeAgrees(module);
  }

  @Test
  void whatOnlyJavaScriptCanBeGivenIsHandled() throws Exception {
    assertThat(
            Run.of("node", "--test-reporter=tap", Run.SCRIPTS.resolve("values.mjs"))
                .assertSucceeded())
        .containsPattern("# pass [1-9]");
  }

  private Object call(Class<?> owner, String name, Object... arguments) throws Exception {
    return call(
        Stream.of(owner.getMethods())
            .filter(m -> m.getName().equals(name))
            .findFirst()
            .orElseThrow(),
        arguments);
  }

  private Object call(Method method, Object[] arguments) throws Exception {
    Object outcome = attempt(() -> method.invoke(null, arguments));
    calls.add(
        new Call(
            method.getDeclaringClass().getSimpleName(),
            method.getName(),
            GIVEN.of(List.of(arguments)),
            outcome instanceof Exception ? null : READ.of(outcome),
            outcome instanceof BindingException e
                ? e.problems().stream().map(NodeComparisonIT::problem).toList()
                : null));
    return outcome;
  }

  /** Returns the result, or the refusal. */
  private static Object attempt(Callable<?> action) throws Exception {
    try {
      return action.call();
    } catch (IllegalArgumentException refusal) {
      return refusal;
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        return refusal;
      }
      throw e;
    }
  }

  /** Java adds a parser's own words in brackets, and the script has none. */
  private static List<String> problem(BindingProblem problem) {
    return Arrays.asList(
        problem.key(),
        problem.value().orElse(null),
        problem.expected().replaceFirst("(?s) \\(.*", ""));
  }

  private static Class<?> binder(Class<?> state) throws ClassNotFoundException {
    return Class.forName(state.getName().replace('$', '_') + "Binder");
  }

  private void assertNodeAgrees(String module) throws Exception {
    Path file = folder.resolve("calls.json");
    JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build().writeValue(file, calls);
    Path script = Run.MODULES.resolve("dev/waymark/conformance/typescript").resolve(module + ".js");

    String output =
        Run.of("node", Run.SCRIPTS.resolve("compare.mjs"), script.toUri(), file).assertSucceeded();

    assertThat(calls).filteredOn(call -> call.returned() != null).hasSizeGreaterThan(ROUNDS / 4);
    assertThat(output).isEqualToIgnoringNewLines(calls.size() + " calls agree");
  }
}
