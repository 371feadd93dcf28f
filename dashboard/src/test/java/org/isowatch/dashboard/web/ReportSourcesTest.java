package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.isowatch.core.access.Role;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportSourcesTest {
  @Test
  void eventsReportCitesItsKeptFilesOrSaysThatThereAreNone(@TempDir Path folder)
      throws IOException, NoSuchAlgorithmException {
    try (TestServer server = new TestServer(folder).start("")) {
      server.dashboard.show(Messages.assessed(Messages.ended(0, 1.3), Verdict.URGENT));
      TestClient owner = server.token("owner", Role.OPERATOR, "clinic");
      String report = "/api/v1/events/" + Messages.EVENT + "/report.html";
      assertThat(owner.get(report).body()).contains("does not hold the event's record");

      server.records.keep(Messages.EVENT, Clinic.FILE, Clinic.sway(0.1));
      String page = owner.get(report).body();
      for (String name : List.of("building.yaml", "waveforms.mseed")) {
        byte[] kept =
            Files.readAllBytes(folder.resolve("events/clinic/" + Messages.EVENT).resolve(name));
        assertThat(page)
            .contains(
                name, HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(kept)));
      }
      assertThat(owner.get("/api/v1/buildings/clinic/report.html?year=2026").body())
          .contains("<b>Table 1.</b> Events that neared a limit", "Checked by");
    }
  }
}
