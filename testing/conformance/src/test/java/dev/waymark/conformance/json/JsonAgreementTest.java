package dev.waymark.conformance.json;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.conformance.openapi.ApiDocument;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** For seeded bodies near every bound, the server takes just what an outside validator allows. */
class JsonAgreementTest {
  private final Random random = new Random(1);

  @Test
  void theServerAndTheSchemaAgree() {
    ApiDocument api = ApiDocument.of(Accounts.class);
    ApiDocument.Checked router = api.checking(AccountsRouter.builder().build());
    int taken = 0;
    for (int i = 0; i < 1000; i++) {
      String body = order().replace('\'', '"');
      Request request = Request.of(HttpMethod.POST, "/order").withBody("application/json", body);
      boolean allowed = api.violationsOfBody(request).isEmpty();

      assertThat(router.handle(request).status()).as(body).isEqualTo(allowed ? 200 : 400);
      taken += allowed ? 1 : 0;
    }
    assertThat(taken).isBetween(100, 900);
  }

  private String order() {
    return object(
        "'items':" + mostly(array(this::item, 1 + random.nextInt(3)), "[]", array(this::item, 4)),
        "'notes':" + mostly("{'a':['😀😀']}", "{'a':['abc']}", "{'a':[],'b':[]}", "{'a':[null]}"),
        "'stars':" + mostly(oneOf("1", "4", "4.0"), "0", "5", "1.5"));
  }

  private String item() {
    return mostly(
        object(
            "'sku':" + mostly(oneOf("'a'", "'😀😀😀'"), "''", "'abcd'", "[]"),
            "'count':" + mostly(oneOf("1", "1.0", "1e2"), "0", "-1", "1.5", "true"),
            "'price':" + mostly(oneOf("0.01", "1e-2", "7"), "0.00999999999999999999", "0")));
  }

  /** Returns the good value, and now and then null or another. */
  private String mostly(String good, String... others) {
    if (random.nextInt(12) > 0) {
      return good;
    }
    return others.length == 0 || random.nextInt(4) == 0 ? "null" : oneOf(others);
  }

  private String oneOf(String... values) {
    return values[random.nextInt(values.length)];
  }

  private String array(Supplier<String> element, int size) {
    return Stream.generate(element).limit(size).collect(joining(",", "[", "]"));
  }

  /** Shuffles the members, and now and then leaves one out. */
  private String object(String... members) {
    List<String> kept = new ArrayList<>(List.of(members));
    kept.removeIf(member -> random.nextInt(25) == 0);
    Collections.shuffle(kept, random);
    return "{" + String.join(",", kept) + "}";
  }
}
