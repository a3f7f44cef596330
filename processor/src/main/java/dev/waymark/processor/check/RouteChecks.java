package dev.waymark.processor.check;

import dev.waymark.internal.Quoting;
import dev.waymark.internal.template.Template;
import dev.waymark.processor.model.Located;
import dev.waymark.processor.model.ParameterModel;
import dev.waymark.processor.model.RouteClass;
import dev.waymark.processor.model.RouteModel;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Checks the routes of one type against each other, and the fields of each. */
public final class RouteChecks {
  /** A static method may not hide one of these. */
  private static final Set<String> OBJECT_METHODS =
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

  private RouteChecks() {}

  public static void check(RouteClass type, Problems problems) {
    RouteTable table = new RouteTable();
    Set<String> names = new HashSet<>();
    for (RouteModel route : type.routes()) {
      checkName(route.name(), names, problems);
      for (RouteTable.Clash clash :
          table.add(route, type.type().shortName() + "." + route.name().value(), type.type())) {
        problems.add(clash.origin(), ErrorCode.DUPLICATE_ROUTE, clash.later(), clash.earlier());
      }
      route
          .parameters(ParameterModel.Keyed.class)
          .forEach(keyed -> FieldChecks.checkNoUpload(keyed.field(), problems));
      FieldChecks.check(route.fields(ParameterModel.FromQuery.class), "key", problems);
      FieldChecks.check(route.fields(ParameterModel.FromHeader.class), "header", problems);
      FieldChecks.check(route.fields(ParameterModel.FromCookie.class), "cookie", problems);
      route.formerly().forEach(former -> checkFormer(former, route.template().value(), problems));
    }
  }

  private static void checkName(Located<String> located, Set<String> names, Problems problems) {
    String name = located.value();
    String fault = null;
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || name.equals("yield")) {
      fault = "is no valid name for a method";
    } else if (OBJECT_METHODS.contains(name)) {
      fault = "would hide a method of Object";
    } else if (!names.add(name)) {
      fault = "already belongs to another route of this type";
    }
    if (fault != null) {
      problems.add(located.origin(), ErrorCode.DUPLICATE_NAME, Quoting.brief(name), fault);
    }
  }

  private static void checkFormer(Located<Template> former, Template present, Problems problems) {
    Template old = former.value();
    Optional<String> lacking = old.firstLacking(present);
    if (lacking.isPresent()) {
      problems.add(
          former.origin(),
          ErrorCode.INVALID_FORMER_TEMPLATE,
          old.text(),
          "has no value for {" + lacking.get() + "}",
          "Name its variables as the present ones are");
    } else if (unconstrained(old).equals(unconstrained(present))
        && !old.shape().equals(present.shape())) {
      problems.add(
          former.origin(),
          ErrorCode.INVALID_FORMER_TEMPLATE,
          old.text(),
          "would redirect to itself, since only a regex differs",
          "Remove it");
    }
  }

  private static List<List<String>> unconstrained(Template template) {
    return template.segments().stream()
        .map(segment -> List.of(segment.prefix(), segment.name(), segment.suffix()))
        .toList();
  }
}
