package dev.waymark.processor.read.compiler;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.palantir.javapoet.ClassName;
import dev.waymark.generated.Declared;
import dev.waymark.internal.Quoting;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.report.ErrorCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The parameter names, nullness and Javadoc of one annotated type. Source has them. A class file
 * may not, so they are written to {@link Declared} on the generated class, and read back from
 * there.
 */
public final class Declarations {
  private static final String TYPE = "<type>";
  private static final String FINGERPRINT = "<fingerprint>";
  private static final String NULLABLE = "<nullable> ";

  /** A constant holds 65,535 bytes, and a character takes up to three. */
  private static final int MAX_DOC = 16_000;

  private record Entry(List<String> parameters, String text) {}

  private final Scope scope;
  private final TypeElement type;
  private final DocComments docs;
  private final @Nullable Map<String, Entry> recorded;
  private final List<String> entries = new ArrayList<>();

  private Declarations(Scope scope, TypeElement type, @Nullable Map<String, Entry> recorded) {
    this.scope = scope;
    this.type = type;
    this.recorded = recorded;
    this.docs = new DocComments(scope, type);
  }

  /**
   * Returns nothing, with an error at {@code use}, for a class file that was not processed.
   *
   * @param suffix that of the generated class that holds the record
   */
  public static Optional<Declarations> of(
      Scope scope, TypeElement type, String suffix, Origin use) {
    if (scope.isSource(type)) {
      return Optional.of(new Declarations(scope, type, null));
    }
    ClassName holder = TypeModel.generated(ClassName.get(type), suffix);
    Optional<Mirror> declared =
        Optional.ofNullable(scope.elements().getTypeElement(holder.canonicalName()))
            .flatMap(element -> Mirror.find(element, Declared.class));
    if (declared.isEmpty()) {
      return scope.fail(use, ErrorCode.NOT_PROCESSED, type.getQualifiedName(), holder.simpleName());
    }
    Map<String, Entry> recorded = new HashMap<>();
    declared.get().strings("value").forEach(entry -> parse(entry, recorded));
    return Optional.of(new Declarations(scope, type, recorded));
  }

  private static void parse(String entry, Map<String, Entry> recorded) {
    List<String> lines = Splitter.on('\n').limit(2).splitToList(entry);
    String head = lines.get(0);
    int open = head.indexOf('(');
    List<String> parameters =
        open < 0
            ? List.of()
            : Splitter.on(", ")
                .omitEmptyStrings()
                .splitToList(head.substring(open + 1, head.length() - 1));
    String key =
        open < 0
            ? head
            : key(
                head.substring(0, open),
                parameters.stream().map(p -> p.replaceFirst("\\?? .*", "")));
    recorded.put(key, new Entry(parameters, lines.size() > 1 ? lines.get(1) : ""));
  }

  private static String key(CharSequence name, Stream<String> types) {
    return types.collect(joining(",", name + "(", ")"));
  }

  private String erased(VariableElement parameter) {
    return Scope.show(scope.types().erasure(parameter.asType()));
  }

  private @Nullable Entry recorded(ExecutableElement method) {
    return recorded == null
        ? null
        : recorded.get(
            key(method.getSimpleName(), method.getParameters().stream().map(this::erased)));
  }

  /** Reads the annotated type itself. */
  public TypeModel typeModel() {
    String doc = recorded(TYPE).orElseGet(() -> docOf(type));
    if (!doc.isEmpty()) {
      entries.add(TYPE + "\n" + doc);
    }
    return new TypeModel(ClassName.get(type), Access.isPublic(type), doc, Origin.of(type));
  }

  /**
   * Returns the fingerprint that the generated class has, which another release may have written.
   */
  public String fingerprint(Supplier<String> computed) {
    return keep(FINGERPRINT, computed);
  }

  /** Records a fact about source. For a class file, returns the fact that was recorded then. */
  public String keep(String key, Supplier<String> computed) {
    String fact = recorded(key).orElseGet(computed);
    entries.add(key + "\n" + fact);
    return fact;
  }

  private Optional<String> recorded(String key) {
    return Optional.ofNullable(recorded == null ? null : recorded.get(key)).map(Entry::text);
  }

  /**
   * Reads the parameters of a method or constructor.
   *
   * @param places gives, for a parameter and its name, the elements whose annotations count
   */
  public List<Variable> parameters(
      ExecutableElement method, BiFunction<VariableElement, String, List<Element>> places) {
    method.getParameters().forEach(p -> Scope.requireResolved(p.asType(), Origin.of(p)));
    Entry entry = recorded(method);
    List<Variable> variables = new ArrayList<>();
    StringJoiner head = new StringJoiner(", ", method.getSimpleName() + "(", ")");
    for (VariableElement parameter : method.getParameters()) {
      String known =
          entry == null ? " " + parameter.getSimpleName() : entry.parameters.get(variables.size());
      String name = known.substring(known.indexOf(' ') + 1);
      List<Element> all = places.apply(parameter, name);
      boolean nullable = known.contains("? ") || Variable.isNullable(all);
      variables.add(
          new Variable(name, Kotlin.writtenType(scope, method, parameter), nullable, all));
      head.add(erased(parameter) + (nullable ? "? " : " ") + name);
    }
    String doc = doc(method);
    entries.add(doc.isEmpty() ? head.toString() : head + "\n" + doc);
    return variables;
  }

  /** Whether a method is declared to return null at times. */
  public boolean returnsNullable(ExecutableElement method) {
    if (recorded == null && !Variable.returnsNullable(method)) {
      return false;
    }
    String key =
        method.getParameters().stream()
            .map(this::erased)
            .collect(joining(" ", NULLABLE + method.getSimpleName() + " ", ""));
    boolean nullable = recorded == null || recorded.containsKey(key);
    if (nullable) {
      entries.add(key);
    }
    return nullable;
  }

  public String doc(ExecutableElement method) {
    Entry entry = recorded(method);
    return entry == null ? docOf(method) : entry.text;
  }

  private String docOf(Element element) {
    return Quoting.shorten(docs.of(element).strip(), MAX_DOC);
  }

  /** Returns all that was read, for {@link Declared}. */
  public List<String> entries() {
    return List.copyOf(entries);
  }
}
