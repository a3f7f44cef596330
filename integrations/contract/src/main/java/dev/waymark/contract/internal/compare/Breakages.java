package dev.waymark.contract.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The breakages of one application in the order found, with one entry for each change. */
final class Breakages {
  private final List<List<Breakage>> changes = new ArrayList<>();
  private final Map<List<String>, List<Breakage>> shared = new HashMap<>();

  /** Adds a change that concerns one route alone. */
  void add(Breakage breakage) {
    changes.add(List.of(breakage));
  }

  /**
   * Adds a change that other routes may have too. A lock names no Java types, so a state that
   * several routes share shows as the same change with the same remedy.
   */
  void addShared(Breakage breakage) {
    List<Breakage> alike =
        shared.computeIfAbsent(
            List.of(breakage.change(), breakage.remedy()), key -> new ArrayList<>());
    if (alike.isEmpty()) {
      changes.add(alike);
    }
    alike.add(breakage);
  }

  List<Breakage> toList() {
    return changes.stream().map(Breakage::merge).toList();
  }
}
