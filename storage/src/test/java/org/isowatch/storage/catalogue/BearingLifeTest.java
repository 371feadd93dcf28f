package org.isowatch.storage.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.ageing.BearingLife;
import org.isowatch.core.ageing.BearingReplacement;
import org.isowatch.core.ageing.LayerLife;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.BearingResult;
import org.isowatch.core.assessment.BearingResult.Figure;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Resources;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Days count from 1 March 2026. The events are at 15:00 in the building's zone. */
class BearingLifeTest {
  private static final Building BUILDING =
      BuildingFile.parse(
              "clinic.yaml",
              Clinic.YAML.replace(
                      "effective_period: 3 s\n    effective_damping: 0 %",
                      "bearings: [{count: 2, type: friction-pendulum, radius: 2 m, friction: 5 %, positions: [[-12 m, 0 m], [12 m, 0 m]]}]")
                  + "upkeep: {travel: 5 m}\ntimezone: Asia/Bishkek\n")
          .building();

  /** As a release that named no bearings stored it: twist added a quarter at the corner. */
  private static final String UNNAMED = layer(2, "\"peak_corner_displacement_m\":0.125");

  @TempDir Path folder;
  private Catalogue catalogue;

  @BeforeEach
  void open() {
    catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
  }

  @AfterEach
  void close() {
    catalogue.close();
  }

  private static String layer(double travel, String more) {
    return "{\"name\":\"ground–base\",\"peak_displacement_m\":0.1,\"travel_m\":%s,\"cycles\":4,%s}"
        .formatted(travel, more);
  }

  private static String bearing(String name, double peak, double travel) {
    Figure unknown = Figure.UNKNOWN;
    return Json.write(
        new BearingResult(
            name,
            Point.CENTRE,
            true,
            false,
            false,
            false,
            Figure.of(peak, null),
            Figure.of(travel, null),
            Figure.of(Double.isNaN(travel) ? travel : 5, null),
            unknown,
            unknown,
            unknown,
            unknown));
  }

  private static String named(String... bearings) {
    return layer(2, "\"bearings\":[" + String.join(",", bearings) + "]");
  }

  private static String twisted() {
    return named(bearing("B1", 0.08, 1.5), bearing("B2", 0.12, 2.5));
  }

  private static Instant day(int day) {
    return Messages.at(86_400.0 * day);
  }

  private void assess(int day, String layer) {
    Event event = Messages.assessed(Messages.ended(86_400.0 * day, 0.4), Verdict.OK);
    String document =
        Json.write(event.assessment())
            .replaceFirst("\"isolation\":\\[]", "\"isolation\":[" + layer + "]");
    catalogue
        .events()
        .save(event.assessedAs(Json.read(document, Assessment.class), null), day(day));
  }

  private void replace(int day, String... bearings) {
    LocalDate date = LocalDate.of(2026, 3, 1).plusDays(day);
    catalogue
        .history()
        .add(
            "clinic",
            Stream.of(bearings)
                .map(
                    name ->
                        new BearingReplacement(date, day(day), "fitter", "ground–base", name, ""))
                .toList());
  }

  private AgeingSummary summary() {
    return catalogue.history().summary(BUILDING);
  }

  private LayerLife life() {
    return summary().life(BUILDING).get(0);
  }

  private static double travel(BearingLife life) {
    return life.totals().get(0).value();
  }

  private static List<String> findings(AgeingSummary summary) {
    return summary.findings(BUILDING, day(30)).stream()
        .map(finding -> finding.message().apply(Language.ENGLISH))
        .toList();
  }

  @Test
  void eachBearingSumsItsOwnEventsByTheirLatestAssessments() {
    assess(0, named(bearing("B1", 0.3, 9.0), bearing("B2", 0.3, 9.0)));
    assess(0, twisted());
    assess(1, twisted());

    assertThat(life().bearings())
        .extracting(
            BearingLife::name,
            BearingLife::events,
            BearingLife::estimatedEvents,
            BearingLife::peak,
            BearingLifeTest::travel,
            life -> life.totals().get(1).value())
        .containsExactly(tuple("B1", 2, 0, 0.08, 3.0, 10.0), tuple("B2", 2, 0, 0.12, 5.0, 10.0));
  }

  @Test
  void spentBearingIsAFindingThoughItsLayerIsNotUntilItIsReplaced() {
    assess(0, twisted());
    assess(1, twisted());
    assertThat(life().totals().get(0).isSpent()).isFalse();
    assertThat(findings(summary())).singleElement().asString().endsWith("in their life: B2.");

    replace(2, "B1");
    assertThat(findings(summary())).hasSize(1);
    replace(2, "B2");
    assertThat(findings(summary())).isEmpty();
  }

  @Test
  void findingIsANewOneWhenAnotherBearingIsSpent() {
    assess(0, named(bearing("B1", 0.1, 4), bearing("B2", 0.1, 6)));
    String first = summary().findings(BUILDING, day(30)).get(0).id();

    replace(1, "B2");
    assess(2, twisted());

    assertThat(findings(summary())).singleElement().asString().endsWith(": B1.");
    assertThat(summary().findings(BUILDING, day(30)).get(0).id()).isNotEqualTo(first);
  }

  @Test
  void replacedBearingStartsAfreshWithTheEventsOfThatDay() {
    assess(0, twisted());
    assess(5, twisted());

    replace(5, "B2");

    assertThat(life().bearings())
        .extracting(BearingLife::since, BearingLife::events, BearingLifeTest::travel)
        .containsExactly(tuple(null, 2, 3.0), tuple(Instant.parse("2026-03-05T18:00:00Z"), 1, 2.5));
    assertThat(life().totals().get(0).value()).isEqualTo(4);
  }

  @Test
  void layerCountsFromItsOldestBearingAndKeepsItsEvents() {
    Stream.of(0, 2, 4).forEach(day -> assess(day, twisted()));

    replace(1, "B1");
    replace(3, "B2");

    assertThat(life().totals().get(0).value()).isEqualTo(4);
    assertThat(life().events()).hasSize(3);
  }

  @Test
  void bearingThatAnAssessmentDoesNotNameCountsAsItsWorst() {
    assess(0, named(bearing("West", 0.08, 1.5), bearing("East", 0.12, 2.5)));

    assertThat(life().bearings())
        .extracting(BearingLife::estimatedEvents, BearingLife::peak, BearingLifeTest::travel)
        .containsOnly(tuple(1, 0.12, 2.5));
  }

  @Test
  void lostDataNeverReadsAsAnUnusedBearing() {
    assess(0, named(bearing("B1", 0.08, Double.NaN), bearing("B2", 0.12, Double.NaN)));

    BearingLife east = life().bearings().get(1);
    assertThat(travel(east)).isCloseTo(2 * 1.2, within(1e-9));
    assertThat(east.totals()).allMatch(LayerLife.Total::atLeast);
  }

  @Test
  void eventWithoutTwistSaysThatItCountsAsAtTheCentre() {
    assess(0, layer(2, "\"peak_corner_displacement_m\":null"));

    assertThat(life().bearings())
        .extracting(BearingLife::atCentre, BearingLifeTest::travel)
        .containsOnly(tuple(true, 2.0));
  }

  @Test
  void processThatRaisesAlertsLearnsLivesAndReplacementsFromTheDashboard() {
    assess(0, twisted());
    assess(1, twisted());
    AgeingSummary spent = Json.read(Json.write(summary().forOtherProcesses()), AgeingSummary.class);
    replace(2, "B2");
    AgeingSummary renewed =
        Json.read(Json.write(summary().forOtherProcesses()), AgeingSummary.class);

    try (Catalogue apart = Catalogue.open(folder.resolve("apart.sqlite"))) {
      assertThat(findings(apart.history().summary(BUILDING).completedBy(spent))).hasSize(1);
      apart.history().addMissing(renewed);
      apart.history().addMissing(renewed);
      assertThat(apart.history().bearingLog(BUILDING).replacements()).hasSize(1);
      assertThat(findings(apart.history().summary(BUILDING).completedBy(spent))).isEmpty();
    }
  }

  @Test
  void eventOfFormatSixCountsForEveryBearingAsForTheWorst() throws SQLException {
    Path old = folder.resolve("old.sqlite");
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + old);
        Statement statement = connection.createStatement()) {
      for (int number = 1; number <= 6; number++) {
        statement.executeUpdate(
            Resources.text(Catalogue.class, "migrations/" + number + ".sql").orElseThrow());
      }
      statement.executeUpdate(
          """
          PRAGMA user_version = 6;
          INSERT INTO event (id, building, start_time, end_time, as_of, simulated, live_level)
            VALUES ('e', 'clinic', 0, 9, 9, 0, 'NONE');
          INSERT INTO assessment (event, revision, as_of, assessed_at, verdict, document)
            VALUES ('e', 1, 9, 9, 'OK', '{"start":"2025-01-01T00:00:00Z","isolation":[%s]}');
          UPDATE event SET revision = 1;
          """
              .formatted(UNNAMED));
    }
    catalogue.close();
    catalogue = Catalogue.open(old);

    assess(0, twisted());

    assertThat(life().totals().get(0).value()).isEqualTo(4);
    assertThat(life().bearings())
        .extracting(BearingLife::estimatedEvents, BearingLife::peak, BearingLifeTest::travel)
        .containsExactly(tuple(1, 0.125, 2 * 1.25 + 1.5), tuple(1, 0.125, 2 * 1.25 + 2.5));
  }
}
