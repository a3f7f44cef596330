package dev.waymark.conformance.forms;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Default;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.Param;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Range;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Size;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.Form;
import dev.waymark.http.HttpMethod;
import dev.waymark.query.BindingException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A handler that keeps the form that reached it. */
@WebApp(routes = Forms.class)
final class Forms {
  enum Extra {
    GIFT_WRAP,
    CARD
  }

  enum Action {
    SAVE,
    PREVIEW
  }

  record Email(String text) {
    Email {
      if (!text.contains("@")) {
        throw new IllegalArgumentException("An address has an @.");
      }
    }
  }

  @QueryState
  record Stay(Optional<LocalDate> from, Optional<LocalDate> to) {
    Stay {
      if (from.isPresent() && to.isPresent() && to.get().isBefore(from.get())) {
        throw BindingException.invalid("to", "Leave after you arrive.");
      }
    }
  }

  @QueryState
  record Line(String item, @Default("1") @Range(min = 1, max = 9) int count, boolean gift) {}

  @QueryState
  record Buttons(Optional<Action> action) {}

  @QueryState
  record Signup(
      @Param(value = "n", aliases = "login") @Length(min = 3, max = 300) String name,
      @Range(min = 18) int age,
      boolean terms,
      @Default("true") boolean news,
      @Length(max = 3) Optional<String> note,
      @Nullable Email email,
      @Range(decimalMin = "0.5") Optional<BigDecimal> tip,
      Optional<LocalDateTime> call,
      @Size(max = 1) Set<Extra> extras,
      @Param(commaSeparated = true) List<String> tags,
      Stay stay,
      @Size(max = 2) List<Line> lines,
      @Flatten Buttons buttons) {
    Signup {
      if (name.equals("root")) {
        throw new IllegalArgumentException("That is not allowed.");
      }
    }
  }

  /** Its names are those of the generated members. */
  @QueryState
  record Fields(int form, int name, int nameField, int aB, int a_b) {}

  volatile @Nullable Form<Signup> received;

  @Route(value = "/", method = HttpMethod.POST)
  void join(@Body Form<Signup> form, @Param @Default("1") int step) {
    received = form;
  }

  @Route(value = "/query", method = HttpMethod.POST)
  void query(@Param int age) {}

  @Route(value = "/plain", method = HttpMethod.POST)
  String plain(@Body Line line) {
    return line.toString();
  }
}
