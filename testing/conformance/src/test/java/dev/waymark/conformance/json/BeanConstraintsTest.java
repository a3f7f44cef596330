package dev.waymark.conformance.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.waymark.http.Json;
import dev.waymark.jackson.JacksonJson;
import dev.waymark.query.BindingException;
import dev.waymark.query.BindingProblem;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.util.StdConverter;

/** Constraints on beans as people write them are asked of the client where it can meet them. */
@SuppressWarnings("NullAway.Init") // Jackson sets the fields.
class BeanConstraintsTest {
  interface Visitor {}

  interface Staff {}

  /** Each test has a mapper that has read no class yet. */
  private final Json json =
      new JacksonJson(JacksonJson.mapperBuilder().build()).withView(Visitor.class);

  @JsonView(Visitor.class)
  static final class Address {
    @NotBlank
    @JsonProperty("town")
    public String city;

    @NotNull
    @JsonView(Staff.class)
    public String zone;

    @NotNull @JsonIgnore public String owner;
  }

  @JsonView(Visitor.class)
  static final class Defaulted {
    @Valid public Address home = new Address();
    public List<@Valid Address> others = List.of(new Address());
    public Address unmarked = new Address();
  }

  static final class Assembled {
    @Valid final Address home = new Address();

    @JsonCreator
    Assembled(@JsonProperty("town") @JsonView(Visitor.class) String town) {
      home.city = town;
    }
  }

  @JsonView(Visitor.class)
  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class, property = "id")
  static final class Node {
    @Valid public Node next;
    @NotBlank public String name;
  }

  @JsonView(Visitor.class)
  static final class OnGetters {
    private String role;

    @AssertTrue private boolean isAgreed;

    @NotNull
    @JsonView(Staff.class)
    public String getRole() {
      return role;
    }

    public void setRole(String role) {
      this.role = role;
    }

    public boolean isAgreed() {
      return isAgreed;
    }

    public void setAgreed(boolean agreed) {
      isAgreed = agreed;
    }
  }

  @JsonView(Visitor.class)
  @JsonDeserialize(builder = Builder.class)
  record Built(@NotBlank String name, @NotNull @JsonView(Staff.class) String role) {}

  static final class Builder {
    private String first;
    private String second;

    public Builder withName(String name) {
      first = name;
      return this;
    }

    public Builder withRole(String role) {
      second = role;
      return this;
    }

    public Built build() {
      return new Built(first, second);
    }
  }

  @JsonView(Visitor.class)
  record Converted(@JsonDeserialize(converter = Copy.class) List<Address> all) {}

  static final class Copy extends StdConverter<List<Address>, List<Address>> {
    @Override
    public List<Address> convert(List<Address> all) {
      return List.copyOf(all);
    }
  }

  @JsonView(Visitor.class)
  static final class Span {
    @NotNull public Integer from;
    @NotNull public Integer to;

    @JsonIgnore
    @AssertTrue
    public boolean isOrdered() {
      return from < to;
    }
  }

  @JsonView(Visitor.class)
  @JsonDeserialize(builder = StoredBuilder.class)
  record Stored(
      @NotBlank @JsonProperty("town") String city,
      @NotNull @JsonProperty("rank") @JsonView(Staff.class) String role,
      @NotNull @JsonIgnore String owner,
      @NotNull @JsonProperty(access = JsonProperty.Access.READ_ONLY) Long id) {}

  static final class StoredBuilder {
    public String town;
    public String rank;
    @JsonIgnore public String unset;
    @JsonIgnore public Long none;

    public Stored build() {
      return new Stored(town, rank, unset, none);
    }
  }

  @JsonView(Visitor.class)
  @JsonDeserialize(builder = SecretBuilder.class)
  record Secret(@NotBlank @JsonIgnore String hash) {}

  static final class SecretBuilder {
    public String password;

    public Secret build() {
      return new Secret(password);
    }
  }

  @JsonView(Visitor.class)
  static final class DefaultBuilt {
    @Valid public Built built = new Built("", "");
  }

  @Test
  void whatAnotherRouteHasReadDoesNotChangeTheChecks() {
    Json plain = new JacksonJson(JacksonJson.mapperBuilder().build());
    Json visitor = plain.withView(Visitor.class);
    visitor.read("{\"built\":{\"name\":\"a\"}}".getBytes(UTF_8), DefaultBuilt.class);
    plain.read("{\"name\":\"a\",\"role\":\"b\"}".getBytes(UTF_8), Built.class);
    assertThatThrownBy(() -> visitor.read("{}".getBytes(UTF_8), DefaultBuilt.class))
        .hasMessageContaining("built.name");
  }

  static final class OnParameters {
    @NotNull final String name;

    @JsonCreator
    OnParameters(
        @JsonProperty("name") @NotNull String name, @JsonProperty("nick") @NotNull String nick) {
      this.name = name + nick;
    }
  }

  @Test
  void aConstraintThatOnlyAParameterHasIsLoggedOnce() {
    Logger log = Logger.getLogger("dev.waymark.jackson");
    List<String> logged = new ArrayList<>();
    log.setFilter(record -> !logged.add(record.getMessage()));
    try {
      json.read("{}".getBytes(UTF_8), OnParameters.class);
      json.read("{}".getBytes(UTF_8), OnParameters.class);
    } finally {
      log.setFilter(null);
    }
    assertThat(logged).singleElement().asString().startsWith("@NotNull on the parameter nick of");
  }

  static Stream<Arguments> bodies() {
    return Stream.of(
        arguments(Defaulted.class, "{}", "home.town others[0].town"),
        arguments(Defaulted.class, "{'home':{},'others':[{'town':'a'}]}", "home.town"),
        arguments(Assembled.class, "{'town':'a'}", ""),
        arguments(Assembled.class, "{'town':''}", "home.town"),
        arguments(Node.class, "{'id':1,'next':{'id':2,'next':1,'name':'b'},'name':'a'}", ""),
        arguments(OnGetters.class, "{'agreed':true}", ""),
        arguments(OnGetters.class, "{'agreed':false}", "agreed"),
        arguments(Built.class, "{}", "name"),
        arguments(Stored.class, "{}", "town"),
        arguments(Stored.class, "{'town':'a'}", ""),
        arguments(Secret.class, "{'password':''}", "hash"),
        arguments(Converted.class, "{'all':[{'town':'a'},{'town':'b'}]}", ""),
        arguments(Span.class, "{'from':1}", "to"),
        arguments(Span.class, "{'from':2,'to':1}", "ordered"));
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void theKeysOfTheProblemsAreThoseThatTheClientCanMend(Class<?> type, String body, String keys) {
    List<String> found = List.of();
    try {
      json.read(body.replace('\'', '"').getBytes(UTF_8), type);
    } catch (BindingException e) {
      found = e.problems().stream().map(BindingProblem::key).toList();
      assertThat(found).isNotEmpty().doesNotContain("");
    }
    assertThat(String.join(" ", found)).as("%s %s", type, body).isEqualTo(keys);
  }
}
