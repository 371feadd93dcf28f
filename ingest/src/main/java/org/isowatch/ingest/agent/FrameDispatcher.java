package org.isowatch.ingest.agent;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.spool.Entry;
import org.isowatch.ingest.spool.Parcel;
import org.isowatch.ingest.spool.Spool;

/** Puts one source's frames in the spool and on their way, and knows whether they are all safe. */
final class FrameDispatcher {
  /** How long a source waits for the broker to take what the spool could not. */
  private static final Duration ACKNOWLEDGEMENT_TIMEOUT = Duration.ofSeconds(2);

  private final Spool spool;
  private final SendQueue sendQueue;
  private final ShakingGrader freshGrader;
  private final ShakingGrader backlogGrader;

  /** Since the last commit. Each commit makes a new one, which no earlier frame can then set. */
  private AtomicBoolean lost = new AtomicBoolean();

  private CompletableFuture<?> lastUnspooled = CompletableFuture.completedFuture(true);
  private long syncFailures;

  FrameDispatcher(Spool spool, SendQueue sendQueue, ChannelConverter sensors) {
    this.spool = spool;
    this.sendQueue = sendQueue;
    this.freshGrader = new ShakingGrader(sensors);
    this.backlogGrader = new ShakingGrader(sensors);
  }

  void fresh(Frame frame) {
    Entry entry = entryOf(frame);
    Parcel parcel = spool.appendFresh(entry, freshGrader.gradeOf(frame.traces())).orElse(null);
    if (parcel == null) {
      sendUnspooled(BrokerMessage.Kind.FRESH, entry);
    } else {
      BrokerMessage.Outcome settle = delivered -> spool.settle(parcel, delivered);
      sendQueue.add(new BrokerMessage(BrokerMessage.Kind.FRESH, entry.frame(), settle));
    }
  }

  /** False if the frame could be neither stored nor sent. */
  boolean backlog(Frame frame) {
    Entry entry = entryOf(frame);
    if (spool.appendBacklog(entry, backlogGrader.gradeOf(frame.traces()))) {
      sendQueue.wake();
      return true;
    }
    if (!lost.get()) {
      sendUnspooled(BrokerMessage.Kind.BACKLOG, entry);
      awaitUnspooled();
    }
    return !lost.get();
  }

  private static Entry entryOf(Frame frame) {
    Recording span = new Recording(frame.traces(), true, frame.simulated());
    byte[] records = MiniSeed3.encode(frame.traces(), frame.simulated());
    return new Entry(span.start(), span.end(), frame.simulated(), records);
  }

  private void sendUnspooled(BrokerMessage.Kind kind, Entry entry) {
    CompletableFuture<Boolean> outcome = new CompletableFuture<>();
    lastUnspooled = outcome;
    AtomicBoolean anyLost = lost;
    BrokerMessage.Outcome settle =
        delivered -> {
          anyLost.compareAndSet(false, !delivered);
          outcome.complete(delivered);
        };
    sendQueue.add(new BrokerMessage(kind, entry.frame(), settle));
  }

  private void awaitUnspooled() {
    try {
      lastUnspooled.get(ACKNOWLEDGEMENT_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException | ExecutionException notTaken) {
      lost.set(true);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      lost.set(true);
    }
    lastUnspooled = CompletableFuture.completedFuture(true);
  }

  /** See {@link Intake#commit}. */
  boolean commit() {
    long failuresBefore = syncFailures;
    syncFailures = spool.sync();
    awaitUnspooled();
    boolean safe = !lost.get() && syncFailures == failuresBefore;
    lost = new AtomicBoolean();
    return safe;
  }
}
