package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;

/** Page one: the verdict, what to do, the figures that decided it, and the orbit. */
record OwnerPage(ReportText words, Building building, Assessment assessment) {
  private static final int MOST_FIGURES = 4;
  private static final int MOST_REASONS = 4;

  /** With any remarks on which event and revision this is. */
  Markup markup(List<String> remarks, boolean drill) {
    String verdict = assessment.verdict().toString();
    List<Picture> orbits = new BuildingPlots(words, building, assessment).orbits();
    Markup why = Markup.all(Markup.of("h2", words.say("why")), Markup.list("ul", reasons()));
    return Markup.of(
        "div.owner",
        Markup.of("p.quiet", words.say("title")),
        Markup.of("h1", building.name()),
        Markup.of("p", String.join(" · ", facts(remarks))),
        drill || assessment.simulated()
            ? Markup.of("p.simulated", words.say(drill ? "drill" : "simulated"))
            : Markup.NONE,
        Markup.of(
            "div.verdict." + verdict,
            Markup.of("div.name", words.say("verdict." + verdict)),
            words.say("meaning." + verdict)),
        Markup.of("h2", words.say("next")),
        Markup.list(
            "ol",
            List.of(
                words.say("next." + verdict + ".1"),
                words.say("next." + verdict + ".2"),
                words.say("next.report-damage"))),
        Markup.columns(decisiveFirst().limit(MOST_FIGURES).map(this::figure).toList()),
        orbits.size() == 1
            ? Markup.columns(List.of(why, Markup.picture(orbits.get(0))))
            : Markup.all(why, Markup.of("div.small", Markup.pictures(orbits))),
        Markup.of("p.quiet", words.say("not-a-permit")));
  }

  private List<String> facts(List<String> remarks) {
    List<String> facts = new ArrayList<>();
    if (building.location() != null) {
      facts.add(building.location());
    }
    facts.add(
        assessment.start() == null
            ? words.say("undated")
            : words.time(assessment.start(), building.timezone()));
    GroundResult ground = assessment.ground();
    if (ground != null) {
      facts.add(
          words.say(
              "ground-in-brief",
              words.quantity(ground.peakAcceleration(), Unit.G),
              words.number(ground.intensity())));
    }
    facts.addAll(remarks);
    return facts;
  }

  private List<String> reasons() {
    List<String> all = assessment.narrative(words.language()).reasons();
    List<String> shown = new ArrayList<>(all.stream().limit(MOST_REASONS).toList());
    if (all.size() > MOST_REASONS) {
      shown.add(words.say("more-reasons"));
    }
    if (!assessment.notMonitored().isEmpty()) {
      shown.add(words.say("see-not-monitored"));
    }
    return shown;
  }

  private Stream<Check> decisiveFirst() {
    return Check.worstOfEachKind(assessment.checks()).stream()
        .sorted(Comparator.comparing(Verdict::of).reversed());
  }

  private Markup figure(Check check) {
    String limit = words.quantity(check.limit(), check.name().displayUnit());
    return Markup.of(
        "div.figure." + check.level(),
        Markup.of("div.value", words.valueOf(check)),
        Markup.of(
            "div",
            check.name() == CheckKind.STIFFNESS
                ? words.say("tolerance", limit)
                : words.say("share-of", words.quantity(check.ratio(), Unit.PER_CENT), limit)),
        Markup.of("div.quiet", words.say("figure." + check.name())));
  }
}
