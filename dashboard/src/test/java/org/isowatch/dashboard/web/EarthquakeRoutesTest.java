package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.isowatch.core.access.Role;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.storage.catalogue.OriginTable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Simulated events at buildings on the meridian 74° E, where a degree of latitude is 111.195 km.
 */
class EarthquakeRoutesTest {
  private final Instant onset = Instant.now().minusSeconds(3600).truncatedTo(ChronoUnit.SECONDS);
  private final String quake = Event.idOf("quake", onset);
  private static final String FIT =
      "{\"outcome\": \"fit\", \"checklist\": {\"bearings\": \"sound\"}}";
  private static final String REASON = "{\"reason\": \"A sensor was knocked.\"}";

  private TestServer server;
  private TestClient operator;

  @BeforeEach
  void start(@TempDir Path folder) {
    server = new TestServer(folder).start("");
    operator = server.token("duty", Role.OPERATOR);
    showBuildings();
  }

  private void showBuildings() {
    server.dashboard.showBuildings(
        List.of(
            at("clinic", 42.80),
            at("school", 42.81),
            at("mute", 42.82),
            at("tower", 42.83),
            at("far", 44)),
        List.of());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void eventsAtOneTimeAreOneEarthquakeWhoseIdOutlastsAnEarlierArrival() {
    shake("clinic", 0, Verdict.OK, 1.0);
    shake("school", 20, Verdict.URGENT, 3.0);
    shake("tower", -5, Verdict.INSPECT, 2.0);
    shake("clinic", 600, Verdict.OK, 0.05);
    shake("school", 605, Verdict.OK, 0.05);
    shake("tower", 1800, Verdict.OK, 0.05);
    Event real = event("far", 10, Verdict.URGENT, 3.0);
    server.dashboard.show(
        Json.read(
            Json.write(real).replace(real.id(), Event.asDrill("far", real.id())), Event.class));
    server.start("");
    showBuildings();

    JsonNode first = get("earthquakes?limit=1");
    JsonNode second = get("earthquakes?limit=1&offset=" + first.get("next_offset"));
    assertThat(first.at("/earthquakes/0/building_count").asInt()).isEqualTo(2);
    assertThat(second.at("/earthquakes/0/id").asText()).isEqualTo(quake);
    assertThat(second.at("/earthquakes/0/pga_m_s2").asDouble()).isEqualTo(3.0);
    assertThat(second.get("next_offset").isNull()).isTrue();
    assertThat(column("id")).containsExactly("school", "tower", "clinic");
    assertThat(column("inspection")).containsExactly("due", "due", "not-needed");
    assertThat(get("earthquakes/" + idOf("tower", -5)).get("id").asText()).isEqualTo(quake);

    post("buildings/school/inspections", "{\"outcome\": \"unfinished\"}");
    post("buildings/tower/inspections", FIT);
    assertThat(column("inspection")).containsExactly("unfinished", "fit", "not-needed");
  }

  @Test
  void silentBuildingRanksHighAndIsNotGreenUntilItIsInspected() {
    hear("mute", 3);
    hear("far", 3);
    shake("clinic", 0, Verdict.INSPECT, 2.0);
    shake("school", 1, Verdict.URGENT, 3.0);

    assertThat(column("id")).containsExactly("school", "mute", "clinic");
    JsonNode mute = get("earthquakes/" + quake).at("/buildings/1");
    assertThat(mute.get("pga_m_s2").isNull()).isTrue();
    assertThat(mute.at("/estimate/pga_m_s2").asDouble()).isEqualTo(3.0);
    assertThat(operator.get("/api/v1/earthquakes/" + quake + "/report.html").body())
        .contains("0.306\u00a0g, estimated from its neighbours");
    assertThat(operator.get("/api/v1/earthquakes/" + quake + "/report.pdf?lang=ru").body())
        .startsWith("%PDF");

    hear("mute", 3590);
    assertThat(get("inspection-list").at("/buildings/1/id").asText()).isEqualTo("mute");
    assertThat(get("buildings/mute").get("status").asText()).isEqualTo("unknown");

    post("buildings/mute/inspections", FIT);
    assertThat(get("inspection-list").findValuesAsText("id")).doesNotContain("mute");
  }

  @Test
  void harmlessRecordThatASilenceCutOffDoesNotSpeakForItsBuilding() {
    shake("clinic", 10, Verdict.INSPECT, 2.0);
    shake("mute", -5, Verdict.OK, 0.05);
    hear("mute", 15);
    shake("school", -5, Verdict.OK, 1.5);
    hear("school", 25);

    assertThat(get("earthquakes").at("/earthquakes/0/silent_count").asInt()).isEqualTo(1);
    assertThat(get("inspection-list").at("/buildings/0/id").asText()).isEqualTo("mute");
  }

  @Test
  void backlogReplacesTheEstimate() {
    hear("mute", -30);
    hear("mute", 3590);
    shake("clinic", 0, Verdict.INSPECT, 2.0);
    assertThat(column("outcome")).containsExactly("no-data", "inspect");

    showLate(event("mute", -45, Verdict.OK, 0.002));
    assertThat(column("outcome")).as("after a quiet stretch").containsExactly("no-data", "inspect");

    showLate(event("mute", 1, Verdict.OK, 0.5));
    assertThat(column("outcome")).containsExactly("inspect", "ok");
    assertThat(operator.get("/api/v1/earthquakes/" + quake + "/report.html").body())
        .contains("Within limits")
        .doesNotContain("estimated from");
  }

  @Test
  void ownerSeesOnlyTheirOwnBuildings() {
    hear("mute", 3);
    shake("clinic", 0, Verdict.URGENT, 2.0);
    TestClient owner = server.token("owner", Role.VIEWER, "mute");

    for (String path : List.of("", "/" + quake, "/" + quake + "/report.html")) {
      assertThat(owner.get("/api/v1/earthquakes" + path).body())
          .contains(quake)
          .doesNotContain("clinic", "\"urgent\"");
    }
    assertThat(owner.get("/api/v1/earthquakes/" + idOf("clinic", 0)).status()).isEqualTo(404);
  }

  @Test
  void originIsTheOneWhoseWavesFit() {
    shake("clinic", 0, Verdict.INSPECT, 2.0);
    // From 111 km, P waves take about 18 s.
    List<Origin> origins =
        List.of(
            origin("fits", -18, 41.8, 6.1),
            origin("too-early", -300, 41.8, 7),
            origin("small", -5, 42.6, 2));
    server.catalogue.origins().replace(OriginTable.Source.FDSN, Instant.EPOCH, onset, origins);

    JsonNode earthquake = get("earthquakes/" + quake);
    assertThat(earthquake.at("/origin/magnitude").asDouble()).isEqualTo(6.1);
    assertThat(earthquake.at("/buildings/0/distance_m").asDouble()).isCloseTo(111_195, within(1.0));
  }

  @Test
  void markedEventHoldsNoStatusUntilTheMarkIsRemovedOrMoreIsLearnt() {
    hear("clinic", 3590);
    String mark = "events/" + shake("clinic", 0, Verdict.UNKNOWN, 0.5) + "/no-earthquake";
    assertThat(post(mark, "{}").status()).isEqualTo(400);

    assertThat(post(mark, REASON).json().at("/no_earthquake/name").asText())
        .isEqualTo("token:duty");
    assertThat(get("buildings/clinic").get("status").asText()).isEqualTo("ok");
    assertThat(get("earthquakes").get("earthquakes")).isEmpty();
    assertThat(server.users.audit().list(0, 1).get(0).subject()).endsWith("A sensor was knocked.");

    operator.send("DELETE", "/api/v1/" + mark, "");
    assertThat(get("buildings/clinic").get("status").asText()).isEqualTo("unknown");
    assertThat(column("id")).containsExactly("clinic");

    post(mark, REASON);
    shake("clinic", 0, Verdict.URGENT, 3.0);
    assertThat(get("buildings/clinic").get("status").asText()).isEqualTo("urgent");
  }

  @Test
  void markCannotStandInForAnInspection() {
    String urgent = shake("clinic", 0, Verdict.URGENT, 3.0);
    String feltElsewhere = shake("school", 1, Verdict.UNKNOWN, 0.1);
    Event unassessed = event("tower", 900, Verdict.OK, 0.1).endingAt(onset.plusSeconds(930));
    server.dashboard.show(unassessed);
    for (String event : List.of(urgent, feltElsewhere, unassessed.id())) {
      assertThat(post("events/" + event + "/no-earthquake", REASON).status()).isEqualTo(409);
    }

    post("buildings/clinic/inspections", FIT);
    assertThat(server.catalogue.history().layerEvents("clinic")).hasSize(1);
    assertThat(post("events/" + urgent + "/no-earthquake", REASON).status()).isEqualTo(200);
    assertThat(server.catalogue.history().layerEvents("clinic")).isEmpty();
    operator.send("DELETE", "/api/v1/events/" + urgent + "/no-earthquake", "");
    assertThat(server.catalogue.history().layerEvents("clinic")).hasSize(1);
  }

  @Test
  void stretchMustBePastBoundedAndNotCountedAlready() {
    shake("clinic", 0, Verdict.INSPECT, 2.0);
    assertThat(List.of(make(3500, 3700), make(100, 105), make(100, 1001), make(200, 100)))
        .containsOnly(400);
    assertThat(make(-60, 5)).isEqualTo(409);
    assertThat(server.requestedEvents).isEmpty();
    assertThat(make(100, 160)).isEqualTo(202);
    assertThat(server.requestedEvents)
        .containsExactly("clinic " + onset.plusSeconds(100) + " " + onset.plusSeconds(160));
  }

  private void showLate(Event event) {
    server.dashboard.show(event.markedLate().assessedAs(event.assessment(), null));
  }

  private int make(int from, int until) {
    return post(
            "buildings/clinic/events",
            Json.write(Map.of("from", onset.plusSeconds(from), "until", onset.plusSeconds(until))))
        .status();
  }

  private Origin origin(String id, int second, double latitude, double magnitude) {
    return new Origin(
        id,
        onset.plusSeconds(second),
        new Coordinates(latitude, 74),
        10_000,
        magnitude,
        "Mw",
        null,
        null);
  }

  private static Building at(String id, double latitude) {
    return Clinic.changed(
        "id: clinic", "id: %s\ncoordinates: {latitude: %s, longitude: 74}".formatted(id, latitude));
  }

  private String idOf(String building, int second) {
    return Event.idOf(building, onset.plusSeconds(second));
  }

  private String shake(String building, int second, Verdict verdict, double peak) {
    server.dashboard.show(event(building, second, verdict, peak));
    return idOf(building, second);
  }

  /** Twenty seconds long, in which the layer moves by 5 cm for each m/s² of the ground. */
  private Event event(String building, int second, Verdict verdict, double peak) {
    Instant start = onset.plusSeconds(second);
    Instant end = start.plusSeconds(20);
    Event event =
        new Event(
            idOf(building, second),
            building,
            start,
            end,
            end,
            true,
            LiveSummary.of(List.of(), 0),
            null,
            null);
    ObjectNode assessment =
        Json.read(Json.write(Messages.assessed(event, verdict).assessment()), ObjectNode.class);
    assessment.put("start", start.toString()).putObject("ground").put("pga_m_s2", peak);
    assessment
        .putArray("isolation")
        .addObject()
        .put("name", "ground–base")
        .put("peak_displacement_m", 0.05 * peak);
    return event.assessedAs(Json.read(assessment.toString(), Assessment.class), null);
  }

  /** A reading from the last minute is fresh. */
  private void hear(String building, int second) {
    Instant time = onset.plusSeconds(second);
    Instant received = second > 3540 ? Instant.now() : time;
    server.dashboard.show(
        new Reading(
            building,
            time,
            received,
            true,
            null,
            List.of(),
            List.of(),
            List.of(),
            new double[0],
            List.of()));
  }

  private List<String> column(String key) {
    return get("earthquakes/" + quake)
        .get("buildings")
        .valueStream()
        .map(row -> row.get(key).asText())
        .toList();
  }

  private JsonNode get(String path) {
    return operator.get("/api/v1/" + path).json();
  }

  private TestClient.Answer post(String path, String body) {
    return operator.send("POST", "/api/v1/" + path, body);
  }
}
