package org.isowatch.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JitWarmUpTest {
  @Test
  void warmUpReachesTheAlertRules() {
    assertThat(JitWarmUp.run()).isPositive();
  }
}
