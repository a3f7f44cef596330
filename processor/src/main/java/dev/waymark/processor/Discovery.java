package dev.waymark.processor;

import dev.waymark.annotation.Route;
import dev.waymark.generated.GuardCheck;
import dev.waymark.processor.read.compiler.Mirror;
import dev.waymark.processor.read.compiler.Scope;
import dev.waymark.processor.read.routes.Composition;
import dev.waymark.processor.read.routes.Placement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/** Finds the jobs for the types of one round. */
final class Discovery {
  private static final String OWN = "dev.waymark.annotation.";

  /** What a type passes on to its subtypes. */
  private enum Trait {
    GUARDS,
    ROUTES,
    GENERIC_ROUTES,
    /** A supertype is missing, which another processor may yet generate. */
    UNRESOLVED
  }

  private final ProcessingEnvironment environment;
  private final Map<TypeElement, Boolean> guardAnnotations = new HashMap<>();
  private final Map<TypeElement, Set<Trait>> traits = new HashMap<>();
  final Set<Task> tasks = new LinkedHashSet<>();

  /** The types to look at again in the next round. */
  final List<String> unresolved = new ArrayList<>();

  /** Whether one of Waymark's own annotations was seen. */
  boolean annotated;

  Discovery(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Looks at a type and the types inside it. */
  void visit(TypeElement type) {
    look(type);
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::visit);
  }

  void look(TypeElement type) {
    Set<Job> jobs = EnumSet.noneOf(Job.class);
    boolean generic = !type.getTypeParameters().isEmpty();
    for (Element element : Placement.elementsOf(type)) {
      for (Mirror annotation : Mirror.all(element)) {
        String name = annotation.name();
        if (name.startsWith(OWN)) {
          annotated = true;
          jobs.add(Job.PLACEMENT);
          jobs.addAll(jobsOf(name.substring(OWN.length()), generic));
        } else if (isGuard(annotation)) {
          jobs.add(Job.PLACEMENT);
        }
      }
    }
    Set<Trait> all = traitsOf(type);
    if (all.contains(Trait.ROUTES)) {
      jobs.add(Job.PLACEMENT);
    }
    if (all.contains(Trait.GENERIC_ROUTES)
        && !generic
        && type.getKind() != ElementKind.ANNOTATION_TYPE) {
      jobs.add(Job.ROUTES);
    }
    if (all.contains(Trait.GUARDS) || (mayHaveLostGuards(type, all) && hasGuardRecord(type))) {
      jobs.add(Job.GUARD_RECORD);
    }
    if (jobs.contains(Job.ROUTES)) {
      jobs.add(Job.BROWSER_CLIENT);
    }
    String name = type.getQualifiedName().toString();
    if (all.contains(Trait.UNRESOLVED)) {
      unresolved.add(name);
    }
    jobs.forEach(job -> tasks.add(new Task(job, name)));
  }

  private static List<Job> jobsOf(String annotation, boolean generic) {
    return switch (annotation) {
      case "QueryState" -> List.of(Job.STATE);
      case "Route" -> List.of(generic ? Job.GENERIC_ROUTES : Job.ROUTES);
      case "Status" -> List.of(Job.STATUS);
      case "Client" -> List.of(Job.CLIENT);
      case "WebApp" -> List.of(Job.APP, Job.OPEN_API);
      default -> List.of();
    };
  }

  private boolean isGuard(Mirror annotation) {
    return guardAnnotations.computeIfAbsent(annotation.type(), Composition::isGuard);
  }

  private Set<Trait> traitsOf(TypeElement type) {
    Set<Trait> found = traits.get(type);
    if (found != null) {
      return found;
    }
    found = EnumSet.noneOf(Trait.class);
    traits.put(type, found);
    for (Element place : Composition.places(type).toList()) {
      for (Mirror annotation : Mirror.all(place)) {
        if (annotation.name().equals(Route.class.getName()) && !place.equals(type)) {
          found.add(Trait.ROUTES);
        } else if (isGuard(annotation)) {
          found.add(Trait.GUARDS);
        }
      }
    }
    for (TypeMirror parent : Scope.parentsOf(type)) {
      if (parent.getKind() == TypeKind.ERROR) {
        found.add(Trait.UNRESOLVED);
      }
      for (TypeElement element :
          Scope.elementOf(parent).filter(each -> !Composition.isLeaf(each)).stream().toList()) {
        found.addAll(traitsOf(element));
      }
    }

    if (found.contains(Trait.ROUTES) && !type.getTypeParameters().isEmpty()) {
      found.add(Trait.GENERIC_ROUTES);
    }
    return found;
  }

  private static boolean mayHaveLostGuards(TypeElement type, Set<Trait> traits) {
    return traits.contains(Trait.ROUTES) || !type.getModifiers().contains(Modifier.FINAL);
  }

  /** Build tools leave a generated resource behind, so one from an earlier build is renewed. */
  private boolean hasGuardRecord(TypeElement type) {
    String path = GuardCheck.FOLDER + environment.getElementUtils().getBinaryName(type);
    try {
      return environment
              .getFiler()
              .getResource(StandardLocation.CLASS_OUTPUT, "", path)
              .getLastModified()
          > 0;
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException absent) {
      return false;
    }
  }
}
