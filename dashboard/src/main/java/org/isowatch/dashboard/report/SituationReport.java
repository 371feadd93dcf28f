package org.isowatch.dashboard.report;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.reading.Check;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One earthquake across the fleet, on paper.
 *
 * @param zone in which times are given
 * @param rows the most pressing building first
 */
public record SituationReport(
    String id,
    Instant start,
    ZoneId zone,
    boolean simulated,
    @Nullable Origin origin,
    List<Row> rows) {
  /**
   * One building. Numbers are SI, and NaN where unknown.
   *
   * @param outcome in the report's language, as is {@code presentStatus}
   * @param silentSince null unless it was silent while its neighbours shook
   * @param estimate its neighbours' peak ground acceleration, if it was silent
   * @param inspection the API's word for the state of its inspection
   */
  public record Row(
      String name,
      @Nullable String location,
      @Nullable Coordinates coordinates,
      String outcome,
      String presentStatus,
      @Nullable Check worstCheck,
      double peakAcceleration,
      @Nullable Instant silentSince,
      double estimate,
      double distance,
      String inspection,
      @Nullable Instant inspectedAt) {}

  public Report in(Language language, Provenance provenance) {
    ReportText words = ReportText.in(language);
    String title = words.say("quake.title", words.time(start, zone));
    String asOf = words.say("quake.as-of", words.time(provenance.issued(), zone));
    Markup content =
        Markup.all(
            words.element("p.quiet", "quake.report", id),
            Markup.of("h1", title),
            new IssueSection(words, provenance, zone).inBrief(),
            simulated ? words.element("p.simulated", "year.simulated") : Markup.NONE,
            Markup.of("p", originInWords(words)),
            Markup.of("p", Markup.of("strong", tally(words)), " ", asOf),
            Captioned.figure(words.say("quake.caption.map"), ShakingMap.draw(words, rows, origin)),
            words.element("h2", "quake.caption.buildings"),
            Markup.table(table(words)),
            words.element("p.quiet", "quake.others"),
            words.element("p.quiet", "not-a-permit"));
    return Report.of(
        words,
        title,
        (simulated ? words.say("simulated-short") + " · " : "") + id + " · " + asOf,
        content);
  }

  private String originInWords(ReportText words) {
    if (origin == null) {
      return words.say("quake.no-origin");
    }
    String magnitude = Double.isNaN(origin.magnitude()) ? "–" : words.number(origin.magnitude(), 3);
    String source =
        Stream.of(origin.region(), origin.agency())
            .filter(Objects::nonNull)
            .collect(Collectors.joining("; "));
    return words.say(
            "quake.origin",
            Objects.requireNonNullElse(origin.magnitudeType(), "M") + " " + magnitude,
            words.number(origin.epicentre().latitude(), 5),
            words.number(origin.epicentre().longitude(), 5),
            kilometres(words, origin.depth()),
            words.time(origin.time(), zone))
        + (source.isEmpty() ? "" : " " + source + ".");
  }

  private String tally(ReportText words) {
    return words.say(
        "quake.tally",
        Integer.toString(rows.size()),
        count(row -> row.silentSince != null),
        count(row -> Set.of("due", "unfinished").contains(row.inspection)),
        count(row -> row.inspection.equals("defects")),
        count(row -> row.inspection.equals("undecided")));
  }

  private String count(Predicate<Row> which) {
    return Long.toString(rows.stream().filter(which).count());
  }

  private List<List<?>> table(ReportText words) {
    List<List<?>> table =
        words.table(
            "quake.rank",
            "quake.building",
            "quake.outcome",
            "quake.shaking",
            "year.nearest",
            "quake.inspection");
    for (Row row : rows) {
      Check check = row.worstCheck;
      table.add(
          List.of(
              Markup.of("strong", table.size()),
              Markup.all(
                  row.name,
                  row.location == null ? Markup.NONE : Markup.of("div.quiet", row.location),
                  Double.isNaN(row.distance)
                      ? Markup.NONE
                      : words.element(
                          "div.quiet", "quake.distance", kilometres(words, row.distance))),
              Markup.all(
                  Markup.of("strong", row.outcome),
                  words.element("div.quiet", "quake.now", row.presentStatus)),
              shaking(words, row),
              check == null
                  ? "–"
                  : words.nameOf(check)
                      + ": "
                      + words.peak(check.ratio(), Unit.PER_CENT, check.atLeast()),
              Markup.all(
                  words.say("quake.inspection." + row.inspection),
                  row.inspectedAt == null
                      ? Markup.NONE
                      : Markup.of("div.quiet", words.time(row.inspectedAt, zone)))));
    }
    return table;
  }

  private Markup shaking(ReportText words, Row row) {
    if (row.silentSince == null) {
      return Markup.all(words.quantity(row.peakAcceleration, Unit.G));
    }
    return Markup.all(
        Double.isNaN(row.estimate)
            ? words.say("quake.no-estimate")
            : words.say("quake.estimate", words.quantity(row.estimate, Unit.G)),
        words.element("div.quiet", "quake.silent", words.time(row.silentSince, zone)));
  }

  private static String kilometres(ReportText words, double metres) {
    return Double.isNaN(metres) ? "–" : words.say("quake.km", words.number(metres / 1000));
  }
}
