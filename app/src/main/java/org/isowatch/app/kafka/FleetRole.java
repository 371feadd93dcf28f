package org.isowatch.app.kafka;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/**
 * A job whose topics come and go while it runs.
 *
 * @deprecated use {@link FleetHandler}
 */
@Deprecated
public interface FleetRole extends Role, FleetHandler {
  /** As {@link FleetHandler.StartOffset}. */
  record Start(@Nullable OffsetAndMetadata committed, long end) {}

  void gain(Map<String, Start> topics);

  void lose(Collection<String> topics);

  @Override
  default void assigned(Map<String, StartOffset> topics) {
    Map<String, Start> starts = new HashMap<>();
    topics.forEach((topic, at) -> starts.put(topic, new Start(at.committed(), at.end())));
    gain(starts);
  }

  @Override
  default void revoked(Collection<String> topics) {
    lose(topics);
  }
}
