package dev.waymark.contract.internal.trial;

import static java.util.stream.Collectors.joining;

import dev.waymark.contract.internal.model.BasicType;
import dev.waymark.contract.internal.model.ValueSpec;
import dev.waymark.internal.template.Segment;
import dk.brics.automaton.Automaton;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The texts that regexes, types and segments stand for. It caches, and is for one thread. */
public final class TextSets {

  private final Map<String, Automaton> characters = new HashMap<>();
  private final Map<String, TextSet> regexes = new HashMap<>();
  private final Map<ValueSpec, TextSet> types = new HashMap<>();

  public TextSet regex(String regex) {
    return regexes.computeIfAbsent(regex, text -> RegexReader.read(text, characters));
  }

  /** Returns what a variable under these constraints takes. */
  public TextSet values(List<String> constraints) {
    // Not empty, not a dot segment, and with no NUL.
    TextSet values = regex("[^\\x00.][^\\x00]*|\\.[^\\x00.][^\\x00]*|\\.\\.[^\\x00]+");
    for (String constraint : constraints) {
      values = values.and(regex(constraint));
    }
    return values;
  }

  /** Returns the decoded segments that one of a template takes. */
  TextSet segment(Segment segment) {
    return segment.kind() == Segment.Kind.LITERAL
        ? TextSet.of(segment.prefix())
        : values(segment.regex().isEmpty() ? List.of() : List.of(segment.regex()))
            .between(segment.prefix(), segment.suffix());
  }

  /** Returns all that links write for a type. Whoever takes an example asks the type about it. */
  public TextSet written(ValueSpec type) {
    return types.computeIfAbsent(type, this::compute);
  }

  private TextSet compute(ValueSpec type) {
    if (type.basic() == BasicType.ENUM) {
      return type.names().keySet().stream().map(TextSet::of).reduce(TextSet.none(), TextSet::or);
    } else if (type.hasPattern()) {
      return regex(
          ValueSamples.of(type, type).stream()
              .map(
                  sample ->
                      sample
                          .replaceAll("[^\\p{Alnum}]", "\\\\$0")
                          .replaceAll("\\p{Alpha}+", "[A-Za-z]+")
                          .replaceAll("\\d", "\\\\d"))
              .collect(joining("|")));
    } else if (type.basic() == BasicType.STRING) {
      int longest = type.longest();
      return regex(
          "(?s).{"
              + Math.min(type.shortest(), RegexReader.MAX_COUNT)
              + ","
              + (longest > RegexReader.MAX_COUNT ? "" : longest)
              + "}");
    }
    TextSet form = regex(type.basic().form());
    return type.basic().isWhole() ? form.and(range(type)) : form;
  }

  private static TextSet range(ValueSpec type) {
    int bits =
        switch (type.basic()) {
          case BYTE -> 8;
          case SHORT -> 16;
          case INT -> 32;
          case LONG -> 64;
          default -> 256;
        };
    BigInteger limit = BigInteger.ONE.shiftLeft(bits - 1);
    BigInteger min =
        type.min().map(BigDecimal::toBigInteger).orElse(limit.negate()).max(limit.negate());
    BigInteger max = limit.subtract(BigInteger.ONE);
    max = type.max().map(BigDecimal::toBigInteger).orElse(max).min(max);
    return natural(min, max).or(natural(max.negate(), min.negate()).between("-", ""));
  }

  private static TextSet natural(BigInteger min, BigInteger max) {
    if (max.signum() < 0) {
      return TextSet.none();
    }
    TextSet upTo = new TextSet(Automaton.makeMaxInteger(max.toString()), true);
    return min.signum() <= 0
        ? upTo
        : upTo.without(
            new TextSet(Automaton.makeMaxInteger(min.subtract(BigInteger.ONE).toString()), true));
  }
}
