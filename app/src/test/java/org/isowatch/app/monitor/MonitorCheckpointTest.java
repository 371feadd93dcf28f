package org.isowatch.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.FleetHandler;
import org.junit.jupiter.api.Test;

class MonitorCheckpointTest {
  @Test
  void commitWithTheOffsetAloneRecallsEveryEvent() {
    assertThat(
            MonitorCheckpoint.of(
                new FleetHandler.StartOffset(new OffsetAndMetadata(100, "500"), 900)))
        .isEqualTo(new MonitorCheckpoint(500, Instant.EPOCH));
  }

  @Test
  void framesThatTheBrokerLostAreNotTakenAsReported() {
    MonitorCheckpoint committed = new MonitorCheckpoint(500, Instant.ofEpochSecond(7));

    assertThat(MonitorCheckpoint.of(new FleetHandler.StartOffset(committed.at(100), 450)))
        .isEqualTo(new MonitorCheckpoint(450, Instant.ofEpochSecond(7)));
  }
}
