package dev.waymark.spring.processor.write;

import static java.util.stream.Collectors.joining;

import dev.waymark.processor.write.java.Sources;
import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.processor.model.ControllerModel;
import dev.waymark.spring.processor.model.Handler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Names the builders. One has its handler's name unless that would collide. It then has a long
 * name, which is made of that handler alone, so that neither order nor a further overload changes
 * it.
 */
public final class BuilderNames {
  private BuilderNames() {}

  /** Returns a builder for each handler with a link. Overloads with the same link share one. */
  public static List<Builder> of(ControllerModel controller) {
    Map<String, Map<List<Object>, Handler>> groups = new LinkedHashMap<>();
    for (Handler handler : controller.handlers()) {
      if (!handler.linked().isEmpty()) {
        groups
            .computeIfAbsent(plainName(handler), name -> new LinkedHashMap<>())
            .putIfAbsent(
                List.of(handler.linked().toString(), handler.inputs(), handler.fixed()), handler);
      }
    }
    Set<String> taken = new HashSet<>(groups.keySet());
    List<Builder> builders = new ArrayList<>();
    groups.forEach(
        (name, group) -> {
          for (Handler handler : group.values()) {
            List<Handler> others =
                group.values().stream().filter(other -> !other.equals(handler)).toList();
            String unique = others.isEmpty() ? name : longName(handler, others);
            while (!others.isEmpty() && !taken.add(unique)) {
              unique += "_";
            }
            boolean collides =
                others.stream()
                    .anyMatch(
                        other -> !Collections.disjoint(signatures(handler), signatures(other)));
            builders.add(new Builder(handler, collides ? unique : name, unique));
          }
        });
    return builders;
  }

  /** Returns the name of the method that starts a fluent builder. */
  static String fluentName(Builder builder, List<Builder> all) {
    Set<String> taken =
        all.stream()
            .flatMap(one -> Stream.of(one.name(), one.uniqueName()))
            .collect(Collectors.toSet());
    String name = builder.uniqueName() + "Builder";
    while (taken.contains(name)) {
      name += "_";
    }
    return name;
  }

  private static String plainName(Handler handler) {
    return Builder.OF_OBJECT.contains(handler.method()) || handler.method().equals("yield")
        ? handler.method() + "Link"
        : handler.method();
  }

  private static List<List<String>> signatures(Handler handler) {
    return Builder.overloads(handler).stream().map(Builder::signature).toList();
  }

  private static String longName(Handler handler, List<Handler> others) {
    String name = longName(handler);
    return others.stream().map(BuilderNames::longName).anyMatch(name::equals)
        ? name + words(String.join(" ", handler.signature()))
        : name;
  }

  private static String longName(Handler handler) {
    String given = handler.mapping().name();
    if (SourceVersion.isName(given) && !given.contains(".") && !Builder.OF_OBJECT.contains(given)) {
      return given;
    }
    StringJoiner words = new StringJoiner(" ");
    handler.mapping().methods().stream()
        .sorted()
        .forEach(method -> words.add(method.toLowerCase(Locale.ROOT)));
    handler.linked().get(0).segments().stream()
        .flatMap(List::stream)
        .forEach(
            part ->
                words.add(
                    part.kind() == MappingPattern.Kind.LITERAL
                        ? part.text()
                        : part.isWildcard() ? "any" : "by " + part.text()));
    handler
        .mapping()
        .conditions()
        .forEach(
            condition ->
                words.add(condition.replaceFirst("^(params|headers):", "").replace("!", " not ")));
    return handler.method() + words(words.toString());
  }

  /** Joins the letters and digits of a text, with a capital at the start of each word. */
  static String words(String text) {
    return Stream.of(text.split("[^\\p{L}\\p{Nd}]+"))
        .filter(word -> !word.isEmpty())
        .map(Sources::capitalized)
        .collect(joining());
  }
}
