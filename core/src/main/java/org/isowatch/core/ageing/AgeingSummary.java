package org.isowatch.core.ageing;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The part of a building's long-term record on which ageing alerts and reminders rest.
 *
 * @param layerEvents oldest first
 * @param lastInspected the last finished inspection or, before any, when the station was first
 *     heard
 * @param uninspected the "inspect" and "urgent" verdicts that no inspection has closed
 */
@ApiStatus.Internal
public record AgeingSummary(
    String building,
    boolean simulated,
    List<Change> changes,
    List<LayerEvent> layerEvents,
    List<BaselineReset> resets,
    List<Inspection> inspections,
    @Nullable Instant lastInspected,
    List<Uninspected> uninspected,
    List<BearingLife> bearings,
    List<BearingReplacement> replacements,
    List<VanishedMode> vanished) {
  private static final Duration REMIND_AFTER = Duration.ofDays(1);

  /** A message names no more bearings than this. */
  private static final int MOST_NAMED = 10;

  /** So many lives take under half of the 1 MB that a message may have. */
  private static final int MOST_SHARED = 1000;

  /**
   * Of two records of one place, the newer bearing's counts; then one that is spent, or the longer.
   */
  private static final Comparator<BearingLife> BETTER_KNOWN =
      Comparator.comparing(BearingLife::since, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(BearingLife::isSpent)
          .thenComparingInt(BearingLife::events);

  /** A message of an earlier release has no bearings, replacements or vanished modes. */
  public AgeingSummary {
    bearings = bearings == null ? List.of() : bearings;
    replacements = replacements == null ? List.of() : replacements;
    vanished = vanished == null ? List.of() : vanished;
  }

  /** With no vanished mode. */
  public AgeingSummary(
      String building,
      boolean simulated,
      List<Change> changes,
      List<LayerEvent> layerEvents,
      List<BaselineReset> resets,
      List<Inspection> inspections,
      @Nullable Instant lastInspected,
      List<Uninspected> uninspected,
      List<BearingLife> bearings,
      List<BearingReplacement> replacements) {
    this(
        building,
        simulated,
        changes,
        layerEvents,
        resets,
        inspections,
        lastInspected,
        uninspected,
        bearings,
        replacements,
        List.of());
  }

  /** An event whose verdict asks for an inspection. */
  public record Uninspected(Instant start, Instant assessedAt) {}

  /** Without the lives of bearings that call for no alert. */
  public AgeingSummary forOtherProcesses() {
    List<BearingLife> spent =
        bearings.stream().filter(BearingLife::isSpent).limit(MOST_SHARED).toList();
    return new AgeingSummary(
        building,
        simulated,
        changes,
        layerEvents,
        resets,
        inspections,
        lastInspected,
        uninspected,
        spent,
        replacements,
        vanished);
  }

  /** Adds what another process knows, whose record may reach further back. */
  public AgeingSummary completedBy(AgeingSummary other) {
    return new AgeingSummary(
        building,
        simulated || other.simulated,
        union(changes, other.changes, change -> change.series() + change.detectedAt()).toList(),
        union(layerEvents, other.layerEvents, event -> event.layer() + event.start())
            .sorted(Comparator.comparing(LayerEvent::start))
            .toList(),
        resets,
        inspections,
        other.lastInspected == null ? lastInspected : other.lastInspected,
        union(uninspected, other.uninspected, Uninspected::start).toList(),
        betterKnownOf(bearings, other.bearings),
        replacements,
        union(vanished, other.vanished, VanishedMode::name).toList());
  }

  private static List<BearingLife> betterKnownOf(List<BearingLife> own, List<BearingLife> other) {
    Map<List<String>, BearingLife> byPlace = new LinkedHashMap<>();
    Stream.concat(own.stream(), other.stream())
        .forEach(
            life ->
                byPlace.merge(
                    List.of(life.layer(), life.name()), life, BinaryOperator.maxBy(BETTER_KNOWN)));
    return List.copyOf(byPlace.values());
  }

  private static <T> Stream<T> union(List<T> own, List<T> other, Function<T, Object> key) {
    Set<Object> seen = new HashSet<>();
    return Stream.concat(own.stream(), other.stream()).filter(each -> seen.add(key.apply(each)));
  }

  public List<LayerLife> life(Building described) {
    return described.isolation().stream()
        .map(layer -> LayerLife.of(layer, described.upkeep(), layerEvents, bearings))
        .toList();
  }

  public Optional<Instant> nextInspection(Building described) {
    int months = described.upkeep().inspectionMonths();
    return Optional.ofNullable(lastInspected)
        .map(last -> last.atZone(described.timezone()).plusMonths(months).toInstant());
  }

  /** All that calls for an alert now. */
  public List<AgeingFinding> findings(Building described, Instant now) {
    List<AgeingFinding> found = new ArrayList<>();
    for (Change change : changes) {
      String id = idOf(change.detectedAt(), "ageing", change.series());
      found.add(
          new AgeingFinding(
              id, change.series(), "frequency-" + Json.wordFor(change.kind()), change::describe));
    }
    for (VanishedMode mode : vanished) {
      String check = "mode-vanished";
      String date = LocalDate.ofInstant(mode.lastSeen(), described.timezone()).toString();
      found.add(
          new AgeingFinding(
              idOf(mode.lastSeen(), check, mode.name()),
              check + mode.name(),
              check,
              language -> language.say("ageing." + check, mode.name(), date)));
    }
    for (LayerLife life : life(described)) {
      life.totals().forEach(total -> spent(life, total).ifPresent(found::add));
    }
    nextInspection(described)
        .filter(now::isAfter)
        .ifPresent(due -> found.add(reminder(described, due, "routine")));
    uninspected.stream()
        .filter(event -> event.assessedAt.plus(REMIND_AFTER).isBefore(now))
        .max(Comparator.comparing(Uninspected::start))
        .ifPresent(event -> found.add(reminder(described, event.start, "after-event")));
    return found;
  }

  /** One for each total of a layer. Its id follows the bearings that it names, as its text must. */
  private Optional<AgeingFinding> spent(LayerLife life, LayerLife.Total total) {
    List<String> spent =
        life.bearings().stream()
            .filter(each -> each.hasSpent(total.name()))
            .map(BearingLife::name)
            .toList();
    if (life.events().isEmpty() || (spent.isEmpty() && !total.isSpent())) {
      return Optional.empty();
    }
    String check = "life-" + total.name();
    boolean wholeLayer = spent.isEmpty() || spent.size() == life.bearings().size();
    String cause = life.name() + total.limit() + (wholeLayer ? "" : spent.toString());
    String id = idOf(life.events().get(0).start(), check, cause);
    String names =
        String.join(", ", spent.subList(0, Math.min(MOST_NAMED, spent.size())))
            + (spent.size() > MOST_NAMED ? ", … (" + spent.size() + ")" : "");
    Function<Language, String> message =
        wholeLayer
            ? language -> language.say("ageing." + check, life.name())
            : language -> language.say("ageing.bearing-" + check, life.name(), names);
    return Optional.of(new AgeingFinding(id, id, check, message));
  }

  private AgeingFinding reminder(Building described, Instant time, String kind) {
    String check = AgeingFinding.REMINDER + kind;
    String date = LocalDate.ofInstant(time, described.timezone()).toString();
    return new AgeingFinding(
        idOf(time, check, ""), check, check, language -> language.say("ageing." + check, date));
  }

  private String idOf(Instant time, String kind, String name) {
    return Event.idOf(building, time) + "-" + kind + "-" + Integer.toHexString(name.hashCode());
  }
}
