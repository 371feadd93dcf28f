package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Order(4)
class FailoverIT {
  @Test
  void killingABrokerAndAnAnalyticsProcessInStrongShakingLosesNothing(@TempDir Path folder)
      throws Exception {
    assertThat(new FailoverScenario(folder).run(FailoverScenario.Victim.GROUP_COORDINATOR))
        .isPositive();
  }
}
