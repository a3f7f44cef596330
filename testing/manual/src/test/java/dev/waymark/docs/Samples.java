package dev.waymark.docs;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.waymark.testing.OpenJars;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Turns the Java blocks of a page into the source files of one package. A block is type
 * declarations, or methods with their types, or statements. What a page needs but does not show
 * stands in a comment that starts with {@code <!-- assume}: types, and static members.
 */
final class Samples {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final String COMMON_IMPORTS =
      Stream.concat(
              Stream.of(
                      "annotation",
                      "client",
                      "codec",
                      "cors",
                      "domains",
                      "http",
                      "jackson",
                      "jetty",
                      "jte",
                      "middleware",
                      "query",
                      "redis",
                      "routing",
                      "servlet",
                      "text",
                      "uri")
                  .map(name -> "dev.waymark." + name)
                  .filter(name -> Samples.class.getResource("/" + name.replace('.', '/')) != null),
              Stream.of(
                  "java.io",
                  "java.math",
                  "java.net",
                  "java.nio.charset",
                  "java.nio.file",
                  "java.time",
                  "java.util",
                  "java.util.concurrent",
                  "java.util.function"))
          .map(name -> "import " + name + ".*;")
          .collect(joining(" "));

  private final List<JavaFileObject> files = new ArrayList<>();
  private final Map<Tree, long[]> spans = new HashMap<>();

  private final String packageName;
  private final String header;

  private Samples(String packageName, String imports) {
    this.packageName = packageName;
    this.header = "package " + packageName + "; " + COMMON_IMPORTS + imports;
  }

  static List<JavaFileObject> of(Page page) throws IOException {
    Samples samples = new Samples("sample", " import static sample.Assumed.*;");
    samples.addMembers("Assumed", String.join("\n", page.find("(?s)<!-- assume\n(.*?)-->")));
    for (String block : page.find("(?s)```java\n(.*?)```")) {
      samples.addBlock(block);
    }
    return samples.files;
  }

  static List<JavaFileObject> of(String packageName, String imports, List<String> blocks)
      throws IOException {
    Samples samples = new Samples(packageName, imports);
    for (String block : blocks) {
      samples.addBlock(block);
    }
    return samples.files;
  }

  /** Compiles samples into a folder, with both processors. */
  static List<Diagnostic<? extends JavaFileObject>> compile(
      List<JavaFileObject> files, Path folder) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-d",
            folder.toString(),
            "-processor",
            "dev.waymark.processor.WaymarkProcessor,dev.waymark.spring.processor.SpringProcessor");
    ToolProvider.getSystemJavaCompiler()
        .getTask(null, OpenJars.files(), diagnostics, options, null, files)
        .call();
    return diagnostics.getDiagnostics();
  }

  /**
   * Types move to the top level, so that what is generated for them has the names that are shown.
   */
  private void addMembers(String name, String members) throws IOException {
    String imports = importsOf(members);
    String whole = "class Assumed {" + IMPORT.matcher(members).replaceAll("") + "}";
    ClassTree assumed =
        (ClassTree) parse(whole).orElseThrow(() -> new AssertionError(whole)).get(0);
    StringBuilder rest = new StringBuilder();
    for (Tree member : assumed.getMembers()) {
      if (member instanceof ClassTree type) {
        String source = textOf(member, whole);
        add(type.getSimpleName(), imports, source.replaceFirst("^static ", ""));
      } else {
        rest.append(textOf(member, whole)).append('\n');
      }
    }
    add(name, imports, "class " + name + " {" + rest + "}");
  }

  private void addBlock(String block) throws IOException {
    String imports = importsOf(block);
    String body = IMPORT.matcher(block).replaceAll("");
    Optional<List<? extends Tree>> types =
        parse(body).filter(all -> all.stream().allMatch(ClassTree.class::isInstance));
    if (types.isEmpty()) {
      String name = "Block" + files.size();
      if (declaresMethod(body)) {
        addMembers(name, block);
        return;
      }
      add(
          name,
          imports,
          "class " + name + " { static void run() throws Exception {\n" + body + "} }");
      return;
    }
    for (Tree type : types.get()) {
      add(((ClassTree) type).getSimpleName(), imports, textOf(type, body));
    }
  }

  private boolean declaresMethod(String members) throws IOException {
    return parse("class Members {" + members + "}")
        .filter(
            all ->
                ((ClassTree) all.get(0))
                    .getMembers().stream().anyMatch(MethodTree.class::isInstance))
        .isPresent();
  }

  private void add(CharSequence name, String imports, String declaration) {
    files.add(source(packageName, name, header + imports + "\n" + declaration));
  }

  private static String importsOf(String code) {
    return IMPORT.matcher(code).results().map(match -> match.group()).collect(joining(" "));
  }

  private String textOf(Tree tree, String source) {
    long[] span = spans.get(tree);
    return source.substring((int) span[0], (int) span[1]);
  }

  /** Returns the types of a compilation unit, or nothing if the text is none. */
  private Optional<List<? extends Tree>> parse(String text) throws IOException {
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    OpenJars.files(),
                    errors,
                    List.of("-source", "17", "-Xlint:-options", "-proc:none"),
                    null,
                    List.of(source(packageName, "Unit", text)));
    CompilationUnitTree unit = task.parse().iterator().next();
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    for (Tree type : unit.getTypeDecls()) {
      List<Tree> trees = new ArrayList<>(List.of(type));
      if (type instanceof ClassTree declared) {
        trees.addAll(declared.getMembers());
      }
      trees.forEach(
          tree ->
              spans.put(
                  tree,
                  new long[] {
                    positions.getStartPosition(unit, tree), positions.getEndPosition(unit, tree)
                  }));
    }
    return errors.getDiagnostics().isEmpty() ? Optional.of(unit.getTypeDecls()) : Optional.empty();
  }

  private static JavaFileObject source(String packageName, CharSequence name, String text) {
    return new SimpleJavaFileObject(
        URI.create("page:///" + packageName.replace('.', '/') + "/" + name + ".java"),
        JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }
}
