package dev.waymark.processor.read.routes;

import dev.waymark.processor.model.AppModel;
import dev.waymark.processor.model.Instance;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.report.WarningCode;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Warns of classes that a router would construct itself, though a container must fill them. */
public final class InjectedMembers {
  private static final Pattern INJECTING =
      Pattern.compile(
          "(jakarta|javax)\\.(inject\\.Inject|annotation\\.(Resource|PostConstruct)|ejb\\.EJB|persistence\\.Persistence(Context|Unit))"
              + "|org\\.springframework\\.beans\\.factory\\.annotation\\.(Autowired|Value)"
              + "|com\\.google\\.inject\\.Inject|org\\.eclipse\\.microprofile\\.config\\.inject\\.ConfigProperty");

  private InjectedMembers() {}

  public static void check(Scope scope, AppModel app) {
    for (Instance instance : app.instances()) {
      TypeElement type = scope.elements().getTypeElement(instance.type().canonicalName());
      if (instance.constructible() && type != null) {
        scope.hierarchy(type.asType()).stream()
            .map(DeclaredType::asElement)
            .flatMap(each -> each.getEnclosedElements().stream())
            .filter(member -> needsContainer(member, type))
            .flatMap(member -> Mirror.all(member).stream())
            .filter(annotation -> INJECTING.matcher(annotation.name()).matches())
            .findFirst()
            .ifPresent(
                annotation ->
                    scope
                        .problems()
                        .warn(
                            annotation.origin(),
                            WarningCode.UNINJECTED_INSTANCE,
                            type.getSimpleName(),
                            annotation.simpleName(),
                            app.type().generated(TypeModel.ROUTER).simpleName(),
                            instance.setter()));
      }
    }
  }

  /** {@code @Inject} on a constructor with no parameters asks for nothing that the router lacks. */
  private static boolean needsContainer(Element member, TypeElement type) {
    return member.getKind() == ElementKind.CONSTRUCTOR
        ? type.equals(member.getEnclosingElement())
            && !((ExecutableElement) member).getParameters().isEmpty()
        : !member.getModifiers().contains(Modifier.STATIC);
  }
}
