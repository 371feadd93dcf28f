package org.isowatch.dashboard.web;

import static java.util.Objects.requireNonNull;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.function.BiFunction;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.report.Report;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EventSummary;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.files.WaveformExport;

/** The routes that give an event's report and waveforms as files. */
final class Downloads {
  private final Fleet fleet;
  private final Catalogue catalogue;
  private final EventRecords records;

  Downloads(Fleet fleet, Catalogue catalogue, EventRecords records) {
    this.fleet = fleet;
    this.catalogue = catalogue;
    this.records = records;
  }

  void addTo(Router router) {
    add(
        router,
        "report.html",
        "text/html; charset=utf-8",
        (event, request) -> report(event, request).html());
    add(router, "report.pdf", "application/pdf", (event, request) -> report(event, request).pdf());
    add(
        router,
        "waveforms.mseed",
        "application/vnd.fdsn.mseed",
        (event, request) -> export(event).miniSeed());
    add(
        router,
        "waveforms.csv",
        "text/csv; charset=utf-8",
        (event, request) -> export(event).csv());
    add(router, "stations.xml", "application/xml", (event, request) -> export(event).stationXml());
  }

  /** Files are made in order, one at a time for a connection, as each takes seconds. */
  private void add(
      Router router,
      String name,
      String type,
      BiFunction<EventSummary, RoutingContext, byte[]> maker) {
    router
        .get("/api/v1/events/:id/" + name)
        .blockingHandler(
            request -> {
              String id = requireNonNull(request.pathParam("id"));
              EventSummary event =
                  catalogue.events().find(id).orElseThrow(() -> Refusal.notFound("event", id));
              byte[] content = maker.apply(event, request);
              request
                  .response()
                  .putHeader("Content-Type", type)
                  .putHeader(
                      "Content-Disposition",
                      (name.startsWith("report") ? "inline" : "attachment")
                          + "; filename=\""
                          + event.id()
                          + "-"
                          + name
                          + "\"")
                  .putHeader("Cache-Control", "no-store")
                  .end(Buffer.buffer(content));
            },
            true);
  }

  private Report report(EventSummary event, RoutingContext request) {
    Language language;
    try {
      language = Language.of(Objects.requireNonNullElse(request.queryParams().get("lang"), "en"));
    } catch (InputException unknown) {
      throw new Refusal(400, "'lang' must be en or ru.");
    }
    int revision =
        Api.number(request, "revision", event.revision(), 1, Math.max(1, event.revision()));
    String document =
        catalogue
            .events()
            .assessment(event.id(), revision)
            .orElseThrow(() -> new Refusal(404, "The event has not been assessed yet."));
    Building building =
        records
            .buildingFileOf(event.id())
            .map(BuildingFile::building)
            .or(() -> fleet.find(event.building()).map(BuildingState::building))
            .orElseThrow(() -> Refusal.notFound("building", event.building()));
    return Report.ofEvent(
        building,
        Json.read(document, Assessment.class),
        language,
        event.id(),
        revision,
        event.revision());
  }

  private WaveformExport export(EventSummary event) {
    return records
        .exportOf(event.id())
        .orElseThrow(
            () -> new Refusal(404, "The event's waveforms are not in this server's data folder."));
  }
}
