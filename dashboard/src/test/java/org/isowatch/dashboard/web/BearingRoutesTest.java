package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.isowatch.core.access.Role;
import org.isowatch.core.ageing.BearingTestEntry;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.Cycle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BearingRoutesTest {
  private static final String CLINIC = "/api/v1/buildings/clinic/";
  private static final String SCHOOL = "/api/v1/buildings/school/";

  private static TestServer server;
  private static TestClient operator;

  @BeforeAll
  static void start(@TempDir Path folder) {
    server = new TestServer(folder).start("");
    operator = server.token("works", Role.OPERATOR);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void replacementShowsInTheLifeRecordAndTheYearlyReport() {
    String form =
        "{\"bearings\": [\"B-2\", \"A-1\"], \"date\": \"2024-03-01\", \"notes\": \"Torn\"}";

    assertThat(operator.send("POST", CLINIC + "bearing-replacements", form).status())
        .isEqualTo(201);

    JsonNode bearings = operator.get(CLINIC + "history").json().at("/life/0/bearings");
    assertThat(bearings)
        .filteredOn(bearing -> !bearing.get("since").isNull())
        .extracting(bearing -> bearing.get("name").asText())
        .containsExactly("A-1", "B-2");
    assertThat(server.dashboard.logbook().takeChanged()).contains("clinic");
    assertThat(operator.get(CLINIC + "report.html?year=2024").body())
        .contains("Life used so far by each bearing", "ground–base: A-1, B-2", "Torn");
    assertThat(operator.get(CLINIC + "report.html?year=2023&lang=ru").body())
        .contains("израсходованный каждой опорой")
        .doesNotContain("Torn");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "bearings": ["A-1", "A1"], "date": "2024-03-01"              | has no bearing 'A1'
          "bearings": [], "date": "2024-03-01"                         | 'bearings' must list
          "bearings": [null], "date": "2024-03-01"                     | 'bearings'
          "bearings": ["A-1"]                                          | 'date' must be a day
          "bearings": ["A-1"], "date": "2140-03-01"                    | 'date' must be a day
          "bearings": ["A-1"], "date": "2024-03-01", "layer": "cellar" | one of: ground–base
          """)
  void mistakenReplacementIsRefusedWhole(String keys, String cause) {
    TestClient.Answer answer =
        operator.send("POST", SCHOOL + "bearing-replacements", "{" + keys + "}");

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.json().get("error").asText()).contains(cause);
    assertThat(operator.get(SCHOOL + "bearing-log").json().get("replacements")).isEmpty();
  }

  @Test
  void retestIsComparedOnlyWithItsOwnBearingAtALikeAmplitude() {
    enter(2010, "Spare 1", 0.4, 700e3);
    enter(2024, "spare 1", 0.4, 840e3);
    enter(2020, "Spare 1", 0.4, 800e3);
    enter(2021, "Spare 2", 0.4, 100e3);
    enter(2022, "Spare 1", 0.1, 100e3);

    JsonNode latest = operator.get(SCHOOL + "bearing-log").json().at("/tests/0/amplitudes/0");

    assertThat(latest.at("/previous/date").asText()).isEqualTo("2020-06-01");
    assertThat(latest.at("/previous/change/stiffness_change").floatValue()).isEqualTo(0.05f);
    assertThat(latest.at("/first/change/stiffness_change").floatValue()).isEqualTo(0.2f);
    assertThat(operator.get(SCHOOL + "report.html?year=2024").body())
        .contains("Bearings tested in the year", "Keff +20\u00a0%");
  }

  private static void enter(int year, String bearing, double amplitude, double stiffness) {
    Cycle cycle =
        new Cycle(
            1, 2, 99, amplitude, 0, stiffness * amplitude, stiffness, 1e5, 0.15, 7e4, 5e5, 0, 2);
    BearingTest test =
        new BearingTest(
            "rig.csv", true, new BearingTest.Columns("d", "F"), List.of(cycle), List.of());
    server
        .catalogue
        .history()
        .add(
            "school",
            new BearingTestEntry(LocalDate.of(year, 6, 1), Instant.now(), "lab", bearing, test));
  }
}
