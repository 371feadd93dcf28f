package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Narrative;
import org.isowatch.core.assessment.ShearResult;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;

/** The results in full, which follow page one. */
record EngineerPages(
    ReportText words,
    Building building,
    Assessment assessment,
    List<Report.Frequency> frequencies) {

  Markup markup() {
    BuildingPlots plots = new BuildingPlots(words, building, assessment);
    Narrative narrative = assessment.narrative(words.language());
    List<Markup> layers = new ArrayList<>();
    for (LayerResult layer : assessment.isolation()) {
      layers.add(new LayerSection(words, plots, layer, liveLayer(layers.size())).markup());
    }
    GroundResult ground = assessment.ground();
    return Markup.all(
        section("reasons", Markup.list("ul", narrative.reasons())),
        assessment.checks().isEmpty()
            ? Markup.NONE
            : Markup.all(
                words.element("h2", "checks"),
                Captioned.table(words.say("caption.checks"), checks(), checkNotes())),
        layers,
        section("profiles", Captioned.figure(words.say("caption.profiles"), plots.profiles())),
        Captioned.table(words.say("caption.levels"), levels(), levelNotes(plots)),
        new StoreySection(words, assessment).markup(),
        new FrequencySection(words, frequencies).markup(),
        section("histories", new AccelerationHistories(plots).markup()),
        section(
            "floor-spectra",
            Captioned.figure(words.say("caption.floor-spectra"), plots.floorSpectra())),
        vertical(plots),
        ground == null
            ? section("ground-motion", words.element("p", "ground-unknown"))
            : new GroundSection(words, ground).markup(),
        new ModelSection(words, assessment).markup(),
        new ErrorBudgetSection(words, assessment).markup(),
        section("quality", Markup.list("ul", quality())),
        section("not-monitored", Markup.list("ul", narrative.notMonitored())),
        section(
            "method",
            Markup.list("ol", narrative.processing()),
            words.element("p", "method-limits")));
  }

  /** Nothing, if its first part is empty. */
  private Markup section(String key, Markup first, Markup... more) {
    return first.equals(Markup.NONE)
        ? Markup.NONE
        : Markup.together(words.element("h2", key), first, List.of(more));
  }

  private LiveSummary.Layer liveLayer(int index) {
    List<LiveSummary.Layer> live = assessment.live().isolation();
    return index < live.size() ? live.get(index) : new LiveSummary.Layer(Double.NaN, Double.NaN);
  }

  private List<List<?>> checks() {
    List<List<?>> rows = words.table("check", "where", "peak", "limit", "share", "limit-origin");
    for (Check check : assessment.checks()) {
      String mark =
          check.level() == Severity.NONE ? "" : "\u00A0" + words.say("mark." + check.level());
      String share = words.quantity(check.ratio(), Unit.PER_CENT) + mark;
      rows.add(
          List.of(
              words.nameOf(check),
              words.placeOf(check),
              words.valueOf(check),
              words.quantity(check.limit(), check.name().displayUnit()),
              Markup.of("span.share." + check.level(), share),
              Markup.of("span.origin." + check.origin(), words.basisOf(check))));
    }
    return rows;
  }

  private String[] checkNotes() {
    return assessment.checks().stream().anyMatch(check -> check.name() == CheckKind.STOREY_DRIFT)
        ? new String[] {words.say("checks-note"), words.say("drift-limit-note")}
        : new String[] {words.say("checks-note")};
  }

  private List<List<?>> levels() {
    List<List<?>> rows =
        words.table(
            "level", "elevation", "acceleration", "over-ground", "drift-below", "shear-below");
    Map<String, Double> drifts = new HashMap<>();
    Map<String, String> shears = new HashMap<>();
    assessment.drifts().forEach(drift -> drifts.putIfAbsent(drift.to(), drift.peakRatio()));
    assessment.storeyShears().forEach(shear -> shears.putIfAbsent(shear.level(), inWords(shear)));
    for (LevelResult level : assessment.levels()) {
      rows.add(
          1,
          List.of(
              level.id(),
              words.quantity(level.elevation(), Unit.METRE),
              words.quantity(level.peakAcceleration(), Unit.G),
              words.quantity(level.overGround(), Unit.PER_CENT),
              words.quantity(drifts.getOrDefault(level.id(), Double.NaN), Unit.PER_CENT),
              shears.getOrDefault(level.id(), "–")));
    }
    return rows;
  }

  private String inWords(ShearResult shear) {
    return words.quantity(shear.peak(), Unit.KILONEWTON) + (isOverstated(shear) ? "†" : "");
  }

  private static boolean isOverstated(ShearResult shear) {
    return Boolean.TRUE.equals(shear.overstated());
  }

  private String[] levelNotes(BuildingPlots plots) {
    List<String> notes = new ArrayList<>(List.of(words.say("levels-note")));
    if (plots.hadImpact()) {
      notes.add(words.say("shear-after-impact"));
    }
    if (assessment.storeyShears().stream().anyMatch(EngineerPages::isOverstated)) {
      notes.add(words.say("shear-overstated"));
    }
    return notes.toArray(String[]::new);
  }

  private Markup vertical(BuildingPlots plots) {
    List<List<?>> rows = words.table("level", "peak");
    for (LevelResult level : assessment.levels()) {
      LevelResult.Component vertical = level.vertical();
      if (vertical != null) {
        boolean atLeast = vertical.hasGap();
        rows.add(
            1, List.of(level.id(), words.peak(level.peakVerticalAcceleration(), Unit.G, atLeast)));
      }
    }
    Markup spectra =
        Captioned.figure(words.say("caption.vertical-spectra"), plots.verticalSpectra());
    return section(
        "vertical",
        rows.size() == 1
            ? words.element("p", "vertical-unknown")
            : Markup.columns(
                List.of(Captioned.table(words.say("caption.vertical"), rows), spectra)));
  }

  private List<String> quality() {
    List<String> remarks = new ArrayList<>();
    assessment.sensorFaults().forEach(fault -> remarks.add(fault.describe(words.language())));
    if (Double.isFinite(assessment.duration())) {
      remarks.add(
          0, words.say("record-length", words.quantity(assessment.duration(), Unit.SECOND)));
      remarks.add(words.say(assessment.sensorFaults().isEmpty() ? "no-faults" : "faults-sought"));
    }
    return remarks;
  }
}
