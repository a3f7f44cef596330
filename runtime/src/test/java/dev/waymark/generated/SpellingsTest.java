package dev.waymark.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.codec.Codecs;
import dev.waymark.codec.TimeCodecs;
import dev.waymark.internal.Percent;
import dev.waymark.query.BindingException;
import dev.waymark.query.QueryBinder;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What is read where it stands in a query must equal what its codec makes of it. Escaping every
 * character of a key or a value leaves the reading to the decoder and the codec.
 */
class SpellingsTest {
  private static final List<Field<?>> FIELDS =
      List.of(
          Field.withDefault("q", Codecs.STRING, "none").aliases("größe", "茶", "a+b", "why?"),
          Field.withDefault("page", Codecs.range(Codecs.INT, 1, 500), "1"),
          Field.nullable("maxPrice", Codecs.LONG),
          Field.optional("day", Codecs.ofEnum(DayOfWeek.values())),
          Field.withDefault("inStock", Codecs.BOOLEAN, "false"),
          Field.nullable("since", TimeCodecs.LOCAL_DATE),
          Field.list("tags", Codecs.STRING),
          Field.set("small", Codecs.BYTE),
          Field.nullable("delivery.first.address.line", Codecs.STRING),
          Field.nullable("delivery.other.address.line", Codecs.STRING));

  private static final List<String> KEYS =
      List.of(
          ("q,Q,größe,GRößE,茶,紅,🍵,a b,why?,why茶,page,PAGE,pag,pagee, page,maxPrice,maxprice,MaxPrice,day,inStock,"
                  + "since,tags,tags[],tags[1],small,utm_source,x-1,,delivery.first.address.line,"
                  + "delivery.other.address.line,delivery.third.address.line,DELIVERY[other].address.line,extra.a,Extra[b]")
              .split(",", -1));

  private static final List<String> VALUES =
      List.of(
          (";0;1;007;127;128;500;501;-1;12345678;123456789;9223372036854775808;1a;1:;1/;:;1 ;monday;MONDAY;wednesday;"
                  + "mondays;true;false;on;off;ON;2024-02-29;2023-02-29;2024-1a-01;0000-01-01;a,b;a=b;é;茶;🍵;?;green tea")
              .split(";", -1));

  private static QueryBinder<List<Object>> binder(List<Field<?>> fields) {
    return new StateBinder<>(fields.toArray(Field<?>[]::new)) {
      @Override
      protected List<Object> create(Values values) {
        List<Object> all = new ArrayList<>();
        fields.forEach(field -> all.add(values.next(field)));
        return all;
      }

      @Override
      protected void write(List<Object> state, UrlWriter out) {
        throw new UnsupportedOperationException();
      }
    };
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aQueryMeansTheSameWithEveryCharacterEscaped(boolean withMap) {
    List<Field<?>> fields = new ArrayList<>(FIELDS);
    if (withMap) {
      fields.add(Field.map("extra.", Codecs.INT));
    }
    QueryBinder<List<Object>> binder = binder(fields);
    for (int seed = 0; seed < 10_000; seed++) {
      String plain = query(seed, text -> text.replace(' ', '+'));
      String escaped = query(seed, text -> Percent.encode(text, new boolean[128]));

      assertThat(outcome(binder, plain)).as(plain).isEqualTo(outcome(binder, escaped));
      assertThat(binder.parseOrDefaults(plain))
          .as(plain)
          .isEqualTo(binder.parseOrDefaults(escaped));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "茶=x,x",
    "紅=x,none",
    "why?=x,x",
    "why茶=x,none",
    "a%2Bb=x,x",
    "a+b=x,none",
    "🍵=🍵&Q=🍵,🍵"
  })
  void aKeyIsNotTakenForOneThatLooksLikeIt(String query, String value) {
    assertThat(binder(FIELDS).parse(query).get(0)).isEqualTo(value);
  }

  private static String query(int seed, UnaryOperator<String> spelling) {
    Random random = new Random(seed * 7919L);
    StringJoiner pairs = new StringJoiner("&");
    for (int count = random.nextInt(5); count > 0; count--) {
      String key = spelling.apply(KEYS.get(random.nextInt(KEYS.size())));
      String value = spelling.apply(VALUES.get(random.nextInt(VALUES.size())));
      pairs.add(random.nextInt(10) == 0 ? key : key + "=" + value);
    }
    return pairs.toString();
  }

  private static Object outcome(QueryBinder<?> binder, String query) {
    try {
      return binder.parse(query);
    } catch (BindingException e) {
      return e.problems();
    }
  }
}
