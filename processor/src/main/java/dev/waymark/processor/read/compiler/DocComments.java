package dev.waymark.processor.read.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * The Javadoc of a type and its members. Asked about one member, javac searches the whole class for
 * it, which is quadratic over all of them; so there they are collected in one walk.
 */
final class DocComments {
  private final Scope scope;
  private final Map<Element, String> known;

  DocComments(Scope scope, TypeElement type) {
    this.scope = scope;
    // Eclipse has no such trees, and Gradle and some IDEs wrap the environment that leads to them.
    boolean javac = scope.environment().getClass().getName().startsWith("com.sun.tools.javac.");
    this.known =
        javac && scope.isSource(type) ? Javac.members(scope.environment(), type) : Map.of();
  }

  /** Returns the comment as it is written, or "". */
  String of(Element element) {
    String doc = known.get(element);
    return doc != null ? doc : Objects.toString(scope.elements().getDocComment(element), "");
  }

  /** Loaded only where javac's own classes are sure to be present. */
  private static final class Javac {
    static Map<Element, String> members(ProcessingEnvironment environment, TypeElement type) {
      Trees trees = Trees.instance(environment);
      TreePath path = trees.getPath(type);
      Map<Element, String> docs = new HashMap<>();
      if (path != null && path.getLeaf() instanceof ClassTree tree) {
        for (Tree member : tree.getMembers()) {
          if (member instanceof MethodTree) {
            TreePath memberPath = new TreePath(path, member);
            docs.put(
                trees.getElement(memberPath),
                Objects.toString(trees.getDocComment(memberPath), ""));
          }
        }
      }
      return docs;
    }
  }
}
