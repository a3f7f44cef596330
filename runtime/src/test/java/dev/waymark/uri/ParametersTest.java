package dev.waymark.uri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waymark.codec.Codecs;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ParametersTest {
  private static final Parameters QUERY = Parameters.parse("d=1%2c2&t=x+y&&flag&%74=&old=caf%E9");

  @Test
  void readsOrderedPairs() {
    assertThat(QUERY.size()).isEqualTo(5);
    assertThat(QUERY.first("t")).contains("x y");
    assertThat(QUERY.all("t")).containsExactly("x y", "");
    assertThat(QUERY.first("none")).isEmpty();
    assertThat(QUERY.contains("flag")).isTrue();
    assertThat(QUERY.find("flag")).contains(Parameter.of("flag"));
    assertThat(QUERY.without("old").toMap()).hasToString("{d=[1,2], t=[x y, ], flag=[]}");
    assertThat(Parameters.parse("n=Al;Bo=x").first("n")).contains("Al;Bo=x");
  }

  @Test
  void aValueThatIsNotUtf8FailsOnlyWhenItIsRead() {
    assertThatThrownBy(() -> QUERY.first("old")).isInstanceOf(UriSyntaxException.class);
    assertThat(QUERY.contains("old")).isTrue();
  }

  static Stream<Arguments> edits() {
    return Stream.of(
        arguments(QUERY.withAdded("a&", "="), "d=1%2c2&t=x+y&flag&%74=&old=caf%E9&a%26=%3D"),
        arguments(QUERY.with("t", "z"), "d=1%2c2&t=z&flag&old=caf%E9"),
        arguments(QUERY.with(Parameter.of("d")), "d&t=x+y&flag&%74=&old=caf%E9"),
        arguments(QUERY.without("t"), "d=1%2c2&flag&old=caf%E9"),
        arguments(QUERY.filter(pair -> pair.value().isEmpty()), "flag"),
        arguments(QUERY.filterNames("t"::equals), "t=x+y&%74="),
        arguments(QUERY.filterValues(value -> value.contains(",")), "d=1%2c2"),
        arguments(
            QUERY.mapNames(name -> name.replace('d', 'D')), "D=1%2c2&t=x+y&flag&%74=&olD=caf%E9"),
        arguments(
            QUERY.mapValues(value -> value.isEmpty() ? "&" : value),
            "d=1%2c2&t=x+y&flag&%74=%26&old=caf%E9"),
        arguments(QUERY.map(pair -> Parameter.of(pair.name())), "d&t&flag&%74&old"),
        arguments(Parameters.of(List.of(Parameter.of("a"), Parameter.of("a", ""))), "a&a="));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void anEditLeavesOtherBytesAlone(Parameters edited, String expected) {
    assertThat(edited).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "a=x+y&b, %61=x%20y&b, true, true",
    "a=1&b=2, b=2&a=1, false, true",
    "a, a=, false, false",
    "a=1, a%3D1, false, false",
    "a&a&b, a&b&b, false, false",
    "a=%E9, a=%25E9, false, false"
  })
  void comparesWithAndWithoutOrder(String one, String other, boolean equal, boolean inAnyOrder) {
    assertThat(new HashSet<>(List.of(Parameters.parse(one), Parameters.parse(other))))
        .hasSize(equal ? 1 : 2);
    assertThat(Parameters.parse(one).equalsIgnoringOrder(Parameters.parse(other)))
        .isEqualTo(inAnyOrder);
  }

  @Test
  void anySegmentCanHaveMatrixParameters() {
    Uri uri = Uri.parse("/cars;color=a+%62;new/7;v=1?q");
    Parameters matrix = uri.matrixParameters(0);
    assertThat(matrix.toList()).containsExactly(Parameter.of("color", "a+b"), Parameter.of("new"));
    assertThat(uri.segment(1, Codecs.INT)).isEqualTo(7);
    assertThat(uri.withMatrixParameters(0, matrix.with("new", ";/")))
        .hasToString("/cars;color=a+%62;new=%3B%2F/7;v=1?q");
    assertThat(uri.withMatrixParameters(1, Parameters.empty()))
        .hasToString("/cars;color=a+%62;new/7?q");
  }

  @Test
  void pairsKeepTheirMeaningBetweenQueryAndMatrix() {
    Uri uri = Uri.parse("/s;m=a+&?q=a+;/?");
    assertThat(
            uri.withMatrixParameters(0, uri.parameters()).withParameters(uri.matrixParameters(0)))
        .hasToString("/s;q=a%20%3B%2F%3F?m=a%2B%26");
  }

  @Test
  void removingMatrixParametersMakesNoDotSegment() {
    assertThat(Uri.parse("/a/..;x/b").withMatrixParameters(1, Parameters.empty()))
        .hasToString("/a/..;/b");
  }
}
