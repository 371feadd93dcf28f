package org.isowatch.app.kafka;

import java.io.IOException;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;

/** One job that a {@link Worker} feeds from topics, at least once and in order. */
public interface Role extends AutoCloseable {

  /** Hears where each topic was left the last time; called before any record. */
  default void resume(Map<String, OffsetAndMetadata> committed) {}

  /**
   * Takes a record. An {@link InputException} sets that record aside. Anything else ends this
   * instance of the role, and a new one starts from the last checkpoint.
   */
  void accept(ConsumerRecord<byte[], byte[]> record) throws IOException;

  /** Called several times a second, whether or not records come. */
  default void tick() {}

  /** True to have a new instance start from this one's checkpoint. */
  default boolean wantsRestart() {
    return false;
  }

  /** Makes all work so far safe. */
  void flush() throws IOException;

  /** Where to start again on a topic, given the offset after the last record taken. */
  default OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    return new OffsetAndMetadata(nextOffset);
  }

  @Override
  default void close() {}
}
