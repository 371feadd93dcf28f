package org.isowatch.app.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Handler;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.duty.FaultClearance;
import org.isowatch.core.reading.StandingFault;

/**
 * When operators last cleared each channel's fault. One worker writes it, and the monitors read.
 */
final class Clearances {
  /** A monitor's commit, with the faults in it, does not outlive this. */
  private static final Duration RECALLED = Duration.ofDays(30);

  private record Channel(String building, String name) {}

  private final Map<Channel, FaultClearance> latest = new ConcurrentHashMap<>();

  boolean cover(String building, StandingFault fault) {
    FaultClearance clearance = latest.get(new Channel(building, fault.channel()));
    return clearance != null && clearance.covers(fault);
  }

  /** The handler that keeps this up to date from the operators' orders. */
  Handler follower(Cluster cluster) {
    return new Handler() {
      @Override
      public void resume(Map<String, OffsetAndMetadata> committed) {
        cluster.readSince(Topic.ORDERS, Instant.now().minus(RECALLED), this::accept);
      }

      @Override
      public void accept(ConsumerRecord<byte[], byte[]> record) {
        Optional.ofNullable(Topic.ORDERS.read(record).clearance()).ifPresent(Clearances.this::add);
      }

      @Override
      public void flush() {
        // It keeps nothing, and reads the orders again at each start.
      }

      @Override
      public Duration pace() {
        return Duration.ofMillis(250);
      }
    };
  }

  private void add(FaultClearance clearance) {
    for (String channel : clearance.channels()) {
      latest.merge(
          new Channel(clearance.building(), channel),
          clearance,
          (old, given) -> given.time().isAfter(old.time()) ? given : old);
    }
  }
}
