package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.fail;
import static org.isowatch.compatibility.ReleasedData.BUILDING;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.isowatch.app.station.StationKeys;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.json.Json;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.spool.Parcel;
import org.isowatch.ingest.spool.Spool;
import org.isowatch.ingest.spool.SpoolFolder;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.SessionTable;
import org.isowatch.storage.files.DataFolder;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.files.SdsArchive;
import org.isowatch.storage.series.SeriesStore;

/**
 * What the storage classes read from a release's files, where the HTTP API shows it only in part or
 * only for a time. The release ran this too, and kept the result as contents.json.
 */
final class StoredContents {
  private static final Instant LONG_AGO = Instant.parse("2000-01-01T00:00:00Z");

  private StoredContents() {}

  /** Empties the spool. */
  static JsonNode of(ReleasedData release) throws IOException {
    ReleasedData.Facts facts = release.facts();
    Map<String, Object> contents = new TreeMap<>();
    try (DataFolder folder = DataFolder.open(release.file("data"))) {
      contents.put("ids", List.of(folder.id(), folder.progressId()));
      contents.put("archive", archive(folder, facts.stopped()));
      contents.put("events", eventRecords(folder));
      contents.put("series", series(folder, facts.stopped()));
      contents.put("catalogue", catalogue(folder, facts));
    }
    contents.put("stations", new StationKeys(DataFolder.stationsIn(release.file("data"))).all());
    contents.put("spool", summary(drainSpool(release.file("station/spool"))));
    contents.put(
        "frames",
        release.messages().stream()
            .filter(TopicMessage::holdsFrame)
            .map(message -> summary(MiniSeed3.decodeFrame("frame", message.bytes())))
            .toList());
    return JsonTrees.parse(Json.write(contents));
  }

  private static Object archive(DataFolder folder, Instant stopped) throws IOException {
    SdsArchive archive = new SdsArchive(folder.archive().resolve(BUILDING));
    SdsArchive.Extract all = archive.extract(stopped.minus(Duration.ofDays(1)), stopped);
    // The index is what finds a short stretch.
    Instant first =
        Nanos.toInstant(all.traces().stream().mapToLong(Trace::start).min().orElseThrow());
    return Map.of(
        "first_minute",
        summary(archive.read(first, first.plusSeconds(60))),
        "intact",
        all.intact(),
        "traces",
        summary(all.traces()),
        "surveyed_until",
        archive.surveyedUntil().orElseThrow());
  }

  private static Object eventRecords(DataFolder folder) throws IOException {
    EventRecords records = new EventRecords(folder.events());
    Map<String, Object> events = new TreeMap<>();
    try (Stream<Path> entries = Files.list(folder.events().resolve(BUILDING))) {
      for (String id : entries.map(entry -> entry.getFileName().toString()).toList()) {
        Assessment assessment = records.assessmentOf(id).orElseThrow();
        JsonNode stored =
            JsonTrees.read(folder.events().resolve(Path.of(BUILDING, id, "assessment.json")));
        events.put(
            id,
            Map.of(
                "building", records.buildingFileOf(id).orElseThrow().text(),
                "waveforms", summary(records.waveformsOf(id).orElseThrow()),
                "lost_from_assessment",
                    JsonTrees.losses("", stored, JsonTrees.parse(Json.write(assessment)))));
      }
    }
    return events;
  }

  private static Object series(DataFolder folder, Instant stopped) throws IOException {
    Map<String, Object> series = new TreeMap<>();
    try (SeriesStore store = SeriesStore.inSqlite(folder.series())) {
      for (Measurement.Kind kind : Measurement.Kind.values()) {
        series.put(kind.toString(), store.read(BUILDING, kind, LONG_AGO, stopped));
        series.put(kind + "_daily", store.readDaily(BUILDING, kind, LONG_AGO, stopped));
      }
    }
    return series;
  }

  private static Object catalogue(DataFolder folder, ReleasedData.Facts facts) {
    try (Catalogue catalogue = Catalogue.open(folder.catalogue())) {
      SessionTable sessions = catalogue.users().sessions();
      return Map.of(
          "users",
          catalogue.users().list(),
          "session",
          sessions.use(facts.session(), facts.stopped()).orElseThrow(),
          "knows_browser",
          sessions.knowsBrowser("engineer", facts.browser()),
          "maintenance",
          catalogue.duty().windows(facts.stopped()),
          "knows_test_message",
          catalogue.duty().isTest(facts.testMessage()),
          "standing",
          catalogue.history().standing(BUILDING),
          "availability",
          catalogue.availability().since(BUILDING, LONG_AGO));
    }
  }

  private static Recording drainSpool(Path root) throws IOException {
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    try (SpoolFolder folder = SpoolFolder.open(root, BUILDING);
        Spool spool =
            Spool.open(folder, Spool.LARGEST, trouble -> fail("The spool reports " + trouble))) {
      for (Optional<Parcel> next = spool.nextBacklog(1 << 20);
          next.isPresent();
          next = spool.nextBacklog(1 << 20)) {
        frames.write(next.get().frames());
        spool.settle(next.get(), true);
      }
    }
    return MiniSeed3.decode("spool", frames.toByteArray());
  }

  static JsonNode summary(Recording recording) {
    return JsonTrees.parse(
        Json.write(
            Map.of(
                "simulated",
                recording.simulated(),
                "traces",
                summary(Segments.join(recording.traces())))));
  }

  private static List<String> summary(List<Trace> traces) {
    return traces.stream().map(StoredContents::summary).sorted().toList();
  }

  private static String summary(Trace trace) {
    ByteBuffer samples = ByteBuffer.allocate(Double.BYTES * trace.length());
    samples.asDoubleBuffer().put(trace.samples());
    CRC32 checksum = new CRC32();
    checksum.update(samples);
    return String.format(
        Locale.ROOT,
        "%s from %s: %d samples at %s Hz in %s, CRC %08x",
        trace.channel(),
        Nanos.toInstant(trace.start()),
        trace.length(),
        trace.rate(),
        trace.unit() == null ? "no unit" : trace.unit().symbol(),
        checksum.getValue());
  }
}
