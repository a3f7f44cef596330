package dev.waymark.jackson;

import dev.waymark.internal.validation.Constraints;
import dev.waymark.query.BindingProblem;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds one object of a request to Bean Validation's constraints. */
record ConstraintChecks(
    Constraints constraints,
    Rules rules,
    Object made,
    boolean oneValue,
    @Nullable Class<?> view,
    Findings findings) {

  void run() {
    Place place = findings.place;
    findings.addValidated(made);
    findings.addNamed(
        violations().stream().filter(this::concernsTheClient).toList(),
        oneValue ? name -> "" : rules.keysAt(place));
    for (Field field : Cascades.of(made.getClass())) {
      String name = field.getName();
      if (isOfTheClient(name) && !place.hasFailed(rules.jsonName(name))) {
        follow(
            Bounds.valueOf(field, made),
            () -> oneValue ? place.path() : place.pathOf(rules.keysAt(place).apply(name)));
      }
    }
  }

  /** A getter or a validator may stumble on a null that is refused, or stands for what was. */
  private List<BindingProblem> violations() {
    try {
      return constraints.ofObject(made);
    } catch (RuntimeException e) {
      List<BindingProblem> ofFields = violationsOfFields();
      if (ofFields.isEmpty() && !findings.place.hasFailed()) {
        throw e;
      }
      return ofFields;
    }
  }

  private List<BindingProblem> violationsOfFields() {
    List<BindingProblem> found = new ArrayList<>();
    for (Field field : Bounds.fieldsOf(made.getClass())) {
      String name = field.getName();
      if (isOfTheClient(name)
          && !findings.place.hasFailed(rules.jsonName(name))
          && field.trySetAccessible()) {
        found.addAll(constraints.ofProperty(made.getClass(), name, Bounds.valueOf(field, made)));
      }
    }
    return found;
  }

  /** A client cannot mend a property that it cannot set. A getter alone checks other properties. */
  private boolean concernsTheClient(BindingProblem violation) {
    String name = violation.key().split("[.\\[]", 2)[0];
    boolean property =
        rules.isProperty(name)
            || Bounds.fieldsOf(made.getClass()).stream()
                .anyMatch(each -> each.getName().equals(name));
    Place place = findings.place;
    return property
        ? isOfTheClient(name) && (oneValue || !place.hasFailed(rules.jsonName(name)))
        : oneValue || !place.hasFailed();
  }

  private boolean isOfTheClient(String javaName) {
    return rules.isOfTheClient(made, javaName, oneValue, view, findings);
  }

  /**
   * Finds the objects under {@code @Valid} that Jackson has not read, such as a field's default.
   */
  private void follow(@Nullable Object value, Supplier<String> path) {
    if (Contents.isReference(value)) {
      follow(Contents.referenced(value), path);
    } else if (value != null && !findings.isValidated(value)) {
      if (constraints.constrains(value.getClass())) {
        // An object that is named by its id may still be being read.
        findings.postpone(Place.at(path.get()), () -> findings.checking(() -> checkUnread(value)));
      }
      Contents.forEach(value, path, this::follow);
    }
  }

  private void checkUnread(Object value) {
    if (!findings.isValidated(value)) {
      Rules own = findings.audit.rulesOfBean(value.getClass());
      new ConstraintChecks(constraints, own, value, oneValue, view, findings).run();
    }
  }
}
