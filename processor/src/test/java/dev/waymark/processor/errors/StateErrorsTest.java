package dev.waymark.processor.errors;

import static dev.waymark.processor.report.ErrorCode.DUPLICATE_KEY;
import static dev.waymark.processor.report.ErrorCode.INACCESSIBLE_TYPE;
import static dev.waymark.processor.report.ErrorCode.INVALID_BOUNDS;
import static dev.waymark.processor.report.ErrorCode.INVALID_CODEC;
import static dev.waymark.processor.report.ErrorCode.INVALID_DEFAULT;
import static dev.waymark.processor.report.ErrorCode.INVALID_KEY;
import static dev.waymark.processor.report.ErrorCode.INVALID_PATTERN;
import static dev.waymark.processor.report.ErrorCode.INVALID_STATE;
import static dev.waymark.processor.report.ErrorCode.INVALID_URI;
import static dev.waymark.processor.report.ErrorCode.INVALID_WIRE_NAME;
import static dev.waymark.processor.report.ErrorCode.MISPLACED_ANNOTATION;
import static dev.waymark.processor.report.ErrorCode.STATE_CYCLE;
import static dev.waymark.processor.report.ErrorCode.UNSUPPORTED_TYPE;

import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.testing.Build;
import dev.waymark.processor.testing.Mistake;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StateErrorsTest {
  private static final String VIEW = "enum View { GRID, LIST }";

  private static final String LINE = "@QueryState record Line(int n) {}";

  private static Mistake components(
      ErrorCode code, String at, String text, String components, String... others) {
    String state = "@QueryState record Query(\n" + components + ") {}";
    return new Mistake(
        code, at, text, Stream.concat(Stream.of(state), Stream.of(others)).toArray(String[]::new));
  }

  static Stream<Mistake> mistakes() {
    return Stream.of(
        components(
            INVALID_DEFAULT,
            "\"one",
            "\"one\" is invalid: expected a whole number",
            "@Default(\"one\") int page"),
        components(
            INVALID_DEFAULT,
            "\"0",
            "from 1 to 2147483647",
            "@Default(\"0\") @Range(min = 1) int page"),
        components(
            INVALID_DEFAULT, "\"table", "one of grid, list", "@Default(\"table\") View view", VIEW),
        components(
            INVALID_DEFAULT,
            "\"x",
            "a whole number",
            "@Default(\"x\") Id id",
            "record Id(long value) {}"),
        components(
            INVALID_DEFAULT,
            "\"01.01.00",
            "is invalid",
            "@DatePattern(\"dd.MM.yy HH:mm XXX\") @Default(\"01.01.00 00:00 +02:00\") java.time.Instant at"),
        components(INVALID_DEFAULT, "\"now-7", "a unit", "@Default(\"now-7\") RelativeDate since"),
        components(
            INVALID_DEFAULT,
            "\"a",
            "no way to write an empty collection",
            "@Default(\"a\") List<String> tags"),
        components(
            INVALID_DEFAULT,
            "\"a",
            "no way to write an absent value",
            "@Default(\"a\") Optional<String> q"),
        components(
            INVALID_DEFAULT,
            "\"a",
            "no way to write an absent value",
            "@Default(\"a\") @Nullable String q"),
        components(INVALID_BOUNDS, "@Range", "between 5 and 1", "@Range(min = 5, max = 1) int n"),
        components(
            INVALID_BOUNDS,
            "\"0,5",
            "\"0,5\" is no number",
            "@Range(decimalMin = \"0,5\") double n"),
        components(
            INVALID_BOUNDS,
            "@Range",
            "between 0.5 and 0",
            "@Range(decimalMin = \"0.5\", max = 0) double n"),
        components(
            INVALID_BOUNDS,
            "@Range",
            "between 1 and 0",
            "@Range(decimalMin = \"0.2\", decimalMax = \"0.8\") int n"),
        components(
            INVALID_DEFAULT,
            "\"0\"",
            "from 0.01",
            "@Default(\"0\") @Range(decimalMin = \"0.01\") BigDecimal n"),
        components(UNSUPPORTED_TYPE, "data", "@WithCodec", "byte[] data"),
        components(UNSUPPORTED_TYPE, "grid", "takes an array, of single values", "int[][] grid"),
        components(UNSUPPORTED_TYPE, "file", "@WithCodec", "java.io.File file"),
        components(
            UNSUPPORTED_TYPE,
            "slug",
            "and a toString()",
            "Slug slug",
            "class Slug { Slug(String s) {} }"),
        components(UNSUPPORTED_TYPE, "rows", "For rows, use a List", "Set<Line> rows", LINE),
        components(
            MISPLACED_ANNOTATION,
            "@Param",
            "rows cannot be comma-separated",
            "@Param(commaSeparated = true) List<Line> rows",
            LINE),
        components(
            DUPLICATE_KEY,
            "first",
            "rows[0].n",
            "List<Line> rows, @Param(\"rows[0].n\") int first",
            LINE),
        components(STATE_CYCLE, "children", "Query -> Query", "List<Query> children"),
        components(INVALID_BOUNDS, "@Range", "between 200 and 127", "@Range(min = 200) byte n"),
        components(
            INVALID_BOUNDS, "@Size", "between 2 and 1", "@Size(min = 2, max = 1) List<String> n"),
        components(
            INVALID_PATTERN,
            "\"dd.bb",
            "Unknown pattern letter: b",
            "@DatePattern(\"dd.bb\") LocalDate day"),
        components(
            INVALID_PATTERN,
            "\"YYYY",
            "cannot write a LocalDate and read it back",
            "@DatePattern(\"YYYY-MM-dd\") LocalDate day"),
        components(INVALID_PATTERN, "\"hh", "LocalTime", "@DatePattern(\"hh:mm\") LocalTime time"),
        components(
            UNSUPPORTED_TYPE, "when", "java.util.Date cannot be spelled as text", "Date when"),
        components(
            UNSUPPORTED_TYPE,
            "ids",
            "java.util.List<java.lang.Long> cannot",
            "Optional<List<Long>> ids"),
        components(UNSUPPORTED_TYPE, "ids", "exact type arguments", "List<?> ids"),
        components(UNSUPPORTED_TYPE, "ids", "Make its keys strings", "Map<Long, Long> ids"),
        components(
            UNSUPPORTED_TYPE, "loop", "Loop cannot", "Loop loop", "record Loop(Loop next) {}"),
        components(
            UNSUPPORTED_TYPE,
            "p)",
            "nest it directly",
            "Optional<P> p",
            "@QueryState record P(int a) {}"),
        components(
            DUPLICATE_KEY,
            "b)",
            "a and b both read the key \"a\"",
            "int a,\n@Param(aliases = \"a\") int b"),
        components(
            DUPLICATE_KEY,
            "b)",
            "the key \"m.x\"",
            "Map<String, String> m,\n@Param(\"m.x\") int b"),
        components(
            DUPLICATE_KEY,
            "p)",
            "a and p.a",
            "int a,\n@Flatten P p",
            "@QueryState record P(int a) {}"),
        components(INVALID_KEY, "a)", "no valid key", "@Param(aliases = \"\") int a"),
        components(
            UNSUPPORTED_TYPE,
            "p)",
            "annotate it with @QueryState",
            "P p",
            "record P(int a, int b) {}"),
        components(STATE_CYCLE, "next", "Query -> Query", "Query next"),
        components(
            INVALID_WIRE_NAME,
            "@WireName",
            "B is read as \"a\", and so is A",
            "E e",
            "enum E { A, \n@WireName(\"A\") B }"),
        components(
            INVALID_CODEC,
            "C.class",
            "it is no Codec<java.lang.Long>",
            "@WithCodec(C.class) long id",
            "abstract class C implements Codec<String> {}"),
        components(
            INVALID_CODEC,
            "C.class",
            "cannot be constructed",
            "@WithCodec(C.class) long id",
            "abstract class C implements Codec<Long> {}"),
        components(
            MISPLACED_ANNOTATION, "@Range", "it limits a number", "@Range(min = 1) String q"),
        components(
            MISPLACED_ANNOTATION, "@Size", "@Length limits a string", "@Size(max = 1) String q"),
        components(MISPLACED_ANNOTATION, "@UnixTime", "an Instant", "@UnixTime LocalDate day"),
        components(
            MISPLACED_ANNOTATION,
            "@Param",
            "only a List or Set",
            "@Param(commaSeparated = true) String q"),
        new Mistake(
            INVALID_STATE, "interface", "Make it a record", "@QueryState\ninterface Query {}"),
        new Mistake(
            INVALID_STATE,
            "class",
            "2 constructors",
            "@QueryState\nclass Query { Query(int a) {} Query(long b) {} }"),
        new Mistake(
            INVALID_STATE,
            "page)",
            "Add page() or getPage()",
            "@QueryState class Query {\nQuery(int page) {} }"),
        new Mistake(
            INACCESSIBLE_TYPE,
            "record",
            "it is generic",
            "@QueryState\nrecord Query<T>(T value) {}"),
        new Mistake(
            INVALID_URI,
            "HOME",
            "https://x.test/a b\n" + " ".repeat(Build.ECJ ? 18 : 20) + "^",
            "class Uris { @UriLiteral\nstatic final String HOME = \"https://x.test/a b\"; }"),
        new Mistake(
            INVALID_URI,
            "DB",
            "db://u:******@x.test/%z",
            "class Uris { @UriLiteral\nstatic final String DB = \"db://u:secret@x.test/%z\"; }"),
        new Mistake(
            MISPLACED_ANNOTATION,
            "@UriLiteral",
            "constant",
            "class Uris {\n@UriLiteral\nString home; }"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void reportsOneTaggedErrorInItsPlace(Mistake mistake, @TempDir Path folder) throws IOException {
    mistake.assertReported(folder);
  }
}
