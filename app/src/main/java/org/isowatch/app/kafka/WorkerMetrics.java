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
final class WorkerMetrics {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final int BAD_RECORDS_LOGGED = 20;

  private final String handler;
  private final Counter taken;
  private final Counter setAside;

  private volatile long recordsBehind;
  private volatile long millisBehind;
  private volatile long lastPoll = System.nanoTime();
  private volatile long lastCommit = System.nanoTime();

  WorkerMetrics(WorkerSpec spec, MeterRegistry metrics) {
    this.handler = spec.name();
    this.taken = metrics.counter("isowatch.records", "role", handler);
    this.setAside = metrics.counter("isowatch.records.set.aside", "role", handler);
    Tags tags = Tags.of("role", handler, "thread", Integer.toString(spec.thread()));
    metrics.gauge(
        "isowatch.lag.records", tags, this, workerMetrics -> (double) workerMetrics.recordsBehind);
    metrics.gauge("isowatch.lag.seconds", tags, this, WorkerMetrics::secondsBehind);
  }

  void accepted(int records) {
    taken.increment(records);
  }

  void setAside(ConsumerRecord<byte[], byte[]> record, InputException cause) {
    setAside.increment();
    if (setAside.count() <= BAD_RECORDS_LOGGED || setAside.count() % 1000 == 0) {
      LOG.warn(
          "The {} handler set aside {} at offset {}: {}",
          handler,
          record.topic(),
          record.offset(),
          cause.getMessage());
    }
  }

  /** Notes a turn, and how long the oldest of its records had been at the broker. */
  void polled(long millis) {
    millisBehind = millis;
    lastPoll = System.nanoTime();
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
        millisBehind / 1e3,
        Nanos.toSeconds(System.nanoTime() - lastPoll - ConsumerLoop.POLL.toNanos()));
  }
}
