package org.isowatch.dashboard.api;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.http.HttpError;
import org.jspecify.annotations.Nullable;

/** An inspection as an operator enters it. */
record InspectionForm(
    @Nullable Instant time,
    @Nullable String name,
    Inspection.@Nullable Outcome outcome,
    @Nullable Map<String, Inspection.@Nullable Finding> checklist,
    @Nullable List<Inspection.@Nullable Gauging> measurements,
    @Nullable String notes) {
  private static final int MOST_MEASUREMENTS = 200;
  private static final double LONGEST = 5;

  Inspection checked(ApiCall call, Instant now) {
    if (outcome == null) {
      throw new HttpError(400, "'outcome' must be fit, defects or unfinished.");
    }
    Map<String, Inspection.Finding> findings = findings();
    if (outcome == Inspection.Outcome.FIT && findings.containsValue(Inspection.Finding.DEFECT)) {
      throw new HttpError(
          400, "A building with a defect on its checklist cannot be 'fit'. Enter 'defects'.");
    }
    if (outcome == Inspection.Outcome.FIT && !findings.containsValue(Inspection.Finding.SOUND)) {
      throw new HttpError(400, "'fit' needs a checklist that says what was found sound.");
    }
    return new Inspection(
        pastTime(time, now),
        now,
        nameOf(call, name),
        outcome,
        findings,
        gaugings(),
        notes == null || notes.isBlank() ? "" : text("notes", notes, 4000));
  }

  private Map<String, Inspection.Finding> findings() {
    Map<String, Inspection.Finding> findings = new LinkedHashMap<>();
    Inspection.ITEMS.forEach(item -> findings.put(item, Inspection.Finding.NOT_CHECKED));
    if (checklist != null) {
      for (var item : checklist.entrySet()) {
        if (item.getValue() == null || findings.put(item.getKey(), item.getValue()) == null) {
          String items = String.join(", ", Inspection.ITEMS);
          throw new HttpError(
              400, "The checklist gives sound, defect or not-checked for: " + items + ".");
        }
      }
    }
    return findings;
  }

  private List<Inspection.Gauging> gaugings() {
    List<Inspection.Gauging> gaugings = new ArrayList<>();
    for (int index = 0; measurements != null && index < measurements.size(); index++) {
      Inspection.Gauging each = measurements.get(index);
      if (each == null
          || each.kind() == null
          || !(Math.abs(each.value()) <= LONGEST)
          || index >= MOST_MEASUREMENTS) {
        throw new HttpError(
            400,
            "Each of up to 200 measurements needs a 'kind', offset or clearance, and a 'value_m' of at most 5 m.");
      }
      gaugings.add(
          new Inspection.Gauging(each.kind(), text("where", each.where(), 100), each.value()));
    }
    return gaugings;
  }

  static String nameOf(ApiCall call, @Nullable String typed) {
    return signature(call, "name", typed);
  }

  /** A user's own name; the typed one counts only while there are no users. */
  static String signature(ApiCall call, String key, @Nullable String typed) {
    String user = call.caller().name();
    return user != null ? user : text(key, typed, 64);
  }

  static String text(String key, @Nullable String text, int longest) {
    if (text == null || text.isBlank() || text.length() > longest) {
      throw new HttpError(400, "'" + key + "' must be given, in up to " + longest + " characters.");
    }
    return text.strip();
  }

  /** A time ahead would settle earthquakes that have yet to come. */
  static Instant pastTime(@Nullable Instant time, Instant now) {
    if (time != null && (time.isAfter(now.plusSeconds(300)) || time.isBefore(Instant.EPOCH))) {
      throw new HttpError(400, "'time' must lie between 1970 and now.");
    }
    return time == null || time.isAfter(now) ? now : time;
  }
}
