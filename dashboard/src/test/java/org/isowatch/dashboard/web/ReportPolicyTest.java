package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.isowatch.core.access.Role;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportPolicyTest {
  @Test
  void reportMayUseItsStylesAndPicturesButNoScript(@TempDir Path folder) {
    try (TestServer server = new TestServer(folder).start("")) {
      server.dashboard.show(Messages.assessed(Messages.ended(0, 1.3), Verdict.URGENT));

      assertThat(
              server
                  .token("owner", Role.OPERATOR, "clinic")
                  .get("/api/v1/events/" + Messages.EVENT + "/report.html")
                  .header("Content-Security-Policy"))
          .contains("default-src 'none'", "style-src 'unsafe-inline'", "img-src data:")
          .doesNotContain("script-src");
    }
  }
}
