package dev.waymark.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.http.Handler;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generated store in each mode, on a page that draws the JSON API's results by itself. */
class StoreIT extends InBrowser {
  private static final String PAGE = "/static/store/index.html";

  @Override
  Handler application() {
    return new Fixture().router;
  }

  @ParameterizedTest
  @CsvSource({
    "?utm=a%2cb, &, #top",
    "?mode=hash&page=9#utm=a%2cb, &, ''",
    "?mode=hash#/shop/all, ?, ''",
    "?mode=hash, #, ''"
  })
  void filteringPagingBackAndReloadKeepWhatIsNotTheStates(String start, String mark, String end) {
    open(PAGE + start + end);
    browser.awaitText("output", "Moss Teapot");
    String before = PAGE + start + mark;

    browser.element("#next").click();
    assertShown(before + "page=2" + end, "Celadon Bowl");
    browser.element("#cups").click();
    assertShown(before + "category=cups&size=3" + end, "Ember Mug");
    browser.element("#next").click();
    assertShown(before + "category=cups&page=2&size=3" + end, "Celadon Bowl");

    browser.navigate().refresh();
    assertShown(before + "category=cups&page=2&size=3" + end, "Celadon Bowl");
    browser.navigate().back();
    assertShown(before + "category=cups&size=3" + end, "Ember Mug");
    // Three keys changed in the step that this undoes.
    browser.navigate().back();
    assertShown(before + "page=2" + end, "Celadon Bowl");
    browser.navigate().forward();
    assertShown(before + "category=cups&size=3" + end, "Ember Mug");
    browser.executeScript("store.set({})");
    assertShown(PAGE + start + end, "Moss Teapot");
  }

  @Test
  void aHashThatIsTypedInIsReadAndItsBadValuesTakeTheirDefaults() {
    open(PAGE + "?mode=hash");

    browser.executeScript("location.hash = 'Sort=PRICE_ASC&page=abc'");

    browser.awaitText("output", "Peppermint Leaf");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          store.update({ page: 2, view: "list" })                        | 1 | 1
          store.update({ page: 2 }, { history: "replace" })              | 0 | 1
          binder.store({ history: "replace" }).update({ page: 2 })       | 0 | 1
          otherBinder.store().update({ page: 2 })                        | 1 | 1
          store.update({ page: 1 })                                      | 0 | 0
          Admin_CountBinder.store().set({ stock: 1 })                    | 1 | 0
          try { store.update({ view: "list", page: 0 }) } catch {}       | 0 | 0
          """)
  void theSnapshotChangesAndListenersHearJustWhenTheStateDoes(
      String change, long entries, long heard) {
    open(PAGE);

    Object seen =
        browser.executeScript(
            """
            const { get, subscribe } = store;
            const [first, length] = [get(), history.length];
            let heard = 0;
            const unsubscribe = subscribe(() => heard++);
            %s;
            const seen = [history.length - length, get() === first, get() === get()];
            unsubscribe();
            store.update({ page: 3 });
            return [...seen, heard];
            """
                .formatted(change));

    assertThat(seen).isEqualTo(List.of(entries, heard == 0, true, heard));
  }

  @Test
  void aStateWithARequiredKeyThrowsUnlessItHasAFallback() {
    open(PAGE);

    Object seen =
        browser.executeScript(
            """
            const strict = Admin_CountBinder.store();
            const seen = [Admin_CountBinder.store({ fallback: { stock: 5 } }).get().stock];
            try { strict.get() } catch (error) { seen.push(error.name) }
            strict.subscribe(() => seen.push(strict.get().stock));
            seen.push(strict.href({ stock: 7 }).split("?")[1]);
            strict.set({ stock: 7 });
            return seen;
            """);

    assertThat(seen).isEqualTo(List.of(5L, "BindingError", "stock=7", 7L));
  }

  private void assertShown(String target, String first) {
    browser.awaitText("output", first);
    assertThat(browser.target()).isEqualTo(target);
  }
}
