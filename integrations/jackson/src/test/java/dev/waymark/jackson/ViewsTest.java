package dev.waymark.jackson;

import static dev.waymark.jackson.Bodies.JSON;
import static dev.waymark.jackson.Bodies.bytes;
import static dev.waymark.jackson.Bodies.problems;
import static dev.waymark.jackson.Bodies.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.waymark.annotation.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Each class has a role that only the staff may set or see, by another way of Jackson's. */
class ViewsTest {
  interface Visitor {}

  interface Staff extends Visitor {}

  @JsonView(Visitor.class)
  record AnyComponent(
      String name, @JsonView(Staff.class) @JsonAnySetter @JsonAnyGetter Map<String, Object> more) {}

  @JsonView(Visitor.class)
  static final class AnyField {
    public String name;

    @JsonView(Staff.class)
    @JsonAnySetter
    @JsonAnyGetter
    public Map<String, Object> more = new HashMap<>();
  }

  @JsonView(Staff.class)
  static final class AnyMethod {
    @JsonView(Visitor.class)
    public String name;

    private final Map<String, Object> more = new HashMap<>();

    @JsonAnySetter
    void put(String key, Object value) {
      more.put(key, value);
    }

    @JsonView(Staff.class)
    @JsonAnyGetter
    Map<String, Object> more() {
      return more;
    }
  }

  @JsonView(Visitor.class)
  record Rights(String role) {}

  @JsonView(Visitor.class)
  record UnwrappedComponent(String name, @JsonView(Staff.class) @JsonUnwrapped Rights rights) {}

  @JsonView(Visitor.class)
  static final class UnwrappedField {
    public String name;

    @JsonView(Staff.class)
    @JsonUnwrapped
    public Rights rights;
  }

  @JsonView(Visitor.class)
  record Aliased(String name, @JsonView(Staff.class) @JsonAlias("role") String rank) {}

  @JsonView(Visitor.class)
  static final class Created {
    public final String name;

    @JsonView(Staff.class)
    public String role;

    @JsonCreator
    Created(@JsonProperty("name") String name) {
      this.name = name;
    }
  }

  @JsonView(Visitor.class)
  record BesideAny(
      String name,
      @JsonView(Staff.class) String role,
      @JsonAnySetter @JsonAnyGetter Map<String, Object> more) {}

  @JsonView(Visitor.class)
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Row(String name, @JsonView(Staff.class) String role) {}

  @JsonView(Visitor.class)
  record Required(String name, @JsonView(Staff.class) @JsonProperty(required = true) String role) {}

  @JsonView(Visitor.class)
  @JsonDeserialize(builder = Builder.class)
  record Built(String name, @JsonView(Staff.class) String role) {}

  @JsonView(Visitor.class)
  static final class Builder {
    public String name;
    public String role;

    public Built build() {
      return new Built(name, role);
    }
  }

  @JsonView(Visitor.class)
  @JsonDeserialize(builder = PlainBuilder.class)
  record PlainlyBuilt(String name, @JsonView(Staff.class) String role) {}

  static final class PlainBuilder {
    public String name;
    private final String role;

    @JsonCreator
    PlainBuilder(@JsonProperty("role") String role) {
      this.role = role;
    }

    public PlainlyBuilt build() {
      return new PlainlyBuilt(name, role);
    }
  }

  @JsonView(Visitor.class)
  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "key")
  static final class Known {
    @JsonView(Staff.class)
    public String key = "secret";

    public Known self = this;
  }

  @Test
  void anIdThatIsOutOfViewIsNotShownAsAReference() {
    assertThat(write(JSON.withView(Visitor.class), new Known(), Known.class))
        .isEqualTo("{'@id':1,'self':1}");
    assertThat(write(JSON.withView(Staff.class), new Known(), Known.class))
        .isEqualTo("{'key':'secret','self':'secret'}");
  }

  @JsonView(Visitor.class)
  record Keyed(String name, @JsonView(Staff.class) String key) {}

  @JsonView(Visitor.class)
  record Holder(
      @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "key")
          List<Keyed> all,
      @JsonIdentityReference(alwaysAsId = true) Known known) {}

  @Test
  void anIdThatTheHoldingPropertyNamesIsNotShownEither() {
    Keyed twice = new Keyed("a", "secret");
    Holder holder = new Holder(List.of(twice, twice), new Known());
    assertThat(write(JSON.withView(Visitor.class), holder, Holder.class))
        .isEqualTo("{'all':[{'@id':1,'name':'a'},1],'known':2}");
    assertThat(write(JSON.withView(Staff.class), holder, Holder.class))
        .isEqualTo("{'all':[{'key':'secret','name':'a'},'secret'],'known':'secret'}");
  }

  @JsonView(Visitor.class)
  record Typed(
      String kind,
      @JsonView(Staff.class)
          @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          @JsonSubTypes(@JsonSubTypes.Type(value = Rights.class, name = "rights"))
          Object value) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'kind':'rights','value':{'role':'admin'}}",
        "{'value':{'role':'admin'},'kind':'rights'}"
      })
  void anExternalTypeIdIsReadThoughItsValueIsOutOfView(String body) {
    assertThat(JSON.withView(Visitor.class).read(bytes(body), Typed.class))
        .isEqualTo(new Typed("rights", null));
    assertThat(JSON.withView(Staff.class).read(bytes(body), Typed.class))
        .isEqualTo(new Typed("rights", new Rights("admin")));
  }

  @JsonView(Visitor.class)
  @JsonDeserialize(builder = UnwrittenBuilder.class)
  record Unwritten(
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String password,
      @JsonView(Staff.class) @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String role,
      @JsonView(Staff.class) @JsonIgnore String pin) {}

  static final class UnwrittenBuilder {
    public String password;
    public String role;
    public String pin;

    public Unwritten build() {
      return new Unwritten(password, role, pin);
    }
  }

  @Test
  void aBuilderTakesTheViewOfAPropertyThatIsNeverWritten() {
    byte[] body = bytes("{'password':'a','role':'admin','pin':'1'}");
    assertThat(JSON.withView(Visitor.class).read(body, Unwritten.class))
        .isEqualTo(new Unwritten("a", null, null));
    assertThat(JSON.withView(Staff.class).read(body, Unwritten.class))
        .isEqualTo(new Unwritten("a", "admin", "1"));
  }

  @JsonView(Visitor.class)
  @JsonDeserialize(builder = SingularBuilder.class)
  record Singular(@JsonView(Staff.class) List<String> authorities) {}

  static final class SingularBuilder {
    private final List<String> all = new ArrayList<>();

    public SingularBuilder withAuthority(String authority) {
      all.add(authority);
      return this;
    }

    public Singular build() {
      return new Singular(all);
    }
  }

  @Test
  void aBuilderDoesNotAddToAListThatIsOutOfView() {
    assertThat(read(Visitor.class, Singular.class, "{'authority':'a'}")).doesNotContain("'a'");
    assertThat(read(Staff.class, Singular.class, "{'authority':'a'}")).contains("'a'");
  }

  @JsonView(Visitor.class)
  static final class Flagged {
    @JsonView(Staff.class)
    private boolean isAdmin;

    public boolean isAdmin() {
      return isAdmin;
    }

    public void setAdmin(boolean admin) {
      isAdmin = admin;
    }
  }

  @Test
  void theViewOfAFieldWithAPrefixHoldsForItsAccessors() {
    assertThat(read(Visitor.class, Flagged.class, "{'admin':true}")).doesNotContain("true");
    assertThat(read(Staff.class, Flagged.class, "{'admin':true}")).contains("'admin':true");
    assertThat(write(JSON.withView(Visitor.class), new Flagged(), Flagged.class)).isEqualTo("{}");
  }

  private static String read(Class<?> view, Class<?> type, String body) {
    return write(JSON, JSON.withView(view).read(bytes(body), type), type);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        AnyComponent.class,
        AnyField.class,
        AnyMethod.class,
        UnwrappedComponent.class,
        UnwrappedField.class,
        Aliased.class,
        Created.class,
        Required.class,
        Built.class,
        PlainlyBuilt.class,
        BesideAny.class
      })
  void whatIsOutOfViewIsNeitherReadNorWritten(Class<?> type) {
    for (String body :
        new String[] {"{'role':'admin','name':'a'}", "{'name':'a','role':'admin'}"}) {
      assertThat(read(Visitor.class, type, body)).contains("'a'").doesNotContain("admin");
      assertThat(read(Staff.class, type, body)).contains("admin");
      assertThat(write(JSON.withView(Visitor.class), JSON.read(bytes(body), type), type))
          .isEqualTo("{'name':'a'}");
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {AnyComponent.class, AnyField.class})
  void theMapOfOtherPropertiesIsNotSetByItsName(Class<?> type) {
    String body = "{'name':'a','more':{'role':'admin'},'':{'role':'admin'}}";
    assertThat(read(Visitor.class, type, body)).doesNotContain("admin");
  }

  static final class BoundedAny {
    @JsonView(Staff.class)
    @JsonAnySetter
    @Size(min = 1)
    public Map<String, Object> more = new HashMap<>();
  }

  @Test
  void theMapOfOtherPropertiesIsCheckedOnlyInItsView() {
    assertThat(problems(JSON.withView(Visitor.class), BoundedAny.class, "{}")).isEmpty();
    assertThat(problems(JSON.withView(Staff.class), BoundedAny.class, "{}"))
        .singleElement()
        .asString()
        .startsWith("more ");
  }

  @Test
  void aMapThatIsInViewIsFilled() {
    assertThat(read(Visitor.class, BesideAny.class, "{'name':'a','pet':'cat'}")).contains("cat");
  }

  @Test
  void aViewHoldsForAnObjectThatIsSentAsAnArray() {
    assertThat(read(Visitor.class, Row.class, "['a','admin']")).isEqualTo("['a',null]");
  }
}
