package org.isowatch.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.FleetHandler;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.reading.StandingFault;
import org.junit.jupiter.api.Test;

class MonitorCheckpointTest {
  @Test
  void commitWithTheOffsetAloneRecallsEveryEvent() {
    assertThat(
            MonitorCheckpoint.of(
                new FleetHandler.StartOffset(new OffsetAndMetadata(100, "500"), 900)))
        .isEqualTo(new MonitorCheckpoint(500, Instant.EPOCH, List.of()));
  }

  @Test
  void framesThatTheBrokerLostAreNotTakenAsReported() {
    MonitorCheckpoint committed = new MonitorCheckpoint(500, Instant.ofEpochSecond(7), List.of());

    assertThat(MonitorCheckpoint.of(new FleetHandler.StartOffset(committed.at(100), 450)))
        .isEqualTo(new MonitorCheckpoint(450, Instant.ofEpochSecond(7), List.of()));
  }

  @Test
  void standingFaultsAreKeptAsFarAsTheBrokerTakesThem() {
    List<StandingFault> faults =
        IntStream.range(0, 100)
            .mapToObj(
                index ->
                    new StandingFault(
                        "Крыша " + index, SensorFault.Kind.REVERSED, "0123abcd", Instant.EPOCH))
            .toList();

    OffsetAndMetadata commit = new MonitorCheckpoint(500, Instant.EPOCH, faults).at(100);

    // Kafka's default for offset.metadata.max.bytes.
    assertThat(commit.metadata()).hasSizeLessThanOrEqualTo(4096);
    assertThat(MonitorCheckpoint.of(new FleetHandler.StartOffset(commit, 900)).standingFaults())
        .startsWith(faults.subList(0, 30).toArray(StandingFault[]::new));
  }
}
