package org.isowatch.app.kafka;

import java.util.Collection;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/** A handler whose topics come and go while it runs, without disturbing its work on the others. */
public interface FleetHandler extends Handler {

  /**
   * Where a topic is taken up.
   *
   * @param committed null if it has never been read
   * @param end the offset that its next record will get
   */
  record StartOffset(@Nullable OffsetAndMetadata committed, long end) {}

  /** Called in place of {@link #resume}, before any record of these topics. */
  void assigned(Map<String, StartOffset> topics);

  /** No more records of these topics will come, unless they are gained again. */
  void revoked(Collection<String> topics);

  /**
   * The topics of which it can take nothing for now, each with the offset at which to go on when it
   * is no longer listed.
   */
  default Map<String, Long> held() {
    return Map.of();
  }
}
