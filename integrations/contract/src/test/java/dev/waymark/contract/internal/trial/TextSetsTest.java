package dev.waymark.contract.internal.trial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.contract.internal.model.BasicType;
import dev.waymark.contract.internal.model.ValueSpec;
import dev.waymark.processor.model.Builtin;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextSetsTest {
  private final TextSets textSets = new TextSets();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a|b1",
        "(a|)b*",
        "[^a]+",
        "[]a]{2}",
        "[a-z&&[^b]]+",
        "\\w\\.?\\d{0,2}",
        "(?i)a(?-i)b",
        "((?i)a)b",
        "(?i:a)+?B",
        "(?<name>a){2,}",
        "^\\p{Lu}\\P{L}$",
        "\\x61\\u0062\\055",
        ".]",
        "[\\]-]+",
        "a\\\\?",
        "\\p{L}{1,2}"
      })
  void anExactSetHasJustWhatThePatternMatches(String regex) {
    TextSet textSet = textSets.regex(regex);
    assertThat(textSet.exact()).isTrue();
    assertThat(texts()).allMatch(text -> textSet.automaton().run(text) == text.matches(regex));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?!ab)\\w+",
        "(a|b)\\1",
        "a*+a?",
        "(?>a|ab)1",
        "\\Qa.\\E",
        "(?x) a b",
        "a\\b.",
        "a{2,5000}",
        "a$|^b",
        "a{2}{1}"
      })
  void anInexactSetHasAtLeastThat(String regex) {
    TextSet textSet = textSets.regex(regex);
    assertThat(textSet.exact()).isFalse();
    assertThat(texts().filter(text -> text.matches(regex)))
        .isNotEmpty()
        .allMatch(textSet.automaton()::run);
  }

  @ParameterizedTest
  @EnumSource(Builtin.class)
  void eachTypeOfTheProcessorIsKnownAndItsFormTakesItsSamples(Builtin builtin) {
    BasicType basic = BasicType.valueOf(builtin.name());
    ValueSpec type =
        new ValueSpec(basic, Optional.empty(), Optional.empty(), "", new TreeMap<>(), false);
    assertThat(basic.codec()).isSameAs(builtin.codec());
    assertThat(ValueSamples.of(type, type))
        .hasSizeGreaterThan(1)
        .allMatch(textSets.written(type).automaton()::run);
  }

  private static Stream<String> texts() {
    List<String> letters = List.of("", "a", "b", "A", "B", "1", ".", "-", "]", "\\", "\u00e9");
    return letters.stream()
        .flatMap(a -> letters.stream().flatMap(b -> letters.stream().map(c -> a + b + c)));
  }
}
