package dev.waymark.robustness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Form;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Request;
import dev.waymark.http.Upload;
import dev.waymark.query.BindingException;
import dev.waymark.routing.Router;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Rows and brackets in a query, and a form in both of its encodings. */
final class FormTarget implements FuzzTarget {
  @QueryState
  record Attachments(List<Upload> files, Checkout checkout) {}

  /** Uses a form as a template would. */
  @WebApp(routes = Pages.class)
  static final class Pages {
    @Route(value = "/", method = HttpMethod.POST)
    void pairs(@Body Form<Checkout> form) {
      check(form);
      for (int i = 0; i < form.rows(CheckoutBinder.Fields.LINES); i++) {
        Form.Field item =
            form.field(CheckoutBinder.Fields.LINES.at(i).then(Checkout_LineBinder.Fields.ITEM));
        Laws.require(
            form.value().isEmpty() || !item.text().isEmpty(), "a row keeps its text", item.name());
      }
      form.value()
          .ifPresent(
              value ->
                  Laws.same(
                      value.lines().size(),
                      CheckoutBinder.form(value).rows(CheckoutBinder.Fields.LINES),
                      "editing keeps the rows"));
    }

    @Route(value = "/parts", method = HttpMethod.POST)
    void parts(@Body Form<Attachments> form) throws IOException {
      check(form);
      for (Upload file : form.value().map(Attachments::files).orElse(List.of())) {
        Laws.require(
            !file.fileName().matches("(?s).*[/\\\\\\p{Cc}].*|\\.\\.?"),
            "a file name is no path",
            file);
        try (InputStream in = file.stream()) {
          Laws.same(file.size(), (long) in.readAllBytes().length, "a file has its size");
        }
      }
    }

    private static void check(Form<?> form) {
      Laws.same(
          form.problems().isEmpty(), form.value().isPresent(), "a form has a value or a problem");
      form.problems()
          .forEach(
              problem ->
                  Laws.require(!form.message(problem).isEmpty(), "a problem has words", problem));
    }
  }

  private final Router router = FormTarget_PagesRouter.builder().build();

  @Override
  public List<String> seeds() {
    String part = "--X\r\nContent-Disposition: form-data; name=";
    return List.of(
        "note=a%0D%0Ab&news=false&news=on&tip=0.50&call=2024-05-01T10%3A30&currency=eur",
        "waits=PT1S%2CPT0,5S&lines[7].item=a&l%5B2%5D[item]=&lines[7][price][max]=2&lines[x]=",
        "lines[0].item=a&lines[0].gift=0&lines[0].parts[3]=&lines[0].parts[1][size][w]=2",
        part
            + "\"files\"; filename=\"../a%22.png\"\r\nContent-Type: image/png\r\n\r\nabc\r\n"
            + part
            + "\"checkout.lines[1].item\"\r\nContent-Type: text/plain; charset=utf-16\r\n\r\nab\r\n"
            + part
            + "_charset_\r\n\r\nlatin1\r\n--X--\r\n");
  }

  @Override
  public void check(String input) {
    if (!UTF_8.newEncoder().canEncode(input)) {
      return;
    }
    Checkout lenient = CheckoutBinder.parseOrDefaults(input);
    Laws.unless(BindingException.class, () -> CheckoutBinder.parse(input))
        .ifPresent(strict -> Laws.same(strict, lenient, "a good query needs no defaults"));
    Laws.same(lenient, CheckoutBinder.parse(CheckoutBinder.format(lenient)), "rows read back");

    int status =
        Laws.answer(
                router,
                Request.of(HttpMethod.POST, "/")
                    .withBody("application/x-www-form-urlencoded", input))
            .status();
    Laws.require(status == 204 || input.length() > 2000, "a form reaches its handler", status);
    Laws.answer(
        router,
        Request.of(HttpMethod.POST, "/parts").withBody("multipart/form-data; boundary=X", input));
  }
}
