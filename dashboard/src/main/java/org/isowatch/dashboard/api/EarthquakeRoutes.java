package org.isowatch.dashboard.api;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Phrasebook;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.fleet.ShakingEstimate;
import org.isowatch.dashboard.fleet.Situation;
import org.isowatch.dashboard.fleet.Situations;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.dashboard.report.Report;
import org.isowatch.dashboard.report.SituationReport;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EarthquakeTable.Earthquake;
import org.jspecify.annotations.Nullable;

/** The routes of earthquakes: their list, each one's buildings, and its situation report. */
public record EarthquakeRoutes(Fleet fleet, Catalogue catalogue, ReportIssuer issuer) {
  /** Smaller than other lists' pages, as each row sums up a whole fleet. */
  private static final int DEFAULT_PAGE = 20;

  private static final int LARGEST_PAGE = 100;

  private record Page(List<Situation.Brief> earthquakes, @Nullable Integer nextOffset) {}

  public void addTo(Routes routes) {
    routes.get("/earthquakes", this::list);
    routes.get("/earthquakes/:id", call -> call.json(situation(call)));
    EventRoutes.addReports(routes, "/earthquakes/:id/", this::report);
  }

  /** A page is short where the caller's buildings were silent, but far from the shaking. */
  private void list(ApiCall call) {
    int offset = call.number("offset", 0, 0, Integer.MAX_VALUE - LARGEST_PAGE);
    int limit = call.number("limit", DEFAULT_PAGE, 1, LARGEST_PAGE);
    Situations situations = situations(call);
    List<Earthquake> found = situations.candidates(offset, limit + 1);
    List<Situation.Brief> shown =
        found.stream().limit(limit).flatMap(each -> situations.inBrief(each).stream()).toList();
    call.json(new Page(shown, found.size() > limit ? offset + limit : null));
  }

  private Situations situations(ApiCall call) {
    return new Situations(fleet, catalogue, call.caller(), Instant.now());
  }

  private Situation situation(ApiCall call) {
    catalogue
        .events()
        .find(call.id())
        .ifPresent(event -> call.requireVisible(event.building(), "earthquake", call.id()));
    return catalogue
        .earthquakes()
        .find(call.id())
        .flatMap(situations(call)::of)
        .orElseThrow(() -> HttpError.notFound("earthquake", call.id()));
  }

  private Report report(ApiCall call) {
    Situation situation = situation(call);
    Language language = call.language();
    Phrasebook words = Phrasebook.beside(EarthquakeRoutes.class, language.code());
    List<SituationReport.Row> rows =
        situation.buildings().stream().map(entry -> row(entry, words)).toList();
    ZoneId zone = ZoneId.of(situation.buildings().get(0).timezone());
    return new SituationReport(
            situation.id(),
            situation.start(),
            zone,
            situation.simulated(),
            situation.origin(),
            rows)
        .in(language, issuer.issue(Optional.empty(), List.of(), Set.of()));
  }

  private static SituationReport.Row row(Situation.Entry entry, Phrasebook words) {
    ShakingEstimate estimate = entry.estimate();
    return new SituationReport.Row(
        entry.name(),
        entry.location(),
        entry.coordinates(),
        words.say("status." + entry.outcome()),
        entry.status() == null ? "–" : words.say("status." + entry.status()),
        entry.worstCheck(),
        entry.peakAcceleration(),
        estimate == null ? null : estimate.silentSince(),
        estimate == null ? Double.NaN : estimate.peakAcceleration(),
        entry.distance(),
        entry.inspection().toString(),
        entry.inspectedAt());
  }
}
