package dev.waymark.applications;

import dev.waymark.applications.Application.Family;
import dev.waymark.applications.Application.Home;
import dev.waymark.applications.Application.Route;
import dev.waymark.applications.Value.Place;
import dev.waymark.applications.Value.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Draws an application. Its names come from short lists, so that they collide. */
final class Generator {
  /** Some are also the names of variables in generated code. */
  private static final List<String> VALUES =
      List.of(
          "tag",
          "q",
          "id",
          "page",
          "call",
          "target",
          "result",
          "config",
          "state",
          "out",
          "queryValues",
          "TAG_FIELD");

  private static final List<String> HANDLERS =
      List.of("list", "show", "call", "route", "query", "handle", "link");

  private final Random random;
  private final boolean released;
  private final List<Value> drawn = new ArrayList<>();
  private int routes;

  private Generator(long seed, boolean released) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.released = released;
  }

  static Application generate(long seed, boolean released) {
    Generator generator = new Generator(seed, released);
    Guards ofApp = new Guards("App", List.of(), "", generator.pick("", "https://app.test"));
    return new Application(
        released, ofApp, List.of(generator.family("First"), generator.family("Second")));
  }

  private Family family(String name) {
    Map<Home, Guards> guards = new EnumMap<>(Home.class);
    Stream.of(Home.values()).forEach(home -> guards.put(home, guards(name + home)));
    List<String> names = shuffled(HANDLERS);
    List<Route> all = new ArrayList<>();
    Home crowded = released ? pick(Home.BASE, Home.CLASS) : pick(Home.values());
    for (int i = 0, count = 4 + random.nextInt(3); i < count; i++) {
      Home home = i == 0 ? Home.API : random.nextBoolean() ? crowded : pick(Home.values());
      all.add(route(names.get(i), released && home == Home.GENERIC ? Home.BASE : home));
    }
    return new Family(name, guards, all);
  }

  private Route route(String name, Home home) {
    String id = "r" + routes++;
    Map<String, Value> values = new LinkedHashMap<>();
    boolean body = random.nextInt(4) == 0;
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      Value value =
          !drawn.isEmpty() && random.nextBoolean()
              ? twin(drawn.get(drawn.size() - 1 - random.nextInt(Math.min(drawn.size(), 6))))
              : value(body);
      values.putIfAbsent(value.name(), value);
    }
    drawn.addAll(values.values());
    Guards none = new Guards(id + " override", List.of(), "", "");
    return new Route(
        id,
        name,
        home,
        List.copyOf(values.values()),
        guards(id),
        home == Home.CLASS ? none : guards(none.at()));
  }

  private Value value(boolean body) {
    String name = VALUES.get(random.nextInt(VALUES.size()));
    Place place =
        body && random.nextBoolean()
            ? Place.BODY
            : pick(
                Place.PATH,
                Place.HEADER,
                Place.STATE,
                Place.STATE,
                Place.QUERY,
                Place.QUERY,
                Place.QUERY);
    return vary(
        name,
        place,
        pick(
            Value.Type.TEXT,
            Value.Type.TEXT,
            Value.Type.WHOLE,
            Value.Type.WHOLE,
            Value.Type.COLOR,
            Value.Type.DAY));
  }

  private Value vary(String name, Place place, Value.Type type) {
    boolean keyed = place == Place.QUERY || place == Place.STATE;
    Shape shape =
        switch (place) {
          case PATH -> Shape.REQUIRED;
          case HEADER -> pick(Shape.REQUIRED, Shape.OPTIONAL, Shape.DEFAULTED);
          case BODY -> pick(Shape.REQUIRED, Shape.LIST);
          case QUERY, STATE -> pick(Shape.values());
        };
    boolean list = shape == Shape.LIST || shape == Shape.COMMAS;
    boolean limited = !released || place != Place.BODY;
    int least =
        limited && (type == Value.Type.TEXT || type == Value.Type.WHOLE) && random.nextBoolean()
            ? 2 + random.nextInt(2)
            : 0;
    String key = place == Place.HEADER ? "X-" + name : keyed ? pick(name, name, name + ".k") : name;
    return new Value(
        name,
        place,
        key,
        keyed ? pick("", "", name + "_old") : "",
        type,
        shape,
        least,
        least == 0 ? 0 : least + random.nextInt(3),
        limited && list ? pick(0, 0, 2, 3) : 0);
  }

  /** Returns a value that differs from an earlier one in a single setting, if at all. */
  private Value twin(Value of) {
    Value other = vary(of.name(), of.place(), of.type());
    boolean keyed = of.place() == Place.QUERY || of.place() == Place.STATE;
    Shape flipped = of.shape() == Shape.LIST ? Shape.COMMAS : Shape.LIST;
    int setting = of.isList() && keyed ? random.nextInt(5) : random.nextInt(2);
    return new Value(
        of.name(),
        of.place(),
        of.key(),
        setting == 0 ? other.alias() : of.alias(),
        of.type(),
        setting > 2 ? flipped : of.shape(),
        setting == 1 ? other.least() : of.least(),
        setting == 1 ? other.most() : of.most(),
        setting == 2 ? pick(0, 2, 3) : of.maxSize());
  }

  private Guards guards(String at) {
    List<String> used = shuffled(List.of("A", "B", "C")).subList(0, pick(0, 0, 0, 1, 2));
    String composed =
        released || random.nextInt(4) > 0 ? "" : pick("WithB", "WithCAndB", "admin", "staff");
    return new Guards(
        at,
        used,
        composed,
        random.nextInt(4) > 0 ? "" : pick("https://a.test", "https://b.test", Guards.NO_CORS));
  }

  private List<String> shuffled(List<String> names) {
    List<String> copy = new ArrayList<>(names);
    Collections.shuffle(copy, random);
    return copy;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
