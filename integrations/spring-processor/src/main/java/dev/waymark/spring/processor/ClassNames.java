package dev.waymark.spring.processor;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.waymark.annotation.Route;
import dev.waymark.generated.Generated;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Mirror;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;

/** Chooses a name for a links class that takes nothing away from the code that is there. */
final class ClassNames {
  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Set<ClassName> chosen = new HashSet<>();

  /** For each source file, the packages and types whose classes it names with no import of each. */
  private final Set<List<String>> scopes = new HashSet<>();

  ClassNames(ProcessingEnvironment environment) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
  }

  void noteImports(TypeElement root) {
    try {
      scopes.add(Javac.scopes(environment, root));
    } catch (RuntimeException | LinkageError ignored) {
      // Only javac shows imports. Elsewhere, a clash with a wildcard import stays unseen.
    }
  }

  /** Returns {@code Links}, with as many underscores before it as make the name free. */
  String suffix(TypeElement controller) {
    // Waymark's own processor has the plain name for a class that has its routes too.
    boolean routed =
        Stream.concat(Stream.of(controller), elements.getAllMembers(controller).stream())
            .anyMatch(member -> Mirror.isOn(member, Route.class));
    String suffix = routed ? "_" + TypeModel.LINKS : TypeModel.LINKS;
    while (!take(TypeModel.generated(ClassName.get(controller), suffix))) {
      suffix = "_" + suffix;
    }
    return suffix;
  }

  private boolean take(ClassName name) {
    return !isForeign(name.canonicalName())
        && !hasClasses(name.canonicalName())
        && scopes.stream()
            .filter(scope -> scope.contains(name.packageName()))
            .flatMap(List::stream)
            .noneMatch(other -> isForeign(other + "." + name.simpleName()))
        && chosen.add(name);
  }

  private boolean hasClasses(String packageName) {
    // Eclipse makes up any package that it is asked for, and the class would then collide with it.
    boolean eclipse = elements.getClass().getName().startsWith("org.eclipse.");
    Element found = eclipse ? null : elements.getPackageElement(packageName);
    return found != null && !found.getEnclosedElements().isEmpty();
  }

  /** A class that an earlier build generated is there to be replaced. */
  private boolean isForeign(String name) {
    TypeElement type = elements.getTypeElement(name);
    return type != null
        && type.asType().getKind() != TypeKind.ERROR
        && !Mirror.isOn(type, Generated.class);
  }

  /** Whether the compiler was given an earlier build's source, which no processor may replace. */
  boolean isInSources(ClassName name, Set<String> sources) {
    return sources.contains(name.canonicalName());
  }

  boolean isVisible(TypeElement from, String name) {
    ModuleElement module = elements.getModuleOf(from);
    boolean named = module != null && !module.isUnnamed();
    return (named ? elements.getTypeElement(module, name) : elements.getTypeElement(name)) != null;
  }

  /** Loaded apart, since another compiler may lack these classes. */
  private static final class Javac {
    static List<String> scopes(ProcessingEnvironment environment, TypeElement root) {
      TreePath path = Trees.instance(environment).getPath(root);
      List<String> scopes = new ArrayList<>(List.of(ClassName.get(root).packageName()));
      for (ImportTree tree : path.getCompilationUnit().getImports()) {
        String name = tree.getQualifiedIdentifier().toString();
        if (name.endsWith(".*")) {
          scopes.add(name.substring(0, name.length() - 2));
        }
      }
      return scopes;
    }
  }
}
