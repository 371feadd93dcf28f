package org.isowatch.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.FleetRole;
import org.junit.jupiter.api.Test;

class BookmarkTest {
  @Test
  void commitWithTheOffsetAloneRecallsEveryEvent() {
    assertThat(Bookmark.of(new FleetRole.Start(new OffsetAndMetadata(100, "500"), 900)))
        .isEqualTo(new Bookmark(500, Instant.EPOCH));
  }

  @Test
  void framesThatTheBrokerLostAreNotTakenAsReported() {
    Bookmark committed = new Bookmark(500, Instant.ofEpochSecond(7));

    assertThat(Bookmark.of(new FleetRole.Start(committed.at(100), 450)))
        .isEqualTo(new Bookmark(450, Instant.ofEpochSecond(7)));
  }
}
