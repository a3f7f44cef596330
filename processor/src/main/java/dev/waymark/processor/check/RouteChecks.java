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
    former
        .value()
        .firstLacking(present)
        .ifPresent(
            name ->
                problems.add(
                    former.origin(),
                    ErrorCode.INVALID_FORMER_TEMPLATE,
                    former.value().text(),
                    name));
  }
}
