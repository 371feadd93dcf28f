package org.isowatch.dashboard.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.storage.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectionListTest {
  @Test
  void silentBuildingIsListedAndItsNameStaysText(@TempDir Path folder) {
    try (Catalogue catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"))) {
      Fleet fleet =
          new Fleet(
              List.of(
                  Clinic.changed("Поликлиника", "'=1+1; \"2\"'"),
                  Clinic.changed("id: clinic", "id: other")),
              catalogue);
      catalogue
          .events()
          .save(Messages.assessed(Messages.ended(0, 1.3), Verdict.URGENT), Messages.at(30));
      fleet.reload("clinic");

      String csv =
          new String(
              InspectionList.of(fleet.summaries(Messages.at(40))).csv(Language.RUSSIAN), UTF_8);

      assertThat(csv.lines().toList())
          .hasSize(3)
          .satisfiesExactly(
              line -> assertThat(line).startsWith("\uFEFF№;"),
              line ->
                  assertThat(line)
                      .startsWith("\"1\";\"clinic\";\"'=1+1; \"\"2\"\"\";\"\";\"Срочный осмотр\""),
              line -> assertThat(line).contains("\"other\"", "Нет данных"));
    }
  }
}
