package org.isowatch.ingest.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the user should know about a reading, each thing once and long lists cut short. */
final class ReadNotes {
  private static final int NAMES_SHOWN = 4;

  private final Set<String> remarks = new LinkedHashSet<>();
  private final Map<String, Set<String>> leftOut = new LinkedHashMap<>();

  void add(String remark) {
    remarks.add(remark);
  }

  /** The reason completes "Left out, as". */
  void leftOut(String reason, String name) {
    leftOut.computeIfAbsent(reason, each -> new LinkedHashSet<>()).add(name);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(remarks);
    leftOut.forEach((reason, names) -> lines.add("Left out, as " + reason + ": " + some(names)));
    return lines;
  }

  private static String some(Set<String> names) {
    String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    return names.size() > NAMES_SHOWN
        ? shown + " and " + (names.size() - NAMES_SHOWN) + " more"
        : shown;
  }
}
