package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.Narrative;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Check;
import org.isowatch.core.unit.Unit;

/** Page one: the verdict, what to do, the figures that decided it, and the orbit. */
record OwnerPage(ReportText words, Building building, Assessment assessment) {
  private static final int MOST_FIGURES = 4;

  /** As much of the reasons, with any assumption, as leaves the page whole. */
  private static final int MOST_CHARACTERS = 600;

  /** With any remarks on which event and revision this is, and a line on its issue. */
  Markup markup(List<String> remarks, boolean drill, Markup issue) {
    String verdict = assessment.verdict().toString();
    BuildingPlots plots = new BuildingPlots(words, building, assessment);
    List<Picture> orbits = plots.orbits();
    boolean oneWay = assessment.isolation().stream().allMatch(plots::seesOneDirection);
    Markup why = Markup.all(words.element("h2", "why"), Markup.list("ul", reasons()));
    Markup figure =
        Captioned.figure(words.say(oneWay ? "caption.orbit-one-way" : "caption.orbit"), orbits);
    String assumption = assessment.narrative(words.language()).assumption();
    String next = "next." + verdict;
    return Markup.of(
        "div.owner",
        words.element("p.quiet", "title"),
        Markup.of("h1", building.name()),
        Markup.of("p", String.join(" · ", facts(remarks))),
        drill || assessment.simulated()
            ? words.element("p.simulated", drill ? "drill" : "simulated")
            : Markup.NONE,
        Markup.of(
            "div.verdict." + verdict,
            words.element("div.name", "verdict." + verdict),
            words.say("meaning." + verdict)),
        assumption == null ? Markup.NONE : Markup.of("p.assumption", assumption),
        words.element("h2", "next"),
        Markup.list("ol", words.sayEach(next + ".1", next + ".2", "next.report-damage")),
        Markup.columns(decisiveFirst().limit(MOST_FIGURES).map(this::figure).toList()),
        orbits.size() == 1
            ? Markup.columns(
                List.of(why, assumption == null ? figure : Markup.of("div.small", figure)))
            : Markup.all(why, Markup.of("div.small", figure)),
        words.element("p.quiet", "not-a-permit"),
        issue);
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
      String pga = words.quantity(ground.peakAcceleration(), Unit.G);
      facts.add(words.say("ground-in-brief", pga, words.intensity(ground.intensity())));
    }
    facts.addAll(remarks);
    return facts;
  }

  private List<String> reasons() {
    Narrative narrative = assessment.narrative(words.language());
    List<String> all =
        narrative.reasons().stream().filter(each -> !each.equals(narrative.assumption())).toList();
    int characters = Objects.toString(narrative.assumption(), "").length();
    List<String> shown = new ArrayList<>();
    for (String reason : all) {
      characters += reason.length();
      if (characters > MOST_CHARACTERS && !shown.isEmpty()) {
        shown.add(words.say("more-reasons"));
        break;
      }
      shown.add(reason);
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
    Unit unit = check.name().displayUnit();
    String limit = words.limit(check.limit(), unit, check.origin());
    return Markup.of(
        "div.figure." + check.level(),
        Markup.of("div.value", words.valueOf(check)),
        switch (check.name()) {
          case STIFFNESS, DAMPING -> words.element("div", "tolerance", limit);
          case UPLIFT -> words.element("div", "lifts-at", words.quantity(check.limit(), unit));
          default ->
              words.element("div", "share-of", words.quantity(check.ratio(), Unit.PER_CENT), limit);
        },
        words.element("div.quiet", "figure." + check.name()),
        check.atCentre() ? words.element("div.quiet", "figure-at-centre") : Markup.NONE);
  }
}
