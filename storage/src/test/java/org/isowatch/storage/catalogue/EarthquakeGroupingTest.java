package org.isowatch.storage.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarthquakeGroupingTest {
  @TempDir Path folder;

  @Test
  void lorriesOfFormatSixFormNoEarthquakeButShakingThatMovedALayerDoes() throws SQLException {
    Path old = folder.resolve("old.sqlite");
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + old);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate("BEGIN");
      for (int number = 1; number <= 6; number++) {
        statement.executeUpdate(
            Resources.text(Catalogue.class, "migrations/" + number + ".sql").orElseThrow());
      }
      // A day of 400 simulated events at each of two buildings at the same times; one moved a
      // layer.
      statement.executeUpdate(
          """
          PRAGMA user_version = 6;
          INSERT INTO latest_reading VALUES ('clinic', 0, 0, 0, '{}'), ('school', 0, 0, 0, '{}');
          WITH RECURSIVE day (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM day WHERE n < 399)
          INSERT INTO event (id, building, start_time, end_time, as_of, simulated, live_level)
            SELECT building || n, building, n * 216000000000, (n * 216 + 30) * 1000000000,
              (n * 216 + 30) * 1000000000, 1, 'NONE' FROM day, latest_reading;
          INSERT INTO assessment (event, revision, as_of, assessed_at, verdict, document)
            SELECT id, 1, as_of, as_of, 'OK', json_object('start', '1970-01-01T00:00:00Z',
              'ground', json_object('pga_m_s2', iif(id = 'clinic100', 0.9, 0.02)),
              'isolation', json_array(json_object('name', 'layer',
                'peak_displacement_m', iif(id = 'clinic100', 0.02, 0.0001)))) FROM event;
          UPDATE event SET revision = 1;
          COMMIT;
          """);
    }

    try (Catalogue catalogue = Catalogue.open(old)) {
      EarthquakeTable earthquakes = catalogue.earthquakes();
      assertThat(earthquakes.list(null, false, 0, 100))
          .extracting(EarthquakeTable.Earthquake::id)
          .containsExactly("quake-19700101T060000Z");
      assertThat(earthquakes.membersOf("quake-19700101T060000Z"))
          .extracting(member -> member.event().id() + " " + member.peakAcceleration())
          .containsExactly("clinic100 0.9", "school100 0.02");
    }
  }

  @Test
  void aftershocksChainForNoLongerThanTenMinutes() {
    try (Catalogue catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"))) {
      for (int second = 0; second <= 720; second += 80) {
        catalogue.events().save(Messages.ended(second, 0.1), Messages.at(second));
      }
      assertThat(catalogue.earthquakes().list(null, false, 0, 100))
          .extracting(EarthquakeTable.Earthquake::id)
          .containsExactly("quake-20260301T091040Z", "quake-20260301T090000Z");
    }
  }
}
