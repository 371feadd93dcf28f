package org.isowatch.ingest.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/** Stands in for Kafka: keeps what it is sent, and can be away, unresponsive or slow. */
final class FakeBroker implements BrokerLink.Connector {
  final List<BrokerMessage> received = new CopyOnWriteArrayList<>();
  final AtomicBoolean reachable = new AtomicBoolean(true);
  final AtomicInteger connections = new AtomicInteger();
  final AtomicInteger mostBacklogInFlight = new AtomicInteger();

  /** The connections up to this number swallow all that they are given. */
  final AtomicInteger unresponsiveUpTo = new AtomicInteger();

  final AtomicInteger answerAfterMillis = new AtomicInteger();

  @Override
  public BrokerLink connect() throws IOException {
    if (!reachable.get()) {
      throw new IOException("no route");
    }
    int number = connections.incrementAndGet();
    AtomicInteger backlogInFlight = new AtomicInteger();
    return new BrokerLink() {
      @Override
      public CompletableFuture<?> send(BrokerMessage.Kind kind, byte[] value) {
        if (number <= unresponsiveUpTo.get()) {
          return new CompletableFuture<>();
        }
        if (!reachable.get()) {
          return CompletableFuture.failedFuture(new IOException("reset"));
        }
        received.add(new BrokerMessage(kind, value, delivered -> {}));
        int share = kind == BrokerMessage.Kind.BACKLOG ? 1 : 0;
        mostBacklogInFlight.accumulateAndGet(backlogInFlight.addAndGet(share), Math::max);
        return CompletableFuture.supplyAsync(
            () -> backlogInFlight.addAndGet(-share),
            CompletableFuture.delayedExecutor(answerAfterMillis.get(), TimeUnit.MILLISECONDS));
      }

      @Override
      public void close() {}
    };
  }

  /** The frames of the given kinds, in the order of their arrival. */
  List<Recording> frames(BrokerMessage.Kind... kinds) {
    return received.stream()
        .filter(message -> List.of(kinds).contains(message.kind()))
        .map(message -> MiniSeed3.decode("frame", message.value()))
        .toList();
  }

  List<Trace> traces(BrokerMessage.Kind... kinds) {
    return frames(kinds).stream().flatMap(frame -> frame.traces().stream()).toList();
  }

  List<AgentHealth> healthReports() {
    return received.stream()
        .filter(message -> message.kind() == BrokerMessage.Kind.HEALTH)
        .map(message -> Json.read(new String(message.value(), UTF_8), AgentHealth.class))
        .toList();
  }
}
