package dev.waymark.processor.model;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;

/**
 * The {@linkplain Note notes} on an application, its route classes, handlers and states.
 *
 * @param ofDeclarations those of the application and of the components of states
 */
public record ApiNotes(
    Map<Element, List<Note>> ofDeclarations, IdentityHashMap<ServedRoute, OfRoute> routes) {
  /**
   * The notes of one route, with those of the methods that override its handler first.
   *
   * @param parameters by their Java names
   */
  public record OfRoute(List<Note> type, List<Note> method, Map<String, List<Note>> parameters) {
    public List<Note> parameter(String javaName) {
      return parameters.getOrDefault(javaName, List.of());
    }
  }

  public List<Note> of(Origin declaration) {
    return ofDeclarations.getOrDefault(declaration.element(), List.of());
  }

  public OfRoute of(ServedRoute route) {
    return routes.getOrDefault(route, new OfRoute(List.of(), List.of(), Map.of()));
  }
}
