package dev.waymark.spring.processor.write;

import com.palantir.javapoet.NameAllocator;
import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.processor.model.Handler;
import dev.waymark.spring.processor.model.Input;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * The link builder of a handler.
 *
 * @param name its name in Java
 * @param uniqueName its name in JavaScript, which has no overloads
 */
public record Builder(Handler handler, String name, String uniqueName) {
  /** The names that a static method, or a method of a fluent builder, may not be able to have. */
  static final Set<String> OF_OBJECT =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  private static final int MANY = 3;

  /** The names that generated code uses in expressions, and that no parameter may hide. */
  private static final List<String> USED = List.of("build", "dev", "java", "org", "_");

  /** Returns the parameters of each overload, the longest last. */
  static List<List<Input>> overloads(Handler handler) {
    List<Input> required = handler.inputs().stream().filter(Input::required).toList();
    boolean hasPath =
        handler.linked().stream()
            .anyMatch(
                path ->
                    path.variables().stream()
                        .allMatch(
                            part ->
                                part.text().equals(MappingPattern.REST)
                                    || handler.variable(part.text()).orElseThrow().required()));
    Map<List<String>, List<Input>> bySignature = new LinkedHashMap<>();
    if (handler.form()) {
      bySignature.put(signature(handler.variables()), List.copyOf(handler.variables()));
    }
    if (hasPath) {
      bySignature.put(signature(required), required);
    }
    bySignature.put(signature(handler.inputs()), handler.inputs());
    return List.copyOf(bySignature.values());
  }

  static List<String> signature(List<? extends Input> inputs) {
    return inputs.stream().map(input -> input.type().toString().replaceAll("<.*>", "")).toList();
  }

  boolean isFluent() {
    return handler.inputs().stream().filter(input -> !input.required()).count() >= MANY;
  }

  /** Returns a Java name for each input, which also serves as a method of the fluent builder. */
  Map<Input, String> parameterNames() {
    NameAllocator names = new NameAllocator();
    Stream.concat(USED.stream(), OF_OBJECT.stream()).forEach(names::newName);
    Map<Input, String> all = new LinkedHashMap<>();
    for (Input input : handler.inputs()) {
      // A name with a capital could hide a class that the builder calls.
      String name =
          SourceVersion.isIdentifier(input.name())
              ? input.name()
              : BuilderNames.words(input.name());
      all.put(
          input,
          names.newName(
              name.isEmpty()
                  ? "value"
                  : Character.toLowerCase(name.charAt(0)) + name.substring(1)));
    }
    return all;
  }
}
