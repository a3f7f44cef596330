package dev.waymark.processor.read.compiler;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the components of a record for which its constructor puts a default in the place of null.
 * Only javac shows the body of a constructor, and only of one that it is compiling.
 */
public final class NullDefaults {
  private NullDefaults() {}

  /** Returns their names. It errs towards none: a client that sends a value is never refused. */
  public static Set<String> of(Scope scope, TypeElement record) {
    List<String> components =
        Scope.componentsOf(record).stream().map(each -> each.getSimpleName().toString()).toList();
    ProcessingEnvironment javac =
        components.isEmpty() || !scope.isSource(record) ? null : javacOf(scope.environment());
    Set<String> defaulted = new HashSet<>();
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(record.getEnclosedElements())) {
      List<String> parameters =
          constructor.getParameters().stream().map(p -> p.getSimpleName().toString()).toList();
      if (javac != null && parameters.equals(components)) {
        Javac.addDefaulted(javac, constructor, defaulted);
      }
    }
    return defaulted;
  }

  /** Gradle wraps javac's environment in one of its own, which {@link Trees} refuses. */
  private static @Nullable ProcessingEnvironment javacOf(ProcessingEnvironment environment) {
    if (environment.getClass().getName().startsWith("com.sun.tools.javac.")) {
      return environment;
    }
    for (Field field : environment.getClass().getDeclaredFields()) {
      try {
        if (field.getType() == ProcessingEnvironment.class
            && field.trySetAccessible()
            && field.get(environment) instanceof ProcessingEnvironment inner) {
          return javacOf(inner);
        }
      } catch (IllegalAccessException e) {
        return null;
      }
    }
    return null;
  }

  /** Loaded only where javac's own classes are sure to be present. */
  private static final class Javac extends TreeScanner<Void, Set<String>> {
    /** Such as requireNonNullElse, Optional.ofNullable, nullToEmpty, and an own orEmpty. */
    private static final Pattern TAKES_NULL =
        Pattern.compile("(?i).*(nullelse|ofnullable|nullto|firstnonnull|ifnull|default|orempty).*");

    private final Set<String> defaulted;

    private Javac(Set<String> defaulted) {
      this.defaulted = defaulted;
    }

    static void addDefaulted(
        ProcessingEnvironment environment, ExecutableElement constructor, Set<String> defaulted) {
      MethodTree tree = Trees.instance(environment).getTree(constructor);
      if (tree != null) {
        new Javac(defaulted).scan(tree.getBody(), Set.of());
      }
    }

    /** {@code nulls} holds the variables that may be null because this branch was taken. */
    @Override
    public Void visitIf(IfTree branch, Set<String> nulls) {
      scan(branch.getThenStatement(), with(nulls, branch.getCondition(), Tree.Kind.EQUAL_TO));
      return scan(
          branch.getElseStatement(), with(nulls, branch.getCondition(), Tree.Kind.NOT_EQUAL_TO));
    }

    @Override
    public Void visitAssignment(AssignmentTree assignment, Set<String> nulls) {
      String name = nameOf(assignment.getVariable());
      ExpressionTree value = assignment.getExpression();
      if (!isNull(value) && (nulls.contains(name) || replacesNull(value, name))) {
        defaulted.add(name);
      }
      return null;
    }

    private static boolean replacesNull(Tree value, String name) {
      if (value instanceof ParenthesizedTree inner) {
        return replacesNull(inner.getExpression(), name);
      } else if (value instanceof ConditionalExpressionTree choice) {
        ExpressionTree test = choice.getCondition();
        return (with(Set.of(), test, Tree.Kind.EQUAL_TO).contains(name)
                && !isNull(choice.getTrueExpression()))
            || (with(Set.of(), test, Tree.Kind.NOT_EQUAL_TO).contains(name)
                && !isNull(choice.getFalseExpression()));
      } else if (value instanceof MethodInvocationTree call) {
        String method = nameOf(call.getMethodSelect());
        List<? extends ExpressionTree> arguments = call.getArguments();
        boolean takesNull =
            TAKES_NULL.matcher(method).matches()
                || (method.equals("toString") && arguments.size() == 2);
        return !method.equals("orElseThrow")
            && ((takesNull && !arguments.isEmpty() && nameOf(arguments.get(0)).equals(name))
                || arguments.stream().anyMatch(argument -> replacesNull(argument, name))
                || (call.getMethodSelect() instanceof MemberSelectTree select
                    && replacesNull(select.getExpression(), name)));
      }
      return false;
    }

    /** Adds the variables whose null decides a test: for {@code ==} to true, else to false. */
    private static Set<String> with(Set<String> nulls, Tree test, Tree.Kind comparison) {
      Tree.Kind joint =
          comparison == Tree.Kind.EQUAL_TO ? Tree.Kind.CONDITIONAL_OR : Tree.Kind.CONDITIONAL_AND;
      Set<String> all = new HashSet<>(nulls);
      if (test instanceof ParenthesizedTree inner) {
        return with(nulls, inner.getExpression(), comparison);
      } else if (test instanceof BinaryTree both && test.getKind() == joint) {
        return with(
            with(nulls, both.getLeftOperand(), comparison), both.getRightOperand(), comparison);
      } else if (test instanceof BinaryTree sides && test.getKind() == comparison) {
        if (isNull(sides.getRightOperand())) {
          all.add(nameOf(sides.getLeftOperand()));
        } else if (isNull(sides.getLeftOperand())) {
          all.add(nameOf(sides.getRightOperand()));
        }
      }
      return all;
    }

    private static boolean isNull(Tree value) {
      return value.getKind() == Tree.Kind.NULL_LITERAL;
    }

    private static String nameOf(Tree tree) {
      if (tree instanceof MemberSelectTree select) {
        return select.getIdentifier().toString();
      }
      return tree instanceof IdentifierTree name ? name.getName().toString() : "";
    }
  }
}
