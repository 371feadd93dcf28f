package org.isowatch.app.kafka;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Nanos;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One worker's meters, and its log of the records that it set aside. */
final class Tally {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final int BAD_RECORDS_LOGGED = 20;

  private final String role;
  private final Counter taken;
  private final Counter setAside;

  private volatile long recordsBehind;
  private volatile long millisBehind;
  private volatile long lastTurn = System.nanoTime();
  private volatile long lastCommit = System.nanoTime();

  Tally(Post post, MeterRegistry metrics) {
    this.role = post.name();
    this.taken = metrics.counter("isowatch.records", "role", role);
    this.setAside = metrics.counter("isowatch.records.set.aside", "role", role);
    Tags tags = Tags.of("role", role, "thread", Integer.toString(post.seat()));
    metrics.gauge("isowatch.lag.records", tags, this, tally -> (double) tally.recordsBehind);
    metrics.gauge("isowatch.lag.seconds", tags, this, Tally::secondsBehind);
  }

  void took(int records) {
    taken.increment(records);
  }

  void setAside(ConsumerRecord<byte[], byte[]> record, InputException cause) {
    setAside.increment();
    if (setAside.count() <= BAD_RECORDS_LOGGED || setAside.count() % 1000 == 0) {
      LOG.warn(
          "The {} role set aside {} at offset {}: {}",
          role,
          record.topic(),
          record.offset(),
          cause.getMessage());
    }
  }

  /** Notes a turn, and how long the oldest of its records had been at the broker. */
  void turned(long millis) {
    millisBehind = millis;
    lastTurn = System.nanoTime();
  }

  void behind(long records) {
    recordsBehind = records;
  }

  void committed() {
    lastCommit = System.nanoTime();
  }

  Duration sinceCommit() {
    return Duration.ofNanos(System.nanoTime() - lastCommit);
  }

  /** Grows by itself while the worker is stuck. */
  private double secondsBehind() {
    return Math.max(
        millisBehind / 1e3, Nanos.toSeconds(System.nanoTime() - lastTurn - Shift.POLL.toNanos()));
  }
}
