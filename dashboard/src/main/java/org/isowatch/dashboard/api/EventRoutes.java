package org.isowatch.dashboard.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.BuildingState;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.history.FrequencyShift;
import org.isowatch.dashboard.history.HistoryReader;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.dashboard.report.Checksum;
import org.isowatch.dashboard.report.Provenance;
import org.isowatch.dashboard.report.Provenance.Caveat;
import org.isowatch.dashboard.report.Report;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EventSummary;
import org.isowatch.storage.catalogue.Selection;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.files.WaveformExport;

/** The routes of events: their lists, assessments, readings, reports and waveforms. */
public record EventRoutes(
    Fleet fleet,
    Catalogue catalogue,
    EventRecords records,
    HistoryReader history,
    ReportIssuer issuer) {

  public void addTo(Routes routes) {
    routes.get("/events", this::list);
    routes.get("/events/:id", this::assessment);
    routes.get("/events/:id/summary", call -> call.json(event(call)));
    routes.get("/events/:id/readings", this::readings);
    routes.get("/events/:id/spectra", this::spectra);
    addReports(routes, "/events/:id/", this::report);
    addExport(routes, "waveforms.mseed", "application/vnd.fdsn.mseed", WaveformExport::miniSeed);
    addExport(routes, "waveforms.csv", "text/csv; charset=utf-8", WaveformExport::csv);
    addExport(routes, "stations.xml", "application/xml", WaveformExport::stationXml);
  }

  /** The maker refuses an id that it does not know, so that the id is safe as a file's name. */
  static void addReports(Routes routes, String prefix, Function<ApiCall, Report> maker) {
    addReport(
        routes, prefix, "report.html", "text/html; charset=utf-8", maker.andThen(Report::html));
    addReport(routes, prefix, "report.pdf", "application/pdf", maker.andThen(Report::pdf));
  }

  private static void addReport(
      Routes routes, String prefix, String name, String type, Function<ApiCall, byte[]> content) {
    routes.getSlow(
        prefix + name, call -> call.file(call.id() + "-" + name, type, true, content.apply(call)));
  }

  private void addExport(
      Routes routes, String name, String type, Function<WaveformExport, byte[]> form) {
    routes.getSlow(
        "/events/:id/" + name,
        call -> call.file(call.id() + "-" + name, type, false, form.apply(export(call))));
  }

  private WaveformExport export(ApiCall call) {
    String absent = "The event's waveforms are not in this server's data folder.";
    return records.exportOf(event(call).id()).orElseThrow(() -> new HttpError(404, absent));
  }

  private void list(ApiCall call) {
    Selection selection = call.selection();
    fleet.requireKnown(call.query("building"), () -> catalogue.events().select(selection, 0, 1));
    call.page("events", (offset, limit) -> catalogue.events().select(selection, offset, limit));
  }

  private void readings(ApiCall call) {
    List<String> stored = catalogue.readings().ofEvent(event(call).id());
    call.json(Map.of("readings", stored.stream().map(RawValue::new).toList()));
  }

  private void spectra(ApiCall call) {
    Optional<String> stored = catalogue.readings().spectraOf(event(call).id());
    call.jsonText(stored.orElseThrow(() -> new HttpError(404, "The event has no spectra yet.")));
  }

  private void assessment(ApiCall call) {
    EventSummary event = event(call);
    if (event.revision() == 0) {
      call.request().response().setStatusCode(202);
      call.json(event);
    } else {
      String document =
          catalogue.events().assessment(event.id(), revision(call, event)).orElseThrow();
      List<FrequencyShift> frequencies =
          event.drill() ? List.of() : FrequencyShift.around(event, history);
      if (frequencies.isEmpty()) {
        call.jsonText(document);
      } else {
        call.json(Json.read(document, ObjectNode.class).putPOJO("frequencies", frequencies));
      }
    }
  }

  private Report report(ApiCall call) {
    EventSummary event = event(call);
    Language language = call.language();
    int revision = revision(call, event);
    Optional<String> stored = catalogue.events().assessment(event.id(), revision);
    String json =
        stored.orElseThrow(() -> new HttpError(404, "The event has not been assessed yet."));
    Assessment assessment = Json.read(json, Assessment.class);
    Optional<BuildingFile> kept = records.buildingFileOf(event.id());
    Building building =
        kept.map(BuildingFile::building)
            .or(() -> fleet.find(event.building()).map(BuildingState::building))
            .orElseThrow(() -> HttpError.notFound("building", event.building()));
    if (event.drill()) {
      return Report.ofDrill(building, assessment, language, issuer.issue(building));
    }
    List<Report.Frequency> frequencies =
        FrequencyShift.around(event, history).stream()
            .map(
                each ->
                    new Report.Frequency(
                        each.mode(), each.before(), each.after(), each.temperatureChange()))
            .toList();
    return Report.ofEvent(
        building,
        assessment,
        language,
        provenance(event, revision, kept, building),
        new Report.Revision(event.id(), revision, event.revision()),
        frequencies);
  }

  /** Only an event's newest record is kept, and an earlier revision must not cite it. */
  private Provenance provenance(
      EventSummary event, int revision, Optional<BuildingFile> kept, Building building) {
    if (kept.isEmpty()) {
      return issuer.issue(issuer.fileOf(building), List.of(), Set.of(Caveat.LATER_BUILDING_FILE));
    }
    if (revision < event.revision() || event.awaitingAssessment()) {
      return issuer.issue(kept, List.of(), Set.of(Caveat.RECORD_REPLACED));
    }
    Optional<Checksum> record =
        records
            .waveformsChecksumOf(event.id())
            .map(sum -> new Checksum(event.id() + "/waveforms.mseed", sum));
    return issuer.issue(kept, record.stream().toList(), Set.of());
  }

  private static int revision(ApiCall call, EventSummary event) {
    return call.number("revision", event.revision(), 1, Math.max(1, event.revision()));
  }

  private EventSummary event(ApiCall call) {
    Optional<EventSummary> found = catalogue.events().find(call.id());
    EventSummary event = found.orElseThrow(() -> HttpError.notFound("event", call.id()));
    call.requireVisible(event.building(), "event", call.id());
    return event;
  }
}
